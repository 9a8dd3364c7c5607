// Cells from a spreadsheet, pasted into a table that has a row for each basket.
import { tsvParseRows } from 'd3-dsv';
import { append, basketComplaint, move, rename } from './baskets.js';
import { basketNames, setValue } from './by-basket.js';
import { update } from './state.js';
import { editStudy } from './study.js';

/** @typedef {import('./study.js').Study} Study */

const MOST_ROWS = 60;
/** @type {Record<string, string>} */
const OTHER_NAMES = { n: 'size', patients: 'size', p0: 'nullrate', p1: 'targetrate' };

/** The pasted cells; null for the text of one field. @param {string} text */
export function cellsOf(text) {
  const trimmed = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  return /[\t\n]/.test(trimmed) ? tsvParseRows(trimmed).map((row) => row.map((cell) => cell.trim())) : null;
}

/** @param {string} heading */
function keyOf(heading) {
  const key = heading.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return OTHER_NAMES[key] ?? key;
}

/** A spreadsheet copies a rate as it shows it. @param {string} cell */
const withoutPercent = (cell) =>
  /^\d+(\.\d+)?\s*%$/.test(cell) ? String(Number(`${cell.slice(0, -1).trim()}e-2`)) : cell;

/** Gives the rows from one on these names. A basket that has one already moves there, with all its values. @param {Study} study @param {string[]} pasted @param {number} from */
function placeNames(study, pasted, from) {
  pasted.forEach((name, k) => {
    const there = basketNames(study)[from + k];
    if (!basketNames(study).includes(name)) {
      if (there === undefined || pasted.includes(there)) append(study, name);
      else rename(study, from + k, name);
    }
    move(study, basketNames(study).indexOf(name), from + k);
  });
}

/**
 * Fills a table from a cell on. Under a row of headings, each column goes where its heading says.
 * @param {string[][]} cells @param {number} row from 0; -1 for the row of defaults @param {number} place -1 for the names
 * @param {Column[]} columns those in view @param {Column[]} known all that a heading may name
 */
export function pasteValues(cells, row, place, columns, known) {
  /** @param {string} heading */
  const named = (heading) =>
    known.find(({ label, path }) => [label, String(path.at(-1))].some((each) => keyOf(each) === keyOf(heading)));
  const hasHeadings = cells[0].some((cell, k) => (place >= 0 || k > 0) && /\p{L}/u.test(cell) && named(cell));
  const rows = cells.slice(Number(hasHeadings));
  const hasNames = hasHeadings ? !named(cells[0][0]) : place < 0;
  const from = hasNames || hasHeadings ? Math.max(0, row) : row;
  const width = Math.max(...cells.map((each) => each.length)) - Number(hasNames);
  const targets = hasHeadings
    ? cells[0].slice(Number(hasNames)).map(named)
    : columns.slice(Math.max(0, place)).slice(0, width);
  const unknown = cells[0].slice(Number(hasNames)).filter((cell) => hasHeadings && cell && !named(cell));
  const names = hasNames ? rows.map(([name]) => name) : [];
  editStudy((study) => {
    const complaint = [
      targets.length < width && `it has ${width} columns of values, and the table has room for ${targets.length}.`,
      from + rows.length > (hasNames ? MOST_ROWS : basketNames(study).length) && 'it has too many rows.',
      names.some((name, k) => basketComplaint(name, names.slice(0, k))) && 'each row needs a name of its own.',
    ].find(Boolean);
    if (complaint) return update({ note: `Nothing was pasted: ${complaint}` });
    placeNames(study, names, from);
    rows.forEach((values, k) => {
      const basket = hasNames ? names[k] : (basketNames(study)[from + k] ?? null);
      values.slice(Number(hasNames)).forEach((cell, j) => {
        const column = targets[j];
        if (column) setValue(study, column, basket, column.read(withoutPercent(cell)));
      });
    });
    if (unknown.length > 0) update({ note: `The table has no column for ${unknown.join(', ')}. The rest is pasted.` });
  });
}
