// Says where the task in view stands: working, waiting for a click, refused or failed.
import { html, nothing } from 'lit-html';
import { study } from '../model/by-basket.js';
import { capitalised, labelOf } from '../model/labels.js';
import { currentRequest, isCurrent, mistakes, start, stop } from '../model/runs.js';
import { keysUnder } from '../model/schema.js';
import { state, update, work } from '../model/state.js';
import { basketsOf, focusSoon, idOf, pathInForm } from './fields.js';
import { addSection } from './study-form.js';
import { goToOption, withRemedies } from './words.js';
import { goToLine } from './yaml-editor.js';

/** @param {number} seconds */
function duration(seconds) {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The field that is marked under a path, or else the nearest that there is. @param {string[]} path */
function fieldAt(path) {
  const id = idOf(path);
  const marked = [...document.querySelectorAll('input[aria-invalid]')].find((each) =>
    `${each.id}/`.startsWith(`${id}/`),
  );
  const nearest = path.map((_, k) => document.getElementById(idOf(path.slice(0, path.length - k))));
  return marked ?? nearest.find(Boolean);
}

/** Puts the cursor where a mistake is. @param {Mistake} mistake */
function goTo({ inStudy, path, line, option }) {
  if (option) return goToOption(option);
  const inYaml = state.editor === 'yaml' || path.length === 0 || !study().isReadable;
  update({ editor: !inStudy ? 'data' : inYaml ? 'yaml' : 'form' });
  if (!inStudy) focusSoon(() => document.querySelector('.counts [aria-invalid]'));
  else if (inYaml) requestAnimationFrame(() => goToLine(line ?? 1));
  else focusSoon(() => fieldAt(pathInForm(path)));
}

/** Keys in words, and the user's own names as they are. @param {Mistake} mistake */
function placeOf(mistake) {
  const { inStudy, source, line, option, path } = mistake;
  if (option) return [labelOf(option), ...path].join(' › ');
  if (!inStudy) return [line ? `Row ${line}` : (source ?? 'Request'), ...path].join(' › ');
  const isName = (/** @type {number} */ k) => k === 1 && ['methods', 'scenarios'].includes(path[0]);
  const words = path.map((key, k) => (!isName(k) && /^[a-z_]+$/.test(key) ? labelOf(key) : key));
  return [...words, basketsOf(mistake).join(', ')].filter(Boolean).join(' › ') || `Line ${line ?? 1}`;
}

/** Baskets with one cause, such as no status, are listed together under one remedy. @param {Mistake[]} found */
function mistakeItems(found) {
  const many = found.filter(({ code }) => code === 'status_needed');
  const items = found
    .filter((mistake) => !many.includes(mistake))
    .map(
      (mistake) =>
        html`<li>
          <button class="link" @click=${() => goTo(mistake)}>${placeOf(mistake)}</button>: ${withRemedies(mistake)}
        </li>`,
    );
  if (many.length === 0) return items;
  const names = many.map(({ path }) => path[0]).join(', ');
  const words = [
    { text: `With no status, ${names} may still be open. Set it under Data, or say which holds: ` },
    { option: 'final' },
    { text: ' ' },
    { option: 'interim' },
  ];
  return [...items, html`<li>${withRemedies({ ...many[0], words })}</li>`];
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
      update({ editor: 'form' });
      focusSoon(() => document.querySelector(`[id^="${idOf([missing.key])}/"]`));
    };
    return html`<div class="panel">
      <p>This needs the study to have a section <b>${labelOf(missing.key)}</b>. ${missing.help}</p>
      <button class="primary" @click=${add}>Add it</button>
    </div>`;
  }
  return html`<div class="panel refused" role="alert">
    <h3>${found.length === 1 ? '1 problem' : `${found.length} problems`}</h3>
    <ul>
      ${mistakeItems(found)}
    </ul>
  </div>`;
}

/** What needs the user's attention, above the figures. */
export function runPanel() {
  const run = state.runs[state.task];
  if (currentRequest() === null)
    return html`<div class="panel">
      <p>
        The analysis appears here once
        ${work().dataFile ? 'the data file is chosen again' : 'every basket has its counts, under Data'}.
      </p>
    </div>`;
  if (!run || (isCurrent() && run.phase === 'long') || state.connection !== 'up') return nothing;
  if (mistakes().length) return refusal();
  const notices = run.notices.map((notice) => html`<p>${withRemedies(notice)}</p>`);
  /** @param {string} text @param {string} action */
  const ask = (text, action) =>
    html`<div class="panel">
      <p>${text}</p>
      <button id="run" class="primary" @click=${() => start(null)}>${action}</button>${notices}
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
    >${shown && !shown.complete && shown.request.gist === currentRequest()?.gist ? 'Incomplete' : 'Out of date'}</span
  >`;
  if (isCurrent()) badge = html`<span class="badge current">Up to date</span>`;
  return html`<div class="status">
    <span role="status">${shown ? badge : nothing}</span>
    ${running ? html`<progress aria-label="Progress" max="1" value=${progress?.share ?? nothing}></progress>` : nothing}
    ${progress ? html`<span class="stage">${capitalised(progress.stage)}${left}</span>` : nothing}
    ${running ? html`<button id="stop" @click=${stop}>Stop</button>` : nothing}
  </div>`;
}
