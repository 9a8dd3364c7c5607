// The study as a form.
import { html, nothing } from 'lit-html';
import { study } from '../model/by-basket.js';
import { labelOf } from '../model/labels.js';
import { keysUnder } from '../model/schema.js';
import { update } from '../model/state.js';
import { editStudy, valueOf } from '../model/study.js';
import { basketTable } from './basket-table.js';
import { beliefs } from './beliefs.js';
import { cohorts } from './cohort-fields.js';
import { idOf, mistakesAt, once, problems, studyMistakes } from './fields.js';
import { firstRange, keyField, tunable } from './key-fields.js';
import { design, methods } from './plugin-forms.js';
import { scenarioNames, scenarios } from './scenarios.js';

const MOST_UNFOLDED = 20;
/** The sections that follow the design. */
const EARLY = ['toxicity', 'calibration'];

/** Adds a section that the study lacks, with first values that fit it. @param {StudyKey} section */
export function addSection(section) {
  const labels = study().names(['methods']);
  /** @param {string} label */
  const numeric = (label) => tunable([label]).filter(({ type }) => type === 'number');
  const method = labels.find((label) => numeric(label).length > 0) ?? labels[0] ?? '';
  /** @type {Record<string, unknown>} */
  const byKind = {
    method_label: method,
    scenario_name: scenarioNames().at(-1),
    grid: Object.fromEntries(
      numeric(method)
        .slice(0, 1)
        .map((each) => [each.name, firstRange(each)]),
    ),
  };
  byKind.grids = numeric(method).length > 0 ? { [method]: byKind.grid } : {};
  editStudy((edited) => {
    edited.set([section.key], {});
    for (const key of keysUnder(section.key).filter(
      (each) =>
        each.default_in_words === null ||
        ['factors', 'grids'].includes(each.kind) ||
        each.key === 'toxicity.false_alarm',
    )) {
      edited.set(key.key.split('.'), byKind[key.kind] ?? valueOf(key.example));
    }
  });
}

/** @param {string} title @param {unknown} body @param {unknown} [action] */
export const group = (title, body, action = nothing) =>
  html`<section class="group">
    <header>
      <h2>${title}</h2>
      ${action}
    </header>
    ${body}
  </section>`;

/** A section that only holds defaults is always shown. Any other is there or not. @param {StudyKey} key */
function section(key) {
  const title = labelOf(key.key);
  if (keysUnder(key.key).length > MOST_UNFOLDED) {
    const given = study().names([key.key]).map(labelOf).join(', ');
    return group(
      title,
      html`<details ?open=${mistakesAt([key.key]).length > 0}>
        <summary>${given || key.help}</summary>
        ${keyField(key)}
      </details>`,
    );
  }
  if (!key.default_in_words?.startsWith('none')) return group(title, keyField(key));
  if (!study().has([key.key])) {
    const add = html`<button id=${idOf([key.key])} aria-label="Add ${title}" @click=${once(() => addSection(key))}>
      Add
    </button>`;
    return group(
      title,
      html`<p class="help">${key.help}</p>
        ${problems(mistakesAt([key.key]).filter(({ code }) => code !== 'missing'))}`,
      add,
    );
  }
  const remove = () => editStudy((edited) => edited.remove([key.key]));
  return group(
    title,
    html`${key.key === 'accrual'
      ? html`<p class="help">Each basket's rate, opening and ramp-up are in the table of baskets.</p>`
      : nothing}${keyField(key)}`,
    html`<button class="link" aria-label="Remove ${title}" @click=${once(remove)}>Remove</button>`,
  );
}

export function studyForm() {
  if (!study().isReadable) {
    return html`<section class="group">
      <p>The YAML cannot be read as it stands, so there is no form. Nothing is lost.</p>
      ${problems(studyMistakes())}
      <button @click=${() => update({ editor: 'yaml' })}>Mend the YAML</button>
    </section>`;
  }
  const keys = keysUnder('');
  const unknown = study()
    .names([])
    .filter((name) => !keys.some(({ key }) => key === name));
  const [texts, sections, scenarioKeys, beliefKeys, cohortKeys] = [
    'text',
    'section',
    'scenarios',
    'beliefs',
    'cohorts',
  ].map((kind) => keys.filter((key) => key.kind === kind));
  const placed = [
    ...texts,
    ...sections,
    ...scenarioKeys,
    ...beliefKeys,
    ...cohortKeys,
    ...keys.filter(({ kind }) => ['baskets', 'design', 'methods'].includes(kind)),
  ];
  return html`<section class="group">
      ${texts.map(keyField)}
      ${unknown.map(
        (name) =>
          html`${problems(mistakesAt([name]))}<button
              id=${idOf([name])}
              @click=${() => editStudy((edited) => edited.remove([name]))}
            >
              Remove ${name}
            </button>`,
      )}
    </section>
    ${group('Baskets', basketTable())} ${group('Design', design())}
    ${sections.filter(({ key }) => EARLY.includes(key)).map(section)} ${group('Methods', methods())}
    ${scenarioKeys.map((key) => group('Scenarios', scenarios(key)))}
    ${beliefKeys.map((key) => group('Beliefs', beliefs(key)))}
    ${cohortKeys.map((key) => group(labelOf(key.key), cohorts(key)))}
    ${group('More', keys.filter((key) => !placed.includes(key)).map(keyField))}
    ${sections.filter(({ key }) => !EARLY.includes(key)).map(section)}`;
}
