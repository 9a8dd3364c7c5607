// A task's own options, from what it declares. Those that are not usual show once they are set or asked for.
import { html, nothing } from 'lit-html';
import { labelOf } from '../model/labels.js';
import { given, optionsOf, setOption } from '../model/options.js';
import { mistakes } from '../model/runs.js';
import { state } from '../model/state.js';
import { checkbox, lines, menu, reveal, row, textInput } from './fields.js';
import { goToOption } from './words.js';

/** @param {TaskOption} option */
function field({ name, label, help, kind }) {
  const id = `option:${name}`;
  const found = mistakes().filter(({ option }) => option === name);
  /** @param {string | boolean} value */
  const set = (value) => {
    reveal(id);
    setOption(name, value, kind === 'flag' ? '' : id);
  };
  const value = String(given()[name] || '');
  let input = textInput({
    id,
    value,
    placeholder: kind === 'list' ? `${label}, …` : label,
    invalid: found.length > 0,
    set,
  });
  if (kind === 'flag') input = checkbox(id, given()[name] === true, set);
  if (kind === 'repeated') input = lines({ id, value, placeholder: label, set });
  return row(id, labelOf(name), input, help.replace('Repeatable', 'One on each line'), found);
}

/** @param {string[]} usual those that always show @param {string[]} elsewhere those that another control holds */
export function optionFields(usual, elsewhere = []) {
  const options = optionsOf(state.task);
  /** @param {TaskOption} option */
  const shows = ({ name }) =>
    usual.includes(name) ||
    state.revealed.includes(`option:${name}`) ||
    mistakes().some(({ option }) => option === name && !elsewhere.includes(name)) ||
    Boolean(given()[name] && !elsewhere.includes(name));
  /** @type {[string, string][]} */
  const others = options.filter((option) => !shows(option)).map(({ name }) => [name, labelOf(name)]);
  return html`${options.filter(shows).map(field)}${menu('add-option', 'Another option…', others, goToOption)}`;
}

/** For a task that takes no data. */
export function taskOptions() {
  const names = optionsOf(state.task).map(({ name }) => name);
  const set = names.filter((name) => given()[name]).map(labelOf);
  if (names.length === 0) return nothing;
  return html`<details class="options">
    <summary>Options${set.length ? html` <span>${set.join(', ')}</span>` : nothing}</summary>
    ${optionFields(names)}
  </details>`;
}
