// The first rows of a data file, with each column's role over it.
import { html } from 'lit-html';
import { IGNORED, nameOfColumn, roleOf, setRole } from '../model/data.js';
import { labelOf } from '../model/labels.js';
import { given, optionsOf } from '../model/options.js';
import { state } from '../model/state.js';
import { select } from './fields.js';

const MOST_COLUMNS = 100;

/** The options that name a column. */
export const roles = () =>
  optionsOf(state.task)
    .map(({ name }) => name)
    .filter((name) => name.endsWith('-column'));

/** @param {Preview} top @param {number} column */
function role(top, column) {
  const id = `role:${column}`;
  const now = roleOf(top, column);
  /** @type {[string, string][]} */
  const choices = roles().map((name) => [name, name === IGNORED ? 'Set aside' : labelOf(name).replace(/ column$/, '')]);
  choices.unshift(['', top.categories.includes(column) ? 'A category' : now ? 'As found' : '–']);
  const label = `Role of ${nameOfColumn(top, column)}`;
  return html`<td class=${given()[now] ? 'changed' : now ? '' : 'inferred'}>
    ${select(id, now, choices, (chosen) => setRole(top, column, chosen, id), label)}
  </td>`;
}

/** @param {Preview} top */
export function fileTop(top) {
  const width = Math.min(MOST_COLUMNS, Math.max(0, ...top.rows.map(({ cells }) => cells.length)));
  const columns = Array.from({ length: width }, (_, k) => k);
  const unseen = top.rows_below - top.rows.length + 1;
  return html`<div class="scrolls">
      <table class="file-top" aria-label="The first rows of the file">
        <thead>
          <tr>
            <td></td>
            ${columns.map((column) => role(top, column))}
          </tr>
        </thead>
        <tbody>
          ${top.rows.map(
            ({ number, cells }) =>
              html`<tr>
                <th scope="row">${number}</th>
                ${columns.map((column) => html`<td>${cells[column]}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    <p class="help">${unseen > 0 ? `And ${unseen} more.` : ''} If a column was misread, choose its role above it.</p>`;
}
