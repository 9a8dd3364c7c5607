// What a report holds of the run that made it: its files, and its command.
import { COUNTS_FILE } from './requests.js';
import { taskNamed } from './schema.js';

/** @param {string} html */
const unescaped = (html) => new DOMParser().parseFromString(html, 'text/html').body.textContent ?? '';

/** The words of a command, which a report puts in single quotes where it must. @param {string} line */
const wordsOf = (line) =>
  (line.match(/(?:'[^']*'|\\'|[^\s'])+/g) ?? []).map((word) => word.replace(/'([^']*)'|\\(')/g, '$1$2'));

/** @param {string} text */
export function inReport(text) {
  const copies = [...text.matchAll(/<a class="save" download="([^"]*)" href="data:[^,"]*,([^"]*)"/g)].map(
    ([, name, base64]) => ({ name, base64 }),
  );
  const data = copies.find((copy) => copy.name === COUNTS_FILE);
  // The last command is the one that reads the copies.
  const command = [...text.matchAll(/<pre class="command"><code>([^<]*)/g)].at(-1)?.[1] ?? '';
  const [, name, ...words] = wordsOf(unescaped(command));
  const task = taskNamed(name) ?? taskNamed(data ? 'analyze' : 'compare');
  /** @type {Options} */
  const options = {};
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [, flag, joined] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const option = task?.options.find((each) => each.name === flag);
    const value = option?.kind === 'flag' || (option && (joined ?? words.shift()));
    if (value && option?.kind !== 'file') options[flag] = options[flag] ? `${options[flag]}\n${value}` : value;
  }
  return { study: copies.find((copy) => copy !== data), data, task: task?.name ?? 'compare', options };
}
