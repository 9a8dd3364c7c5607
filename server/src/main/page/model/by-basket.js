// Values that each basket may have for itself. The form writes them by name, so that they stay with their baskets.
import { isMap, isNode, isSeq, Pair, Scalar, YAMLMap } from 'yaml';
import { holdsList, installedAt, methodKeys, pathOf } from './schema.js';
import { state, work } from './state.js';
import { bare, commentsIn, Study } from './study.js';

export const OTHERS = 'others';
const MOST_BASKETS_SHOWN = 200;

/** @param {Study} study */
export function basketNames(study) {
  const given = study.items(['baskets']).map((name) => name.trim());
  if (study.length(['baskets']) !== null || !/^\d+$/.test(given[0] ?? '0')) return given;
  return Array.from({ length: Math.min(Number(given[0] ?? 0), MOST_BASKETS_SHOWN) }, (_, k) => `B${k + 1}`);
}

/** A Beta distribution is a mapping too. @param {Study} study @param {Path} path */
export const isByName = (study, path) =>
  isMap(study.node(path)) && !(path[0] === 'beliefs' && study.length([...path, 'beta']) !== null);

/** @param {Study} study @param {Path} path */
const indices = (study, path) => Array.from({ length: study.length(path) ?? 0 }, (_, k) => [...path, k]);

/** The places of a list of things, of which one may be written without the list. @param {Study} study @param {Path} path */
export const entriesAt = (study, path) =>
  study.length(path) === null && study.has(path) ? [path] : indices(study, path);

/** The parameters of a design or a method that are per basket. @param {Study} study @param {Path} path @returns {PerBasket[]} */
function ofPlugin(study, path) {
  const more = path[0] === 'methods' ? methodKeys() : [];
  return [
    ...(installedAt(study, path)?.parameters ?? []).map((each) => [each, each.default_in_words]),
    ...more.map((key) => [key.parameter, key.default_in_words]),
  ].flatMap(([each, fallback]) => {
    const parameter = /** @type {Parameter} */ (each);
    return parameter.per_basket
      ? [{ path: [...path, parameter.name], parameter, fallback: /** @type {string | null} */ (fallback) }]
      : [];
  });
}

/** Those that can be columns of the table of baskets, in the order of the study's keys. @param {Study} study @returns {PerBasket[]} */
export function settings(study) {
  return state.offer.keys.flatMap((key) => {
    const { kind, parameter, default_in_words: fallback } = key;
    const path = pathOf(key);
    if (kind === 'design') return ofPlugin(study, path);
    if (kind === 'methods') return study.names(path).flatMap((label) => ofPlugin(study, [...path, label]));
    const applies = kind === 'value' && (path.length === 1 || (path.length === 2 && study.has([path[0]])));
    return applies && parameter?.per_basket ? [{ path, parameter, fallback }] : [];
  });
}

/** The values that a sweep gives to settings, where it keeps the study's baskets. @param {Study} study @returns {PerBasket[]} */
function ofSweep(study) {
  const [factors, designs] = [
    ['sweep', 'factors'],
    ['sweep', 'designs'],
  ];
  const named = study
    .names(designs)
    .map((name) => [...designs, name])
    .filter((at) => !study.has([...at, 'baskets']));
  if (study.has([...factors, 'baskets'])) return [];
  return settings(study).flatMap((setting) => {
    const key = setting.path.join('.');
    const places = named
      .flatMap((at) => [
        [...at, key],
        [...at, ...setting.path],
      ])
      .filter((at) => study.has(at));
    return [...entriesAt(study, [...factors, key]), ...places].map((path) => ({ ...setting, path }));
  });
}

/** All of a study's: the settings, the scenarios, the beliefs and each value that a search tries. @param {Study} study @returns {PerBasket[]} */
export function allPerBasket(study) {
  const more = state.offer.keys.flatMap((key) => {
    const path = pathOf(key);
    const named = study.names(path).map((name) => [...path, name]);
    /** @type {Record<string, () => Path[]>} */
    const places = {
      scenarios: () => named,
      by_scenario: () => named,
      believed_rates: () => entriesAt(study, [path[0]]).map((entry) => [...entry, path[2]]),
      choices: () => entriesAt(study, path),
      grids: () => named.flatMap((grid) => study.names(grid).flatMap((axis) => entriesAt(study, [...grid, axis]))),
      grid: () => named.flatMap((axis) => entriesAt(study, axis)),
    };
    return (places[key.kind]?.() ?? []).map((at) => ({ path: at, parameter: key.parameter, fallback: null }));
  });
  return [...settings(study), ...more, ...ofSweep(study)];
}

