// A task's own options, from what it declares.
import { html, nothing } from 'lit-html';
import { optionsOf } from '../model/requests.js';
import { mistakes } from '../model/runs.js';
import { inWords, takesData } from '../model/schema.js';
import { change, state, work } from '../model/state.js';
import { checkbox, lines, row, textInput } from './fields.js';

/** @param {TaskOption} option */
function field({ name, label, help, kind }) {
  const id = `option:${name}`;
  const given = work().options[state.task] ?? {};
  const found = mistakes().filter(({ option }) => option === name);
  /** @param {string | boolean} value */
  const set = (value) =>
    change({ options: { ...work().options, [state.task]: { ...given, [name]: value } } }, kind === 'flag' ? '' : id);
  const value = String(given[name] ?? '');
  let input = textInput({
    id,
    value,
    placeholder: kind === 'list' ? `${label}, …` : label,
    invalid: found.length > 0,
    set,
  });
  if (kind === 'flag') input = checkbox(id, given[name] === true, set);
  if (kind === 'repeated') input = lines({ id, value, placeholder: label, set });
  return row(id, inWords(name), input, help.replace('Repeatable', 'One on each line'), found);
}

/** The tasks whose options have been opened. @type {Set<string>} */
const opened = new Set();

export function taskOptions() {
  const { task } = state;
  const options = optionsOf(task);
  if (options.length === 0) return nothing;
  const set = options.filter(({ name }) => work().options[task]?.[name]).map(({ name }) => name);
  // A mistake in a file names the option that resolves it.
  if (mistakes().some(({ option, words }) => option || (takesData(task) && words.some((part) => part.option))))
    opened.add(task);
  /** @param {Event} event */
  const toggled = (event) =>
    /** @type {HTMLDetailsElement} */ (event.target).open ? opened.add(task) : opened.delete(task);
  return html`<details class="options" ?open=${opened.has(task)} @toggle=${toggled}>
    <summary>Options${set.length ? html` <span>${set.join(', ')}</span>` : nothing}</summary>
    <div class="columns">${options.map(field)}</div>
  </details>`;
}
