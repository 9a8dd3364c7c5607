// The frame of the page.
import { html, nothing } from 'lit-html';
import { guard } from 'lit-html/directives/guard.js';
import { onDisk, save } from '../model/files.js';
import { mistakes } from '../model/runs.js';
import { takesData } from '../model/schema.js';
import { draft, redo, state, undo, update, work } from '../model/state.js';
import { dataPane } from './data-pane.js';
import { splitter, toggleWidth } from './splitter.js';
import { start } from './start.js';
import { studyForm } from './study-form.js';
import { taskView } from './task-view.js';
import { yamlEditor } from './yaml-editor.js';

const LOST = {
  down: 'The server does not answer. Your work is kept in this browser, and the page goes on by itself once basketry serve runs again.',
  token:
    'This page needs the address that basketry serve printed when it last started. Open that, and the page goes on with your work.',
};

function banners() {
  const { connection, kept, offer } = state;
  const texts = [
    ...(connection === 'up' ? [] : [LOST[connection]]),
    ...(kept
      ? []
      : [
          'This browser has no room to keep all your work, so a reload may lose some. Save the study, and remove old drafts under Open.',
        ]),
    ...offer.warnings,
  ];
  return html`<div role="alert">${texts.map((text) => html`<p class="banner">${text}</p>`)}</div>`;
}

function toolbar() {
  const origin = onDisk();
  return html`<span class="file"
      >${draft().name}${origin && origin.text !== work().study ? html` <i>edited</i>` : nothing}</span
    >
    <button id="undo" title="Ctrl+Z" ?disabled=${state.undo.length === 0} @click=${undo}>Undo</button>
    <button id="redo" title="Ctrl+Shift+Z" ?disabled=${state.redo.length === 0} @click=${redo}>Redo</button>
    <button id="open" @click=${() => update({ starting: true })}>Open</button>
    <button id="save" title="Ctrl+S" @click=${save}>${origin ? 'Save' : 'Download'}</button>`;
}

function studyPane() {
  const hasData = takesData(state.task);
  const shown = state.editor === 'data' && !hasData ? 'form' : state.editor;
  /** @param {State['editor']} editor @param {string} words */
  const tab = (editor, words) =>
    html`<button id="editor:${editor}" aria-current=${editor === shown} @click=${() => update({ editor })}>
      ${words}
    </button>`;
  // Progress comes several times a second, and changes nothing here.
  const { work, typing, offer, revealed, preview } = state;
  const inputs = [work, shown, typing, offer, revealed, preview, state.shown, state.task, JSON.stringify(mistakes())];
  return html`<aside class="study" aria-label="The study">
    <div class="bar">
      <nav class="tabs" aria-label="Editors">
        ${tab('form', 'Form')}${tab('yaml', 'YAML')}${hasData ? tab('data', 'Data') : nothing}
      </nav>
      <button id="widen" class="link" title="Widen or narrow this pane" @click=${toggleWidth}>⇤ Width ⇥</button>
    </div>
    <div class="scroller">${guard(inputs, { form: studyForm, yaml: yamlEditor, data: dataPane }[shown])}</div>
  </aside>`;
}

function question() {
  if (!state.question) return nothing;
  /** @param {Question['choices'][number]} choice */
  const choice = ({ label, act }) =>
    html`<button @click=${() => (update({ question: null }), act())}>${label}</button>`;
  queueMicrotask(() => document.querySelector('dialog')?.open || document.querySelector('dialog')?.showModal());
  return html`<dialog aria-labelledby="question" @close=${() => update({ question: null })}>
    <p id="question">${state.question.text}</p>
    <div class="actions">${[{ label: 'Cancel', act: () => null }, ...state.question.choices].map(choice)}</div>
  </dialog>`;
}

export function app() {
  const { offer, note } = state;
  const open = state.work && !state.starting && offer.version;
  document.title = state.draft ? `${state.draft.name} · Basketry` : 'Basketry';
  return html`<header class="top"><img src="icon.svg" alt="" /><b>Basketry</b>${open ? toolbar() : nothing}</header>
    ${banners()}
    ${open
      ? html`<div class="panes">${studyPane()}${splitter()}${taskView()}</div>`
      : offer.version
        ? start()
        : nothing}
    ${question()}
    <div role="status">
      ${note
        ? html`<p class="toast">${note} <button class="link" @click=${() => update({ note: '' })}>Close</button></p>`
        : nothing}
    </div>`;
}
