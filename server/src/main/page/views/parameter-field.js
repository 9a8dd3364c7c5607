// The field of a declared parameter, of a plug-in or of the study.
import { html, nothing } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { setValue, study } from '../model/by-basket.js';
import { choiceInWords } from '../model/labels.js';
import { endStep } from '../model/state.js';
import { editStudy, valueOf } from '../model/study.js';
import { alwaysInTable, inTable, showColumn } from './basket-table.js';
import { checkbox, control, idOf, mistakesAt, row, select, setKey, textInput } from './fields.js';

/** @param {Path} path @param {string} label @param {Parameter} parameter @param {string | null} fallback */
export function parameterField(path, label, parameter, fallback, slides = false) {
  const id = idOf(path);
  const byBasket = html`<button class="link" aria-label="${label}, by basket" @click=${() => showColumn(path)}>
    ${inTable(path) ? 'In the table of baskets' : 'By basket'}
  </button>`;
  if (parameter.per_basket && alwaysInTable(path)) return nothing;
  if (parameter.per_basket && inTable(path)) return row(id, label, byBasket, parameter.help, []);
  const found = mistakesAt(path);
  const value = study().show(path, parameter.type === 'rows');
  let input;
  let help = parameter.help;
  if (parameter.type === 'flag') {
    const checked = ['true', 'yes'].includes((value || (fallback ?? '')).toLowerCase());
    input = checkbox(id, checked, (next) => editStudy((edited) => edited.set(path, next)));
  } else if (parameter.type === 'choice') {
    /** @type {[string, string][]} */
    const choices = parameter.choices.map((choice) => [choice, choiceInWords(choice)]);
    choices.unshift(['', fallback ? `default: ${choiceInWords(fallback)}` : 'Choose…']);
    input = select(id, value, choices, (choice) => setKey(path, choice || undefined));
  } else {
    help += fallback && parameter.default !== null ? ` Default: ${fallback}.` : '';
    /** @param {string} typed */
    const set = (typed) =>
      parameter.per_basket
        ? editStudy((edited) => setValue(edited, { path, parameter, fallback }, null, valueOf(typed)), id)
        : setKey(path, valueOf(typed), fallback === null);
    const text = textInput({
      id,
      value,
      placeholder: fallback ?? 'required',
      title: `${parameter.name} takes ${parameter.accepts}.${fallback ? ` Default: ${fallback}.` : ''}`,
      invalid: found.length > 0,
      set,
    });
    input = html`${text}${slides ? slider(path, label, parameter, value || String(parameter.default ?? '')) : nothing}`;
  }
  return row(id, label, html`${input}${parameter.per_basket ? byBasket : nothing}`, help, found);
}

/** The range of the slider that is being moved, which must hold still. Any other follows its value. */
let held = { id: '', value: NaN, low: 0, high: 0 };

/** @param {Path} path @param {string} label @param {Parameter} parameter @param {string} shown */
function slider(path, label, parameter, shown) {
  const value = shown === '' ? NaN : Number(shown);
  if (parameter.type !== 'number' || !Number.isFinite(value)) return nothing;
  const id = `${idOf(path)}:slider`;
  // Four times the value, or so, unless the parameter's own range is narrower.
  const reach = 2 ** Math.ceil(Math.log2(Math.max(2.5 * Math.abs(value), 0.25)));
  const { low, high } =
    held.id === id && held.value === value
      ? held
      : {
          low: Math.max(parameter.minimum ?? parameter.exclusiveMinimum ?? -Infinity, -reach),
          high: Math.min(parameter.maximum ?? parameter.exclusiveMaximum ?? Infinity, reach),
        };
  if (!(high > low)) return nothing;
  const step = 10 ** Math.floor(Math.log10((high - low) / 20));
  const min = Number(((Math.ceil(low / step) + Number(low === parameter.exclusiveMinimum)) * step).toPrecision(10));
  /** @param {Event} event */
  const moved = (event) => {
    held = { id, value: Number(control(event).value), low, high };
    setKey(path, held.value);
  };
  const leave = () => {
    held = { ...held, id: '' };
    endStep();
  };
  return html`<input
    type="range"
    id=${id}
    aria-label=${label}
    min=${min}
    max=${high === parameter.exclusiveMaximum ? high - step : high}
    step=${step}
    .value=${live(String(value))}
    @input=${moved}
    @change=${endStep}
    @blur=${leave}
  />`;
}