/** Turns a list by position into values by name. What most baskets share becomes the value of the others. @param {Study} study @param {PerBasket} value */
export function byName(study, { path, parameter }) {
  const places = indices(study, path);
  // One basket's value may itself be a list, or a list of rows.
  const inner = places.map((at) => (parameter?.type === 'rows' ? [...at, 0] : at));
  const isOneValue =
    (holdsList(parameter) || parameter?.type === 'rows') && inner.every((at) => study.length(at) === null);
  if (places.length === 0 || isOneValue) return;
  const list = study.holder(path);
  const names = basketNames(study);
  const shown = places.map((at) => study.show(at));
  const isPlain = !names.includes(OTHERS) && places.length === names.length;
  const common = shown.find((text) => isPlain && 2 * shown.filter((other) => other === text).length > shown.length);
  const { flow, comment, commentBefore } = list;
  const map = Object.assign(new YAMLMap(), { flow, comment, commentBefore });
  list.items.forEach((item, k) => {
    if (shown[k] !== common || commentsIn(item).length > 0)
      map.add(new Pair(new Scalar(names[k] ?? `Value ${k + 1}`), item));
  });
  const shared = list.items[shown.indexOf(common ?? '\0')];
  if (isNode(shared)) map.add(new Pair(new Scalar(OTHERS), bare(shared)));
  study.put(path, map);
  tidy(study, path);
}

/** One value for all is written as that, and the rest in the baskets' order. @param {Study} study @param {Path} path */
export function tidy(study, path) {
  const names = basketNames(study);
  const map = study.node(path);
  if (!isMap(map) || !isByName(study, path)) return;
  const rank = (/** @type {Pair} */ pair) => [...names, String(pair.key)].indexOf(String(pair.key));
  map.items.sort((one, other) => rank(one) - rank(other));
  if (study.names(path).some((name) => name !== OTHERS || names.includes(name))) return;
  const others = study.node([...path, OTHERS]);
  if (others) study.set(path, others);
  else if (typeof path.at(-1) === 'number') study.remove(path);
  else study.empty(path, path[0] === 'scenarios');
}

/** Where the value of baskets with none of their own is. Null if one of them is called so. @param {Study} study @param {Path} path */
export const othersPath = (study, path) =>
  !isByName(study, path) ? path : basketNames(study).includes(OTHERS) ? null : [...path, OTHERS];

/**
 * Sets one basket's value, or with null that of the others. Undefined takes it away, and leaves any comment.
 * @param {Study} study @param {PerBasket} column @param {string | null} basket @param {unknown} given
 */
export function setValue(study, column, basket, given) {
  const { path, parameter, fallback } = column;
  byName(study, column);
  const isList = isSeq(given) || Array.isArray(given);
  const value = holdsList(parameter) && !isList && ['number', 'bigint'].includes(typeof given) ? [given] : given;
  if (!isByName(study, path)) {
    if (basket === null) {
      if (value === undefined) study.empty(path, fallback === null);
      else study.set(path, value);
      return byName(study, column);
    }
    if (value === undefined) return;
    const shared = study.node(path);
    const names = basketNames(study);
    study.set(path, {});
    if (shared) (names.includes(OTHERS) ? names : [OTHERS]).forEach((name) => study.set([...path, name], shared));
  }
  const at = [...path, basket ?? OTHERS];
  const pair = /** @type {YAMLMap} */ (study.holder(path)).items.find(({ key }) => String(key) === at.at(-1));
  if (value !== undefined) study.set(at, value);
  else if ([pair?.key, pair?.value].flatMap(commentsIn).length > 0) study.empty(at);
  else study.remove(at);
  tidy(study, path);
}

let last = { text: '', offer: state.offer, study: new Study('') };

/** The study in hand as the form shows it, with every value by name. It is only to be read. */
export function study() {
  if (last.text !== work().study || last.offer !== state.offer) {
    const made = new Study(work().study);
    if (made.isReadable) allPerBasket(made).forEach((each) => byName(made, each));
    last = { text: work().study, offer: state.offer, study: made };
  }
  return last.study;
}
