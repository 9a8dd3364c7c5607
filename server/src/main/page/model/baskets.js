// Adding, removing, renaming and moving baskets. All that names a basket follows it.
import { allPerBasket, basketNames, byName, isByName, OTHERS, tidy } from './by-basket.js';
import { blankRow } from './data.js';
import { followName, freeName, nameComplaint } from './names.js';
import { editStudy, Study } from './study.js';

/** After this, nothing in the study goes by a basket's position. @param {Study} study */
function nameAll(study) {
  allPerBasket(study).forEach((each) => byName(study, each));
  listBaskets(study);
  // The parser gives the list a comment that stands above its first name.
  const list = study.holder(['baskets']);
  if (!list.flow && list.commentBefore && list.items.length > 0) {
    Object.assign(/** @type {object} */ (list.items[0]), { commentBefore: list.commentBefore });
    list.commentBefore = undefined;
  }
}

/** @param {Study} study */
function listBaskets(study) {
  if (study.length(['baskets']) === null) study.set(['baskets'], basketNames(study));
}

/** The last first, since one that is left empty may go from its list. @param {Study} study */
const mappings = (study) =>
  allPerBasket(study)
    .map(({ path }) => path)
    .filter((path) => isByName(study, path))
    .reverse();

/** The scenarios of a study that lists none are named after its baskets. @param {Study} study @param {string} old @param {string | null} name */
function followScenario(study, old, name) {
  if (study.names(['scenarios']).length === 0) followName(study, 'scenarios', old, name);
}

/** @param {Study} study @param {string} old @param {string | null} name */
function followBasket(study, old, name) {
  followName(study, 'baskets', old, name);
  ['only', 'all but'].forEach((words) => followScenario(study, `${words} ${old}`, name && `${words} ${name}`));
}

/** A new basket takes the values of the others. @param {Study} study @param {string} [name] */
export function append(study, name) {
  nameAll(study);
  const names = basketNames(study);
  study.set(['baskets', names.length], name ?? freeName('B', names, names.length + 1));
  followScenario(study, `${names.length} active`, `${names.length + 1} active`);
}

/** @param {Study} study @param {number} basket @param {string} name */
export function rename(study, basket, name) {
  const old = basketNames(study)[basket];
  if (name === old) return;
  listBaskets(study);
  mappings(study).forEach((path) => study.rename([...path, old], name));
  study.set(['baskets', basket], name);
  followBasket(study, old, name);
  study.items(['data', 'rename']).forEach((pair, k) => {
    const at = study.length(['data', 'rename']) === null ? [] : [k];
    if (pair.endsWith(`=${old}`)) study.set(['data', 'rename', ...at], pair.slice(0, -old.length) + name);
  });
}

/** @param {Study} study @param {number} from @param {number} to */
export function move(study, from, to) {
  if (from === to || to < 0 || to >= basketNames(study).length) return;
  nameAll(study);
  const items = /** @type {unknown[]} */ (study.holder(['baskets']).items);
  items.splice(to, 0, ...items.splice(from, 1));
  mappings(study).forEach((path) => tidy(study, path));
}

/** Why a basket cannot have a name. @param {string} name @param {string[]} others */
export const basketComplaint = (name, others) =>
  name === OTHERS ? `'${OTHERS}' stands for the other baskets. Write it with a capital.` : nameComplaint(name, others);

/** @param {Study} study @param {string} name */
export function hasOwnValues(study, name) {
  const copy = new Study(study.toString());
  nameAll(copy);
  return mappings(copy).some((path) => copy.has([...path, name]));
}

/**
 * Edits the study, and those that its searches go on from, so that they keep the same baskets.
 * @param {(study: Study) => void} edit @param {(rows: CountRow[], study: Study) => CountRow[]} [ofCounts] @param {string} [field]
 */
function editBaskets(edit, ofCounts = (rows) => rows, field) {
  editStudy((study, { adopted, counts }) => {
    const names = String(basketNames(study));
    /** @param {string} text */
    const edited = (text) => {
      const other = new Study(text);
      if (String(basketNames(other)) === names) edit(other);
      return other.toString();
    };
    const searches = Object.entries(adopted).map(([task, each]) => [
      task,
      each && { ...each, before: edited(each.before), after: edited(each.after) },
    ]);
    edit(study);
    if (String(basketNames(study)) !== names)
      return { adopted: Object.fromEntries(searches), counts: counts && ofCounts(counts, study) };
  }, field);
}

export const addBasket = () =>
  editBaskets(
    (study) => append(study),
    (rows, study) => [...rows, blankRow(basketNames(study).at(-1) ?? '')],
  );

/** @param {number} from @param {number} to */
export const moveBasket = (from, to) => editBaskets((study) => move(study, from, to));

/** @param {number} basket @param {string} name @param {string} field @returns {string | undefined} any complaint */
export function renameBasket(basket, name, field) {
  let complaint;
  let old = '';
  editBaskets(
    (study) => {
      old = basketNames(study)[basket];
      complaint = name === old ? undefined : basketComplaint(name, basketNames(study));
      if (!complaint) rename(study, basket, name);
    },
    (rows) => rows.map((row) => (row.basket === old ? { ...row, basket: name } : row)),
    field,
  );
  return complaint;
}

/** @param {number} basket */
export const removeBasket = (basket) =>
  editBaskets((study) => {
    nameAll(study);
    const names = basketNames(study);
    for (const path of mappings(study)) study.remove([...path, names[basket]]);
    study.remove(['baskets', basket]);
    mappings(study).forEach((path) => tidy(study, path));
    followBasket(study, names[basket], null);
    followScenario(study, `${names.length} active`, `${names.length - 1} active`);
  });
