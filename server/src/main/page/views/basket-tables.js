// The table of baskets, and the grid of scenarios. Both have a row for all baskets, and a row for each.
import { html, nothing } from 'lit-html';
import {
  addBasket,
  basketNames,
  freeName,
  isGivenForEach,
  listBaskets,
  removeBasket,
  renameEntry,
} from '../model/edits.js';
import { holdsList, inWords, keysUnder, pathOf } from '../model/schema.js';
import { editStudy, isBalanced, study, valueOf } from '../model/study.js';
import { checkbox, idOf, mistakesAt, problems, removeButton, setKey, textInput } from './fields.js';

/** @typedef {{ path: Path, label: string, parameter: Parameter, placeholder: string }} Column */

/** The keys that are columns of the table of baskets, or of a section's. */
export const basketKeys = (section = '') =>
  keysUnder(section).filter((key) => key.kind === 'value' && key.parameter?.per_basket);

/** @param {Column} column */
function cellForAll({ path, label, parameter, placeholder }) {
  const each = isGivenForEach(study(), path, parameter);
  return html`<td>
    ${textInput({
      id: idOf(path),
      label: `${label}, all baskets`,
      value: each ? '' : study().show(path),
      placeholder: each ? 'varies' : placeholder,
      invalid: !each && mistakesAt(path).length > 0,
      set: (text) => setKey(path, valueOf(text)),
    })}
  </td>`;
}

/** A basket that takes the value of all shows it in grey. @param {Column} column @param {string[]} names @param {number} basket */
function cellForOne({ path, label, parameter }, names, basket) {
  const each = isGivenForEach(study(), path, parameter);
  const id = idOf([...path, basket]);
  /** @param {string} text */
  const set = (text) =>
    editStudy((edited) => {
      const value = valueOf(text) ?? '';
      // A list must stay a list, or the baskets' values would be read as one.
      const own = holdsList(parameter) && typeof value !== 'object' ? [value] : value;
      if (!edited.has(path)) edited.set(path, holdsList(parameter) ? [''] : '');
      if (!isGivenForEach(edited, path, parameter)) edited.spread(path, names.length);
      while ((edited.length(path) ?? 0) < basket) edited.set([...path, edited.length(path) ?? 0], '');
      edited.set([...path, basket], own);
    }, id);
  const value = each ? study().show([...path, basket]) : '';
  const found = each ? mistakesAt(path) : [];
  // A mistake in one value is in the baskets that have it. Any other is in the list as a whole.
  const named = (/** @type {string} */ text) =>
    found.some((mistake) => mistake.arguments.value === text || Number(mistake.arguments.value) === Number(text));
  const invalid = found.length > 0 && (named(value) || !study().items(path).some(named));
  return html`<td>
    ${textInput({
      id,
      label: `${label}, ${names[basket]}`,
      value,
      placeholder: each ? '' : study().show(path),
      invalid,
      set,
    })}
  </td>`;
}

/** @param {Column[]} columns */
const problemsOf = (columns) =>
  columns.map(({ path, label }) =>
    problems(
      mistakesAt(path).map((mistake) => ({ ...mistake, words: [{ text: `${label}: ` }, ...mistake.words] })),
      idOf(path),
    ),
  );

/** @param {number} basket @param {string} name */
function nameCell(basket, name) {
  const id = idOf(['baskets', basket]);
  /** @param {string} text */
  const set = (text) =>
    editStudy((edited) => {
      listBaskets(edited);
      edited.set(['baskets', basket], text);
    }, id);
  return html`<th scope="row">${textInput({ id, label: `Name of basket ${basket + 1}`, value: name, set })}</th>`;
}

/** @param {StudyKey} key @returns {Column} */
const columnOf = (key) => ({
  path: pathOf(key),
  label: inWords(pathOf(key).at(-1) ?? ''),
  parameter: /** @type {Parameter} */ (key.parameter),
  placeholder:
    key.default_in_words === null
      ? 'required'
      : key.default_in_words.length < 14
        ? key.default_in_words.replace(/[[\]]/g, '')
        : '',
});

/**
 * The keys of a section that have a value for each basket. The study's own table also names and removes baskets.
 * @param {StudyKey[]} keys
 */
