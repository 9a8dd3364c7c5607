// Keeps every study's draft in the browser. What was typed is stored at once, and what is large in a cache beside it.
import { afresh, state, update } from './state.js';

const PREFIX = 'basketry-draft:';
const TAB = 'basketry-tab';
const MILLIS_OF_A_DAY = 864e5;

/** What this tab last stored or read. */
let known = { revision: '', draft: state.draft, work: state.work, file: '', pinned: state.pinned };

/** @param {string} id @returns {Stored | null} */
function stored(id) {
  try {
    const found = JSON.parse(localStorage.getItem(PREFIX + id) ?? 'null');
    return found && (found.revision ? found : fromFormatOne(id, found));
  } catch {
    return null;
  }
}

/** Format 1 had one draft for each file that the server was started on, under its path. @param {string} path @param {any} old @returns {Stored} */
function fromFormatOne(path, { work: { name, saved, dataFile, ...rest }, task, pinned }) {
  return {
    revision: 'first',
    edited: 0,
    draft: { id: path, name, origin: saved && { ...saved, path }, isUntouched: false },
    work: { ...rest, dataFile: dataFile && { ...dataFile, stamp: 'first' }, adopted: {} },
    task,
    pinned,
  };
}

/** The newest first. */
export const allDrafts = () =>
  Object.keys(localStorage)
    .flatMap((key) => (key.startsWith(PREFIX) && stored(key.slice(PREFIX.length))) || [])
    .sort((one, other) => other.edited - one.edited);

/** In turn, so that no tab reads a part that another is still writing. @template T @param {string} id @param {(cache: Cache) => Promise<T>} use */
const withCache = (id, use) => navigator.locks.request(PREFIX + id, async () => use(await caches.open(PREFIX + id)));

/** @param {string} id @param {string} part @param {unknown} value */
const keepLarge = (id, part, value) =>
  withCache(id, (cache) => cache.put(part, Response.json(value))).catch(() => update({ kept: false }));

/** @param {string} id @param {string} part */
const large = (id, part) => withCache(id, async (cache) => (await cache.match(part))?.json()).catch(() => undefined);

/** A data file with its contents, which the draft has only by its stamp. @param {DataFile | null} file */
export const isWhole = (file) => file !== null && ('text' in file || 'base64' in file);

/** A file that was not kept stays as its name, so that nothing older passes for it. @param {Stored} found @returns {Promise<Work>} */
async function whole({ draft, work }) {
  if (!work.dataFile || isWhole(work.dataFile)) return work;
  const inHand = state.work?.dataFile;
  const isInHand = inHand?.stamp === work.dataFile.stamp && isWhole(inHand);
  const file = isInHand ? inHand : await large(draft.id, 'data');
  return file?.stamp === work.dataFile.stamp ? { ...work, dataFile: file } : work;
}

/** @param {string} id @param {Partial<Pick<State, 'task' | 'editor'>>} [view] */
export async function openDraft(id, view) {
  const found = stored(id);
  if (!found) return update({ note: 'That draft is no longer in this browser.' });
  const { draft, revision, task } = found;
  const work = await whole(found);
  const pinned = (await large(id, 'pins')) ?? found.pinned ?? {};
  await Promise.all([
    isWhole(found.work.dataFile) && keepLarge(id, 'data', work.dataFile),
    found.pinned && keepLarge(id, 'pins', pinned),
  ]);
  known = { revision, draft, work, file: work.dataFile?.stamp ?? '', pinned };
  update({ ...afresh(), starting: false, draft, work, pinned, task, editor: 'data', ...view });
}

/** Begins a draft. Those that were only looked at go, once no tab is likely to show them. @param {string} name @param {Draft['origin']} origin @param {Work} work @param {string} task */
export function beginDraft(name, origin, work, task) {
  allDrafts()
    .filter(
      ({ draft, edited }) =>
        draft.isUntouched && (draft.id === state.draft?.id || Date.now() - edited > MILLIS_OF_A_DAY),
    )
    .forEach(({ draft }) => remove(draft.id));
  const draft = { id: crypto.randomUUID(), name, origin, isUntouched: true };
  update({ ...afresh(), starting: false, draft, work, task, editor: 'data', note: '' });
  known = { revision: '', draft: null, work, file: '', pinned: state.pinned };
}

/** What this tab showed before it was reloaded. @returns {{ id: string, task: string, editor: State['editor'] } | null} */
export const lastInTab = () => JSON.parse(sessionStorage.getItem(TAB) ?? 'null');

/** Stores what has changed. A change of view is this tab's alone. */
export function keep() {
  const { work, task, editor, pinned } = state;
  if (!work || !state.draft) return;
  try {
    if (work !== known.work || state.draft !== known.draft || (pinned !== known.pinned && state.draft.isUntouched))
      store(state.draft, work);
    sessionStorage.setItem(TAB, JSON.stringify({ id: state.draft.id, task, editor }));
  } catch {
    if (state.kept) update({ kept: false });
  }
  if (pinned !== known.pinned) void keepLarge(state.draft.id, 'pins', (known.pinned = pinned));
}

/** @param {Draft} given @param {Work} work */
function store(given, work) {
  // Another tab's edit that this one has not seen is never written over.
  const there = stored(given.id);
  const isBehind = there !== null && there.revision !== known.revision;
  const isNew = isBehind || there === null;
  const id = isBehind ? crypto.randomUUID() : given.id;
  const draft = {
    ...given,
    id,
    isUntouched: given.isUntouched && work === known.work && Object.keys(state.pinned).length === 0,
  };
  const { dataFile } = work;
  if (isWhole(dataFile) && (isNew || dataFile?.stamp !== known.file)) void keepLarge(id, 'data', dataFile);
  known = { ...known, draft, work, file: dataFile?.stamp ?? '', pinned: isNew ? {} : known.pinned };
  update({ draft, ...(isBehind && { note: 'Another tab has changed this study. Both versions are under Open.' }) });
  const revision = crypto.randomUUID();
  const light = { ...work, dataFile: dataFile && { name: dataFile.name, stamp: dataFile.stamp } };
  localStorage.setItem(
    PREFIX + id,
    JSON.stringify({ revision, edited: Date.now(), draft, work: light, task: state.task }),
  );
  known.revision = revision;
  if (!state.kept && !dataFile) update({ kept: true });
}

/** Takes up what another tab did to this draft. This tab's own steps would undo that unseen, so they go. @param {StorageEvent} event */
export async function followOtherTab({ key }) {
  const { draft, work: before } = state;
  if (!draft || !before || key !== PREFIX + draft.id) return update({});
  const found = stored(draft.id);
  if (!found) return draft.isUntouched ? undefined : close();
  const work = await whole(found);
  if (state.work !== before && state.work !== known.work) return;
  if (state.draft?.id !== draft.id || stored(draft.id)?.revision !== found.revision) return;
  known = { ...known, revision: found.revision, draft: found.draft, work, file: work.dataFile?.stamp ?? '' };
  update({ draft: found.draft, work, undo: [], redo: [], typing: null });
}

const close = () => update({ ...afresh(), draft: null, work: null });

/** @param {string} id */
function remove(id) {
  localStorage.removeItem(PREFIX + id);
  void navigator.locks.request(PREFIX + id, () => caches.delete(PREFIX + id));
}

/** Removes drafts, with the trial data in them. @param {string[]} ids */
export function forget(ids) {
  ids.forEach(remove);
  if (state.draft && ids.includes(state.draft.id)) close();
  update({});
}
