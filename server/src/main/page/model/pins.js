// A result that is kept beside later ones, to show what a change did.
import { basketNames } from './by-basket.js';
import { state, update } from './state.js';
import { Study } from './study.js';

/** The names of a result's methods, baskets and scenarios. @param {Shown} shown */
function namesIn({ request }) {
  const study = new Study(/** @type {{ text: string } | undefined} */ (request.inputs.study)?.text ?? '');
  return [study.names(['methods']), basketNames(study), study.names(['scenarios'])];
}

export function togglePin() {
  const { [state.task]: pinned, ...others } = state.pinned;
  if (pinned) return update({ pinned: others });
  const shown = state.shown[state.task];
  // Only the points of its charts are drawn again.
  const charts = shown.document.charts.map((chart) => ({ ...chart, svg: '', adoptions: [], beside: undefined }));
  update({ pinned: { ...others, [state.task]: { ...shown.document, charts, names: namesIn(shown) } } });
}

/** The points that later charts are drawn beside. @param {Pinned | undefined} pinned */
export const pinsOf = (pinned) => pinned?.charts.flatMap((chart) => chart.pins ?? []) ?? [];

/**
 * The pinned result in a later one's names. A name that has gone was renamed, if a new one stands in its place.
 * @param {Pinned} pinned @param {Shown} shown @returns {Pinned}
 */
export function renamed(pinned, shown) {
  const pairs = namesIn(shown).flatMap((now, kind) => {
    const then = pinned.names?.[kind] ?? [];
    return then.flatMap((old, k) => (now[k] && !now.includes(old) && !then.includes(now[k]) ? [[old, now[k]]] : []));
  });
  /** @param {string} text */
  const cell = (text) => pairs.find(([old]) => old === text)?.[1] ?? text;
  const headings = shown.document.sections.map(({ heading }) => heading);
  /** @param {string} text */
  const heading = (text) =>
    [text, ...pairs.map(([old, name]) => text.replace(old, () => name))].find((each) => headings.includes(each)) ??
    text;
  const sections = pinned.sections.map(({ table, ...section }) => ({
    ...section,
    heading: heading(section.heading),
    table: table && { ...table, header: table.header.map(cell), rows: table.rows.map((row) => row.map(cell)) },
  }));
  return { ...pinned, sections };
}
