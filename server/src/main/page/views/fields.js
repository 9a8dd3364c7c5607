// The controls that every form is made of.
import { html, nothing } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { mistakes } from '../model/runs.js';
import { capitalised, holdsList } from '../model/schema.js';
import { endStep, state, update, work } from '../model/state.js';
import { editStudy, study, valueOf } from '../model/study.js';
import { plainWords } from './words.js';

/** @param {Event} event */
export const control = (event) => /** @type {HTMLInputElement} */ (event.target);

/** The id of a path's field. @param {Path} path */
export const idOf = (path) => `key:${path.map((key) => encodeURIComponent(key)).join('/')}`;

export const studyMistakes = () => mistakes().filter(({ source }) => source === work().name);

/** The mistakes at a path, and with `within`, those under it too. @param {Path} path */
export function mistakesAt(path, within = true) {
  return studyMistakes().filter(
    (mistake) => (within || mistake.path.length === path.length) && path.every((key, k) => mistake.path[k] === key),
  );
}

/** @param {Mistake[]} found @param {string} [id] of the field that they are about */
export function problems(found, id) {
  if (found.length === 0) return nothing;
  return html`<div class="problems" id=${id ? `${id}:problems` : nothing}>
    ${found.map((mistake) => html`<p>${capitalised(plainWords(mistake))}</p>`)}
  </div>`;
}

/**
 * @typedef {object} TextField
 * @property {string} id
 * @property {string} value
 * @property {(text: string) => void} set
 * @property {string} [label] for one that has no label element
 * @property {string} [placeholder]
 * @property {string} [title]
 * @property {boolean} [invalid]
 * @property {boolean} [whenDone] set it as the cursor leaves, and not at each key
 */

/** What a field shows, and its handler of keys. @param {TextField} field */
export function typing({ id, value, set, whenDone }) {
  /** @param {Event} event */
  const input = (event) => {
    update({ typing: { id, text: control(event).value } });
    if (!whenDone) set(control(event).value);
  };
  return { shown: live(state.typing?.id === id ? state.typing.text : value), input };
}

/** Texts that may hold commas, one on each line. @param {TextField} field */
export function lines(field) {
  const { shown, input } = typing(field);
  const text = state.typing?.id === field.id ? state.typing.text : field.value;
  return html`<textarea
    id=${field.id}
    rows=${text.split('\n').length}
    placeholder=${field.placeholder ?? nothing}
    spellcheck="false"
    .value=${shown}
    @input=${input}
    @blur=${() => {
      update({ typing: null });
      endStep();
    }}
  ></textarea>`;
}

/** @param {TextField} field */
export function textInput(field) {
  const { id, set, label, placeholder, title, invalid, whenDone } = field;
  const { shown, input } = typing(field);
  return html`<input
    type="text"
    id=${id}
    aria-label=${label ?? nothing}
    placeholder=${placeholder ?? nothing}
    title=${title ?? nothing}
    aria-invalid=${invalid ? 'true' : nothing}
    aria-describedby=${invalid ? `${id}:problems` : nothing}
    autocomplete="off"
    spellcheck="false"
    .value=${shown}
    @input=${input}
    @change=${(/** @type {Event} */ event) => whenDone && set(control(event).value.trim())}
    @blur=${endStep}
  />`;
}

/**
 * @param {string} id @param {string} value @param {[string, string][]} choices each a value and its words
 * @param {(value: string) => void} set @param {string} [label]
 */
export function select(id, value, choices, set, label) {
  // A value that is no choice still shows, beside the mistake that it makes.
  const all = choices.some(([choice]) => choice === value) ? choices : [[value, value], ...choices];
  return html`<select
    id=${id}
    aria-label=${label ?? nothing}
    @change=${(/** @type {Event} */ event) => set(control(event).value)}
  >
    ${all.map(([choice, words]) => html`<option value=${choice} .selected=${live(choice === value)}>${words}</option>`)}
  </select>`;
}

/** @param {string} id @param {boolean} checked @param {(checked: boolean) => void} set */
export const checkbox = (id, checked, set) =>
  html`<input
    type="checkbox"
    id=${id}
    .checked=${live(checked)}
    @change=${(/** @type {Event} */ event) => set(control(event).checked)}
  />`;

