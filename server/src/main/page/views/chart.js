// A chart, as the server laid it out for every format.
import { html } from 'lit-html';
import { adopt } from '../model/adoption.js';
import { saveFile } from '../model/exports.js';
import { pinsOf } from '../model/pins.js';

class ChartElement extends HTMLElement {
  #drawn = '';

  /** @param {string} text */
  set svg(text) {
    if (text !== this.#drawn) {
      this.#drawn = text;
      this.replaceChildren(new DOMParser().parseFromString(text, 'image/svg+xml').documentElement);
    }
  }
}

customElements.define('basketry-chart', ChartElement);

/** Adopts the point or the size under a click. @param {Chart} chart @param {Event} event */
function clicked(chart, { target }) {
  const index = target instanceof SVGElement ? target.dataset.adoption : undefined;
  if (index !== undefined) adopt(chart.adoptions[Number(index)]);
}

/** With the pinned points, if it was drawn beside those that are pinned now. @param {Chart} chart @param {FindingDocument | undefined} pinned */
const drawing = ({ svg, beside }, pinned) =>
  beside && JSON.stringify(beside.pins) === JSON.stringify(pinsOf(pinned)) ? beside.svg : svg;

/** @param {Chart} chart @param {FindingDocument | undefined} pinned @param {boolean} current */
export function figure(chart, pinned, current) {
  /** @param {'svg' | 'png'} type */
  const button = (type) =>
    html`<button class="link" ?disabled=${!current} @click=${() => saveFile(`${chart.path}.${type}`)}>
      ${type.toUpperCase()}
    </button>`;
  return html`<figure>
    <header>
      <h3>${chart.title}</h3>
      ${button('svg')}${button('png')}
    </header>
    <basketry-chart
      .svg=${drawing(chart, pinned)}
      @click=${(/** @type {Event} */ event) => current && clicked(chart, event)}
    ></basketry-chart>
    <figcaption>${chart.caption}${current && chart.adoptions.length ? ' Click one to adopt it.' : ''}</figcaption>
  </figure>`;
}
