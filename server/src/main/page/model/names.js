// The names of baskets, methods and scenarios, and the keys that refer to them.
import { pathOf } from './schema.js';
import { state } from './state.js';

const KINDS = {
  baskets: ['basket_names'],
  methods: ['method_label', 'value_or_label'],
  scenarios: ['scenario_name', 'scenario_names'],
  external: /** @type {string[]} */ ([]),
};
/** The kinds of mapping whose keys are such names. @type {Record<string, string[]>} */
const KEYED = { methods: ['grids'], scenarios: ['weights', 'by_scenario'] };

/** @param {string} stem @param {string[]} taken */
export function freeName(stem, taken, from = 1) {
  let number = from;
  while (taken.includes(stem + number)) number++;
  return stem + number;
}

/** A label for a method that no other has. @param {string} id @param {string[]} taken */
export const freeLabel = (id, taken) => (taken.includes(id) ? freeName(`${id} `, taken, 2) : id);

/** @param {string} name @param {string[]} taken */
export function nameComplaint(name, taken) {
  if (name === '') return 'A name cannot be blank, so the old one stands.';
  return taken.includes(name) ? `The name '${name}' is taken, so the old one stands.` : undefined;
}

/** The mappings whose keys name it: weights, rates, grids, and what a sweep changes. @param {import('./study.js').Study} study @param {keyof KINDS} section @param {string} name @returns {[Path, string][]} */
function keysNaming(study, section, name) {
  return state.offer.keys.flatMap((key) => {
    const path = pathOf(key);
    if (KEYED[section]?.includes(key.kind))
      return study.names(path).includes(name) ? [/** @type {[Path, string]} */ ([path, name])] : [];
    const holders = { factors: [path], changes: study.names(path).map((design) => [...path, design]) }[key.kind] ?? [];
    const isOfMethod = (/** @type {string} */ each) =>
      section === 'methods' && `${each}.`.startsWith(`methods.${name}.`);
    return holders.flatMap((at) =>
      study
        .names(at)
        .filter(isOfMethod)
        .map((each) => /** @type {[Path, string]} */ ([at, each])),
    );
  });
}

/**
 * Puts a new name wherever the old one is referred to. With null, it goes from lists of names. A key that takes just one
 * name keeps it, and so asks the user for another.
 * @param {import('./study.js').Study} study @param {keyof KINDS} section @param {string} old @param {string | null} name
 */
export function followName(study, section, old, name) {
  for (const [path, key] of keysNaming(study, section, old)) {
    if (name === null) study.remove([...path, key]);
    else study.rename([...path, key], key === old ? name : `methods.${name}${key.slice(`methods.${old}`.length)}`);
  }
  for (const key of state.offer.keys.filter(({ kind }) => KINDS[section].includes(kind))) {
    const path = pathOf(key);
    const items = study.items(path);
    if (!items.includes(old)) continue;
    const isList = key.kind.endsWith('_names');
    const at = study.length(path) === null ? path : [...path, items.indexOf(old)];
    if (name !== null && !(isList && items.includes(name))) study.set(at, name);
    else if (isList && items.length === 1) study.empty(path);
    else if (isList) study.remove(at);
  }
}
