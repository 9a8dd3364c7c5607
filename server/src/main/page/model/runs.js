// Keeps the figures of the task in view following the edits. Each run and each result holds the request that made it.
import { events } from './api.js';
import { pinsOf } from './pins.js';
import { requestOf } from './requests.js';
import { state, update } from './state.js';

/** Work that is longer than this, by the server's estimate for one core, waits for a click. */
export const MOST_SECONDS_UNASKED = 30;
const MILLIS_FOR_TYPING = 70;
/** A run this young may end, so that figures move during a drag, where each step would cancel the last. */
const MILLIS_TO_END = 350;
/** Until then, the last whole result is a steadier sight than a few rows of the next. */
const MILLIS_BEFORE_PARTS = 1200;
/** Work that took longer is not done again unasked, where its figures would be the same. */
export const MILLIS_TO_REPEAT = 2000;

const page = crypto.randomUUID();
/** The runs that have not ended, by task. @type {Map<string, { abort: AbortController, request: TaskRequest, isAsked: boolean }>} */
const running = new Map();
let timer = 0;
let awaited = '';

/** The request that the task in view should answer; null if it lacks its data. */
export const currentRequest = () => requestOf(state.task);

/** The mistakes of the last run of the task in view. They stay while the next one runs, so that a field does not blink. */
export const mistakes = () => (currentRequest() === null ? [] : (state.runs[state.task]?.mistakes ?? []));

/** Whether the figures on show are the whole answer to the work as it stands. */
export function isCurrent() {
  const shown = state.shown[state.task];
  return Boolean(shown?.complete && shown.request.gist === currentRequest()?.gist);
}

/** The server stops the work as the connection closes. @param {string} task */
function cancel(task) {
  running.get(task)?.abort.abort();
  running.delete(task);
}

/** @param {string} task */
function drop(task) {
  cancel(task);
  update({ runs: Object.fromEntries(Object.entries(state.runs).filter(([other]) => other !== task)) });
}

/** Out of sight, only long work that the user asked for goes on, while its study stands. Nothing outlives its study. */
function dropUnwanted() {
  for (const [task, { request, isAsked }] of running) {
    const wanted = requestOf(task);
    const goesOn = task === state.task ? wanted !== null : isAsked && wanted?.gist === request.gist;
    if (!goesOn || state.runs[task]?.request !== request) drop(task);
  }
}

/** @param {TaskRequest} request */
function needsRun(request) {
  const run = state.runs[state.task];
  const isSame = run?.request.gist === request.gist;
  if (run?.request.exact === request.exact) return false;
  if (isSame && ['running', 'long', 'stopped'].includes(run.phase)) return false;
  if (!isCurrent() || state.shown[state.task].millis < MILLIS_TO_REPEAT) return true;
  if (run && !isSame) drop(state.task);
  return false;
}

export function follow() {
  dropUnwanted();
  const request = state.connection === 'up' ? currentRequest() : null;
  if (request === null || !needsRun(request)) {
    clearTimeout(timer);
    awaited = '';
    return;
  }
  const run = state.runs[state.task];
  const young = run?.phase === 'running' ? run.started + MILLIS_TO_END - performance.now() : 0;
  const plan = `${young > 0} ${state.draft?.id} ${state.task} ${request.exact}`;
  if (plan !== awaited) {
    awaited = plan;
    clearTimeout(timer);
    timer = setTimeout(() => start(MOST_SECONDS_UNASKED), Math.max(state.typing ? MILLIS_FOR_TYPING : 0, young));
  }
}

/** Runs the task in view. @param {number | null} mostSeconds null where the user asked for it, however long it takes */
export async function start(mostSeconds) {
  const request = currentRequest();
  if (request === null) return;
  const { task, inputs } = request;
  const isAsked = mostSeconds === null;
  // One long run at a time leaves the server free for the view.
  [...running].forEach(([other, run]) => isAsked && run.isAsked && drop(other));
  cancel(task);
  const abort = new AbortController();
  running.set(task, { abort, request, isAsked });
  /** @type {Run} */
  let run = { request, phase: 'running', started: performance.now(), notices: [], mistakes: mistakes() };
  update({ runs: { ...state.runs, [task]: run } });
  const isWanted = () => !abort.signal.aborted && state.runs[task]?.request === request;
  /** @param {Partial<Run>} changes */
  const tell = (changes) => update({ runs: { ...state.runs, [task]: (run = { ...run, ...changes }) } });
  try {
    const more = { document: true, preview: Boolean(inputs.data && state.work?.dataFile), most_seconds: mostSeconds };
    const body = { task, inputs, channel: `${page} ${task}`, pins: pinsOf(state.pinned[task]), ...more };
    for await (const event of events(body, abort.signal)) {
      if (isWanted()) tell(hear(run, event));
    }
    if (isWanted() && run.phase === 'running') tell({ phase: 'failed', message: 'The run ended without a result.' });
  } catch (error) {
    if (isWanted()) tell({ phase: 'failed', message: error instanceof Error ? error.message : String(error) });
  }
  if (running.get(task)?.abort === abort) running.delete(task);
}

/** A mistake says which input it is in, and one about a key that is left out is at that key. @param {Mistake} mistake @param {TaskRequest} request @returns {Mistake} */
function placed(mistake, { inputs }) {
  const inStudy = mistake.source === /** @type {FileInput | undefined} */ (inputs.study)?.name;
  const { key } = mistake.arguments;
  return { ...mistake, inStudy, path: inStudy && key ? [key] : mistake.path };
}

/** @param {Run} run @param {RunEvent} event @returns {Partial<Run>} */
function hear({ request, started, notices }, event) {
  switch (event.event) {
    case 'preview':
      update({
        preview: event.preview && { ...event.preview, stamp: /** @type {DataFile} */ (request.inputs.data).stamp },
      });
      return {};
    case 'estimate':
      return { estimate: event, mistakes: [] };
    case 'progress':
      return { progress: event };
    case 'notice':
      return { notices: [...notices, event] };
    case 'too_long':
      return { phase: 'long' };
    case 'refused':
      return { phase: 'refused', mistakes: event.mistakes.map((mistake) => placed(mistake, request)) };
    case 'cancelled':
      return { phase: 'stopped' };
    case 'failed':
      return { phase: 'failed', message: event.message };
    case 'partial':
    case 'result': {
      const complete = event.event === 'result';
      const before = state.shown[request.task];
      const millis = performance.now() - started;
      if (complete || !before?.complete || (millis > MILLIS_BEFORE_PARTS && before.request.gist !== request.gist)) {
        const { result, document, finding } = event;
        const shown = { request, result, document, complete, finding, millis };
        update({ shown: { ...state.shown, [request.task]: shown }, exports: null });
      }
      return complete ? { phase: 'done' } : {};
    }
  }
}

export function stop() {
  cancel(state.task);
  update({ runs: { ...state.runs, [state.task]: { ...state.runs[state.task], phase: 'stopped' } } });
}
