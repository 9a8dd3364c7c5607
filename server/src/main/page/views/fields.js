// The controls that every form is made of.
import { html, nothing } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { basketNames, study } from '../model/by-basket.js';
import { capitalised } from '../model/labels.js';
import { mistakes } from '../model/runs.js';
import { endStep, state, update } from '../model/state.js';
import { editStudy } from '../model/study.js';
import { withRemedies } from './words.js';

/** @param {Event} event */
export const control = (event) => /** @type {HTMLInputElement} */ (event.target);

/** The id of a path's field. @param {Path} path */
export const idOf = (path) => `key:${path.map((key) => encodeURIComponent(key)).join('/')}`;

/** Keeps a column or an option in view. @param {string} id */
export const reveal = (id) => state.revealed.includes(id) || update({ revealed: [...state.revealed, id] });

/** Puts the cursor in a field, once the page shows it. @param {() => Element | null | undefined} find */
export const focusSoon = (find) =>
  requestAnimationFrame(() => {
    const field = find();
    field?.closest('details')?.setAttribute('open', '');
    field?.scrollIntoView({ block: 'center', inline: 'center' });
    if (field instanceof HTMLElement) field.focus();
  });

/** The server counts a list's entries from 1, and takes one alone for a list. @param {string[]} path */
export function pathInForm([key, entry, ...rest]) {
  const place = key === 'beliefs' && /^entry (\d+)$/.exec(entry);
  const inner = !place ? [entry] : study().length([key]) === null ? [] : [String(Number(place[1]) - 1)];
  return [key, ...inner, ...rest].filter((each) => each !== undefined);
}

export const studyMistakes = () =>
  mistakes()
    .filter(({ inStudy }) => inStudy)
    .map((mistake) => ({ ...mistake, path: pathInForm(mistake.path) }));

/** The baskets that a mistake is about, unless that is all of them or its words say. @param {Mistake} mistake */
export const basketsOf = ({ code, arguments: { baskets = [] } }) =>
  code !== 'basket_left_out' && baskets.length < basketNames(study()).length ? baskets : [];

/** The mistakes at a path, and with `within`, those under it too. @param {Path} path */
export function mistakesAt(path, within = true) {
  return studyMistakes().filter(
    (mistake) =>
      (within || mistake.path.length === path.length) && path.every((key, k) => mistake.path[k] === String(key)),
  );
}

/** @param {Mistake[]} found @param {string} [id] of the field that they are about @param {(mistake: Mistake) => string} [lead] */
export function problems(found, id, lead = () => '') {
  if (found.length === 0) return nothing;
  return html`<div class="problems" id=${id ? `${id}:problems` : nothing}>
    ${found.map((mistake) => html`<p>${capitalised(lead(mistake))}${withRemedies(mistake)}</p>`)}
  </div>`;
}

/**
 * @typedef {object} TextField
 * @property {string} id
 * @property {string} value
 * @property {(text: string) => unknown} set gives a text if it refuses the value
 * @property {string} [label] for one that has no label element
 * @property {string} [placeholder]
 * @property {string} [title]
 * @property {boolean} [invalid]
 * @property {string} [problemsId]
 * @property {(event: ClipboardEvent) => unknown} [paste]
 */

/** What a field shows, and its handler of keys. @param {TextField} field */
function typing({ id, value, set }) {
  /** @param {Event} event */
  const input = (event) => {
    const text = control(event).value;
    const complaint = set(text);
    update({ typing: { id, text, complaint: typeof complaint === 'string' ? complaint : undefined } });
  };
  const own = state.typing?.id === id ? state.typing : null;
  return { text: own?.text ?? value, complaint: own?.complaint, input };
}

/** Texts that may hold commas, one on each line. @param {TextField} field */
export function lines(field) {
  const { text, input } = typing(field);
  return html`<textarea
    id=${field.id}
    rows=${text.split('\n').length}
    placeholder=${field.placeholder ?? nothing}
    spellcheck="false"
    .value=${live(text)}
    @input=${input}
    @blur=${endStep}
  ></textarea>`;
}

const WIDEST = 40;

/** In a table it is as wide as its text. @param {TextField} field */
export function textInput(field) {
  const { id, label, placeholder, title, invalid, paste } = field;
  const { text, complaint, input } = typing(field);
  return html`<input
    type="text"
    id=${id}
    size=${Math.min(WIDEST, Math.max(2, (text || (placeholder ?? '')).length))}
    aria-label=${label ?? nothing}
    placeholder=${placeholder ?? nothing}
    title=${complaint ?? title ?? nothing}
    aria-invalid=${invalid || complaint ? 'true' : nothing}
    aria-describedby=${invalid ? `${field.problemsId ?? id}:problems` : nothing}
    autocomplete="off"
    spellcheck="false"
    .value=${live(text)}
    @input=${input}
    @paste=${paste}
    @blur=${endStep}
  />`;
}

/**
 * @param {string} id @param {string} value @param {[string, string][]} choices each a value and its words
 * @param {(value: string) => unknown} set @param {string} [label]
 */
export function select(id, value, choices, set, label) {
  // A value that is no choice still shows, beside the mistake that it makes.
  const all = choices.some(([choice]) => choice === value) ? choices : [[value, value], ...choices];
  return html`<select
    id=${id}
    aria-label=${label ?? nothing}
    @change=${(/** @type {Event} */ event) => set(control(event).value)}
    @blur=${endStep}
  >
    ${all.map(([choice, words]) => html`<option value=${choice} .selected=${live(choice === value)}>${words}</option>`)}
  </select>`;
}

/** A button with a list of things to add. In a select, each arrow key would add one. @param {string} id @param {string} words @param {[string, string][]} choices @param {(value: string) => unknown} add */
export function menu(id, words, choices, add) {
  if (choices.length === 0) return nothing;
  const choice = (/** @type {[string, string]} */ [value, text]) =>
    html`<button value=${value} popovertarget="${id}:menu" @click=${() => add(value)}>${text}</button>`;
  return html`<button id=${id} popovertarget="${id}:menu">${words}</button>
    <div id="${id}:menu" class="menu" popover aria-label=${words}>${choices.map(choice)}</div>`;
}

/** @param {string} id @param {boolean} checked @param {(checked: boolean) => void} set */
export const checkbox = (id, checked, set) =>
  html`<input
    type="checkbox"
    id=${id}
    .checked=${live(checked)}
    @change=${(/** @type {Event} */ event) => set(control(event).checked)}
  />`;

/** The second click of a double click would fall on whatever has moved into its place. @param {() => unknown} act */
export const once = (act) => (/** @type {MouseEvent} */ event) => event.detail < 2 && act();

/** @param {string} what @param {() => unknown} remove */
export const removeButton = (what, remove) =>
  html`<button class="remove" aria-label="Remove ${what}" title="Remove ${what}" @click=${once(remove)}>×</button>`;

/** A label, its control, its help and its mistakes. @param {string} id @param {string} label @param {unknown} input @param {string} help @param {Mistake[]} found */
export function row(id, label, input, help, found) {
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <div class="control">${input}</div>
    <p class="help">${help}</p>
    ${problems(found, id)}
  </div>`;
}

/** With undefined, the field is empty: its key and its comments stay. @param {Path} path @param {unknown} value */
export const setKey = (path, value, isRequired = false) =>
  editStudy((edited) => (value === undefined ? edited.empty(path, isRequired) : edited.set(path, value)), idOf(path));

/** @param {string} word @returns {[string, string]} */
export const same = (word) => [word, word];
