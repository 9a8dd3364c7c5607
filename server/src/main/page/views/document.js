// Shows any document: its answer, figures and tables, beside a pinned one if there is any.
import { html, nothing } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { adopt, adoptedFrom } from '../model/adoption.js';
import { state } from '../model/state.js';
import { figure } from './chart.js';
import { withRemedies } from './words.js';

/** Past this, a table scrolls within itself. */
const LONG_TABLE = 30;
const FEW_WARNINGS = 2;

/** The pinned text of a cell, where its row can be told by its first cells. @param {Table} table @param {Table | null | undefined} pinned */
function pinnedCells(table, pinned) {
  /** @param {Table} of @param {number} cells */
  const keys = (of, cells) => of.rows.map((row) => JSON.stringify(row.slice(0, cells)));
  const cells = [1, 2, 3].find((count) => new Set(keys(table, count)).size === table.rows.length);
  const before = new Map(pinned && cells ? keys(pinned, cells).map((key, k) => [key, pinned.rows[k]]) : []);
  const now = keys(table, cells ?? 0);
  return (/** @type {number} */ row, /** @type {number} */ column) =>
    before.get(now[row])?.[pinned?.header.indexOf(table.header[column]) ?? -1];
}

/** @param {Section} section @param {Table} table @param {Section | undefined} pinned @param {boolean} current */
function tableOf({ heading, adoptions }, table, pinned, current) {
  const before = pinnedCells(table, pinned?.table);
  /** @param {string} text @param {number} row @param {number} column */
  const cell = (text, row, column) => {
    const was = before(row, column);
    const style = table.numeric[column] ? 'number' : text.length > 24 ? 'wraps' : '';
    const content = html`<span>${text}</span>${was !== undefined && was.trim() !== text.trim()
        ? html`<small>was ${was}</small>`
        : nothing}`;
    return column === 0
      ? html`<th scope="row" class=${style}>${content}</th>`
      : html`<td class=${style}>${content}</td>`;
  };
  const adopted = adoptions.length > 0 && JSON.stringify(adoptedFrom(state.task)?.edits);
  /** @param {number} row */
  const use = (row) => {
    if (!adoptions[row]) return nothing;
    if (JSON.stringify(adoptions[row]) === adopted) return html`<td><b>Adopted</b></td>`;
    return html`<td>
      <button class="link" title="Put this into the study" ?disabled=${!current} @click=${() => adopt(adoptions[row])}>
        Adopt
      </button>
    </td>`;
  };
  return html`<div class="table ${table.rows.length > LONG_TABLE ? 'long' : ''}">
    <table aria-label=${heading}>
      <thead>
        <tr>
          ${adoptions.length ? html`<td></td>` : nothing}${table.header.map(
            (text, k) => html`<th scope="col" class=${table.numeric[k] ? 'number' : ''}>${text}</th>`,
          )}
        </tr>
      </thead>
      <tbody>
        ${table.rows.map(
          (cells, row) =>
            html`<tr>
              ${use(row)}${cells.map((text, column) => cell(text, row, column))}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

/** A paragraph with formulas, as the server set it for every format. @param {string} markup */
const mathematics = (markup) =>
  guard([markup], () => new DOMParser().parseFromString(markup, 'application/xhtml+xml').documentElement);

/** @param {Section} section @param {FindingDocument | undefined} pinned @param {unknown[]} figures */
function sectionOf(section, pinned, figures, current = false) {
  const { level, heading, lead, formulas, items, table, notes } = section;
  if (level > 1 && lead.length + items.length + figures.length === 0 && !table) return nothing;
  return html`<section>
    ${heading ? html`<h3 class="level-${level}" aria-level=${level + 1}>${heading}</h3>` : nothing}${lead.map(
      (text) => html`<p>${text}</p>`,
    )}
    ${formulas.map(mathematics)}
    ${items.length
      ? html`<ul>
          ${items.map((text) => html`<li>${text}</li>`)}
        </ul>`
      : nothing}
    ${table
      ? tableOf(
          section,
          table,
          pinned?.sections.find((other) => other.heading === heading),
          current,
        )
      : nothing}
    ${notes.map((text) => html`<p class="note">${text}</p>`)} ${figures}
  </section>`;
}

/** @param {FindingDocument} shown @param {FindingDocument | undefined} pinned @param {boolean} current */
export function documentView({ answer, setting, warnings, sections, charts, review }, pinned, current) {
  // The first table is the main one. It stands beside the first figure, where both are seen while a slider moves.
  const first = sections.findIndex(({ table }) => table);
  const main = first === 0 ? sections.slice(0, 1) : [];
  const others = warnings.filter(({ message }) => !answer.includes(message));
  /** The charts of a section, counted on through the review, or with -1 those of none. @param {number} place */
  const figures = (place) =>
    charts.filter(({ section }) => section === place).map((chart) => figure(chart, pinned, current));
  const [leading, ...later] = figures(-1);
  const cautions = others.length
    ? html`<ul class="warnings" aria-label="Warnings">
        ${others.map((warning) => html`<li>${withRemedies(warning)}</li>`)}
      </ul>`
    : nothing;
  // A dozen baskets can draw a screenful of warnings, which must not push the main table out of sight.
  const areFew = others.length <= FEW_WARNINGS;
  return html`${answer.map((text) => html`<p class="answer">${text}</p>`)}
    ${areFew ? cautions : html`<p class="warnings">There are ${others.length} warnings, below the first figures.</p>`}
    <div class="lead">
      ${main.map((section) => sectionOf(section, pinned, figures(0), current))}${leading ?? nothing}
    </div>
    ${areFew ? nothing : cautions}
    <p class="note">${setting.join(' ')}</p>
    ${sections.map((section, k) => (k < main.length ? nothing : sectionOf(section, pinned, figures(k), current)))}
    ${later}
    <details>
      <summary>For the reviewer</summary>
      ${review.map((section, k) => sectionOf(section, undefined, figures(sections.length + k)))}
    </details>`;
}
