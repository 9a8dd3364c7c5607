// The edge between the two panes, which is dragged or moved with the arrow keys.
import { html } from 'lit-html';

const KEPT = 'basketry-width';
const [NARROWEST, USUAL, WIDEST] = [20, 40, 80];
let percent = USUAL;

/** @param {number} wanted */
function resize(wanted) {
  percent = Math.round(Math.min(WIDEST, Math.max(NARROWEST, wanted)) * 10) / 10;
  document.documentElement.style.setProperty('--study-width', `${percent}%`);
  document.getElementById('splitter')?.setAttribute('aria-valuenow', String(percent));
  sessionStorage.setItem(KEPT, String(percent));
}

resize(Number(sessionStorage.getItem(KEPT) ?? USUAL));

export const toggleWidth = () => resize(percent > (USUAL + WIDEST) / 2 ? USUAL : WIDEST - 10);

/** @param {PointerEvent} event */
const edge = (event) => /** @type {Element} */ (event.target);

export const splitter = () =>
  html`<div
    id="splitter"
    role="separator"
    tabindex="0"
    aria-label="Width of the study"
    aria-orientation="vertical"
    aria-valuenow=${percent}
    @pointerdown=${(/** @type {PointerEvent} */ event) => edge(event).setPointerCapture(event.pointerId)}
    @pointermove=${(/** @type {PointerEvent} */ event) =>
      edge(event).hasPointerCapture(event.pointerId) && resize((100 * event.clientX) / innerWidth)}
    @keydown=${(/** @type {KeyboardEvent} */ event) =>
      resize(percent + ({ ArrowLeft: -5, ArrowRight: 5 }[event.key] ?? 0))}
    @dblclick=${toggleWidth}
  ></div>`;
