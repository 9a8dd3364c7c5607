// A trial's counts: those that were typed, or a file's with each change marked.
import { html, nothing } from 'lit-html';
import { study } from '../model/by-basket.js';
import { blankRow, changeCells, changeTo, editRows, preview, typedRows, usePasted } from '../model/data.js';
import { labelOf } from '../model/labels.js';
import { given, itemsOf } from '../model/options.js';
import { cellsOf } from '../model/paste.js';
import { lookColumns } from '../model/requests.js';
import { isCurrent, mistakes } from '../model/runs.js';
import { state, update, work } from '../model/state.js';
import { once, problems, removeButton, reveal, same, select, textInput } from './fields.js';
import { moveInColumn } from './value-grid.js';

const STATUSES = ['open', 'complete', 'futile', 'effective', 'toxic'];
/** @type {Record<string, string>} */
const HEADINGS = { n: 'Assessed', pending: 'Also pending' };

/** @param {string} column */
const headingOf = (column) => HEADINGS[column] ?? labelOf(column).replace(/ at (\d+)$/, ' in first $1');

/** @returns {ReadRow[]} */
const rows = () => (work().dataFile ? (preview()?.counts ?? []) : typedRows());

/** A look's column appears once the analysis asks for it, or it has been typed in. */
function columnsNow() {
  const said = [...(state.shown[state.task]?.document.warnings ?? []), ...mistakes()];
  const typed = work().dataFile
    ? itemsOf(given().change).map((line) => /:(\w+)=[^=]*$/.exec(line)?.[1] ?? '')
    : typedRows().flatMap(Object.keys);
  const inFile = preview()?.lists_patients ? [] : rows().flatMap(Object.keys);
  const looks = lookColumns([
    ...typed,
    ...inFile,
    ...state.revealed,
    ...said.map((each) => each.arguments.column ?? ''),
  ]);
  const toxicities = work().withStudy && study().has(['toxicity']) ? ['toxicities'] : [];
  return [
    'basket',
    'n',
    'responses',
    ...toxicities,
    'pending',
    'status',
    ...(work().withStudy ? looks : ['null_rate']),
  ];
}

/** The column that each pasted one fills; null if it is no part of this table. @param {string[][]} cells @param {string} first the column with the cursor */
function targetsOf(cells, first) {
  const columns = columnsNow();
  const isStatus = (/** @type {string} */ cell) => [...STATUSES, 'stopped'].includes(cell.toLowerCase());
  const after = columns.slice(columns.indexOf(first));
  const fourth = after.indexOf('pending');
  const targets = cells.some((line) => isStatus(line[fourth] ?? '')) ? after.toSpliced(fourth, 1) : after;
  const fits = (/** @type {string} */ cell, /** @type {number} */ k) =>
    k < targets.length && (!['n', 'responses', 'toxicities', 'pending'].includes(targets[k]) || /^\d*$/.test(cell));
  return cells.every((line) => line.every(fits)) ? targets : null;
}

/**
 * Cells fill the table: by their names if they have any, and else from the cursor on. Any other table is read by the
 * server, as a file is.
 * @param {string} text @param {string} id of the field with the cursor
 */
export function pasteCounts(text, id) {
  const all = cellsOf(text);
  if (!all) return false;
  const hasOwnHeadings = all[0][1] === HEADINGS.n;
  const cells = all.slice(Number(hasOwnHeadings));
  const [, row = '0', column = ''] = /^count:(\d+):(\w+)$/.exec(id) ?? [];
  const hasNames = column === 'basket' || (cells[0]?.length > 2 && !/^\d*$/.test(cells[0][0]));
  const targets =
    hasNames || column || /^\d+$/.test(cells[0]?.[0]) ? targetsOf(cells, hasNames ? 'basket' : column || 'n') : null;
  const isOneColumnOfCsv = cells[0]?.length === 1 && /[,;|]/.test(text);
  if (targets && !isOneColumnOfCsv) fill(cells, targets, Number(row));
  else if (all.length > 1 && /[\t,;|].*\n.*[\t,;|]/.test(text)) usePasted(text);
  else update({ note: 'Nothing was pasted: that is not a table.' });
  return true;
}

