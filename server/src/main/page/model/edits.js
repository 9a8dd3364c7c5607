// Edits of the design, the methods and the scenarios that touch several keys at once, so that the study stays whole.
import { labelOf } from './labels.js';
import { followName, freeLabel, nameComplaint } from './names.js';
import { installedAt, methodKeys } from './schema.js';
import { update } from './state.js';
import { commentsIn, editStudy } from './study.js';

/** @typedef {import('./study.js').Study} Study */
/** @typedef {'methods' | 'scenarios' | 'external'} Named */

/** @param {Study} study @param {Named} section @param {string} old @param {string} name */
function rename(study, section, old, name) {
  study.rename([section, old], name);
  followName(study, section, old, name);
}

/** Renames a method, a scenario or an external cohort, by its place. @param {Named} section @param {number} place @param {string} name @param {string} field @returns {string | undefined} any complaint */
export function renameEntry(section, place, name, field) {
  let complaint;
  editStudy((study) => {
    const names = study.names([section]);
    if (name === names[place]) return;
    complaint = nameComplaint(name, names);
    if (!complaint) rename(study, section, names[place], name);
  }, field);
  return complaint;
}

/** @param {Named} section @param {string} name */
export const removeEntry = (section, name) =>
  editStudy((study) => {
    study.remove([section, name]);
    if (section !== 'methods' && study.names([section]).length === 0) study.empty([section]);
    followName(study, section, name, null);
  });

/** Picks a method or a design, and says which settings it has no use for. @param {Study} study @param {Path} path @param {string} id */
function choosePlugin(study, path, id) {
  study.set([...path, 'id'], id);
  const more = path[0] === 'methods' ? methodKeys().map((key) => key.parameter) : [];
  const known = ['id', ...[...(installedAt(study, path)?.parameters ?? []), ...more].map((each) => each?.name)];
  const unused = study.names(path).filter((name) => !known.includes(name));
  const lost = unused.filter((name) => study.has([...path, name])).map((name) => `“${labelOf(name)}”`);
  const plugin = study.holder(path);
  const comments = [plugin.comment, ...unused.flatMap((name) => commentsIn(study.node([...path, name])))];
  plugin.comment = comments.filter(Boolean).join('\n') || undefined;
  unused.forEach((name) => study.remove([...path, name]));
  if (lost.length > 0) update({ note: `${id} does not take ${lost.join(' or ')}. Undo brings back what you had.` });
}

/** @param {string} id @param {string} field */
export const chooseDesign = (id, field) =>
  editStudy((study) => {
    if (installedAt(study, ['design'])?.id !== id) choosePlugin(study, ['design'], id);
  }, field);

/** A label that speaks of the old method changes too, or a protocol would call one method by another's name. @param {number} place @param {string} id @param {string} field */
export const chooseMethod = (place, id, field) =>
  editStudy((study) => {
    const labels = study.names(['methods']);
    if (study.show(['methods', labels[place], 'id']) === id) return;
    const old = installedAt(study, ['methods', labels[place]]);
    const about = `${old?.id} ${old?.title} borrowing`.toLowerCase().split(/\P{L}+/u);
    const speaksOfOld = labels[place]
      .toLowerCase()
      .split(/\P{L}+/u)
      .some((word) => word.length > 1 && about.includes(word));
    choosePlugin(study, ['methods', labels[place]], id);
    if (speaksOfOld) rename(study, 'methods', labels[place], freeLabel(id, labels.toSpliced(place, 1)));
  }, field);
