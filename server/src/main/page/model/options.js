// A task's own options, as the user has typed them.
import { takesData, taskNamed } from './schema.js';
import { change, state, work } from './state.js';

/** The study's form has these, so they show only when a report has set them. */
const OF_ENGINE = ['engine', 'precision', 'trials', 'seed'];

/** The options that the view of a task offers. @param {string} task */
export function optionsOf(task) {
  const { withStudy, dataFile, options } = work();
  const hasStudy = withStudy || !takesData(task);
  return (taskNamed(task)?.options ?? []).filter(
    ({ name, kind, traits }) =>
      kind !== 'file' &&
      !traits.includes('no_effect') &&
      !(hasStudy && (traits.includes('replaces_study') || (OF_ENGINE.includes(name) && !options[task]?.[name]))) &&
      (dataFile !== null || !traits.includes('reads_data')),
  );
}

/** Those of the task in view. @param {Work} from @returns {Options} */
export const given = (from = work()) => from.options[state.task] ?? {};

/** @param {string} kind */
const separator = (kind) => (kind === 'list' ? ',' : '\n');

/** The values of an option that takes several. @param {string | boolean | undefined} text */
export const itemsOf = (text, kind = 'repeated') =>
  String(text || '')
    .split(separator(kind))
    .map((item) => item.trim())
    .filter(Boolean);

/** @param {Work} from @param {Options} changes @returns {Partial<Work>} */
export const withOptions = (from, changes) => ({
  options: { ...from.options, [state.task]: { ...given(from), ...changes } },
});

/** A trial is either over or not. @param {string} name @param {string | boolean} value @param {string} [field] */
export const setOption = (name, value, field) =>
  change((from) => {
    const excluded = ['final', 'interim'].includes(name) && { final: false, interim: false };
    return withOptions(from, { ...excluded, [name]: value });
  }, field);

/** Gives an option the value that a remedy names, beside any others that it has. @param {TaskOption} option @param {string} value */
export function addToOption({ name, kind }, value) {
  const others = kind === 'one' ? [] : itemsOf(given()[name], kind).filter((item) => item !== value);
  setOption(name, [...others, value].join(separator(kind)));
}
