// Turns the work in hand into a task's inputs, and those into R code.
import { csvFormatRows } from 'd3-dsv';
import { studyFor } from './adoption.js';
import { itemsOf, optionsOf } from './options.js';
import { takesData } from './schema.js';
import { draft, state, work } from './state.js';
import { Study } from './study.js';

/** What a report calls its copy of the counts. */
export const COUNTS_FILE = 'counts.csv';

/** Of some columns, those of responses or toxicities at a look. @param {string[]} columns */
export const lookColumns = (columns) => [
  ...new Set(columns.filter((column) => /^(responses|toxicities)_at_/.test(column))),
];

/** Enough to tell versions of a file apart by their names. @param {string} text */
export const shortHash = (text) =>
  ([...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261) >>> 8)
    .toString(16)
    .padStart(6, '0');

/** @param {string} name */
export const stemOf = (name) => name.replace(/\.[^.]*$/, '');

/** @param {CountRow[]} rows */
function countsAsCsv(rows) {
  const optional = work().withStudy
    ? ['toxicities', 'status', 'pending', ...lookColumns(rows.flatMap(Object.keys))]
    : ['status', 'null_rate', 'pending'];
  const columns = ['basket', 'n', 'responses', ...optional.filter((column) => rows.some((row) => row[column]))];
  // Under this header, the pending patients are beside n and not among them.
  const header = columns.map((column) => (column === 'n' && columns.includes('pending') ? 'evaluable' : column));
  // The apostrophe keeps a spreadsheet from running a cell, and is no part of a name.
  const guarded = (cell = '') => (/^\s*[-=+@]/.test(cell) ? `'${cell.trim()}` : cell);
  const text = `${csvFormatRows([header, ...rows.map((row) => columns.map((column) => guarded(row[column])))])}\n`;
  // Excel reads UTF-8 only after a byte-order mark.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

/** @returns {FileInput | null} */
function data() {
  const { counts, dataFile } = work();
  if (dataFile) return 'text' in dataFile || 'base64' in dataFile ? dataFile : null;
  if (!counts?.length || counts.some((row) => !row.n.trim() || !row.responses.trim())) return null;
  const text = countsAsCsv(counts);
  return { name: `counts-${shortHash(text)}.csv`, text };
}

/** A study that is not the file on disk gets a name of its own, so that no command can read an older one. @param {string} task */
function studyFile(task) {
  const text = studyFor(task);
  const { name, origin } = draft();
  const isSaved = origin?.text === text && state.file?.hash === origin.hash;
  return { name: isSaved ? name : `${stemOf(name)}-${shortHash(text)}.yaml`, text };
}

/** Null while a task that needs data has none. @param {string} task @returns {Inputs | null} */
function inputsOf(task) {
  const { dataFile, withStudy, options } = work();
  /** @type {Inputs} */
  const inputs = {};
  if (takesData(task)) {
    const file = data();
    if (!file) return null;
    inputs.data = file;
    if (!dataFile) inputs['plain-counts'] = true;
  }
  if (withStudy || !takesData(task)) inputs.study = studyFile(task);
  for (const { name, kind } of optionsOf(task)) {
    const given = options[task]?.[name];
    const value = typeof given === 'string' ? given.trim() : given;
    if (value) inputs[name] = kind === 'list' || kind === 'repeated' ? itemsOf(value, kind) : value;
  }
  return inputs;
}

/** @type {{ of: unknown[], requests: Record<string, TaskRequest | null> }} */
let known = { of: [], requests: {} };

/** What a task should answer for the work as it stands. @param {string} task */
export function requestOf(task) {
  const of = [state.work, state.draft, state.file, state.offer];
  if (of.some((part, k) => part !== known.of[k])) known = { of, requests: {} };
  if (!(task in known.requests)) {
    const inputs = state.work && state.offer.version ? inputsOf(task) : null;
    const study = /** @type {{ name: string, text: string } | undefined} */ (inputs?.study);
    const light = { ...inputs, data: state.work?.dataFile?.stamp ?? inputs?.data };
    if (!inputs?.data) delete light.data;
    known.requests[task] = inputs && {
      task,
      inputs,
      exact: JSON.stringify(light),
      gist: JSON.stringify({ ...light, study: study && new Study(study.text).gist }),
    };
  }
  return known.requests[task];
}

/** @param {TaskRequest} request */
export function rCode({ task, inputs }) {
  /** @param {string} text */
  const quoted = (text) => JSON.stringify(text);
  /** @type {string[]} */
  const read = [];
  const values = Object.entries(inputs).map(([name, value]) => {
    if (typeof value === 'object' && 'name' in value) {
      if (name !== 'study') return quoted(value.name);
      read.push(`study <- read_study(${quoted(value.name)})`);
      return 'data' in inputs ? 'study = study' : 'study';
    }
    const one = value === true ? 'TRUE' : quoted(String(value));
    return `${name.replaceAll('-', '_')} = ${Array.isArray(value) ? `c(${value.map(quoted).join(', ')})` : one}`;
  });
  return ['library(basketry)', ...read, `result <- basket_${task}(${values.join(', ')})`].join('\n');
}
