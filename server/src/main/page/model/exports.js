// The files of the finding on show.
import { ApiError, getBlob, getJson } from './api.js';
import { attempt, checkDisk, download } from './files.js';
import { pinsOf } from './pins.js';
import { stemOf } from './requests.js';
import { MILLIS_TO_REPEAT, start } from './runs.js';
import { ask, draft, state, update } from './state.js';

/** @param {string} task */
const finding = (task) => `api/findings/${state.shown[task].finding}`;

/**
 * The server keeps few findings. One that has gone is run again, but long work only if the user says so.
 * @param {string} task @returns {Promise<{ files: string[], warnings: string[] }>}
 */
async function listing(task) {
  try {
    return await getJson(finding(task));
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    const { millis } = state.shown[task];
    if (millis < MILLIS_TO_REPEAT) return start(null).then(() => getJson(finding(task)));
    ask(`The server no longer has this result's files. Working it out took ${Math.round(millis / 1000)} s.`, {
      label: 'Run it again',
      act: () => start(null),
    });
    return { files: [], warnings: [] };
  }
}

export const listFiles = () =>
  attempt(async () => {
    await checkDisk();
    update({ exports: (await listing(state.task)).files });
  });

/** @param {string} path */
export const fileName = (path) => path.replace(/.*\//, '');

/** Named for the study and the task, as in trial-plan.docx. @param {string} path */
export const savedName = (path) =>
  `${stemOf(draft().name)}-${state.task}${`-${fileName(path)}`.replace(/^-(report|results?)\./, '.')}`;

/** Painted figures may lack a font, and then the user is told. @param {string} path */
export const saveFile = (path) =>
  attempt(async () => {
    const { task } = state;
    const name = savedName(path);
    const { files, warnings } = await listing(task);
    if (warnings.length && /\.(png|docx)$/.test(path)) update({ note: warnings.join(' ') });
    if (files.includes(path))
      download(name, await getBlob(`${finding(task)}/${path}`, { pins: pinsOf(state.pinned[task]) }));
  });
