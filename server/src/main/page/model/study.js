// A study as its YAML. The form reads and edits that text, so comments and unknown keys survive.
import { Document, isAlias, isCollection, isMap, isNode, isScalar, isSeq } from 'yaml';
import { parseDocument, Scalar, visit, YAMLMap } from 'yaml';
import { change } from './state.js';

/** @typedef {import('yaml').Node} Node */

const READING = { stringKeys: true, intAsBigInt: true };
const WRITING = { flowCollectionPadding: false, lineWidth: 0 };

/** The comments in and on a value. @param {unknown} node */
export function commentsIn(node) {
  /** @type {string[]} */
  const found = [];
  if (isNode(node)) visit(node, { Node: (_, each) => void found.push(each.commentBefore ?? '', each.comment ?? '') });
  return found.filter(Boolean);
}

/** A copy without comments. @param {Node} node */
export function bare(node) {
  const copy = /** @type {Node} */ (node.clone());
  const none = { comment: undefined, commentBefore: undefined, spaceBefore: false, anchor: undefined };
  visit(copy, { Node: (_, each) => void Object.assign(each, none) });
  return copy;
}

export class Study {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    /** @type {Document} */
    this.doc = parseDocument(text.replaceAll('\u00a0', ' '), READING);
  }

  /** Whether a form can show it. */
  get isReadable() {
    return this.doc.errors.length === 0 && (this.doc.contents === null || isMap(this.doc.contents));
  }

  /** What is written at a path, be it only a null. An id alone is short for a mapping. @param {Path} path */
  #written(path) {
    /** @type {unknown} */
    let node = this.doc.contents;
    for (const key of path) {
      node = isCollection(node) ? node.get(key, true) : key === 'id' ? node : undefined;
      if (isAlias(node)) node = node.resolve(this.doc);
    }
    return isNode(node) ? node : undefined;
  }

  /** The node at a path; undefined for a key that is left out or null. @param {Path} path */
  node(path) {
    const node = this.#written(path);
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

  /** A value as a field shows it. A list has brackets only within another. @param {Path} path @returns {string} */
  show(path, nested = false) {
    const node = this.node(path);
    if (!node) return '';
    if (isScalar(node)) return typeof node.value === 'string' ? node.value : (node.source ?? String(node.value));
    if (isSeq(node) && !nested) return this.items(path, true).join(', ') || 'none';
    const copy = bare(node);
    visit(copy, { Collection: (_, each) => void (each.flow = true), Alias: (_, alias) => alias.resolve(this.doc) });
    return new Document(copy).toString(WRITING).trim();
  }

  /** The items of a list, each as it is shown. A single value counts as a list. @param {Path} path @returns {string[]} */
  items(path, nested = false) {
    const length = this.length(path);
    if (length === null) return this.has(path) ? [this.show(path)] : [];
    return Array.from({ length }, (_, k) => this.show([...path, k], nested));
  }

  /** Sets a value. The comments of the one before stay in their place. @param {Path} path @param {unknown} value */
  set(path, value) {
    const made = isNode(value) ? bare(value) : this.doc.createNode(value, { flow: true, aliasDuplicateObjects: false });
    const holder = this.holder(path.slice(0, -1));
    made.comment = commentsIn(holder.get(path[path.length - 1], true)).join('\n') || undefined;
    this.put(path, made);
  }

  /** Puts this very node at a path. @param {Path} path @param {Node} node */
  put(path, node) {
    const key = path[path.length - 1];
    const holder = this.holder(path.slice(0, -1));
    const spaceBefore = path.length === 1 && isMap(node) && holder.items.length > 0;
    holder.set(isMap(holder) && !holder.has(key) ? Object.assign(new Scalar(key), { spaceBefore }) : key, node);
  }

  /**
   * Takes a value away, and leaves its key and comments. A null stands for the default, and a blank is a mistake.
   * @param {Path} path
   */
  empty(path, isRequired = false) {
    if (this.#written(path)) this.set(path, Object.assign(new Scalar(null), { source: isRequired ? '' : 'null' }));
  }

  /** Removes a key or an item, with its comments. @param {Path} path */
  remove(path) {
    if (isCollection(this.node(path.slice(0, -1)))) this.holder(path.slice(0, -1)).delete(path[path.length - 1]);
  }

  /** The collection at a path, to be edited. It is made if it is not there. @param {Path} path @returns {YAMLMap | import('yaml').YAMLSeq} */
  holder(path) {
    if (path.length === 0) {
      this.#writeOutAliases();
      return /** @type {YAMLMap} */ (this.doc.contents ??= new YAMLMap());
    }
    const outer = this.holder(path.slice(0, -1));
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
        const source = alias.resolve(this.doc);
        return source && Object.assign(bare(source), { comment: alias.comment });
      },
    });
  }

  /** Renames a key, and keeps its place. @param {Path} path @param {string} name */
  rename(path, name) {
    const holder = this.holder(path.slice(0, -1));
    const pair = isMap(holder) ? holder.items.find((item) => String(item.key) === path.at(-1)) : undefined;
    if (pair && isScalar(pair.key)) {
      const { comment, commentBefore, spaceBefore } = pair.key;
      pair.key = Object.assign(new Scalar(name), { comment, commentBefore, spaceBefore });
    }
  }

  toString() {
    return this.doc.toString(WRITING);
  }

  /** All that can bear on a figure: not the title, the comments or the layout. */
  get gist() {
    if (!this.isReadable) return this.text;
    const keys = this.names([]).filter((key) => key !== 'title' || !isScalar(this.node([key])));
    return JSON.stringify(keys.map((key) => [key, this.#written([key])?.toJSON() === null, this.show([key], true)]));
  }
}

/**
 * Edits the study in hand. The edits may give back changes to the rest of the work.
 * @param {(study: Study, from: Work) => Partial<Work> | void} edits @param {string} [field]
 */
export function editStudy(edits, field) {
  change((from) => {
    const edited = new Study(from.study);
    if (!edited.isReadable) return {};
    const before = edited.toString();
    const more = edits(edited, from);
    const text = edited.toString();
    return { study: text === before ? from.study : text, ...more };
  }, field);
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
  if (text === 'none') return [];
  if (/^-?\d+$/.test(text)) return BigInt(text);
  if (/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  const isList = /,\s/.test(text) && (text.startsWith('[') || !/\d,\d/.test(text));
  for (const yaml of [text, ...(isList ? [`[${text}]`] : [])]) {
    const doc = parseDocument(yaml, READING);
    if (doc.errors.length === 0 && isCollection(doc.contents) && doc.contents.flow) return doc.contents;
  }
  return text;
}
