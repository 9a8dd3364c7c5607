// Opening and saving studies.
import { ApiError, call, getJson, sendJson } from './api.js';
import { change, state, update, work } from './state.js';
import { draft } from './storage.js';
import { studyInResult } from './study.js';

const MOST_BYTES = 16 << 20;

/** Shows a failure as a note. @param {() => Promise<void>} action */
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

/** The server knows the encodings. @param {FileInput} file @returns {Promise<string>} */
const textOf = async (file) => (await sendJson('POST', 'api/text', file)).text;

/** Begins other work, which undo can take back. @param {Partial<Work> & Pick<Work, 'name' | 'study'>} fresh */
function begin(fresh, task = 'compare') {
  change({ saved: null, counts: null, dataFile: null, withStudy: true, options: {}, ...fresh });
  update({ starting: false, task, runs: {}, shown: {}, pinned: {}, typing: null });
}

/** Opens a study, or the one that a result or a report holds. @param {string} name @param {string} text @param {Work['saved']} saved */
async function open(name, text, saved) {
  if (/^\s*<!doctype html/i.test(text)) return openReport(name, text);
  const held = studyInResult(text);
  begin(held === null ? { name, study: text, saved } : { name: 'study.yaml', study: held });
}

/** @param {string} name @param {string} text */
async function openReport(name, text) {
  const copies = [...text.matchAll(/<a class="save" download="([^"]*)" href="data:[^,"]*,([^"]*)"/g)].map(
    ([, copy, base64]) => ({ name: copy, base64 }),
  );
  const dataFile = copies.find((copy) => copy.name === 'counts.csv') ?? null;
  const study = copies.find((copy) => copy !== dataFile);
  if (!study && !dataFile) throw new Error(`${name} is not a report of Basketry's, so it holds no study.`);
  const yaml = study ? await textOf(study) : await (await call(state.starters[0].study)).text();
  begin(
    { name: 'study.yaml', study: studyInResult(yaml) ?? yaml, dataFile, withStudy: Boolean(study) },
    dataFile ? 'analyze' : 'compare',
  );
  update({ note: 'The report’s files are open. Any options in its command, under “Reproducing the run”, are not.' });
}

/** @param {File} file */
export const openFile = (file) => attempt(async () => open(file.name, await textOf(await asInput(file)), null));

/** @param {Starter} starter */
export const openStarter = (starter) =>
  attempt(async () => {
    /** @param {string} path */
    const get = async (path) => ({ name: path.slice(path.indexOf('/') + 1), text: await (await call(path)).text() });
    const { name, text } = await get(starter.study);
    begin({ name, study: text, dataFile: starter.data ? await get(starter.data) : null }, starter.task);
  });

export const openFromDisk = () =>
  attempt(async () => {
    /** @type {FileOnDisk} */
    const file = await getJson('api/file');
    update({ file, question: null });
    await open(file.name, file.text, { text: file.text, hash: file.hash });
  });

/** Takes up the browser's draft, or else the file that the server was started on. */
export function resume() {
  const { file } = state;
  if (!state.work) update(draft() ?? {});
  const saved = state.work?.saved;
  if (!file) return;
  if (!state.work) {
    void attempt(() => open(file.name, file.text, { text: file.text, hash: file.hash }));
  } else if (saved && file.text === state.work.study) {
    // The server may have ended between a save and its reply.
    update({ work: { ...state.work, saved: { text: file.text, hash: file.hash } } });
  } else if (saved && saved.hash !== file.hash && saved.text === state.work.study) {
    change({ study: file.text, saved: { text: file.text, hash: file.hash } });
  } else if (saved?.text !== state.work.study) {
    update({ note: `This is your unsaved work from last time. ${file.name}, as it is on disk, is under Open.` });
  }
}

/** @param {string} name @param {Blob} contents */
export function download(name, contents) {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

export const downloadStudy = () => download(work().name, new Blob([work().study], { type: 'application/yaml' }));

/** Saves to the file that the server was started on, if this study is that one, and else as a download. */
export function save() {
  const { saved } = work();
  return saved && state.file ? write(saved.hash) : downloadStudy();
}

/** @param {string | null} hash null writes over whatever is there */
const write = (hash) =>
  attempt(async () => {
    update({ question: null });
    const text = work().study;
    try {
      /** @type {FileOnDisk} */
      const file = await sendJson('PUT', 'api/file', { text, hash });
      update({ file, work: { ...work(), saved: { text, hash: file.hash } }, note: `Saved to ${file.path}.` });
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 409)) throw error;
      const choices = [
        { label: 'Cancel', act: () => update({ question: null }) },
        { label: 'Open the one on disk', act: openFromDisk },
        { label: 'Write over it', act: () => write(null) },
      ];
      update({ question: { text: error.message, choices } });
    }
  });
