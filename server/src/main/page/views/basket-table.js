// The one table of baskets: their names, sizes, rates, looks and accrual, and any other value that differs among them.
import { html, nothing } from 'lit-html';
import { addBasket, moveBasket, removeBasket, renameBasket } from '../model/baskets.js';
import { basketNames, isByName, setValue, settings, study } from '../model/by-basket.js';
import { labelIn } from '../model/labels.js';
import { state, update } from '../model/state.js';
import { editStudy } from '../model/study.js';
import { focusSoon, idOf, menu, mistakesAt, once, problems, removeButton, reveal, textInput } from './fields.js';
import { columnOf, moveInColumn, pasteAt, problemsOf, valueCells } from './value-grid.js';

/** Longer names scroll with the rest, or they would leave it no room. */
const LONGEST_PINNED = 24;
const ALWAYS = ['size', 'null_rate', 'target_rate', 'design', 'accrual'];

/** Of a per-basket value. @param {Path} path */
export const alwaysInTable = (path) => ALWAYS.includes(String(path[0]));

/** Any other joins the table when baskets differ in it, or on request. @param {Path} path */
export const inTable = (path) => alwaysInTable(path) || isByName(study(), path) || state.revealed.includes(idOf(path));

/** @param {Path} path */
export function showColumn(path) {
  reveal(idOf(path));
  focusSoon(() => document.getElementById(idOf([...path, basketNames(study())[0]])));
}

/** @param {Path} path */
const labelAt = (path) => (path[0] === 'methods' ? `${path[1]}: ` : '') + labelIn(path);

/** @param {Column} column */
function heading(column) {
  const { path, label, parameter, fallback } = column;
  const canShare = isByName(study(), path) && (fallback !== null || study().has([...path, 'others']));
  const share = () => {
    editStudy((edited) => basketNames(edited).forEach((name) => setValue(edited, column, name, undefined)));
    update({ note: `Every basket now takes the default under “${label}”. Undo brings back their own.` });
  };
  return html`<th scope="col" title="${parameter?.help} It takes ${parameter?.accepts}.">
    ${label}${canShare && !ALWAYS.includes(String(path))
      ? html`<button
          class="link"
          title="Give every basket the default"
          aria-label="Give every basket the default ${label}"
          @click=${share}
        >
          ↺
        </button>`
      : nothing}
  </th>`;
}

const ROW = 'application/x-basketry-row';

/** It is dragged, or moved with the arrow keys. @param {string} name @param {number} basket */
function handle(name, basket) {
  /** @param {KeyboardEvent} event */
  const key = (event) => {
    const to = basket + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0);
    if (to === basket) return;
    event.preventDefault();
    moveBasket(basket, to);
    document.getElementById(`basket:${to}:handle`)?.focus();
  };
  return html`<span
    id="basket:${basket}:handle"
    class="handle"
    role="button"
    tabindex="0"
    draggable="true"
    aria-label="Move ${name} with the arrow keys"
    title="Drag to reorder, or use the arrow keys"
    @dragstart=${(/** @type {DragEvent} */ event) => event.dataTransfer?.setData(ROW, String(basket))}
    @keydown=${key}
    >↕</span
  >`;
}

/** @param {number} basket */
const dropOn = (basket) => (/** @type {DragEvent} */ event) => {
  const from = event.dataTransfer?.getData(ROW);
  if (from) moveBasket(Number(from), basket);
};

export function basketTable() {
  const names = basketNames(study());
  const known = settings(study()).map((each) => columnOf(each, labelAt(each.path)));
  const columns = [true, false].flatMap((first) =>
    known.filter(({ path }) => inTable(path) && alwaysInTable(path) === first),
  );
  const cells = valueCells(columns, known);
  /** @param {string} name @param {number} k */
  const basket = (name, k) => {
    const id = `basket:${k}`;
    const set = (/** @type {string} */ text) => renameBasket(k, text.trim(), id);
    const input = textInput({
      id,
      label: `Name of basket ${k + 1}`,
      value: name,
      set,
      paste: pasteAt(k, -1, columns, known),
    });
    return html`<tr @drop=${dropOn(k)}>
      <th scope="row"><div class="named">${handle(name, k)}${input}</div></th>
      ${cells(k)}
      <td>${names.length > 1 ? removeButton(name, () => removeBasket(k)) : nothing}</td>
    </tr>`;
  };
  const add = () => {
    addBasket();
    focusSoon(() => document.getElementById(`basket:${names.length}`));
  };
  const others = known.filter((column) => !columns.includes(column));
  return html`<div class="scrolls">
      <table
        class="grid baskets ${names.some((name) => name.length > LONGEST_PINNED) ? 'loose' : ''}"
        id=${idOf(['baskets'])}
        @keydown=${moveInColumn}
      >
        <thead>
          <tr>
            <th scope="col">Basket</th>
            ${columns.map(heading)}
            <td></td>
          </tr>
        </thead>
        <tbody>
          <tr class="all">
            <th scope="row">Default</th>
            ${cells(-1)}
            <td></td>
          </tr>
          ${names.map(basket)}
        </tbody>
      </table>
    </div>
    ${problems(mistakesAt(['baskets']))}${problemsOf(columns)}
    <div class="actions">
      <button @click=${once(add)}>Add a basket</button>
      ${menu(
        'add-column',
        'Add a column…',
        others.map(({ label }, k) => [String(k), label]),
        (k) => showColumn(others[Number(k)].path),
      )}
    </div>
    <p class="help">
      A grey value is the default. Paste from a spreadsheet, with or without its headings. In a list, such as several
      looks, put a space after each comma.
    </p>
    <details class="help">
      <summary>What the columns mean</summary>
      ${columns.map(({ label, parameter }) => html`<p><b>${label}.</b> ${parameter?.help}</p>`)}
    </details>`;
}
