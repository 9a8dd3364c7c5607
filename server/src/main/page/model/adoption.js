// Putting a tuning point or a size into the study.
import { basketNames, byName, settings } from './by-basket.js';
import { labelOf } from './labels.js';
import { change, state, update, work } from './state.js';
import { Study } from './study.js';

/** What was last adopted from a task's table, while the study still has it. @param {string} task */
export function adoptedFrom(task) {
  const { adopted, study } = work();
  if (adopted?.task !== task) return null;
  const [then, now] = [adopted.after, study].map((text) => new Study(text));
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

/** @param {Edit[]} edits */
export function adopt(edits) {
  const { task } = state;
  const before = studyFor(task);
  const had = new Study(work().study);
  const study = new Study(before);
  edits.forEach(({ path, value }) => (value === null ? study.empty(path) : study.set(path, value)));
  for (const each of [study, had]) {
    settings(each)
      .filter(({ path }) => edits.some((edit) => String(edit.path) === String(path)))
      .forEach((setting) => byName(each, setting));
  }
  const words = edits
    .filter(({ path }) => had.show(path) !== study.show(path))
    .map(({ path }) => `${labelOf(path[path.length - 1])}: ${study.show(path) || 'the default'}`);
  const after = study.toString();
  if (words.length > 0) change(() => ({ study: after, adopted: { task, edits, before, after } }));
  update({ note: words.length > 0 ? `The study now has ${words.join('; ')}.` : 'The study has these values already.' });
}

/** Lets the search start from the study as it now is. */
export const forgetAdoption = () => change(() => ({ adopted: null }));
