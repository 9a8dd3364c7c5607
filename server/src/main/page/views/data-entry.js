// A trial's data: typed, pasted or dropped as a file, and shown as they were read.
import { tsvParseRows } from 'd3-dsv';
import { html, nothing } from 'lit-html';
import { basketNames } from '../model/edits.js';
import { asInput, attempt } from '../model/files.js';
import { COUNTS_FILE, lookColumns } from '../model/requests.js';
import { isCurrent, mistakes } from '../model/runs.js';
import { inWords } from '../model/schema.js';
import { change, state, work } from '../model/state.js';
import { study } from '../model/study.js';
import { checkbox, problems, removeButton, same, select, textInput } from './fields.js';
import { filePicker, onDrop } from './pick-file.js';

const STATUSES = ['open', 'complete', 'stopped', 'futile', 'effective'];
/** @type {Record<string, string>} */
const HEADINGS = {
  basket: 'Basket',
  n: 'Patients',
  responses: 'Responses',
  null_rate: 'Null rate',
  status: 'Status',
  pending: 'Also pending',
};

/** @param {string} column */
const headingOf = (column) => HEADINGS[column] ?? inWords(column);

/** @param {string} basket @returns {CountRow} */
const blank = (basket) => ({ basket, n: '', responses: '', status: '', null_rate: '', pending: '' });

/** The counts that were typed, or that the server read from the file, or else a row for each of the study's baskets. @returns {CountRow[]} */
function rows() {
  const { counts, dataFile, options } = work();
  if (!dataFile) return counts ?? basketNames(study()).map(blank);
  const read = isCurrent() ? (state.shown[state.task].result.methods?.[0].baskets ?? []) : [];
  const common = options[state.task]?.['null-rate'];
  return read.map(({ name, n, responses, status, null_rate, pending }) => ({
    basket: name,
    n: String(n),
    responses: String(responses),
    status,
    null_rate: null_rate === Number(common) ? '' : String(null_rate),
    pending: pending ? String(pending) : '',
  }));
}

/** Changing a count that came from a file makes all of them typed ones. @param {CountRow[]} counts @param {string} [step] */
const setRows = (counts, step) => change({ counts, dataFile: null }, step);

/** @param {File} file */
const useFile = (file) =>
  attempt(async () =>
    change({ dataFile: await asInput(file), options: { ...work().options, [state.task]: ownOptions() } }),
  );

/** How one file was read says nothing of the next. */
function ownOptions() {
  const declared = state.offer.tasks.find(({ name }) => name === state.task)?.options ?? [];
  const given = Object.entries(work().options[state.task] ?? {});
  return Object.fromEntries(
    given.filter(([name]) => !declared.some((option) => option.name === name && option.traits.includes('reads_data'))),
  );
}

/** Bare cells fill the table from the cursor on. A table with a header is read by the server, as a file is. @param {ClipboardEvent} event @param {(keyof CountRow)[]} columns */
function pasted(event, columns) {
  const text = event.clipboardData?.getData('text/plain').replace(/\r\n?/g, '\n').replace(/\n+$/, '') ?? '';
  if (!/[\t\n]/.test(text)) return;
  event.preventDefault();
  const lines = tsvParseRows(text);
  const [, row = 0, column = 'basket'] = /^count:(\d+):(\w+)$/.exec(/** @type {Element} */ (event.target).id) ?? [];
  const from = columns.findIndex((name) => name === column);
  const isBare = lines.every(
    (cells) =>
      from + cells.length <= columns.length &&
      cells.every((cell, k) => !['n', 'responses'].includes(columns[from + k]) || /^\s*\d*\s*$/.test(cell)),
  );
  if (!isBare || (lines[0].length === 1 && /[,;|]/.test(text))) {
    change({ dataFile: { name: 'pasted.txt', text }, options: { ...work().options, [state.task]: ownOptions() } });
    return;
  }
  const counts = structuredClone(rows());
  lines.forEach((cells, k) =>
    cells.forEach((cell, j) => ((counts[Number(row) + k] ??= blank(''))[columns[from + j]] = cell.trim())),
  );
  setRows(counts);
}

