// The study inside a result.
import { isMap, isScalar, visit } from 'yaml';
import { Study } from './study.js';

const RAW_AT_FIRST = /^(pooled|(local-)?pp-[pg]eb|(local-pp-)?(cpp|jsd))$/;

/**
 * The study that a result holds, as YAML for a person; null for any other text. It is read as YAML, which keeps the
 * order of numbered names and every digit of a seed.
 * @param {string} text
 */
export function studyInResult(text) {
  const result = new Study(/^\s*\{/.test(text) ? text : '');
  if (!result.has(['format']) || !isMap(result.node(['study']))) return null;
  const made = new Study('');
  for (const key of result.names(['study'])) made.set([key], result.node(['study', key]));
  visit(made.doc, {
    Pair: (_, pair) => (isScalar(pair.value) && pair.value.value === null ? visit.REMOVE : undefined),
    Scalar: (_, scalar) => void delete scalar.type,
    Map: (_, map, ancestors) => void (map.flow = ancestors.length > 3),
  });
  if (result.show(['command']) === 'sweep') return made.toString();
  // A result states every setting that its version had, so one that it lacks keeps the value that was in force then.
  /** @param {string[]} path @param {number | boolean} value */
  const orElse = (path, value) => made.has(path) || made.set(path, value);
  orElse(['min_responses'], 0);
  if (made.has(['calibration'])) orElse(['calibration', 'standard_errors'], 0);
  const { null_rate: rates, methods } = made.doc.toJS();
  for (const label of new Set([rates].flat()).size > 1 ? made.names(['methods']) : []) {
    if (RAW_AT_FIRST.test(methods[label]?.id)) orElse(['methods', label, 'relative_to_null'], false);
  }
  return made.toString();
}
