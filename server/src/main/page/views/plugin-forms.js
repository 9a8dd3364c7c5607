// The design and the methods, whose fields are whatever their plug-ins declare.
import { html, nothing } from 'lit-html';
import { study } from '../model/by-basket.js';
import { chooseDesign, chooseMethod, removeEntry, renameEntry } from '../model/edits.js';
import { labelOf } from '../model/labels.js';
import { freeLabel } from '../model/names.js';
import { installedAt, methodKeys } from '../model/schema.js';
import { state } from '../model/state.js';
import { editStudy } from '../model/study.js';
import { idOf, menu, mistakesAt, problems, removeButton, select, textInput } from './fields.js';
import { parameterField } from './parameter-field.js';

/** With more methods than this, each starts folded unless it has settings of its own to drag. */
const MOST_OPEN = 4;

/** @param {Installed[]} all @returns {[string, string][]} */
const choices = (all) => all.map(({ id, title }) => [id, `${id}: ${title}`]);

/** @param {Path} path @param {string} id of its choice @param {string} label @param {(choice: string) => void} choose */
function plugin(path, id, label, choose) {
  const isDesign = path[0] === 'design';
  const more = isDesign ? [] : methodKeys();
  const chosen = installedAt(study(), path);
  const known = [...(chosen?.parameters ?? []).map(({ name }) => name), ...more.map((key) => key.parameter?.name)];
  const unknown = study()
    .names(path)
    .filter((name) => chosen && name !== 'id' && !known.includes(name));
  const others = mistakesAt(path).filter((mistake) => !known.includes(mistake.path[path.length]));
  const all = choices(isDesign ? state.offer.designs : state.offer.methods);
  const inTable = isDesign ? (chosen?.parameters ?? []).filter((each) => each.per_basket) : [];
  const where = inTable.map(({ name }) => `“${labelOf(name)}”`).join(' and ');
  return html`${select(id, chosen?.id ?? study().show([...path, 'id']), all, choose, label)}
    <p class="help">${chosen?.description} ${where && `The table of baskets has ${where}.`}</p>
    ${problems(others)}
    ${unknown.map(
      (name) =>
        html`<button @click=${() => editStudy((edited) => edited.remove([...path, name]))}>Remove ${name}</button>`,
    )}
    ${chosen?.parameters.map((each) =>
      parameterField([...path, each.name], labelOf(each.name), each, each.default_in_words, true),
    )}
    ${more.map(({ parameter, default_in_words }) =>
      parameter
        ? parameterField([...path, parameter.name], labelOf(parameter.name), parameter, default_in_words)
        : nothing,
    )}`;
}

const DESIGN = idOf(['design', 'id']);

export const design = () => plugin(['design'], DESIGN, 'Design', (choice) => chooseDesign(choice, DESIGN));

/** The methods that the user has opened or folded, by their place in a draft. @type {Map<string, boolean>} */
const opened = new Map();
const keyOf = (/** @type {number} */ place) => `${state.draft?.id} ${place}`;

/** @param {string} label @param {number} place @param {boolean} usuallyOpen */
function method(label, place, usuallyOpen) {
  const path = ['methods', label];
  const settings = study()
    .names(path)
    .filter((name) => name !== 'id' && study().has([...path, name]))
    .map(
      (name) =>
        `${labelOf(name)} ${study()
          .show([...path, name])
          .slice(0, 40)}`,
    );
  if (mistakesAt(path).length > 0) opened.set(keyOf(place), true);
  const id = `method:${place}`;
  const rename = (/** @type {string} */ name) => renameEntry('methods', place, name.trim(), id);
  const toggled = (/** @type {Event} */ event) =>
    opened.set(keyOf(place), /** @type {HTMLDetailsElement} */ (event.target).open);
  return html`<details
    class="method"
    id=${idOf(path)}
    ?open=${opened.get(keyOf(place)) ?? usuallyOpen}
    @toggle=${toggled}
  >
    <summary><b>${label}</b> <span>${[study().show([...path, 'id']), ...settings].join(', ')}</span></summary>
    <div class="named">
      ${textInput({ id, label: 'Label of the method', value: label, set: rename })}
      ${removeButton(label, () => removeEntry('methods', label))}
    </div>
    ${plugin(path, `${id}:id`, `Method of ${label}`, (choice) => chooseMethod(place, choice, `${id}:id`))}
  </details>`;
}

/** @param {string} id */
function addMethod(id) {
  editStudy((edited) => {
    const labels = edited.names(['methods']);
    opened.set(keyOf(labels.length), true);
    edited.set(['methods', freeLabel(id, labels)], { id });
  });
}

export function methods() {
  const labels = study().names(['methods']);
  const first = labels.find((label) => study().names(['methods', label]).length > 1);
  /** @param {string} label */
  const isOpen = (label) =>
    label === first ||
    (labels.length <= MOST_OPEN && Boolean(installedAt(study(), ['methods', label])?.parameters.length));
  return html`${labels.map((label, place) => method(label, place, isOpen(label)))}
  ${problems(mistakesAt(['methods'], false))}
  ${menu(idOf(['methods']), 'Add a method…', choices(state.offer.methods), addMethod)}`;
}
