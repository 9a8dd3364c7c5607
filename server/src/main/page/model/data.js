// A trial's data: counts that were typed, or a file with the user's changes on top of it.
import { basketNames, study } from './by-basket.js';
import { asInput, attempt, stamped } from './files.js';
import { given, itemsOf, withOptions } from './options.js';
import { shortHash } from './requests.js';
import { ask, change, state, work } from './state.js';

/** @param {string} basket @returns {CountRow} */
export const blankRow = (basket) => ({ basket, n: '', responses: '', status: '', null_rate: '', pending: '' });

/** Until some are typed, there is a row for each of the study's baskets. */
export const typedRows = (from = work()) => from.counts ?? basketNames(study()).map(blankRow);

/** @param {(rows: CountRow[]) => CountRow[]} edit @param {string} [field] */
export const editRows = (edit, field) => change((from) => ({ counts: edit(structuredClone(typedRows(from))) }), field);

/** What the server last read from the file in hand. */
export const preview = () => (state.preview?.stamp === work().dataFile?.stamp ? state.preview : null);

/** The option that holds a change to a file's cell, and how its line begins. @param {string} basket @param {string} column */
const placeOf = (basket, column) =>
  column === 'status' ? ['status', `${basket}=`] : ['change', `${basket}:${column}=`];

/** What the user has put in place of a file's count or status. @param {string} basket @param {string} column */
export function changeTo(basket, column) {
  const [option, start] = placeOf(basket, column);
  return itemsOf(given()[option])
    .find((line) => line.startsWith(start))
    ?.slice(start.length);
}

/** An empty text, or the file's own, takes a change back. @param {[ReadRow, string, string][]} cells each a row, a column and a text @param {string} [field] */
export const changeCells = (cells, field) =>
  change((from) => {
    const options = { ...given(from) };
    for (const [row, column, typed] of cells) {
      const [option, start] = placeOf(row.basket, column);
      const text = column !== 'status' && typed.trim() === String(row[column] ?? '') ? '' : typed.trim();
      const others = itemsOf(options[option]).filter((line) => !line.startsWith(start));
      options[option] = [...others, ...(text ? [start + text] : [])].join('\n');
    }
    return withOptions(from, options);
  }, field);

/** These are true of one file's rows and counts, so the user says whether they hold for the next. */
const OF_ONE_FILE = ['change', 'status', 'skip-row', 'keep-row'];

/** A new file is read as the last one was. @param {FileInput} file */
function use(file) {
  /** @param {string[]} dropped */
  const take = (dropped) => () =>
    change((from) => ({
      dataFile: stamped(file),
      ...withOptions(from, Object.fromEntries([...dropped, 'plain-counts'].map((name) => [name, '']))),
    }));
  if (!OF_ONE_FILE.some((name) => given()[name])) return take([])();
  ask(
    `You changed counts, set statuses or left out rows of the last file. Do those hold for ${file.name} too? Filters, columns and the data cut-off are kept either way.`,
    { label: 'Keep my changes', act: take([]) },
    { label: 'Read it as it is', act: take(OF_ONE_FILE) },
  );
}

/** @param {File} file */
export const useFile = (file) => attempt(async () => use(await asInput(file)));

/** A paste is easily made by mistake, so it replaces a file only if the user says so. @param {string} text */
export function usePasted(text) {
  const take = () => use({ name: `pasted-${shortHash(text)}.txt`, text });
  const { dataFile } = work();
  if (dataFile) ask(`Read the pasted table in place of ${dataFile.name}?`, { label: 'Read it', act: take });
  else take();
}

/** The counts go on from the file's, with the user's changes. No status that was inferred is kept. */
export function typeInstead() {
  /** @param {ReadRow} row */
  const typed = (row) =>
    Object.fromEntries(
      Object.entries(row).map(([column, read]) => [column, changeTo(row.basket, column) ?? String(read ?? '')]),
    );
  const rows = preview()?.counts.map((row) => ({ ...blankRow(row.basket), ...typed(row) })) ?? [];
  change((from) => ({
    dataFile: null,
    counts: rows.length > 0 ? rows : null,
    ...withOptions(from, { change: '', status: '' }),
  }));
}

/** Those that no file can do without. */
const REQUIRED_ROLES = ['basket-column', 'responses-column', 'response-column'];
export const IGNORED = 'ignore-column';

/** How an option names a column: by its heading, unless that is missing or repeated. @param {Preview} top @param {number} column */
export function nameOfColumn({ rows: [{ cells }] }, column) {
  const heading = cells[column] ?? '';
  const isPlain = /^[^#]/.test(heading) && !/(…|\.\.\.)$/.test(heading) && heading.toLowerCase() !== 'none';
  return isPlain && cells.filter((cell) => cell === heading).length === 1 ? heading : `#${column + 1}`;
}

/** The option that a column serves, if any. @param {Preview} top @param {number} column */
export function roleOf(top, column) {
  const name = nameOfColumn(top, column);
  if (itemsOf(given()[IGNORED]).includes(name)) return IGNORED;
  const roles = Object.keys(top.roles).filter((role) => top.roles[role] === column);
  return roles.find((role) => given()[role]) ?? roles[0] ?? '';
}

/** With '', the column is left to the reader again. @param {Preview} top @param {number} column @param {string} role @param {string} field */
export function setRole(top, column, role, field) {
  const name = nameOfColumn(top, column);
  const was = roleOf(top, column);
  change((from) => {
    const ignored = itemsOf(given(from)[IGNORED]).filter((other) => other !== name);
    const typed = Object.keys(given(from)).filter((key) => key.endsWith('-column') && given(from)[key] === name);
    const options = Object.fromEntries(typed.map((key) => [key, '']));
    options[IGNORED] = [...ignored, ...(role === IGNORED ? [name] : [])].join('\n');
    if (role && role !== IGNORED) {
      // The reader would find it for its old role again.
      if (was && ![IGNORED, ...typed, ...REQUIRED_ROLES].includes(was)) options[was] = 'none';
      options[role] = name;
    }
    return withOptions(from, options);
  }, field);
}
