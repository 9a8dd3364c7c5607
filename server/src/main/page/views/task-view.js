// The right-hand side: a tab for each task, and the finding of the one in view.
import { html, nothing } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { adoptedFrom, forgetAdoption } from '../model/adoption.js';
import { labelOf } from '../model/labels.js';
import { renamed, togglePin } from '../model/pins.js';
import { isCurrent } from '../model/runs.js';
import { studyTasks, takesData, taskNamed } from '../model/schema.js';
import { state, update } from '../model/state.js';
import { documentView } from './document.js';
import { exportMenu } from './export-menu.js';
import { runPanel, runStatus } from './run-status.js';
import { taskOptions } from './task-options.js';

/** The order of a user's work. A task that is not named here comes before the analysis. */
const ORDER = ['compare', 'tune', 'size', 'sweep', 'plan', '', 'analyze'];

/** @param {Task} task */
const rank = ({ name }) => ORDER.indexOf(ORDER.includes(name) ? name : '');

/** @param {string} task */
function show(task) {
  update({ task, exports: null, editor: takesData(task) ? 'data' : state.editor });
  document.querySelector('.results .scroller')?.scrollTo(0, 0);
}

function pinButton() {
  const pinned = state.pinned[state.task];
  return html`<button
    id="pin"
    aria-pressed=${Boolean(pinned)}
    title="Keep these figures, to see what a change does to them"
    ?disabled=${!pinned && !isCurrent()}
    @click=${togglePin}
  >
    ${pinned ? 'Unpin' : 'Pin'}
  </button>`;
}

export function taskView() {
  const shown = state.shown[state.task];
  const pinned = state.pinned[state.task];
  const current = isCurrent();
  const adopted = adoptedFrom(state.task);
  /** @param {Task} task */
  const tab = ({ name, summary }) =>
    html`<button id="task:${name}" aria-current=${name === state.task} title=${summary} @click=${() => show(name)}>
      ${labelOf(name)}${name !== state.task && state.runs[name]?.phase === 'running' ? '…' : ''}
    </button>`;
  return html`<main class="results" aria-label="Results">
    <div class="bar">
      <nav class="tabs" aria-label="Tasks">
        ${studyTasks()
          .sort((a, b) => rank(a) - rank(b))
          .map(tab)}
      </nav>
      ${pinButton()}${exportMenu()}
    </div>
    <div class="bar quiet">
      <p>${taskNamed(state.task)?.summary}</p>
      ${runStatus()}
    </div>
    <div class="scroller">
      ${runPanel()}${takesData(state.task) ? nothing : taskOptions()}
      ${adopted
        ? html`<p class="note">
            This search goes on from the study as it was before you adopted a row, so you can take another.
            <button class="link" @click=${forgetAdoption}>Search from the study as it is</button>
          </p>`
        : nothing}
      ${pinned
        ? html`<p class="note pinned">
            A figure that differs from the pinned result has the pinned one under it. Pinned:
            ${pinned.setting.join(' ')}
          </p>`
        : nothing}
      <article class=${current ? 'current' : 'stale'} data-task=${state.task}>
        ${shown
          ? guard([shown, pinned, current, adopted], () =>
              documentView(shown.document, pinned && renamed(pinned, shown), current),
            )
          : nothing}
      </article>
    </div>
  </main>`;
}
