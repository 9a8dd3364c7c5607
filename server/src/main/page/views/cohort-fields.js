// The external cohorts, and the scenarios' rates of toxicity.
import { html, nothing } from 'lit-html';
import { study } from '../model/by-basket.js';
import { removeEntry, renameEntry } from '../model/edits.js';
import { labelOf } from '../model/labels.js';
import { freeName } from '../model/names.js';
import { keysUnder, pathOf } from '../model/schema.js';
import { editStudy, valueOf } from '../model/study.js';
import { idOf, menu, mistakesAt, once, problems, removeButton, same, setKey, textInput } from './fields.js';
import { scenarioNames } from './scenarios.js';
import { columnOf, moveInColumn, valueGrid } from './value-grid.js';

/** A row for each cohort. @param {StudyKey} key */
export function cohorts(key) {
  const names = study().names([key.key]);
  const columns = keysUnder(`${key.key}.NAME`).map((inner) => {
    const name = pathOf(inner)[2];
    return { name, label: name === 'n' ? 'Patients' : labelOf(name), isRequired: inner.default_in_words === null };
  });
  /** @param {string} cohort @param {number} place */
  const line = (cohort, place) => {
    const id = `external:${place}`;
    const rename = (/** @type {string} */ text) => renameEntry('external', place, text.trim(), id);
    const cells = columns.map(({ name, label, isRequired }) => {
      const path = [key.key, cohort, name];
      return html`<td>
        ${textInput({
          id: idOf(path),
          label: `${label}, ${cohort}`,
          value: study().show(path),
          placeholder: isRequired ? '' : "the baskets'",
          invalid: mistakesAt(path).length > 0,
          problemsId: idOf([key.key]),
          set: (text) => setKey(path, valueOf(text), isRequired),
        })}
      </td>`;
    });
    return html`<tr>
      <th scope="row">
        ${textInput({ id, label: `Name of external cohort ${place + 1}`, value: cohort, set: rename })}
      </th>
      ${cells}
      <td>${removeButton(cohort, () => removeEntry('external', cohort))}</td>
    </tr>`;
  };
  const add = () =>
    editStudy((edited) => edited.set([key.key, freeName('Earlier trial ', edited.names([key.key]))], {}));
  const table = html`<div class="scrolls">
    <table class="grid" @keydown=${moveInColumn}>
      <thead>
        <tr>
          <th scope="col">Cohort</th>
          ${columns.map(({ label }) => html`<th scope="col">${label}</th>`)}
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${names.map(line)}
      </tbody>
    </table>
  </div>`;
  /** @param {Mistake} mistake */
  const lead = ({ path }) => (path.length > 1 ? `${path.slice(1).join(', ')}: ` : '');
  return html`<p class="help">${key.help}</p>
    ${names.length > 0 ? table : nothing}${problems(mistakesAt([key.key]), idOf([key.key]), lead)}
    <button id=${idOf([key.key])} @click=${once(add)}>Add a cohort</button>`;
}

/** A column for each scenario that has rates of its own. @param {StudyKey} key */
export function byScenario(key) {
  const path = pathOf(key);
  const names = study().names(path);
  const columns = names.map((name) =>
    columnOf({ path: [...path, name], parameter: key.parameter, fallback: 'acceptable' }, name),
  );
  const head = html`<tr>
    <td></td>
    ${names.map((name) => html`<th scope="col">${name}</th>`)}
  </tr>`;
  /** @param {Column} column */
  const remove = ({ label, path: at }) =>
    removeButton(`the toxicity of ${label}`, () => editStudy((edited) => edited.remove(at)));
  /** @param {string} name */
  const add = (name) => editStudy((edited) => edited.set([...path, name], {}));
  const others = scenarioNames().filter((name) => !names.includes(name));
  return html`<p class="help">
      <b>True rates of toxicity.</b> A scenario or a basket with none has the acceptable rate.
    </p>
    ${names.length > 0 ? valueGrid('scenarios', columns, head, remove) : nothing}${problems(mistakesAt(path, false))}
    <p>${menu(idOf(path), 'Give a scenario its own…', others.map(same), add)}</p>`;
}
