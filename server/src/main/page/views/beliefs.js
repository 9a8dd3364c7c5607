// The grid of beliefs: a column for each part of the mixture, with its weight and what it says of each basket.
import { html, nothing } from 'lit-html';
import { entriesAt, study } from '../model/by-basket.js';
import { editStudy, valueOf } from '../model/study.js';
import { idOf, mistakesAt, once, problems, removeButton, setKey, textInput } from './fields.js';
import { valueGrid } from './value-grid.js';

/** A distribution is typed as it is written in a paper. @param {string} text */
function read(text) {
  const shapes = /^\s*beta\s*\((.*),(.*)\)\s*$/i.exec(text);
  return shapes ? { beta: shapes.slice(1).map((shape) => valueOf(shape) ?? '') } : valueOf(text);
}

/** @param {Path} path */
const show = (path) =>
  study().has([...path, 'beta']) ? `Beta(${study().show([...path, 'beta'])})` : study().show(path);

/** @param {StudyKey} key */
function add({ key }) {
  editStudy((edited) => {
    if (edited.length([key]) === null) edited.set([key], edited.has([key]) ? [edited.node([key])] : []);
    const first = edited.length([key]) === 0;
    const at = [key, edited.length([key]) ?? 0];
    edited.set(at, { weight: 1 });
    edited.set([...at, 'rates'], edited.node([first ? 'null_rate' : 'target_rate']) ?? edited.node(['null_rate']) ?? 0);
  });
}

/** @param {Path} entry @param {number} k */
function weight(entry, k) {
  const path = [...entry, 'weight'];
  return html`<td>
    ${textInput({
      id: idOf(path),
      label: `Belief ${k + 1}, weight`,
      value: study().show(path),
      placeholder: '1',
      invalid: mistakesAt(path).length > 0,
      set: (text) => setKey(path, valueOf(text)),
    })}
  </td>`;
}

/** @param {StudyKey} key */
export function beliefs(key) {
  const all = entriesAt(study(), [key.key]);
  /** @type {Column[]} */
  const columns = all.map((entry, k) => ({
    path: [...entry, 'rates'],
    parameter: null,
    fallback: null,
    label: `Belief ${k + 1}`,
    read,
    show,
  }));
  const head = html`<tr>
    <th scope="row">Weight</th>
    ${all.map(weight)}
  </tr>`;
  /** @param {Column} column @param {number} k */
  const remove = ({ label }, k) =>
    removeButton(label, () =>
      editStudy((edited) => (all.length > 1 ? edited.remove(all[k]) : edited.empty([key.key]))),
    );
  return html`<p class="help">${key.help} A rate is a number, or a distribution such as Beta(6, 14).</p>
    ${all.length > 0 ? valueGrid('scenarios', columns, head, remove) : nothing}
    ${problems(mistakesAt([key.key]).filter(({ path }) => !path.includes('rates')))}
    <button id=${idOf([key.key])} @click=${once(() => add(key))}>Add a belief</button>`;
}
