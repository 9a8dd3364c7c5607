// The files of the finding on show.
import { ApiError, getBlob, getJson } from './api.js';
import { attempt, download } from './files.js';
import { start } from './runs.js';
import { state, update } from './state.js';

const finding = () => `api/findings/${state.shown[state.task].finding}`;

/** The server keeps few findings, and none across a restart. One that has gone is run again. @template T @param {() => Promise<T>} ask */
async function fromFinding(ask) {
  try {
    return await ask();
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    await start(null);
    return ask();
  }
}

/** @returns {Promise<{ files: string[], warnings: string[] }>} */
const listing = () => fromFinding(() => getJson(finding()));

export const listFiles = () => attempt(async () => update({ exports: (await listing()).files }));

/** @param {string} path */
export const fileName = (path) => path.replace(/.*\//, '');

/** Painted figures may lack a font, and then the user is told. @param {string} path */
export const saveFile = (path) =>
  attempt(async () => {
    const { files, warnings } = await listing();
    if (warnings.length && /\.(png|docx)$/.test(path)) update({ note: warnings.join(' ') });
    if (files.includes(path)) download(fileName(path), await getBlob(`${finding()}/${path}`));
  });