/** @param {string[][]} cells @param {string[]} targets @param {number} from */
function fill(cells, targets, from) {
  const hasNames = targets[0] === 'basket';
  /** @param {ReadRow[]} among @param {string[]} line @param {number} k */
  const placeIn = (among, line, k) =>
    hasNames ? among.findIndex(({ basket }) => basket.toLowerCase() === line[0].toLowerCase()) : from + k;
  if (work().dataFile) {
    const found = cells.map((line, k) => rows()[placeIn(rows(), line, k)]);
    if (!found.every(Boolean))
      return update({ note: 'Nothing was pasted: the file has no basket for each of its rows.' });
    const changes = cells.flatMap((line, k) =>
      line.map((cell, j) => /** @type {[ReadRow, string, string]} */ ([found[k], targets[j], cell])),
    );
    return changeCells(changes.filter(([, column]) => column !== 'basket'));
  }
  editRows((counts) => {
    const names = cells.map(([name]) => name.toLowerCase());
    cells.forEach((line, k) => {
      // A new name takes a row that has no counts yet, and never another basket's.
      const free = counts.findIndex(
        (row) => !row.n && !row.responses && !row.status && !names.includes(row.basket.toLowerCase()),
      );
      const place = [placeIn(counts, line, k), free, counts.length].find((each) => each >= 0) ?? 0;
      line.forEach(
        (cell, j) =>
          ((counts[place] ??= blankRow(''))[targets[j]] = targets[j] === 'status' ? cell.toLowerCase() : cell),
      );
    });
    return counts;
  });
}

/** What holds where the user has set no status. It is shown, and never stored. @param {ReadRow} row @param {number} k */
function inferredStatus(row, k) {
  const found = isCurrent() && state.shown[state.task].result.methods?.[0].baskets?.[k]?.status;
  if (work().dataFile && row.status) return `${row.status}, by the file`;
  return found ? `${found}, by the counts` : 'by the counts';
}

/** @param {ReadRow} row @param {number} k @param {string} column @param {Mistake[]} found */
function cell(row, k, column, found) {
  const hasFile = work().dataFile !== null;
  if (hasFile && column === 'basket') return html`<th scope="row">${row.basket}</th>`;
  const id = `count:${k}:${column}`;
  const label = `${headingOf(column)}, ${row.basket || `row ${k + 1}`}`;
  const read = String(row[column] ?? '');
  const changed = hasFile ? changeTo(row.basket, column) : undefined;
  /** @param {string} text */
  const set = (text) => {
    reveal(column);
    if (hasFile) changeCells([[row, column, text]], id);
    else editRows((counts) => counts.with(k, { ...counts[k], [column]: text }), id);
  };
  const invalid = found.some(
    (mistake) =>
      (mistake.column === 'evaluable' ? 'n' : mistake.column) === column ||
      (mistake.column === null && mistake.code !== 'status_needed' && ['n', 'responses'].includes(column)),
  );
  const status = hasFile ? (changed ?? '') : read;
  const input =
    column === 'status'
      ? select(id, status, [['', status ? 'not set' : inferredStatus(row, k)], ...STATUSES.map(same)], set, label)
      : textInput({ id, label, value: changed ?? read, placeholder: hasFile ? read : '', invalid, set });
  const was = changed !== undefined && column !== 'status' ? html`<small>file: ${read || 'none'}</small>` : nothing;
  return html`<td class=${changed !== undefined ? 'changed' : column === 'status' && !status ? 'inferred' : ''}>
    ${input}${was}
  </td>`;
}

/** @param {ReadRow} row @param {number} k */
const mistakesIn = (row, k) =>
  mistakes().filter(({ inStudy, source, line, path }) =>
    // Of typed counts, the header is the first line.
    work().dataFile ? !inStudy && path[0] === row.basket : !inStudy && source !== null && line === k + 2,
  );

export function countsTable() {
  const hasFile = work().dataFile !== null;
  const columns = columnsNow();
  /** @param {ReadRow} row @param {number} k */
  const line = (row, k) =>
    html`<tr>
      ${columns.map((column) => cell(row, k, column, mistakesIn(row, k)))}
      <td>
        ${hasFile ? nothing : removeButton(row.basket || `row ${k + 1}`, () => editRows((all) => all.toSpliced(k, 1)))}
      </td>
    </tr>`;
  const addRow = () => editRows((all) => [...all, blankRow('')]);
  const table = html`<div class="scrolls">
    <table class="grid counts" @keydown=${moveInColumn}>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${headingOf(column)}</th>`)}
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${rows().map(line)}
      </tbody>
    </table>
  </div>`;
  const found = rows().flatMap((row, k) =>
    problems(
      mistakesIn(row, k).filter(({ code }) => code !== 'status_needed'),
      undefined,
      () => `${row.basket}: `,
    ),
  );
  return html`${rows().length > 0 ? table : nothing}${found}
  ${hasFile ? nothing : html`<button @click=${once(addRow)}>Add a row</button>`}`;
}