export function byBasket(keys, isOwn = false) {
  const names = basketNames(study());
  const columns = keys.map(columnOf);
  const last = (/** @type {unknown} */ contents) => (isOwn ? html`<td>${contents}</td>` : nothing);
  return html`<table class="grid baskets" id=${isOwn ? idOf(['baskets']) : nothing}>
      <thead>
        <tr>
          <th scope="col">Basket</th>
          ${columns.map(({ label }) => html`<th scope="col">${label}</th>`)} ${last(nothing)}
        </tr>
      </thead>
      <tbody>
        <tr class="all">
          <th scope="row">All baskets</th>
          ${columns.map(cellForAll)} ${last(nothing)}
        </tr>
        ${names.map(
          (name, k) =>
            html`<tr>
              ${isOwn ? nameCell(k, name) : html`<th scope="row">${name}</th>`}
              ${columns.map((column) => cellForOne(column, names, k))}
              ${last(names.length > 1 ? removeButton(name, () => removeBasket(k)) : nothing)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${isOwn ? problems(mistakesAt(['baskets'])) : nothing}${problemsOf(columns)}
    <p class="help">${keys.map((key, k) => html`<b>${columns[k].label}.</b> ${key.help} `)}</p>`;
}

export const baskets = () => html`${byBasket(basketKeys(), true)}<button @click=${addBasket}>Add a basket</button>`;

/** The first scenarios that a user lists are those of no effect and of the effect hoped for. */
function addScenario() {
  editStudy((edited) => {
    const taken = edited.names(['scenarios']);
    if (taken.length === 0) edited.set(['scenarios'], undefined);
    if (taken.length === 0) edited.set(['scenarios', 'nowhere'], edited.node(['null_rate']) ?? '');
    const name = taken.length === 0 ? 'everywhere' : freeName('S', taken, taken.length + 1);
    edited.set(['scenarios', name], edited.node(['target_rate']) ?? edited.node(['null_rate']) ?? '');
  });
}

/** @param {StudyKey} key */
function unlisted(key) {
  /** @param {boolean} checked */
  const balance = (checked) => editStudy((edited) => edited.set(['scenarios'], checked ? 'balanced' : undefined));
  return html`<p class="help">
      ${isBalanced()
        ? 'The active baskets are none, each alone, all but each, and all, so their order does not matter.'
        : `With none listed, there are ${key.default_in_words}: the last baskets at their target rates, and the others at their null rates.`}
    </p>
    <p><label>${checkbox('balanced', isBalanced(), balance)} Balanced</label></p>`;
}

/** @param {StudyKey} key */
export function scenarios(key) {
  const names = basketNames(study());
  /** @type {Column[]} */
  const columns = study()
    .names(['scenarios'])
    .map((label) => ({
      path: ['scenarios', label],
      label,
      parameter: /** @type {Parameter} */ (key.parameter),
      placeholder: '',
    }));
  /** @param {Column} column */
  const heading = ({ path, label }) =>
    html`<th scope="col">
      <div class="named">
        ${textInput({
          id: `${idOf(path)}:name`,
          label: 'Name of the scenario',
          value: label,
          whenDone: true,
          set: (name) => renameEntry('scenarios', label, name),
        })}
      </div>
    </th>`;
  return html`${columns.length === 0
      ? unlisted(key)
      : html`<p class="help">The true response rates to judge the design at, a column for each scenario.</p>
          <div class="scrolls">
            <table class="grid scenarios">
              <thead>
                <tr>
                  <td></td>
                  ${columns.map(heading)}
                </tr>
              </thead>
              <tbody>
                <tr class="all">
                  <th scope="row">All baskets</th>
                  ${columns.map(cellForAll)}
                </tr>
                ${names.map(
                  (name, k) =>
                    html`<tr>
                      <th scope="row" title=${name}>${name}</th>
                      ${columns.map((column) => cellForOne(column, names, k))}
                    </tr>`,
                )}
                <tr>
                  <td></td>
                  ${columns.map(
                    ({ label }) =>
                      html`<td class="centre">${removeButton(label, () => renameEntry('scenarios', label, null))}</td>`,
                  )}
                </tr>
              </tbody>
            </table>
          </div>`}
    ${problems(mistakesAt(['scenarios'], false))}${problemsOf(columns)}
    <button id=${idOf(['scenarios'])} @click=${addScenario}>
      ${columns.length ? 'Add a scenario' : 'List scenarios of your own'}
    </button>`;
}
