// The factors and the named designs of a sweep.
import { html } from 'lit-html';
import { settings, study } from '../model/by-basket.js';
import { labelOf } from '../model/labels.js';
import { freeName, nameComplaint } from '../model/names.js';
import { installedAt, keysUnder, pathOf } from '../model/schema.js';
import { editStudy, valueOf } from '../model/study.js';
import { idOf, menu, mistakesAt, once, problems, removeButton, setKey, textInput } from './fields.js';

/** @param {Path} path */
const words = (path) => (path[0] === 'methods' ? `${path[1]}: ` : '') + labelOf(path[path.length - 1]);

/** The keys that a factor is likely to be. Any other can be typed in the YAML. @returns {Path[]} */
function candidates() {
  /** @param {Path} at */
  const parameters = (at) => (installedAt(study(), at)?.parameters ?? []).map(({ name }) => [...at, name]);
  const all = [
    ['baskets'],
    ...settings(study()).map(({ path }) => path),
    ...parameters(['design']),
    ...keysUnder('calibration')
      .filter(({ kind }) => kind === 'value')
      .map(pathOf),
    ...study()
      .names(['methods'])
      .flatMap((label) => parameters(['methods', label])),
  ];
  return all.filter((path, k) => all.findIndex((other) => String(other) === String(path)) === k);
}

/** @param {Path} at @param {string} label @param {(text: string) => unknown} read */
const valuesOf = (at, label, read) =>
  html`${textInput({
    id: idOf(at),
    label,
    value: study().show(at),
    invalid: mistakesAt(at).length > 0,
    set: (text) => setKey(at, read(text), true),
  })}${removeButton(label, () => editStudy((edited) => edited.remove(at)))}`;

/** @param {StudyKey} key */
export function factors(key) {
  const path = pathOf(key);
  const names = study().names(path);
  const all = new Map(candidates().map((each) => [each.join('.'), each]));
  /** @param {string} name */
  const add = (name) => editStudy((edited) => edited.set([...path, name], [edited.node(all.get(name) ?? []) ?? 1]));
  /** @param {string} name */
  const factor = (name) => {
    const label = words(all.get(name) ?? [name]);
    return html`<div class="axis"><b>${label}</b>${valuesOf([...path, name], `Values of ${label}`, valueOf)}</div>
      ${problems(mistakesAt([...path, name]))}`;
  };
  /** @type {[string, string][]} */
  const others = [...all].filter(([name]) => !names.includes(name)).map(([name, each]) => [name, words(each)]);
  return html`<p class="help">
      <b>Factors.</b> Every combination of their values is a design. Put a space after each comma.
    </p>
    ${names.map(factor)}${menu(idOf(path), 'Add a factor…', others, add)}`;
}

/** @param {StudyKey} key */
export function changes(key) {
  const path = pathOf(key);
  /** @param {string} name @param {number} place */
  const design = (name, place) => {
    const id = `design:${place}`;
    /** @param {string} text */
    const rename = (text) => {
      let complaint;
      editStudy((edited) => {
        const names = edited.names(path);
        complaint = nameComplaint(text.trim(), names.toSpliced(place, 1));
        if (!complaint) edited.rename([...path, names[place]], text.trim());
      }, id);
      return complaint;
    };
    return html`<div class="axis design">
        ${textInput({ id, label: `Name of design ${place + 1}`, value: name, set: rename })}
        ${valuesOf([...path, name], `Changes of ${name}`, valueOf)}
      </div>
      ${problems(mistakesAt([...path, name]))}`;
  };
  const add = () =>
    editStudy((edited) => {
      const at = [...path, freeName('Design ', edited.names(path))];
      edited.set([...at, 'size'], edited.node(['size']) ?? 20);
    });
  return html`<p class="help">
      <b>Named designs.</b> Each changes some keys, as in {baskets: 4, size: 20}. They are crossed with any factors.
    </p>
    ${study().names(path).map(design)}<button id=${idOf(path)} @click=${once(add)}>Add a design</button>`;
}
