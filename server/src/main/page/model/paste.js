// Cells from a spreadsheet, pasted into a table that has a row for each basket.
import { tsvParseRows } from 'd3-dsv';
import { append, basketComplaint, hasOwnValues, move, rename } from './baskets.js';
import { basketNames, setValue } from './by-basket.js';
import { update } from './state.js';
import { editStudy } from './study.js';

/** @typedef {import('./study.js').Study} Study */

const MOST_ROWS = 60;
/** @type {[RegExp, string][]} */
const OTHER_NAMES = [
  [/^(n|nmax|patients|(sample|max(imum)?)size)$/, 'size'],
  [/^(p0|h0|null)$/, 'nullrate'],
  [/^(p1|h1|target)$/, 'targetrate'],
  [/^(baskets?|cohorts?|name|tumou?r(type)?|indication|histology|disease)$/, 'basket'],
];

/** The pasted cells; null for the text of one field. @param {string} text */
export function cellsOf(text) {
  const trimmed = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  return /[\t\n]/.test(trimmed) ? tsvParseRows(trimmed).map((row) => row.map((cell) => cell.trim())) : null;
}

/** @param {string} heading */
function keyOf(heading) {
  const key = heading.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return OTHER_NAMES.find(([pattern]) => pattern.test(key))?.[1] ?? key;
}

/** A spreadsheet copies a rate as it shows it. @param {string} cell */
const withoutPercent = (cell) =>
  /^\d+(\.\d+)?\s*%$/.test(cell) ? String(Number(`${cell.slice(0, -1).trim()}e-2`)) : cell;

/**
 * Gives the rows from one on these names. A basket that has one already moves there, with all its values. A new name takes
 * the place of a basket only if that has no value of its own to pass on.
 * @param {Study} study @param {string[]} pasted @param {number} from @returns {string[]} the names that went
 */
function placeNames(study, pasted, from) {
  return pasted.flatMap((name, k) => {
    const there = basketNames(study)[from + k];
    const isNew = !basketNames(study).includes(name);
    const replaces = isNew && there !== undefined && !pasted.includes(there) && !hasOwnValues(study, there);
    if (replaces) rename(study, from + k, name);
    else if (isNew) append(study, name);
    move(study, basketNames(study).indexOf(name), from + k);
    return replaces ? [there] : [];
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
  const [first] = cells;
  const headed = first.findIndex((cell) => keyOf(cell) === 'basket');
  const hasHeadings =
    headed >= 0 || first.some((cell, k) => (place >= 0 || k > 0) && /\p{L}/u.test(cell) && named(cell));
  const rows = cells.slice(Number(hasHeadings));
  const ofNames = headed >= 0 ? headed : (hasHeadings ? !named(first[0]) : place < 0) ? 0 : -1;
  const names = ofNames < 0 ? [] : rows.map((each) => each[ofNames] ?? '');
  const from = ofNames >= 0 || hasHeadings ? Math.max(0, row) : row;
  const width = Math.max(...cells.map((each) => each.length));
  const targets = Array.from({ length: width }, (_, j) => (hasHeadings ? named(first[j] ?? '') : columns[place + j]));
  const unplaced = targets.flatMap((column, j) => (column || j === ofNames ? [] : [first[j]]));
  editStudy((study) => {
    const complaint = [
      !hasHeadings && unplaced.length > 0 && 'it has more columns than the table has from there on.',
      from + rows.length > (ofNames < 0 ? basketNames(study).length : MOST_ROWS) && 'it has too many rows.',
      names.some((name, k) => basketComplaint(name, names.slice(0, k))) && 'each row needs a name of its own.',
    ].find(Boolean);
    if (complaint) return update({ note: `Nothing was pasted: ${complaint}` });
    const replaced = placeNames(study, names, from);
    rows.forEach((values, k) => {
      const basket = names[k] ?? basketNames(study)[from + k] ?? null;
      values.forEach((cell, j) => {
        const column = j === ofNames ? undefined : targets[j];
        if (column) setValue(study, column, basket, column.read(withoutPercent(cell)));
      });
    });
    const notes = [
      replaced.length > 0 && `The pasted names replace ${replaced.join(', ')}.`,
      unplaced.some(Boolean) &&
        `The table has no column for ${unplaced.filter(Boolean).join(', ')}. The rest is pasted.`,
    ];
    update({ note: notes.filter(Boolean).join(' ') });
  });
}