/** @param {CountRow[]} counts @param {number} k @param {keyof CountRow} column @param {Mistake[]} found */
function cell(counts, k, column, found) {
  const id = `count:${k}:${column}`;
  const label = `${headingOf(column)}, ${counts[k].basket || `row ${k + 1}`}`;
  /** @param {string} text */
  const set = (text) =>
    setRows(
      counts.map((row, j) => (j === k ? { ...row, [column]: text } : row)),
      id,
    );
  if (column === 'status')
    return html`<td>${select(id, counts[k].status, [['', 'from the counts'], ...STATUSES.map(same)], set, label)}</td>`;
  const invalid = found.some(
    (mistake) =>
      (mistake.column === 'evaluable' ? 'n' : mistake.column) === column ||
      (mistake.column === null && ['basket', 'n', 'responses'].includes(column)),
  );
  return html`<td>${textInput({ id, label, value: counts[k][column] ?? '', invalid, set })}</td>`;
}

/** @param {CountRow[]} counts @param {(keyof CountRow)[]} columns */
function table(counts, columns) {
  // The header is the first row of the counts as the server sees them.
  const inRow = (/** @type {number} */ k) =>
    mistakes().filter(({ source, line }) => source === COUNTS_FILE && line === k + 2);
  return html`<table class="grid counts">
    <thead>
      <tr>
        ${columns.map((column) => html`<th scope="col">${headingOf(column)}</th>`)}
        <td></td>
      </tr>
    </thead>
    <tbody>
      ${counts.map(
        (row, k) =>
          html`<tr>
              ${columns.map((column) => cell(counts, k, column, inRow(k)))}
              <td>${removeButton(row.basket || `row ${k + 1}`, () => setRows(counts.filter((_, j) => j !== k)))}</td>
            </tr>
            ${inRow(k).length
              ? html`<tr>
                  <td colspan=${columns.length}>${problems(inRow(k))}</td>
                </tr>`
              : nothing}`,
      )}
    </tbody>
  </table>`;
}

export function dataEntry() {
  const { dataFile, withStudy } = work();
  const counts = rows();
  // A look's column appears once the analysis asks for it.
  const asked = (state.shown[state.task]?.document.warnings ?? []).map((warning) => warning.arguments.column ?? '');
  const looks = lookColumns([...counts.flatMap(Object.keys), ...asked]);
  /** @type {(keyof CountRow)[]} */
  const columns = withStudy
    ? ['basket', 'n', 'responses', 'status', 'pending', ...looks]
    : ['basket', 'n', 'responses', 'null_rate', 'status', 'pending'];
  const reading = isCurrent() ? state.shown[state.task].result.data?.reading : '';
  return html`<section
    class="data"
    aria-label="The trial's data"
    @drop=${onDrop(useFile)}
    @paste=${(/** @type {ClipboardEvent} */ event) => pasted(event, columns)}
  >
    <header>
      <h3>${dataFile ? `Data from ${dataFile.name}` : 'Data'}</h3>
      ${dataFile
        ? html`<button class="link" @click=${() => change({ dataFile: null, counts: counts.length ? counts : null })}>
            Type counts instead
          </button>`
        : nothing}
      ${filePicker('data-file', 'Choose a file…', useFile)}
    </header>
    <p class="help reading">
      ${dataFile
        ? `${reading ?? ''} If it was misread, correct that under Options. Changing a count here leaves the file, and keeps only these counts.`
        : 'Type the counts, paste them from a spreadsheet, or drop a file here: counts, or a listing with a row for each patient.'}
    </p>
    ${counts.length ? table(counts, columns) : nothing}
    <div class="actions">
      ${dataFile ? nothing : html`<button @click=${() => setRows([...counts, blank('')])}>Add a row</button>`}
      <label
        >${checkbox('with-study', withStudy, (checked) => change({ withStudy: checked }))} The study on the left
        designed this trial</label
      >
    </div>
  </section>`;
}
