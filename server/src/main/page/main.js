// Starts the page, and ties its parts together.
import { render } from 'lit-html';
import { ApiError, getJson, takeToken } from './model/api.js';
import { watchConnection } from './model/connection.js';
import { followOtherTab, keep } from './model/drafts.js';
import { resume, save } from './model/files.js';
import { follow } from './model/runs.js';
import { onChange, redo, state, undo, update } from './model/state.js';
import { app } from './views/app.js';
import { droppedAnywhere, pastedAnywhere } from './views/arrivals.js';

/** @param {KeyboardEvent} event */
function shortcut(event) {
  const key = event.key.toLowerCase();
  const act = { s: save, z: event.shiftKey ? redo : undo, y: redo }[key];
  if ((event.ctrlKey || event.metaKey) && act && state.work && !state.starting) {
    event.preventDefault();
    void act();
  }
}

/** The page goes on without a file that cannot be read, but not without the server. @param {unknown} error */
function lastKnownFile(error) {
  if (error instanceof ApiError && (error.status === 0 || error.status === 401)) throw error;
  return state.file;
}

/** @param {boolean} restarted */
async function load(restarted) {
  /** @type {[Offer, Starter[]]} */
  const [offer, starters] = await Promise.all([getJson('api/offer'), getJson('starters.json')]);
  /** @type {FileOnDisk | null} */
  const file = offer.has_file ? await getJson('api/file').catch(lastKnownFile) : null;
  if (restarted) {
    // It may have other plug-ins, or be of another version, so the figures are out of date until it gives them again.
    const shown = Object.entries(state.shown).map(([task, figures]) => [
      task,
      { ...figures, request: { ...figures.request, gist: '' } },
    ]);
    update({ shown: Object.fromEntries(shown), exports: null });
  }
  const isOtherFile = file?.path !== state.file?.path;
  update({ offer, starters, file, connection: 'up', runs: {} });
  await resume(isOtherFile);
}

takeToken();
onChange(keep);
onChange(follow);
onChange(() => render(app(), document.body));
addEventListener('keydown', shortcut);
addEventListener('hashchange', takeToken);
addEventListener('storage', followOtherTab);
addEventListener('paste', pastedAnywhere);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', droppedAnywhere);
addEventListener('beforeunload', (event) => state.kept || event.preventDefault());
watchConnection(load);
