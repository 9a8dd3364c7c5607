// Starts the page, and ties its parts together.
import { render } from 'lit-html';
import { ApiError, getJson, takeToken } from './model/api.js';
import { watchConnection } from './model/connection.js';
import { resume, save } from './model/files.js';
import { follow } from './model/runs.js';
import { onChange, redo, state, undo, update } from './model/state.js';
import { keep } from './model/storage.js';
import { app } from './views/app.js';

/** @param {KeyboardEvent} event */
function shortcut(event) {
  const key = event.key.toLowerCase();
  const act = { s: save, z: event.shiftKey ? redo : undo, y: redo }[key];
  if ((event.ctrlKey || event.metaKey) && act && state.work) {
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
    const shown = Object.entries(state.shown).map(([task, figures]) => [task, { ...figures, request: '' }]);
    update({ shown: Object.fromEntries(shown), exports: null });
  }
  // Each file has its own draft, which the work on another must not replace.
  if (file?.path !== state.file?.path && state.kept) update({ work: null, undo: [], redo: [], shown: {}, pinned: {} });
  update({ offer, starters, file, connection: 'up', runs: {} });
  resume();
}

takeToken();
onChange(follow);
onChange(() => render(app(), document.body));
onChange(keep);
addEventListener('keydown', shortcut);
addEventListener('hashchange', takeToken);
// A file that misses its target must not replace the page.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => event.preventDefault());
addEventListener('beforeunload', (event) => state.kept || event.preventDefault());
watchConnection(load);
