// The study as its text, with the lines that are at fault marked.
import { html } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { change, endStep, work } from '../model/state.js';
import { control, problems, studyMistakes } from './fields.js';

/** Typing within one line is one step of undo. @param {Event} event */
function typed(event) {
  const { value, selectionStart } = control(event);
  change(() => ({ study: value }), `line ${value.slice(0, selectionStart ?? 0).split('\n').length}`);
}

/** Puts the cursor on a line, from 1. @param {number} line */
export function goToLine(line) {
  const editor = /** @type {HTMLTextAreaElement} */ (document.getElementById('yaml'));
  const before =
    editor.value
      .split('\n')
      .slice(0, line - 1)
      .join('\n').length + Number(line > 1);
  editor.focus();
  editor.setSelectionRange(before, before);
  document.querySelector(`.gutter :nth-child(${line})`)?.scrollIntoView({ block: 'center' });
}

export function yamlEditor() {
  const lines = work().study.split('\n');
  const found = studyMistakes();
  const gutter = lines.map(
    (_, k) => html`<div class=${found.some(({ line }) => line === k + 1) ? 'at-fault' : ''}>${k + 1}</div>`,
  );
  return html`<div class="yaml">
      <div class="gutter" aria-hidden="true">${gutter}</div>
      <textarea
        id="yaml"
        aria-label="The study, in YAML"
        wrap="off"
        spellcheck="false"
        rows=${lines.length + 2}
        .value=${live(work().study)}
        @input=${typed}
        @blur=${endStep}
      ></textarea>
    </div>
    <div class="yaml-problems">${problems(found, undefined, ({ line }) => (line ? `line ${line}: ` : ''))}</div>`;
}
