// Putting a row of a search into the study.
import { basketNames, byName, isByName, OTHERS, settings, setValue } from './by-basket.js';
import { labelOf } from './labels.js';
import { change, state, update, work } from './state.js';
import { commentsIn, Study } from './study.js';

/** What was last adopted from a task's table, while the study still has it. @param {string} task @returns {Adoption | null} */
export function adoptedFrom(task) {
  const adopted = work().adopted[task];
  if (!adopted) return null;
  const [then, now] = [adopted.after, work().study].map((text) => new Study(text));
  const holds = (/** @type {Path} */ path) => then.show(path) === now.show(path) && now.has(path.slice(0, -1));
  const isSame = now.isReadable && String(basketNames(then)) === String(basketNames(now));
  return isSame && adopted.edits.every(({ path }) => holds(path)) ? adopted : null;
}

/**
 * A search goes on from the study as it was before its result was adopted. So its table stands, and sizes and looks that
 * were rounded once are not scaled and rounded again.
 * @param {string} task
 */
export function studyFor(task) {
  const adopted = adoptedFrom(task);
  if (!adopted) return work().study;
  if (adopted.after === work().study) return adopted.before;
  const [before, study] = [adopted.before, work().study].map((text) => new Study(text));
  for (const { path } of adopted.edits) {
    if (before.has(path)) study.set(path, before.node(path));
    else study.remove(path);
  }
  return study.toString();
}

/** A comment on one basket's value stays with that basket. @param {Study} study @param {Edit} edit */
function apply(study, { path, value }) {
  const setting = settings(study).find((each) => each.path.every((key, k) => key === path[k]));
  if (value === null) return study.empty(path);
  if (!setting) return study.set(path, value);
  const basket = path[setting.path.length];
  if (basket !== undefined) return setValue(study, setting, basket === OTHERS ? null : basket, value);
  const next = new Study(study.toString());
  next.set(path, value);
  [study, next].forEach((each) => byName(each, setting));
  const names = basketNames(study);
  const isAnnotated = isByName(study, path) && names.some((name) => commentsIn(study.node([...path, name])).length > 0);
  if (!isAnnotated) return study.set(path, next.node(path));
  /** @param {string} name */
  const own = (name) =>
    isByName(next, path) ? (next.node([...path, name]) ?? next.node([...path, OTHERS])) : next.node(path);
  names.forEach((name) => setValue(study, setting, name, own(name)));
}

/** @param {Study} study @param {Path} path */
const inWords = (study, path) =>
  isByName(study, path)
    ? study
        .names(path)
        .map((name) => `${study.show([...path, name])} for ${name === OTHERS ? 'the others' : name}`)
        .join(', ')
    : study.show(path) || 'the default';

/** @param {Edit[]} edits */
export function adopt(edits) {
  const { task } = state;
  const before = studyFor(task);
  const [had, study] = [work().study, before].map((text) => new Study(text));
  edits.forEach((edit) => apply(study, edit));
  const after = study.toString();
  [had, study].forEach((each) => settings(each).forEach((setting) => byName(each, setting)));
  const words = edits
    .filter(({ path }) => inWords(had, path) !== inWords(study, path))
    .map(({ path }) => `${labelOf(path[path.length - 1])} is now ${inWords(study, path)}.`);
  const isNew = had.gist !== study.gist;
  if (isNew) change(({ adopted }) => ({ study: after, adopted: { ...adopted, [task]: { edits, before, after } } }));
  update({ note: isNew ? words.join(' ') || 'The study has that row now.' : 'The study has these values already.' });
}

/** Lets the search start from the study as it now is. */
export const forgetAdoption = () => change(({ adopted }) => ({ adopted: { ...adopted, [state.task]: undefined } }));
