// A study as its YAML. The form reads and edits that text, so comments and unknown keys survive.
import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, parseDocument, Scalar, visit, YAMLMap } from 'yaml';
import { change, work } from './state.js';

const READING = { stringKeys: true, intAsBigInt: true };
const WRITING = { flowCollectionPadding: false, lineWidth: 0 };

export class Study {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    /** @type {import('yaml').Document} */
    this.doc = parseDocument(text.replaceAll('\u00a0', ' '), READING);
  }

  /** Whether a form can show it. */
  get isReadable() {
    return this.doc.errors.length === 0 && (this.doc.contents === null || isMap(this.doc.contents));
  }

  /**
   * The node at a path; undefined for a key that is left out or null. An id alone is short for a mapping.
   * @param {Path} path
   */
  node(path) {
    /** @type {unknown} */
    let node = this.doc.contents;
    for (const key of path) {
      node = isCollection(node) ? node.get(key, true) : key === 'id' ? node : undefined;
      if (isAlias(node)) node = node.resolve(this.doc);
    }
    return isScalar(node) && node.value === null ? undefined : node;
  }

  /** @param {Path} path */
  has(path) {
    return this.node(path) !== undefined;
  }

  /** The length of a list; null for any other value. @param {Path} path */
  length(path) {
    const node = this.node(path);
    return isSeq(node) ? node.items.length : null;
  }

  /** The keys of a mapping, in order. @param {Path} path */
  names(path) {
    const node = this.node(path);
    return isMap(node) ? node.items.map((pair) => String(pair.key)) : [];
  }

  /** A value as a field shows it. @param {Path} path @returns {string} */
  show(path, nested = false) {
    const node = this.node(path);
    if (isScalar(node)) return typeof node.value === 'string' ? node.value : (node.source ?? String(node.value));
    if (isMap(node))
      return `{${this.names(path)
        .map((name) => `${name}: ${this.show([...path, name], true)}`)
        .join(', ')}}`;
    const items = this.items(path, true).join(', ');
    return nested && isSeq(node) ? `[${items}]` : items;
  }

  /** The items of a list, each as it is shown. A single value counts as a list. @param {Path} path @returns {string[]} */
  items(path, nested = false) {
    const length = this.length(path);
    if (length === null) return this.has(path) ? [this.show(path)] : [];
    return Array.from({ length }, (_, k) => this.show([...path, k], nested));
  }

  /** Sets a value, or removes its key for undefined and null. @param {Path} path @param {unknown} value */
  set(path, value) {
    const key = path[path.length - 1];
    if (value === undefined || value === null) {
      if (this.has(path)) this.#holder(path.slice(0, -1)).delete(key);
      return;
    }
    const holder = this.#holder(path.slice(0, -1));
    const old = holder.get(key, true);
    const made = isNode(value)
      ? /** @type {import('yaml').Node} */ (value.clone())
      : this.doc.createNode(value, { flow: true, aliasDuplicateObjects: false });
    // A comment belongs to its place, and not to a value that is copied from elsewhere.
    const { comment, commentBefore } = isNode(old) ? old : {};
    Object.assign(made, { comment, commentBefore });
    const spaceBefore = path.length === 1 && isMap(made) && holder.items.length > 0;
    holder.set(isMap(holder) && !holder.has(key) ? Object.assign(new Scalar(key), { spaceBefore }) : key, made);
  }

  /** The collection at a path, made if it is not there. @param {Path} path @returns {import('yaml').YAMLMap | import('yaml').YAMLSeq} */
  #holder(path) {
    if (path.length === 0) {
      this.#writeOutAliases();
      return /** @type {YAMLMap} */ (this.doc.contents ??= new YAMLMap());
    }
    const outer = this.#holder(path.slice(0, -1));
    const node = this.node(path);
    if (isCollection(node)) return node;
    const made = new YAMLMap();
    made.flow = path.length > 1 || !['methods', 'scenarios'].includes(String(path[0]));
    if (isScalar(node)) made.set(new Scalar('id'), new Scalar(node.value));
    this.set(path, made);
    return /** @type {YAMLMap} */ (outer.get(path[path.length - 1]));
  }

  /** An edit of one field must not change another that shares its value. */
  #writeOutAliases() {
    visit(this.doc, {
      Alias: (_, alias) => {
        const copy = alias.resolve(this.doc)?.clone();
        return isNode(copy) ? Object.assign(copy, { anchor: undefined }) : undefined;
      },
    });
  }

  /** Renames a key, and keeps its place. @param {Path} path @param {string} name */
  rename(path, name) {
    const holder = this.#holder(path.slice(0, -1));
    const pair = isMap(holder) ? holder.items.find((item) => String(item.key) === path.at(-1)) : undefined;
    if (pair && isScalar(pair.key))
      pair.key = Object.assign(new Scalar(name), {
        commentBefore: pair.key.commentBefore,
        spaceBefore: pair.key.spaceBefore,
      });
  }

  /** Makes a list of copies of one value. @param {Path} path @param {number} count */
  spread(path, count) {
    const node = this.node(path);
    const copy = () =>
      isNode(node) ? Object.assign(node.clone(), { comment: undefined, commentBefore: undefined }) : '';
    this.set(path, Array.from({ length: count }, copy));
  }

  toString() {
    return this.doc.toString(WRITING);
  }
}

let last = new Study('');

/** The study in hand. It is only to be read. */
export function study() {
  if (last.text !== work().study) last = new Study(work().study);
  return last;
}

export const isBalanced = () => study().show(['scenarios']) === 'balanced';

/** @param {(study: Study) => void} edits @param {string} [step] */
export function editStudy(edits, step) {
  const edited = new Study(work().study);
  if (edited.isReadable) {
    edits(edited);
    change({ study: edited.toString() }, step);
  }
}

/**
 * What a field's text means. Text that is no value is passed on as it is, for the server to say what is wrong. A list
 * needs a space after each comma, so that 0,15 is never read as two numbers.
 * @param {string} typed
 * @returns {unknown}
 */
export function valueOf(typed) {
  const text = typed.trim();
  if (text === '') return undefined;
  if (/^-?\d+$/.test(text)) return BigInt(text);
  if (/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  const isList = /,\s/.test(text) && (text.startsWith('[') || !/\d,\d/.test(text));
  for (const yaml of [text, ...(isList ? [`[${text}]`] : [])]) {
    const doc = parseDocument(yaml, READING);
    if (doc.errors.length === 0 && isCollection(doc.contents) && doc.contents.flow) return doc.contents;
  }
  return text;
}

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
