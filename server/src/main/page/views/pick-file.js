// A button that asks for a file.
import { html } from 'lit-html';
import { control } from './fields.js';

/** @param {string} id @param {string} words @param {(file: File) => unknown} use */
export function filePicker(id, words, use) {
  /** @param {Event} event */
  const picked = (event) => {
    const file = control(event).files?.[0];
    if (file) use(file);
    // So that the same file can be picked again once it has changed.
    control(event).value = '';
  };
  return html`<button @click=${() => document.getElementById(id)?.click()}>${words}</button
    ><input type="file" id=${id} hidden @change=${picked} />`;
}
