// Edits that touch several keys of a study at once, so that it stays whole.
import { holdsList, installedAt, methodKeys, pathOf } from './schema.js';
import { state, update } from './state.js';
import { editStudy } from './study.js';

/** @typedef {import('./study.js').Study} Study */

const MOST_BASKETS_SHOWN = 200;

/** @param {Study} study */
export function basketNames(study) {
  if (study.length(['baskets']) !== null) return study.items(['baskets']);
  const count = Math.min(Math.max(0, Number(study.show(['baskets'])) || 0), MOST_BASKETS_SHOWN);
  return Array.from({ length: count }, (_, k) => `B${k + 1}`);
}

/** Whether a per-basket value is given for each basket. @param {Study} study @param {Path} path @param {Parameter} parameter */
export function isGivenForEach(study, path, parameter) {
  return study.length(holdsList(parameter) ? [...path, 0] : path) !== null;
}

/** Every list that has a value for each basket. @param {Study} study */
function listsByBasket(study) {
  /** @type {[Path, Parameter | null][]} */
  const all = [];
  /** @param {Path} at @param {(Parameter | null)[]} parameters */
  const add = (at, parameters) => parameters.forEach((each) => all.push([[...at, each?.name ?? ''], each]));
  for (const key of state.offer.keys) {
    if (key.kind === 'scenarios')
      study.names(pathOf(key)).forEach((name) => all.push([[...pathOf(key), name], key.parameter]));
    else if (key.kind === 'value') all.push([pathOf(key), key.parameter]);
    else if (key.kind === 'believed_rates') {
      const [list, , name] = pathOf(key);
      all.push([[list, name], key.parameter]);
      for (let k = 0; k < (study.length([list]) ?? 0); k++) all.push([[list, k, name], key.parameter]);
    }
  }
  add(['design'], installedAt(study, ['design'])?.parameters ?? []);
  for (const label of study.names(['methods'])) {
    add(
      ['methods', label],
      [...(installedAt(study, ['methods', label])?.parameters ?? []), ...methodKeys().map((key) => key.parameter)],
    );
  }
  return all
    .filter(([path, parameter]) => parameter?.per_basket && isGivenForEach(study, path, parameter))
    .map(([path]) => path);
}

/** @param {Study} study */
export function listBaskets(study) {
  if (study.length(['baskets']) === null) study.set(['baskets'], basketNames(study));
}

/** The new basket is like the last. */
export function addBasket() {
  editStudy((study) => {
    const names = basketNames(study);
    for (const path of listsByBasket(study)) {
      const length = study.length(path) ?? 0;
      study.set([...path, length], study.node([...path, length - 1]));
    }
    if (study.length(['baskets']) === null) study.set(['baskets'], names.length + 1);
    else study.set(['baskets', names.length], freeName('B', names, names.length + 1));
  });
}

/** @param {number} basket */
export function removeBasket(basket) {
  editStudy((study) => {
    listsByBasket(study).forEach((path) => study.set([...path, basket], undefined));
    if (study.length(['baskets']) === null) study.set(['baskets'], basketNames(study).length - 1);
    else study.set(['baskets', basket], undefined);
  });
}

/** @param {string} stem @param {string[]} taken */
export function freeName(stem, taken, from = 1) {
  let number = from;
  while (taken.includes(stem + number)) number++;
  return stem + number;
}

/**
 * Renames a method or a scenario, wherever it is named. With null, removes it, and its place in lists of names.
 * @param {'methods' | 'scenarios'} section @param {string} old @param {string | null} name
 */
export function renameEntry(section, old, name) {
  editStudy((study) => {
    if (name === '' || (name !== null && name !== old && study.names([section]).includes(name))) {
      queueMicrotask(() =>
        update({ note: name ? `The name '${name}' is taken. Give each its own.` : 'A name cannot be blank.' }),
      );
      return;
    }
    rename(study, section, old, name);
  });
}

/** @param {Study} study @param {'methods' | 'scenarios'} section @param {string} old @param {string | null} name */
function rename(study, section, old, name) {
  const kinds = section === 'methods' ? ['method_label', 'value_or_label'] : ['scenario_name', 'scenario_names'];
  if (name === null) study.set([section, old], undefined);
  else study.rename([section, old], name);
  if (section === 'scenarios' && study.names([section]).length === 0) study.set([section], undefined);
  for (const path of state.offer.keys.filter((key) => kinds.includes(key.kind)).map(pathOf)) {
    const at = study.items(path).indexOf(old);
    if (at >= 0 && study.length(path) !== null) study.set([...path, at], name);
    else if (at >= 0 && name !== null) study.set(path, name);
  }
}

/** A label for a method that no other has. @param {string} id @param {string[]} taken */
export const freeLabel = (id, taken) => (taken.includes(id) ? freeName(`${id} `, taken, 2) : id);

/** Picks a method or a design, and drops the parameters that it does not have. @param {Study} study @param {Path} path @param {string} id */
function choosePlugin(study, path, id) {
  study.set([...path, 'id'], id);
  const known = ['id', ...(installedAt(study, path)?.parameters ?? []).map(({ name }) => name)];
  study
    .names(path)
    .filter((name) => !known.includes(name))
    .forEach((name) => study.set([...path, name], undefined));
}

/** @param {string} id */
export const chooseDesign = (id) => editStudy((study) => choosePlugin(study, ['design'], id));

/** The label changes too, or a protocol would call one method by another's name. @param {string} old @param {string} id @param {string} label */
export const chooseMethod = (old, id, label) =>
  editStudy((study) => {
    choosePlugin(study, ['methods', old], id);
    rename(study, 'methods', old, label);
  });

/** Puts a tuning point or a size into the study. @param {Edit[]} edits */
export function adopt(edits) {
  editStudy((study) => edits.forEach(({ path, value }) => study.set(path, value)));
  const words = edits
    .filter(({ value }) => value !== null)
    .map(({ path, value }) => `${path.at(-1)} = ${String(value).replaceAll(',', ', ')}`);
  update({ note: `The study now has ${words.join(' and ')}.` });
}
