// A table with a row for each basket, under a row of defaults. The baskets, the scenarios and the beliefs are such.
import { html, nothing } from 'lit-html';
import { basketNames, isByName, OTHERS, othersPath, setValue, study } from '../model/by-basket.js';
import { cellsOf, pasteValues } from '../model/paste.js';
import { editStudy, valueOf } from '../model/study.js';
import { basketsOf, idOf, mistakesAt, problems, reveal, textInput } from './fields.js';

const LONGEST_HINT = 12;

/** @param {PerBasket} value @param {string} label @returns {Column} */
export function columnOf(value, label) {
  const isFlag = value.parameter?.type === 'flag';
  const read = (/** @type {string} */ text) =>
    isFlag && /^(true|false)$/.test(text) ? text === 'true' : valueOf(text);
  return { ...value, label, read, show: (path) => study().show(path, value.parameter?.type === 'rows') };
}

/** A basket's own value, or with null the default. @param {Column} column @param {string | null} basket */
function shownIn({ path, show }, basket) {
  const at = basket === null ? othersPath(study(), path) : isByName(study(), path) ? [...path, basket] : null;
  return at ? show(at) : '';
}

/** The cells that a mistake is in: baskets, and null for the default. @param {Column} column @param {Mistake} mistake */
function cellsAtFault(column, { path, arguments: { baskets, value } }) {
  const names = basketNames(study());
  const named = path[column.path.length];
  if (named !== undefined) return [names.includes(named) ? named : null];
  if (baskets) {
    const isDefault = shownIn(column, null) && names.every((name) => shownIn(column, name) || baskets.includes(name));
    return baskets.map((name) => (isDefault && !shownIn(column, name) ? null : name));
  }
  const holds = (/** @type {string} */ text) => text === value || (text !== '' && Number(text) === Number(value));
  const holding = [null, ...names].filter((name) => shownIn(column, name).split(', ').some(holds));
  return holding.length > 0 ? holding : [null];
}

/** Takes cells from a spreadsheet. @param {number} row @param {number} place @param {Column[]} columns @param {Column[]} known */
export const pasteAt = (row, place, columns, known) => (/** @type {ClipboardEvent} */ event) => {
  const cells = cellsOf(event.clipboardData?.getData('text/plain') ?? '');
  if (!cells) return;
  event.preventDefault();
  pasteValues(cells, row, place, columns, known);
};

/** The cells of one row: -1 is that of the defaults. @param {Column[]} columns @param {Column[]} [known] */
export function valueCells(columns, known = columns) {
  const names = basketNames(study());
  const atFault = columns.map((column) => mistakesAt(column.path).flatMap((mistake) => cellsAtFault(column, mistake)));
  return (/** @type {number} */ row) =>
    columns.map((column, place) => {
      const basket = names[row] ?? null;
      const { path, label, fallback } = column;
      const id = idOf(basket === null ? path : [...path, basket]);
      const hint =
        fallback !== null && fallback !== 'none' && fallback.length <= LONGEST_HINT
          ? fallback.replace(/[[\]]/g, '')
          : '';
      /** @param {string} text */
      const set = (text) => {
        reveal(idOf(path));
        editStudy((edited) => setValue(edited, column, basket, column.read(text)), id);
      };
      if (basket === null && othersPath(study(), path) === null) return html`<td></td>`;
      return html`<td>
        ${textInput({
          id,
          label: `${label}, ${basket ?? 'default'}`,
          value: shownIn(column, basket),
          placeholder: shownIn(column, null) || hint,
          invalid: atFault[place].includes(basket),
          problemsId: idOf(path),
          set,
          paste: pasteAt(row, place, columns, known),
        })}
      </td>`;
    });
}

/** Enter and the arrows move up and down a column. @param {KeyboardEvent} event */
export function moveInColumn(event) {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  const cell = event.target instanceof HTMLInputElement ? event.target.closest('td, th') : null;
  if (!step || !(cell instanceof HTMLTableCellElement)) return;
  const row = /** @type {HTMLTableRowElement} */ (cell.parentElement);
  const next = row.closest('table')?.rows[row.rowIndex + step]?.cells[cell.cellIndex]?.querySelector('input');
  event.preventDefault();
  next?.focus();
  next?.select();
}

/** The mistakes under a table. A value for a basket that is not there has no cell, so it gets a button. @param {Column[]} columns */
export function problemsOf(columns) {
  const known = [...basketNames(study()), OTHERS];
  return columns.map(({ path, label }) => {
    const strays = isByName(study(), path) ? study().names(path) : [];
    /** @param {Mistake} mistake */
    const lead = (mistake) => `${[label, ...mistake.path.slice(path.length), ...basketsOf(mistake)].join(', ')}: `;
    /** @param {string} name */
    const remove = (name) => () =>
      editStudy((edited) => setValue(edited, { path, parameter: null, fallback: null }, name, undefined));
    return html`${problems(mistakesAt(path), idOf(path), lead)}${strays
      .filter((name) => !known.includes(name))
      .map((name) => html`<p><button @click=${remove(name)}>Remove ${label} of ${name}</button></p>`)}`;
  });
}

/** For a table that only reads the baskets' names. @param {string} kind @param {Column[]} columns @param {unknown} head @param {(column: Column, place: number) => unknown} foot */
export function valueGrid(kind, columns, head, foot) {
  const cells = valueCells(columns);
  return html`<div class="scrolls">
      <table class="grid ${kind}" @keydown=${moveInColumn}>
        <thead>
          ${head}
        </thead>
        <tbody>
          ${['Default', ...basketNames(study())].map(
            (name, k) =>
              html`<tr class=${k === 0 ? 'all' : nothing}>
                <th scope="row">${name}</th>
                ${cells(k - 1)}
              </tr>`,
          )}
          <tr>
            <td></td>
            ${columns.map((column, place) => html`<td class="centre">${foot(column, place)}</td>`)}
          </tr>
        </tbody>
      </table>
    </div>
    ${problemsOf(columns)}`;
}
