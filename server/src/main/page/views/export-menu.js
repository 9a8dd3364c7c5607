// Everything that can be taken away.
import { html, nothing } from 'lit-html';
import { fileName, listFiles, savedName, saveFile } from '../model/exports.js';
import { attempt, download } from '../model/files.js';
import { rCode } from '../model/requests.js';
import { currentRequest, isCurrent, start } from '../model/runs.js';
import { state, update } from '../model/state.js';

/** The files of a finding, by kind. Those of a folder are many, so they are folded away. */
const KINDS = [
  { label: 'Word', pattern: /\.docx$/ },
  { label: 'Report', pattern: /\.html$/ },
  { label: 'Excel', pattern: /\.xlsx$/ },
  { label: 'JSON', pattern: /\.json$/ },
  { label: 'CSV', pattern: /^[^/]*\.csv$/ },
  { label: 'Tables', pattern: /^tables\//, folded: 'Each table as CSV' },
  { label: 'Figures', pattern: /^figures\//, folded: 'Each figure as SVG and PNG' },
  { label: 'Other', pattern: /./ },
];

/** @param {(typeof KINDS)[number]} kind */
function group(kind) {
  const names = (state.exports ?? []).filter((name) => KINDS.find(({ pattern }) => pattern.test(name)) === kind);
  const buttons = names.map(
    (name) => html`<button @click=${() => saveFile(name)}>${kind.folded ? fileName(name) : savedName(name)}</button>`,
  );
  if (names.length === 0) return nothing;
  return html`<dt>${kind.label}</dt>
    <dd>
      ${kind.folded
        ? html`<details>
            <summary>${kind.folded}</summary>
            <div>${buttons}</div>
          </details>`
        : buttons}
    </dd>`;
}

/** @param {string} title @param {string} text */
function code(title, text) {
  const copy = () => attempt(async () => navigator.clipboard.writeText(text).then(() => update({ note: 'Copied.' })));
  return html`<header>
      <h3>${title}</h3>
      <button class="link" aria-label="Copy ${title}" @click=${copy}>Copy</button>
    </header>
    <pre>${text}</pre>`;
}

/** The files that the command and the R code read. @param {Inputs} inputs */
const inputFiles = (inputs) =>
  Object.values(inputs).map((file) =>
    typeof file === 'object' && 'text' in file
      ? html`<button @click=${() => download(file.name, new Blob([file.text]))}>${file.name}</button>`
      : nothing,
  );

/** All of it is of the request that made the figures, so the command and the R code give them again. */
function contents() {
  const { request, document } = state.shown[state.task];
  const older = html`<p class="panel">
    The figures stand, but the study's title, its comments or its file have changed since these were made.
    <button @click=${() => start(null)}>Run again</button>
  </p>`;
  return html`${request.exact === currentRequest()?.exact ? nothing : older}
    <dl>
      ${KINDS.map(group)}
      <dt>Inputs</dt>
      <dd>${inputFiles(request.inputs)}</dd>
    </dl>
    <p class="help">The command and the R code read these inputs, so download them too.</p>
    ${code('The command', document.command)}${code('In R', rCode(request))}`;
}

/** A result may come while the menu is open. */
function listSoon() {
  update({ exports: [] });
  void listFiles();
}

/** Only figures that are current can leave the page. */
export function exportMenu() {
  if (state.exports === null && isCurrent() && document.querySelector('#exports:popover-open')) listSoon();
  /** @param {ToggleEvent} event */
  const toggled = (event) => event.newState === 'open' && listFiles();
  return html`<button id="export" popovertarget="exports" ?disabled=${!isCurrent()}>Export</button>
    <div id="exports" popover @toggle=${toggled}>
      ${isCurrent() ? contents() : html`<p>The figures are out of date.</p>`}
    </div>`;
}
