// A field for each kind of key in the study's schema, so that a new key appears with no edit here.
import { html } from 'lit-html';
import { basketNames, isByName, study } from '../model/by-basket.js';
import { labelIn, labelOf } from '../model/labels.js';
import { itemsOf } from '../model/options.js';
import { installedAt, keysUnder, pathOf } from '../model/schema.js';
import { editStudy, valueOf } from '../model/study.js';
import { byScenario } from './cohort-fields.js';
import { checkbox, idOf, lines, menu, mistakesAt, problems, removeButton } from './fields.js';
import { row, same, select, setKey, textInput } from './fields.js';
import { parameterField } from './parameter-field.js';
import { scenarioNames } from './scenarios.js';
import { changes, factors } from './sweep-fields.js';

/** @param {Path} path @param {string[]} offered */
function ticks(path, offered) {
  const chosen = study().items(path);
  /** @param {string} name @param {boolean} checked */
  const toggle = (name, checked) => {
    const next = checked ? [...chosen, name] : chosen.filter((other) => other !== name);
    editStudy((edited) => (next.length ? edited.set(path, next) : edited.empty(path)));
  };
  const names = [...new Set([...offered, ...chosen])];
  return html`<div class="ticks" id=${idOf(path)}>
    ${names.map(
      (name) =>
        html`<label
          >${checkbox(idOf([...path, name]), chosen.includes(name), (checked) => toggle(name, checked))}${name}</label
        >`,
    )}
  </div>`;
}

/** The numeric parameters of some methods. @param {string[]} labels */
export const tunable = (labels) =>
  labels
    .flatMap((label) => installedAt(study(), ['methods', label])?.parameters ?? [])
    .filter(
      ({ name, type }, k, all) =>
        (type === 'number' || type === 'integer') && all.findIndex((other) => other.name === name) === k,
    );

/** A first range for a parameter, for the user to change. @param {Parameter} parameter */
export function firstRange(parameter) {
  const to = Math.min(parameter.maximum ?? Infinity, Math.abs(Number(parameter.default)) || 1);
  const step = Number((to / 10).toPrecision(10));
  return parameter.type === 'integer' ? [to] : { from: step, to, step };
}

const ENDS = ['from', 'to', 'step'];

/** The values of one parameter: a list, or a range. @param {Path} at */
function axis(at) {
  const label = labelOf(at[at.length - 1]);
  const isRange =
    isByName(study(), at) &&
    study()
      .names(at)
      .some((name) => ENDS.includes(name));
  /** @param {Path} path @param {string} words */
  const input = (path, words) =>
    textInput({
      id: idOf(path),
      label: words,
      value: study().show(path),
      invalid: mistakesAt(path).length > 0,
      set: (text) => setKey(path, valueOf(text), true),
    });
  const numbers = (isRange ? ['from', 'to'].map((end) => study().show([...at, end])) : study().items(at))
    .map(parseFloat)
    .filter(Number.isFinite);
  const [from = 0, to = 1] = [numbers[0], numbers.at(-1)];
  const swap = () => editStudy((edited) => edited.set(at, isRange ? [from, to] : { from, to, step: 0.1 }));
  const inputs = isRange
    ? ENDS.map((end) => html`<span>${end}</span>${input([...at, end], `${label}, ${end}`)}`)
    : input(at, `Values of ${label}`);
  return html`<div class="axis">
      <b>${label}</b>${inputs}<button class="link" @click=${swap}>${isRange ? 'List' : 'Range'}</button>
      ${removeButton(label, () => editStudy((edited) => edited.remove(at)))}
    </div>
    ${problems(mistakesAt(at))}`;
}

