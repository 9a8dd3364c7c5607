// Looks things up in what the server offers.
import { state } from './state.js';

/** @typedef {import('./study.js').Study} Study */

/** The keys directly under a key; with '', those at the top. @param {string} parent */
export function keysUnder(parent) {
  const prefix = parent && `${parent}.`;
  return state.offer.keys.filter(({ key }) => key.startsWith(prefix) && !key.slice(prefix.length).includes('.'));
}

/** @param {StudyKey} key */
export const pathOf = (key) => key.key.split('.');

/** The keys that a method has besides its plug-in's parameters. */
export const methodKeys = () => keysUnder('methods.LABEL');

/** The method or design that a study names at a path. @param {Study} study @param {Path} path */
export function installedAt(study, path) {
  const all = path[0] === 'design' ? state.offer.designs : state.offer.methods;
  const usual = path[0] === 'design' ? state.offer.keys.find(({ key }) => key === 'design')?.default_in_words : '';
  return all.find(({ id }) => id === (study.show([...path, 'id']) || usual));
}

/** @param {Parameter | null} parameter */
export const holdsList = (parameter) => parameter?.type === 'numbers' || parameter?.type === 'integers';

/** The tasks that take a study, and so have a view. */
export const studyTasks = () => state.offer.tasks.filter((task) => task.options.some(({ name }) => name === 'study'));

/** @param {string} name */
export const taskNamed = (name) => state.offer.tasks.find((task) => task.name === name);

/** @param {string} name */
export const takesData = (name) => taskNamed(name)?.options.some((option) => option.name === 'data') ?? false;
