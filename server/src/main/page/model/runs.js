// Keeps the figures of the task in view following the edits.
import { events } from './api.js';
import { inputsOf } from './requests.js';
import { state, update } from './state.js';

/** Work that is longer than this, by the server's estimate for one core, waits for a click. */
const MOST_SECONDS_UNASKED = 30;
const MILLIS_FOR_TYPING = 70;
/** A run this young may end, so that figures move during a drag, where each step would cancel the last. */
const MILLIS_TO_END = 350;
/** Until then, the last whole result is a steadier sight than a few rows of the next. */
const MILLIS_BEFORE_PARTS = 1200;

const page = Math.random().toString(36).slice(2);
/** @type {Record<string, AbortController>} */
const aborts = {};
let timer = 0;
let awaited = '';

/** @type {{ work: Work | null, task: string, request: string | null }} */
let known = { work: null, task: '', request: null };

/** The request that the task in view should answer, as JSON; null if it lacks its data. */
export function currentRequest() {
  if (known.work !== state.work || known.task !== state.task) {
    const inputs = state.work && inputsOf(state.task);
    known = { work: state.work, task: state.task, request: inputs && JSON.stringify({ task: state.task, inputs }) };
  }
  return known.request;
}

/** The mistakes of the last run of the task in view. They stay while the next one runs, so that a field does not blink. */
export const mistakes = () => (currentRequest() === null ? [] : (state.runs[state.task]?.mistakes ?? []));

export function follow() {
  const request = state.connection === 'up' && state.offer.version ? currentRequest() : null;
  const run = state.runs[state.task];
  if (request === null || run?.request === request) {
    clearTimeout(timer);
    awaited = '';
    return;
  }
  const young = run?.phase === 'running' ? run.started + MILLIS_TO_END - performance.now() : 0;
  const pause = state.typing ? MILLIS_FOR_TYPING : 0;
  const plan = `${young > 0} ${request}`;
  if (plan !== awaited) {
    awaited = plan;
    clearTimeout(timer);
    timer = setTimeout(() => start(MOST_SECONDS_UNASKED), Math.max(pause, young));
  }
}

/** The points that later charts are drawn beside. @param {FindingDocument | undefined} pinned */
export const pinsOf = (pinned) => pinned?.charts.flatMap((chart) => chart.pins ?? []) ?? [];

/** Runs the task in view. The server cancels the run before it. @param {number | null} mostSeconds */
export async function start(mostSeconds) {
  const { task } = state;
  const request = currentRequest();
  if (request === null) return;
  aborts[task]?.abort();
  const abort = (aborts[task] = new AbortController());
  /** @type {Run} */
  let run = {
    request,
    phase: 'running',
    started: performance.now(),
    notices: [],
    mistakes: state.runs[task]?.mistakes ?? [],
  };
  /** @param {Partial<Run>} changes */
  const tell = (changes) =>
    abort.signal.aborted || update({ runs: { ...state.runs, [task]: (run = { ...run, ...changes }) } });
  tell({});
  try {
    const body = {
      ...JSON.parse(request),
      channel: `${page} ${task}`,
      most_seconds: mostSeconds,
      document: true,
      pins: pinsOf(state.pinned[task]),
    };
    for await (const event of events(body, abort.signal)) {
      if (!abort.signal.aborted) tell(hear(task, run, event));
    }
    if (run.phase === 'running') tell({ phase: 'failed', message: 'The run ended without a result.' });
  } catch (error) {
    tell({ phase: 'failed', message: error instanceof Error ? error.message : String(error) });
  }
}

/** @param {string} task @param {Run} run @param {RunEvent} event @returns {Partial<Run>} */
function hear(task, run, event) {
  switch (event.event) {
    case 'estimate':
      return { estimate: event, mistakes: [] };
    case 'progress':
      return { progress: event };
    case 'notice':
      return { notices: [...run.notices, event] };
    case 'too_long':
      return { phase: 'long' };
    case 'refused':
      return { phase: 'refused', mistakes: event.mistakes };
    case 'cancelled':
      return { phase: 'stopped' };
    case 'failed':
      return { phase: 'failed', message: event.message };
    case 'partial':
    case 'result': {
      const complete = event.event === 'result';
      if (complete || !state.shown[task]?.complete || performance.now() - run.started > MILLIS_BEFORE_PARTS) {
        const { result, document, finding } = event;
        update({
          shown: { ...state.shown, [task]: { request: run.request, result, document, complete, finding } },
          exports: null,
        });
      }
      return complete ? { phase: 'done' } : {};
    }
  }
}

/** The server stops the work as the connection closes. */
export function stop() {
  aborts[state.task]?.abort();
  update({ runs: { ...state.runs, [state.task]: { ...state.runs[state.task], phase: 'stopped' } } });
}

/** Whether the figures on show are the whole answer to the work as it stands. */
export function isCurrent() {
  const shown = state.shown[state.task];
  return Boolean(shown?.complete && shown.request === currentRequest());
}