/** @param {Path} path @param {string[]} labels of the methods whose parameters it may have */
function grid(path, labels) {
  const names = study().names(path);
  const others = tunable(labels).filter(({ name }) => !names.includes(name));
  /** @param {string} name */
  const add = (name) =>
    editStudy((edited) =>
      others.filter((each) => each.name === name).forEach((each) => edited.set([...path, name], firstRange(each))),
    );
  /** @type {[string, string][]} */
  const choices = others.map(({ name }) => [name, labelOf(name)]);
  return html` ${names.map((name) => axis([...path, name]))}${problems(mistakesAt(path, false))}
  ${menu(idOf(path), 'Add a parameter…', choices, add)}`;
}

/** @param {StudyKey} key @returns {View} */
export function keyField(key) {
  const path = pathOf(key);
  const id = idOf(path);
  // A section's id, such as the engine's, is known by the section's name.
  const label = labelIn(path.at(-1) === 'id' ? path.slice(0, -1) : path);
  const found = mistakesAt(path);
  const value = study().show(path);
  const fallback = key.default_in_words;
  /** @param {unknown} input */
  const field = (input, more = '') => row(id, label, input, key.help + more, found);
  /** @param {(text: string) => unknown} read */
  const text = (read) =>
    textInput({
      id,
      value,
      placeholder: fallback ?? 'required',
      invalid: found.length > 0,
      set: (typed) => setKey(path, read(typed), fallback === null),
    });
  /** @param {string[]} names */
  const oneOf = (names) => {
    const unset = /** @type {[string, string][]} */ (fallback === null ? [] : [['', `default: ${fallback}`]]);
    return field(select(id, value, [...unset, ...names.map(same)], (name) => setKey(path, name || undefined)));
  };
  switch (key.kind) {
    case 'value':
      return parameterField(path, label, /** @type {Parameter} */ (key.parameter), fallback, path[0] === 'calibration');
    case 'text':
      return field(text((typed) => typed || undefined));
    case 'texts': {
      const set = (/** @type {string} */ typed) => setKey(path, itemsOf(typed).length ? itemsOf(typed) : undefined);
      return field(lines({ id, value: study().items(path).join('\n'), placeholder: 'one on each line', set }));
    }
    case 'method_label':
      return oneOf(study().names(['methods']));
    case 'scenario_name':
      return oneOf(scenarioNames());
    case 'scenario_names':
      return field(ticks(path, scenarioNames()), ` Default: ${fallback}.`);
    case 'basket_names':
      return field(ticks(path, basketNames(study())), ` Default: ${fallback}.`);
    case 'grid': {
      const isOfOne = keysUnder(path[0]).some(({ kind }) => kind === 'method_label');
      return html`<p class="help">${key.help} For example: 0.5, {${basketNames(study()).at(-1)}: 1, others: 0.5}.</p>
        ${grid(path, isOfOne ? [study().show([path[0], 'method'])] : study().names(['methods']))}`;
    }
    case 'grids':
      return html`<p class="help"><b>Grids.</b> A method with one is tuned afresh in every design.</p>
        ${[
          ...new Set([
            ...study()
              .names(['methods'])
              .filter((name) => tunable([name]).length > 0),
            ...study().names(path),
          ]),
        ].map((name) => html`<div class="method"><b>${name}</b> ${grid([...path, name], [name])}</div>`)}`;
    case 'by_scenario':
      return byScenario(key);
    case 'factors':
      return factors(key);
    case 'changes':
      return changes(key);
    case 'weights':
      return html`<details ?open=${found.length > 0}>
        <summary>${label}${study().names(path).length > 0 ? ` ${value}` : ''}</summary>
        <p class="help">${key.help}</p>
        ${[...new Set([...scenarioNames(), ...study().names(path)])].map((name) =>
          parameterField([...path, name], name, { .../** @type {Parameter} */ (key.parameter), help: '' }, '1'),
        )}
      </details>`;
    case 'section':
      return html`${problems(mistakesAt(path, false))}${keysUnder(key.key).map(keyField)}`;
    default:
      return field(text(valueOf), ` For example: ${key.example}.`);
  }
}
