// Where work begins: a draft, a template, an example, or a file.
import { html, nothing } from 'lit-html';
import { allDrafts, forget, openDraft } from '../model/drafts.js';
import { catchUp, openFile, openFromDisk, openStarter } from '../model/files.js';
import { ask, state, update } from '../model/state.js';
import { removeButton } from './fields.js';
import { filePicker } from './pick-file.js';
import { Study } from '../model/study.js';

/** @param {string} title @param {string} description @param {() => unknown} open */
const card = (title, description, open) =>
  html`<button class="card" @click=${open}><b>${title}</b><span>${description}</span></button>`;

/** @param {string} what @param {string[]} ids */
const askToForget = (what, ids) =>
  ask(`Remove ${what} from this browser, with any trial data? That cannot be undone. Files on disk stay.`, {
    label: 'Remove',
    act: () => forget(ids),
  });

/** @param {Stored} stored */
function draftRow({ draft: { id, name, origin }, work, edited }) {
  const isOpen = id === state.draft?.id;
  const title = new Study(work.study).show(['title']) || name;
  const about = [
    origin ? `${origin.path}${origin.text === work.study ? '' : ', with unsaved edits'}` : name,
    work.dataFile?.name ?? (work.counts && 'typed counts'),
    edited && new Date(edited).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }),
    isOpen && 'open in this tab',
  ];
  const open = () => (isOpen ? update({ starting: false }) : openDraft(id).then(catchUp));
  return html`<li>
    ${card(title, about.filter(Boolean).join(' · '), open)}${removeButton(`the draft of ${title}`, () =>
      askToForget(`this draft of ${title}`, [id]),
    )}
  </li>`;
}

export function start() {
  const { draft, file, starters } = state;
  const all = allDrafts();
  const drafts = all.filter((each) => !each.draft.isUntouched || each.draft.id === draft?.id);
  const forgetAll = () =>
    askToForget(
      'every draft',
      all.map((each) => each.draft.id),
    );
  /** @param {string} name */
  const group = (name) =>
    html`<h2>${name}</h2>
      <div class="cards">
        ${starters
          .filter((each) => each.group === name)
          .map((each) => card(each.title, each.description, () => openStarter(each)))}
      </div>`;
  return html`<main class="start">
    <div>
      <h1>Design and analyse a basket trial</h1>
      <p>
        Compare borrowing methods, calibrate their cutoffs and write the protocol, with exact figures that follow as you
        type. Nothing leaves this machine.
      </p>
      ${drafts.length > 0
        ? html`<header>
              <h2>Your drafts</h2>
              <button class="link" @click=${forgetAll}>Forget them…</button>
            </header>
            <ul class="drafts">
              ${drafts.map(draftRow)}
            </ul>`
        : nothing}
      <h2>A file</h2>
      <div class="drop">
        <p>Drop a study here, or a <code>result.json</code> or <code>report.html</code> that a colleague sent.</p>
        ${filePicker('study-file', 'Choose a file…', openFile)}
        ${file
          ? html`<button title=${file.path} @click=${openFromDisk}>${file.name}, as it is on disk</button>`
          : nothing}
      </div>
      ${[...new Set(starters.map((each) => each.group))].map(group)}
      <p class="help">Basketry ${state.offer.version}. This browser keeps your drafts and their data between visits.</p>
    </div>
  </main>`;
}
