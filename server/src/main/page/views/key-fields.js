// A field for each kind of key in the study's schema, so that a new key appears with no edit here.
import { html, nothing } from 'lit-html';
import { basketNames } from '../model/edits.js';
import { installedAt, inWords, keysUnder, pathOf } from '../model/schema.js';
import { editStudy, isBalanced, study, valueOf } from '../model/study.js';
import { basketKeys, byBasket } from './basket-tables.js';
import {
  checkbox,
  idOf,
  lines,
  mistakesAt,
  parameterField,
  problems,
  removeButton,
  row,
  same,
  select,
  setKey,
  textInput,
} from './fields.js';

/** Without a list of its own, a study has the scenarios that the server names so. */
export function scenarioNames() {
  const listed = study().names(['scenarios']);
  const baskets = basketNames(study());
  if (listed.length > 0) return listed;
  if (!isBalanced()) return [...baskets, ''].map((_, active) => `${active} active`);
  const only = baskets.length > 1 ? baskets.map((name) => `only ${name}`) : [];
  const allBut = baskets.length > 2 ? baskets.map((name) => `all but ${name}`) : [];
  return ['0 active', ...only, ...allBut, `${baskets.length} active`];
}

/** @param {Path} path @param {string[]} offered */
function ticks(path, offered) {
  const chosen = study().items(path);
  /** @param {string} name @param {boolean} checked */
  const toggle = (name, checked) => {
    const next = checked ? [...chosen, name] : chosen.filter((other) => other !== name);
    editStudy((edited) => edited.set(path, next.length ? next : undefined));
  };
  const names = [...new Set([...offered, ...chosen])];
  return html`<div class="ticks" id=${idOf(path)}>
    ${names.map(
      (name) =>
        html`<label
          >${checkbox(idOf([...path, name]), chosen.includes(name), (checked) => toggle(name, checked))}${name}</label
        >`,
    )}
  </div>`;
}

/** The numeric parameters of the method that a section names, or else of all methods. @param {Path} section */
function tunable(section) {
  const named = keysUnder(section.join('.')).some(({ kind }) => kind === 'method_label');
  return (named ? [study().show([...section, 'method'])] : study().names(['methods']))
    .flatMap((label) => installedAt(study(), ['methods', label])?.parameters ?? [])
    .filter(
      ({ name, type }, k, all) =>
        (type === 'number' || type === 'integer') && all.findIndex((other) => other.name === name) === k,
    );
}

/** A first range for a parameter, for the user to change. @param {Parameter} parameter */
export function firstRange(parameter) {
  const to = Math.min(parameter.maximum ?? Infinity, Math.abs(Number(parameter.default)) || 1);
  return parameter.type === 'integer' ? [to] : { from: to / 10, to, step: to / 10 };
}

/** @param {StudyKey} key */
function grid(key) {
  const path = pathOf(key);
  const names = study().names(path);
  const others = tunable(path.slice(0, -1)).filter(({ name }) => !names.includes(name));
  /** @param {Path} at @param {string} label */
  const input = (at, label) =>
    textInput({
      id: idOf(at),
      label,
      value: study().items(at, true).join(', '),
      invalid: mistakesAt(at).length > 0,
      set: (text) => setKey(at, valueOf(text) ?? ''),
    });
  /** @param {string} name */
  const axis = (name) => {
    const at = [...path, name];
    const isRange = study().names(at).length > 0;
    const swap = () =>
      editStudy((edited) =>
        edited.set(
          at,
          isRange
            ? [edited.node([...at, 'from']), edited.node([...at, 'to'])]
            : {
                from: edited.node([...at, 0]) ?? 0,
                to: edited.node([...at, (edited.length(at) ?? 0) - 1]) ?? 1,
                step: 0.1,
              },
        ),
      );
    const inputs = isRange
      ? ['from', 'to', 'step'].map((end) => html`<span>${end}</span>${input([...at, end], `${name}, ${end}`)}`)
      : input(at, `Values of ${name}`);
    return html`<div class="axis">
        <b>${name}</b>${inputs}<button class="link" @click=${swap}>${isRange ? 'List' : 'Range'}</button>${removeButton(
          name,
          () => setKey(at, undefined),
        )}
      </div>
      ${problems(mistakesAt(at))}`;
  };
  /** @param {string} name */
  const add = (name) =>
    editStudy((edited) =>
      others.filter((each) => each.name === name).forEach((each) => edited.set([...path, name], firstRange(each))),
    );
  return html`<p class="help">${key.help}</p>
    ${names.map(axis)}${problems(mistakesAt(path, false))}
    ${others.length
      ? select(
          idOf(path),
          '',
          [['', 'Add a parameter…'], ...others.map(({ name }) => same(name))],
          add,
          'Add a parameter to the grid',
        )
      : nothing}`;
}

/** @param {StudyKey} key @returns {View} */
export function keyField(key) {
  const path = pathOf(key);
  const id = idOf(path);
  // A section's id, such as the engine's, is known by the section's name.
  const label = inWords(path[path.length - (path.at(-1) === 'id' ? 2 : 1)]).replace('Bwer max', 'BWER-max');
  const found = mistakesAt(path);
  const value = key.kind === 'choices' ? study().items(path, true).join(', ') : study().show(path);
  /** @param {(text: string) => unknown} read */
  const text = (read) =>
    textInput({
      id,
      value,
      placeholder: key.default_in_words ?? 'required',
      invalid: found.length > 0,
      set: (typed) => setKey(path, read(typed)),
    });
  /** @param {string[]} names */
  const oneOf = (names) => select(id, value, names.map(same), (name) => editStudy((edited) => edited.set(path, name)));
  switch (key.kind) {
    case 'value':
      return parameterField(
        path,
        label,
        /** @type {Parameter} */ (key.parameter),
        key.default_in_words,
        path[0] === 'calibration',
      );
    case 'text':
      return row(
        id,
        label,
        text((typed) => typed || undefined),
        key.help,
        found,
      );
    case 'texts': {
      /** @param {string} typed */
      const set = (typed) => {
        const items = typed
          .split('\n')
          .map((item) => item.trim())
          .filter(Boolean);
        setKey(path, items.length ? items : undefined);
      };
      const input = lines({ id, value: study().items(path).join('\n'), placeholder: 'one on each line', set });
      return row(id, label, input, key.help, found);
    }
    case 'method_label':
      return row(id, label, oneOf(study().names(['methods'])), key.help, found);
    case 'scenario_name':
      return row(id, label, oneOf(scenarioNames()), key.help, found);
    case 'scenario_names':
    case 'basket_names':
      return row(
        id,
        label,
        ticks(path, key.kind === 'basket_names' ? basketNames(study()) : scenarioNames()),
        `${key.help} Default: ${key.default_in_words}.`,
        found,
      );
    case 'grid':
      return grid(key);
    case 'section': {
      // A lone key is easier to read as a field, which may also have a slider.
      const columns = basketKeys(key.key).filter((_, __, all) => all.length > 1);
      const others = keysUnder(key.key).filter((inner) => !columns.includes(inner));
      const table = columns.length > 0 ? byBasket(columns) : nothing;
      return html`${problems(mistakesAt(path, false))}${table}${others.map(keyField)}`;
    }
    default:
      return row(id, label, text(valueOf), `${key.help} For example: ${key.example}.`, found);
  }
}
