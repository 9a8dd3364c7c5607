// The page's one state, and undo.

const MOST_STEPS = 200;

/** What belongs to one study, and goes when another is opened. @returns {Omit<OfStudy, 'draft' | 'work'>} */
export const afresh = () => ({
  undo: [],
  redo: [],
  typing: null,
  runs: {},
  shown: {},
  pinned: {},
  preview: null,
  exports: null,
  revealed: [],
  question: null,
});

/** @type {State} */
export const state = {
  offer: { version: '', tasks: [], keys: [], methods: [], designs: [], warnings: [], has_file: false },
  starters: [],
  file: null,
  draft: null,
  work: null,
  ...afresh(),
  starting: false,
  editor: 'form',
  task: 'compare',
  connection: 'up',
  note: '',
  kept: true,
};

/** @type {(() => void)[]} */
const listeners = [];
let scheduled = false;

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {Partial<State>} changes */
export function update(changes) {
  Object.assign(state, changes);
  if (!scheduled) {
    scheduled = true;
    queueMicrotask(() => {
      scheduled = false;
      listeners.forEach((listener) => listener());
    });
  }
}

/** The work in hand, for the views that are shown only when there is some. */
export function work() {
  if (!state.work) throw new Error('No study is open');
  return state.work;
}

export function draft() {
  if (!state.draft) throw new Error('No study is open');
  return state.draft;
}

/** The edit in one field, from its first key until the cursor leaves. @type {{ field: string, from: Work, undo: Work[], made: Work } | null} */
let step = null;

/**
 * Changes the work, as a step that can be undone. While one field is edited, each change starts from the work as it was
 * before the first. So what the field held on the way, such as nothing or another basket's name, leaves no trace.
 * @param {(from: Work) => Partial<Work>} make
 */
export function change(make, field = '') {
  const { from, undo } =
    field && step?.field === field && step.made === state.work ? step : { from: work(), undo: state.undo };
  update({ note: '' });
  const changes = make(from);
  const isSame = Object.entries(changes).every(([key, value]) => from[/** @type {keyof Work} */ (key)] === value);
  const made = isSame ? from : { ...from, ...changes };
  step = { field, from, undo, made };
  if (made !== state.work) update({ work: made, undo: isSame ? undo : [...undo, from].slice(-MOST_STEPS), redo: [] });
}

/** Ends the step, as the cursor leaves a field. */
export function endStep() {
  step = null;
  update({ typing: null, note: state.typing?.complaint ?? state.note });
}

/** @param {'undo' | 'redo'} from @param {'undo' | 'redo'} to */
function travel(from, to) {
  const next = state[from].at(-1);
  if (next && state.work) {
    endStep();
    update({ [from]: state[from].slice(0, -1), [to]: [...state[to], state.work], work: next, note: '' });
  }
}

export const undo = () => travel('undo', 'redo');
export const redo = () => travel('redo', 'undo');

/** Puts a question in a dialog. The first choice is to do nothing. @param {string} text @param {Question['choices']} choices */
export const ask = (text, ...choices) => update({ question: { text, choices } });
