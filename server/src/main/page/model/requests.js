// Turns the work in hand into a task's inputs, and those into R code.
import { csvFormatRows } from 'd3-dsv';
import { takesData, taskNamed } from './schema.js';
import { work } from './state.js';

export const COUNTS_FILE = 'counts.csv';

/** Of some columns, those of responses at a look. @param {string[]} columns */
export const lookColumns = (columns) =>
  /** @type {(keyof CountRow)[]} */ ([...new Set(columns.filter((column) => column.startsWith('responses_at_')))]);

/** @param {CountRow[]} rows */
function countsAsCsv(rows) {
  /** @type {(keyof CountRow)[]} */
  const optional = work().withStudy
    ? ['status', 'pending', ...lookColumns(rows.flatMap(Object.keys))]
    : ['status', 'null_rate', 'pending'];
  /** @type {(keyof CountRow)[]} */
  const columns = ['basket', 'n', 'responses', ...optional.filter((column) => rows.some((row) => row[column]))];
  // Under this header, the pending patients are beside n and not among them.
  const header = columns.map((column) => (column === 'n' && columns.includes('pending') ? 'evaluable' : column));
  return `${csvFormatRows([header, ...rows.map((row) => columns.map((column) => row[column] ?? ''))])}\n`;
}

/** The options that the view of a task offers. The study's form has the engine's. @param {string} task */
export function optionsOf(task) {
  const { withStudy, dataFile } = work();
  const hasStudy = withStudy || !takesData(task);
  return (taskNamed(task)?.options ?? []).filter(
    ({ name, kind, traits }) =>
      kind !== 'file' &&
      !traits.includes('no_effect') &&
      !(hasStudy && (traits.includes('replaces_study') || ['engine', 'trials', 'seed'].includes(name))) &&
      (dataFile !== null || !traits.includes('reads_data')),
  );
}

/** Null while a task that needs data has none. @param {string} task @returns {Inputs | null} */
export function inputsOf(task) {
  const { name, study, counts, dataFile, withStudy, options } = work();
  /** @type {Inputs} */
  const inputs = {};
  if (takesData(task)) {
    const typed = counts?.length && counts.every((row) => row.n.trim() && row.responses.trim());
    const data = dataFile ?? (typed ? { name: COUNTS_FILE, text: countsAsCsv(counts) } : null);
    if (!data) return null;
    inputs.data = data;
    if (!dataFile) inputs['plain-counts'] = true;
  }
  if (withStudy || !takesData(task)) inputs.study = { name, text: study };
  for (const option of optionsOf(task)) {
    const given = options[task]?.[option.name];
    const value = typeof given === 'string' ? given.trim() : given;
    const several = typeof value === 'string' && (option.kind === 'list' || option.kind === 'repeated');
    if (value)
      inputs[option.name] = several
        ? value
            .split(option.kind === 'list' ? ',' : '\n')
            .map((item) => item.trim())
            .filter(Boolean)
        : value;
  }
  return inputs;
}

/** @param {string} task @param {Inputs} inputs */
export function rCode(task, inputs) {
  /** @param {string} text */
  const quoted = (text) => JSON.stringify(text);
  const values = Object.entries(inputs).map(([name, value]) => {
    if (name === 'study') return 'data' in inputs ? 'study = study' : 'study';
    if (typeof value === 'object' && 'name' in value) return quoted(value.name);
    const code = Array.isArray(value)
      ? `c(${value.map(quoted).join(', ')})`
      : value === true
        ? 'TRUE'
        : quoted(String(value));
    return `${name.replaceAll('-', '_')} = ${code}`;
  });
  const read = 'study' in inputs ? [`study <- read_study(${quoted(work().name)})`] : [];
  return ['library(basketry)', ...read, `result <- basket_${task}(${values.join(', ')})`].join('\n');
}
