// The words of a problem or a warning. Options are named as the page labels them, and a remedy is one click away.
import { html } from 'lit-html';
import { capitalised, labelOf } from '../model/labels.js';
import { addToOption, optionsOf, setOption } from '../model/options.js';
import { takesData } from '../model/schema.js';
import { state, update } from '../model/state.js';
import { editStudy } from '../model/study.js';
import { focusSoon, reveal } from './fields.js';

/** The server's words for these are about a file's syntax. */
const OF_EMPTY_FIELDS = ['blank', 'missing'];

/** @param {string} name */
export function goToOption(name) {
  reveal(`option:${name}`);
  if (takesData(state.task)) update({ editor: 'data' });
  focusSoon(() => document.getElementById(`option:${name}`));
}

/** A remedy that is whole is made by its click. Any other leads to its field. @param {TaskOption} option @param {string | null | undefined} value */
function take(option, value) {
  if (option.kind === 'flag') setOption(option.name, true);
  else if (value) addToOption(option, value);
  else goToOption(option.name);
}

/** @param {Warning | Mistake} said */
export function withRemedies(said) {
  const isField =
    'inStudy' in said && said.inStudy && state.editor !== 'yaml' && !said.words.some((part) => part.option);
  if (isField && OF_EMPTY_FIELDS.includes(said.code)) return 'It needs a value.';
  if (isField && said.code === 'basket_left_out')
    return `It needs a value for ${said.arguments.baskets?.join(', ')}, or a default.`;
  return said.words.map(({ text, option: name = '', path, value }, k) => {
    if (path)
      return html`<button class="link edit" @click=${() => editStudy((edited) => edited.set(path, value))}>
        ${text}
      </button>`;
    if (text !== undefined) return k === 0 ? capitalised(text) : text;
    const words = labelOf(name) + (value ? `: ${value}` : '');
    const option = optionsOf(state.task).find((each) => each.name === name);
    return option ? html`<button class="remedy" @click=${() => take(option, value)}>${words}</button>` : `“${words}”`;
  });
}