/** @param {string} what @param {() => void} remove */
export const removeButton = (what, remove) =>
  html`<button class="remove" aria-label="Remove ${what}" title="Remove ${what}" @click=${remove}>×</button>`;

/** A label, its control, its help and its mistakes. @param {string} id @param {string} label @param {unknown} input @param {string} help @param {Mistake[]} found */
export function row(id, label, input, help, found) {
  return html`<div class="field">
    <label for=${id}>${label}</label>
    <div class="control">${input}</div>
    <p class="help">${help}</p>
    ${problems(found, id)}
  </div>`;
}

/** @param {Path} path @param {unknown} value */
export const setKey = (path, value) => editStudy((edited) => edited.set(path, value), idOf(path));

/** The field of a declared parameter, of a plug-in or of the study. @param {Path} path @param {string} label @param {Parameter} parameter @param {string | null} fallback */
export function parameterField(path, label, parameter, fallback, slides = false) {
  const id = idOf(path);
  const found = mistakesAt(path);
  const value = study().show(path, parameter.type === 'rows');
  const forEach = holdsList(parameter)
    ? ' A list for all baskets, or one in brackets for each.'
    : ' One value, or one for each basket.';
  let input;
  let help = parameter.help;
  if (parameter.type === 'flag' && study().length(path) === null) {
    input = checkbox(id, (value || fallback) === 'true', (checked) => editStudy((edited) => edited.set(path, checked)));
  } else if (parameter.type === 'choice') {
    /** @type {[string, string][]} */
    const choices = [['', fallback ? `${fallback} (default)` : 'Choose…'], ...parameter.choices.map(same)];
    input = select(id, value, choices, (choice) => editStudy((edited) => edited.set(path, choice || undefined)));
  } else {
    help += `${parameter.per_basket ? forEach : ''}${fallback && parameter.default !== null ? ` Default: ${fallback}.` : ''}`;
    const text = textInput({
      id,
      value,
      placeholder: fallback ?? 'required',
      title: `Takes ${parameter.accepts}.${fallback ? ` Default: ${fallback}.` : ''}`,
      invalid: found.length > 0,
      set: (typed) => setKey(path, valueOf(typed)),
    });
    input = html`${text}${slides ? slider(path, label, parameter, value || String(parameter.default ?? '')) : nothing}`;
  }
  return row(id, label, input, help, found);
}

/** @param {string} word @returns {[string, string]} */
export const same = (word) => [word, word];

/** The range of each slider, which must hold still while its value is dragged. @type {Map<string, [number, number]>} */
const ranges = new Map();

/** @param {Path} path @param {string} label @param {Parameter} parameter @param {string} shown */
function slider(path, label, parameter, shown) {
  const value = shown === '' ? NaN : Number(shown);
  if (parameter.type !== 'number' || !Number.isFinite(value)) return nothing;
  const id = `${idOf(path)}:slider`;
  let [low, high] = ranges.get(id) ?? [NaN, NaN];
  if (!(value >= low && value <= high)) {
    // Four times the value, or so, unless the parameter's own range is narrower.
    const reach = 2 ** Math.ceil(Math.log2(Math.max(2.5 * Math.abs(value), 0.25)));
    low = Math.max(parameter.minimum ?? parameter.exclusiveMinimum ?? -Infinity, -reach);
    high = Math.min(parameter.maximum ?? parameter.exclusiveMaximum ?? Infinity, reach);
    ranges.set(id, [low, high]);
  }
  if (!(high > low)) return nothing;
  const step = 10 ** Math.floor(Math.log10((high - low) / 20));
  const min = Number(((Math.ceil(low / step) + Number(low === parameter.exclusiveMinimum)) * step).toPrecision(10));
  return html`<input
    type="range"
    id=${id}
    aria-label=${label}
    min=${min}
    max=${high === parameter.exclusiveMaximum ? high - step : high}
    step=${step}
    .value=${live(String(value))}
    @input=${(/** @type {Event} */ event) => setKey(path, Number(control(event).value))}
    @change=${endStep}
  />`;
}
