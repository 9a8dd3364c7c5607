// The design and the methods, whose fields are whatever their plug-ins declare.
import { html, nothing } from 'lit-html';
import { chooseDesign, chooseMethod, freeLabel, renameEntry } from '../model/edits.js';
import { installedAt, methodKeys } from '../model/schema.js';
import { state } from '../model/state.js';
import { editStudy, study } from '../model/study.js';
import { idOf, mistakesAt, parameterField, problems, removeButton, select, textInput } from './fields.js';

/** With more methods than this, each starts folded unless it has settings of its own to drag. */
const MOST_OPEN = 4;

/** @param {Installed[]} all @returns {[string, string][]} */
const choices = (all) => all.map(({ id, title }) => [id, `${id}: ${title}`]);

/** @param {Path} path @param {Installed[]} all @param {string} label @param {StudyKey[]} more @param {(id: string) => void} choose */
function plugin(path, all, label, more, choose) {
  const chosen = installedAt(study(), path);
  const known = [...(chosen?.parameters ?? []).map(({ name }) => name), ...more.map((key) => key.parameter?.name)];
  const unknown = study()
    .names(path)
    .filter((name) => chosen && name !== 'id' && !known.includes(name));
  const others = mistakesAt(path).filter((mistake) => !known.includes(mistake.path[path.length]));
  return html`${select(idOf([...path, 'id']), chosen?.id ?? study().show([...path, 'id']), choices(all), choose, label)}
    <p class="help">${chosen?.description}</p>
    ${problems(others)}
    ${unknown.map(
      (name) =>
        html`<button @click=${() => editStudy((edited) => edited.set([...path, name], undefined))}>
          Remove ${name}
        </button>`,
    )}
    ${chosen?.parameters.map((each) =>
      parameterField([...path, each.name], each.name, each, each.default_in_words, true),
    )}
    ${more.map(({ parameter, default_in_words }) =>
      parameter ? parameterField([...path, parameter.name], parameter.name, parameter, default_in_words) : nothing,
    )}`;
}

export const design = () => plugin(['design'], state.offer.designs, 'Design', [], chooseDesign);

/** The methods that the user has opened or folded. @type {Map<string, boolean>} */
const opened = new Map();

/** @param {string} label @param {boolean} usuallyOpen */
function method(label, usuallyOpen) {
  const path = ['methods', label];
  const settings = study()
    .names(path)
    .filter((name) => name !== 'id')
    .map(
      (name) =>
        `${name} ${study()
          .show([...path, name])
          .slice(0, 24)}`,
    );
  if (mistakesAt(path).length > 0) opened.set(label, true);
  /** @param {string} name */
  const rename = (name) => {
    opened.set(name, true);
    renameEntry('methods', label, name);
  };
  /** @param {string} id */
  const choose = (id) => {
    const name = freeLabel(
      id,
      study()
        .names(['methods'])
        .filter((other) => other !== label),
    );
    opened.set(name, true);
    chooseMethod(label, id, name);
    requestAnimationFrame(() => document.getElementById(idOf(['methods', name, 'id']))?.focus());
  };
  return html`<details
    class="method"
    id=${idOf(path)}
    ?open=${opened.get(label) ?? usuallyOpen}
    @toggle=${(/** @type {Event} */ event) => opened.set(label, /** @type {HTMLDetailsElement} */ (event.target).open)}
  >
    <summary><b>${label}</b> <span>${[study().show([...path, 'id']), ...settings].join(', ')}</span></summary>
    <div class="named">
      ${textInput({
        id: `${idOf(path)}:name`,
        label: 'Label of the method',
        value: label,
        whenDone: true,
        set: rename,
      })}
      ${removeButton(label, () => renameEntry('methods', label, null))}
    </div>
    ${plugin(path, state.offer.methods, `Method of ${label}`, methodKeys(), choose)}
  </details>`;
}

/** @param {string} id */
function addMethod(id) {
  editStudy((edited) => {
    const label = freeLabel(id, edited.names(['methods']));
    opened.set(label, true);
    edited.set(['methods', label], { id });
  });
}

export function methods() {
  const labels = study().names(['methods']);
  const first = labels.find((label) => study().names(['methods', label]).length > 1);
  return html`${labels.map((label) =>
    method(
      label,
      label === first ||
        (labels.length <= MOST_OPEN && Boolean(installedAt(study(), ['methods', label])?.parameters.length)),
    ),
  )}
  ${problems(mistakesAt(['methods'], false))}
  ${select(idOf(['methods']), '', [['', 'Add a method…'], ...choices(state.offer.methods)], addMethod, 'Add a method')}`;
}
