// The words of a problem or a warning. Options are named as the page labels them, and a remedy is one click away.
import { html } from 'lit-html';
import { optionsOf } from '../model/requests.js';
import { inWords } from '../model/schema.js';
import { state } from '../model/state.js';
import { editStudy } from '../model/study.js';

/** @param {string | null | undefined} value */
const setTo = (value) => (value ? ` (${value})` : '');

/** @param {Said} said */
export const plainWords = ({ words }) =>
  words.map(({ text, option = '', value }) => text ?? inWords(option) + setTo(value)).join('');

/** @param {string} option */
function focus(option) {
  const field = document.getElementById(`option:${option}`);
  field?.closest('details')?.setAttribute('open', '');
  field?.focus();
}

/** @param {Said} said */
export function withRemedies({ words }) {
  return words.map((part) => {
    const { text, option, path, value } = part;
    if (path) {
      const edit = () => editStudy((edited) => edited.set(path, value));
      return html`<button class="link edit" @click=${edit}>${text}</button>`;
    }
    return option && optionsOf(state.task).some(({ name }) => name === option)
      ? html`<button class="link" @click=${() => focus(option)}>${inWords(option)}</button>${setTo(value)}`
      : plainWords({ words: [part] });
  });
}
