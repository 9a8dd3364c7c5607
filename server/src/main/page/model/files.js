// Opening and saving studies.
import { ApiError, call, getJson, sendJson } from './api.js';
import { allDrafts, beginDraft, lastInTab, openDraft } from './drafts.js';
import { inReport } from './reports.js';
import { afresh, ask, change, draft, state, update, work } from './state.js';
import { studyInResult } from './stored-result.js';

const MOST_BYTES = 16 << 20;

/** Shows a failure as a note. @param {() => Promise<unknown>} action */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    update({ note: error instanceof Error ? error.message : String(error) });
  }
}

/** @param {File} file @returns {Promise<FileInput>} */
export function asInput(file) {
  return new Promise((resolve, reject) => {
    if (file.size > MOST_BYTES)
      throw new Error(`${file.name} is larger than the limit of 16 MB. Check that it is the right file.`);
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(',')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}

/** The stamp tells it from another file of the same name. @param {FileInput} file @returns {DataFile} */
export const stamped = (file) => ({ ...file, stamp: crypto.randomUUID() });

/** The server knows the encodings. @param {FileInput} file @returns {Promise<string>} */
const textOf = async (file) => (await sendJson('POST', 'api/text', file)).text;

/** @param {string} study @returns {Work} */
const workOn = (study) => ({ study, counts: null, dataFile: null, withStudy: true, options: {}, adopted: {} });

/** Opens a study, or the one that a result or a report holds. @param {string} name @param {string} text @param {Draft['origin']} origin */
async function open(name, text, origin) {
  if (/^\s*<!doctype html/i.test(text)) return openReport(name, text);
  const held = studyInResult(text);
  if (held === null) beginDraft(name, origin, workOn(text), 'compare');
  else beginDraft('study.yaml', null, workOn(held), 'compare');
  if (held !== null && /"provisional"\s*:/.test(text))
    update({ note: 'This is the study of that analysis. Its report, in HTML, opens with the counts too.' });
}

/** @param {string} name @param {string} text */
async function openReport(name, text) {
  const { study, data, task, options } = inReport(text);
  if (!study && !data) throw new Error(`${name} is not a report of Basketry's, so it holds no study.`);
  const yaml = study ? await textOf(study) : await (await call(state.starters[0].study)).text();
  const held = { dataFile: data ? stamped(data) : null, withStudy: Boolean(study), options: { [task]: options } };
  beginDraft('study.yaml', null, { ...workOn(studyInResult(yaml) ?? yaml), ...held }, task);
}

/** @param {File} file */
export const openFile = (file) => attempt(async () => open(file.name, await textOf(await asInput(file)), null));

/** @param {Starter} starter */
export const openStarter = (starter) =>
  attempt(async () => {
    /** @param {string} path */
    const get = async (path) => ({ name: path.slice(path.indexOf('/') + 1), text: await (await call(path)).text() });
    const { name, text } = await get(starter.study);
    const dataFile = starter.data ? stamped(await get(starter.data)) : null;
    beginDraft(name, null, { ...workOn(text), dataFile }, starter.task ?? 'compare');
  });

/** @param {FileOnDisk} file */
const originOf = ({ path, text, hash }) => ({ path, text, hash });

/** As a draft of its own. The one in hand still knows the file as it was, so saving that asks again. */
export const openFromDisk = () =>
  attempt(async () => {
    /** @type {FileOnDisk} */
    const file = await getJson('api/file');
    update({ file });
    if (onDisk()) beginDraft(file.name, originOf(file), { ...work(), study: file.text, adopted: {} }, state.task);
    else await open(file.name, file.text, originOf(file));
  });

/** The file as it was last read or saved, if the study in hand is the one that the server was started on. */
export const onDisk = () => (state.draft?.origin?.path === state.file?.path ? (state.draft?.origin ?? null) : null);

/** Takes up what this tab showed, or else the server's file, with any unsaved work on it. @param {boolean} isOtherFile than at the last load */
export async function resume(isOtherFile) {
  const { file } = state;
  const last = lastInTab();
  const drafts = allDrafts().map((each) => each.draft);
  const inTab = drafts.find(({ id, origin }) => id === last?.id && !(file && origin && origin.path !== file.path));
  const own = drafts.find(({ origin }) => file && origin?.path === file.path);
  if (state.work && file && isOtherFile && state.kept) update({ ...afresh(), draft: null, work: null });
  else if (!state.work && last && inTab) await openDraft(last.id, { task: last.task, editor: last.editor });
  if (!state.work && own) await openDraft(own.id);
  if (!state.work && file) await attempt(() => open(file.name, file.text, originOf(file)));
  catchUp();
}

/** So that no export names a file which has changed since it was read. */
export async function checkDisk() {
  /** @type {FileOnDisk | null} */
  const file = onDisk() && (await getJson('api/file').catch(() => state.file && { ...state.file, hash: '' }));
  if (file && file.hash !== state.file?.hash) update({ file });
}

/** A study with no unsaved edits follows its file. */
export function catchUp() {
  const { file } = state;
  const origin = onDisk();
  if (!file || !origin) return;
  const isClean = origin.text === work().study;
  // The server may have ended between a save and its reply.
  if (origin.hash !== file.hash && (isClean || file.text === work().study)) {
    change(() => ({ study: file.text }));
    update({ draft: { ...draft(), origin: originOf(file) } });
  } else if (!isClean) {
    update({ note: `This is your unsaved work. ${file.name}, as it is on disk, is under Open.` });
  }
}

/** @param {string} name @param {Blob} contents */
export function download(name, contents) {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** Saves to the file that the server was started on, if this study is that one, and else as a download. */
export function save() {
  const origin = onDisk();
  return origin ? write(origin.hash) : download(draft().name, new Blob([work().study], { type: 'application/yaml' }));
}

/** @param {string | null} hash null writes over whatever is there */
const write = (hash) =>
  attempt(async () => {
    const { id } = draft();
    try {
      /** @type {FileOnDisk} */
      const file = await sendJson('PUT', 'api/file', { text: work().study, hash });
      update({ file, note: `Saved to ${file.path}.` });
      if (draft().id === id) update({ draft: { ...draft(), origin: originOf(file) } });
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 409)) throw error;
      ask(
        `${error.message} If you open that one, your version stays under Open.`,
        { label: 'Open the one on disk', act: openFromDisk },
        { label: 'Write over it', act: () => write(null) },
      );
    }
  });
