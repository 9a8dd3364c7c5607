// Says where the task in view stands: working, waiting for a click, refused or failed.
import { html, nothing } from 'lit-html';
import { currentRequest, isCurrent, mistakes, start, stop } from '../model/runs.js';
import { capitalised, inWords, keysUnder } from '../model/schema.js';
import { state, update, work } from '../model/state.js';
import { study } from '../model/study.js';
import { idOf } from './fields.js';
import { addSection } from './study-form.js';
import { withRemedies } from './words.js';
import { goToLine } from './yaml-editor.js';

/** @param {number} seconds */
function duration(seconds) {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Puts the cursor where a mistake is. @param {Mistake} mistake */
function goTo({ source, path, line, option }) {
  if (option) return document.getElementById(`option:${option}`)?.focus();
  if (source !== work().name) return document.getElementById(`count:${(line ?? 2) - 2}:n`)?.focus();
  const fields = path.map((_, k) => document.getElementById(idOf(path.slice(0, path.length - k))));
  const field = state.editor === 'form' ? fields.find(Boolean) : null;
  if (field) {
    field.scrollIntoView({ block: 'center' });
    field.focus();
  } else {
    update({ editor: 'yaml' });
    requestAnimationFrame(() => goToLine(line ?? 1));
  }
}

/** @param {Mistake} mistake */
function placeOf({ source, line, option, path }) {
  if (option) return [inWords(option), ...path].join(' › ');
  if (source === work().name) return path.length ? path.join(' › ') : `Line ${line ?? 1}`;
  return [line ? `Row ${line}` : (source ?? 'Request'), ...path].join(' › ');
}

function refusal() {
  const found = mistakes();
  // A search that has not been set up yet is no mistake of the user's.
  const missing = keysUnder('').find(
    ({ key, kind }) => kind === 'section' && !study().has([key]) && found.some(({ path }) => path.join() === key),
  );
  if (missing && found.length === 1 && study().isReadable) {
    const add = () => {
      addSection(missing);
      requestAnimationFrame(() =>
        document.querySelector(`[id^="${idOf([missing.key])}/"]`)?.scrollIntoView({ block: 'center' }),
      );
    };
    return html`<div class="panel">
      <p>This needs the study to have a section <b>${inWords(missing.key)}</b>. ${missing.help}</p>
      <button class="primary" @click=${add}>Add it</button>
    </div>`;
  }
  return html`<div class="panel refused" role="alert">
    <h3>${found.length === 1 ? '1 problem' : `${found.length} problems`}</h3>
    <ul>
      ${found.map(
        (mistake) =>
          html`<li>
            <button class="link" @click=${() => goTo(mistake)}>${placeOf(mistake)}</button>: ${withRemedies(mistake)}
          </li>`,
      )}
    </ul>
  </div>`;
}

/** What needs the user's attention, above the figures. */
export function runPanel() {
  const run = state.runs[state.task];
  if (currentRequest() === null)
    return html`<div class="panel"><p>The analysis appears here once every basket has its counts.</p></div>`;
  if (!run || state.connection !== 'up') return nothing;
  if (mistakes().length) return refusal();
  const notices = run.notices.map((notice) => html`<p>${withRemedies(notice)}</p>`);
  /** @param {string} text @param {string} action */
  const ask = (text, action) =>
    html`<div class="panel">
      <p>${text}</p>
      ${notices}<button id="run" class="primary" @click=${() => start(null)}>${action}</button>
    </div>`;
  if (run.phase === 'long') {
    const how = run.estimate?.exact ? 'exact' : 'simulated, at least in part';
    return ask(
      `This is long work: roughly ${duration(run.estimate?.seconds ?? 0)} on one core, and less on several. Its error and power will be ${how}.`,
      'Run',
    );
  }
  if (run.phase === 'stopped') return ask('The run was stopped before its end.', 'Run again');
  if (run.phase === 'failed') return ask(run.message ?? '', 'Try again');
  return notices.length ? html`<div class="panel" role="status">${notices}</div>` : nothing;
}

/** A word on the figures in view, and the progress of a run. */
export function runStatus() {
  const run = state.runs[state.task];
  const shown = state.shown[state.task];
  const running = run?.phase === 'running';
  const progress = running ? run.progress : undefined;
  const left = progress?.seconds_left ? `, about ${duration(progress.seconds_left)} left` : '';
  let badge = html`<span class="badge stale"
    >${shown && !shown.complete && shown.request === currentRequest() ? 'Incomplete' : 'Out of date'}</span
  >`;
  if (isCurrent()) badge = html`<span class="badge current">Up to date</span>`;
  return html`<div class="status">
    <span role="status">${shown ? badge : nothing}</span>
    ${running ? html`<progress aria-label="Progress" max="1" value=${progress?.share ?? nothing}></progress>` : nothing}
    ${progress ? html`<span class="stage">${capitalised(progress.stage)}${left}</span>` : nothing}
    ${running ? html`<button id="stop" @click=${stop}>Stop</button>` : nothing}
  </div>`;
}
