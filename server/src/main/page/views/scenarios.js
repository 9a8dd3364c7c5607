// The grid of scenarios.
import { html } from 'lit-html';
import { basketNames, byName, study } from '../model/by-basket.js';
import { removeEntry, renameEntry } from '../model/edits.js';
import { freeName } from '../model/names.js';
import { state, update } from '../model/state.js';
import { editStudy } from '../model/study.js';
import { checkbox, idOf, mistakesAt, once, problems, removeButton, textInput } from './fields.js';
import { columnOf, valueGrid } from './value-grid.js';

/** Without a list of its own, a study has those that the server last gave it. */
export function scenarioNames() {
  const listed = study().names(['scenarios']);
  if (listed.length > 0) return listed;
  const all = `${basketNames(study()).length} active`;
  const given = [state.task, ...Object.keys(state.shown)].map((task) => state.shown[task]?.result.study?.scenarios);
  return Object.keys(given.find((each) => each && all in each) ?? { '0 active': 0, [all]: 0 });
}

/** The first scenarios that a user lists are those of no effect and of the effect hoped for. */
function addScenario() {
  editStudy((edited) => {
    const taken = edited.names(['scenarios']);
    if (taken.length === 0) edited.empty(['scenarios']);
    if (taken.length === 0) edited.set(['scenarios', 'nowhere'], edited.node(['null_rate']) ?? 0);
    const name = taken.length === 0 ? 'everywhere' : freeName('S', taken, taken.length + 1);
    edited.set(['scenarios', name], edited.node(['target_rate']) ?? edited.node(['null_rate']) ?? 0);
    const added = edited.names(['scenarios']).filter((each) => !taken.includes(each));
    added.forEach((each) => byName(edited, { path: ['scenarios', each], parameter: null, fallback: null }));
    if (taken.length === 0)
      update({ note: 'These two scenarios take the place of the default ones. Add those in between.' });
  });
}

function unlisted() {
  /** @param {boolean} checked */
  const balance = (checked) =>
    editStudy((edited) => (checked ? edited.set(['scenarios'], 'balanced') : edited.empty(['scenarios'])));
  return html`<p class="help">
      With none listed, baskets that differ get balanced scenarios: the drug works in none, in each alone, in all but
      each, and in all. Baskets that are alike get 0 active, 1 active and so on.
    </p>
    <p><label>${checkbox('balanced', study().show(['scenarios']) === 'balanced', balance)} Always balanced</label></p>`;
}

/** @param {string} name @param {number} place */
function heading(name, place) {
  const id = `scenario:${place}`;
  const set = (/** @type {string} */ text) => renameEntry('scenarios', place, text.trim(), id);
  return html`<th scope="col">${textInput({ id, label: `Name of scenario ${place + 1}`, value: name, set })}</th>`;
}

/** @param {StudyKey} key */
export function scenarios({ parameter }) {
  const names = study().names(['scenarios']);
  const columns = names.map((name) => columnOf({ path: ['scenarios', name], parameter, fallback: null }, name));
  const head = html`<tr>
    <td></td>
    ${names.map(heading)}
  </tr>`;
  return html`${names.length === 0
      ? unlisted()
      : html`<p class="help">The true response rates to judge the design at, a column for each scenario.</p>
          ${valueGrid('scenarios', columns, head, ({ label }) =>
            removeButton(label, () => removeEntry('scenarios', label)),
          )}`}
    ${problems(mistakesAt(['scenarios'], false))}
    <button id=${idOf(['scenarios'])} @click=${once(addScenario)}>
      ${names.length ? 'Add a scenario' : 'List scenarios of your own'}
    </button>`;
}
