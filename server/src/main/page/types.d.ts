// What the server sends, and what the page keeps.

type Path = (string | number)[];
type View = import('lit-html').TemplateResult | typeof import('lit-html').nothing;

interface Parameter {
  name: string;
  type: string;
  accepts: string;
  help: string;
  per_basket: boolean;
  choices: string[];
  default: unknown;
  default_in_words: string | null;
  length: number | null;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
}
interface StudyKey {
  key: string;
  kind: string;
  help: string;
  example: string;
  default_in_words: string | null;
  parameter: Parameter | null;
}
interface Installed {
  id: string;
  title: string;
  description: string;
  citation: string;
  parameters: Parameter[];
}
interface TaskOption {
  name: string;
  label: string;
  help: string;
  kind: string;
  traits: string[];
}
interface Task {
  name: string;
  summary: string;
  description: string;
  options: TaskOption[];
}
interface Offer {
  version: string;
  tasks: Task[];
  keys: StudyKey[];
  methods: Installed[];
  designs: Installed[];
  warnings: string[];
  has_file: boolean;
}
interface Starter {
  group: string;
  title: string;
  description: string;
  study: string;
  data?: string;
  task?: string;
}
interface FileOnDisk {
  path: string;
  name: string;
  text: string;
  hash: string;
}

/** Words in parts: plain text, an option with any value, or text that asks for an edit of the study. */
interface Said {
  words: { text?: string; option?: string; path?: string[]; value?: string | null }[];
}
interface Warning extends Said {
  code: string;
  arguments: { value?: string; column?: string };
  message: string;
}
interface Mistake extends Warning {
  source: string | null;
  line: number | null;
  column: string | null;
  option: string | null;
  path: string[];
}
interface Edit {
  path: string[];
  value: unknown;
}
interface Table {
  header: string[];
  numeric: boolean[];
  rows: string[][];
}
interface Section {
  level: number;
  heading: string;
  lead: string[];
  items: string[];
  table: Table | null;
  notes: string[];
  adoptions: Edit[][];
}
interface Pin {
  label: string;
  x: number;
  y: number;
}
interface Chart {
  path: string;
  section: number;
  title: string;
  caption: string;
  svg: string;
  adoptions: Edit[][];
  pins?: Pin[];
  beside?: { pins: Pin[]; svg: string };
}
interface FindingDocument {
  kind: string;
  title: string;
  setting: string[];
  answer: string[];
  warnings: Warning[];
  sections: Section[];
  charts: Chart[];
  review: Section[];
  command: string;
}
interface ReadBasket {
  pending: number | null;
  name: string;
  n: number;
  responses: number;
  status: string;
  null_rate: number;
}
interface Result {
  data?: { reading: string };
  methods?: { baskets?: ReadBasket[] }[];
}

type RunEvent =
  | { event: 'estimate'; seconds: number; exact: boolean }
  | { event: 'progress'; stage: string; share: number; seconds_left: number | null }
  | ({ event: 'notice' } & Warning)
  | { event: 'failed' | 'cancelled'; message: string }
  | { event: 'too_long' }
  | { event: 'refused'; mistakes: Mistake[] }
  | { event: 'result' | 'partial'; result: Result; document: FindingDocument; finding?: string };

type FileInput = { name: string; text: string } | { name: string; base64: string };
type Inputs = Record<string, FileInput | string | string[] | boolean>;

/** What a task last showed. `request` is what it answers, which tells whether it is out of date. */
interface Shown {
  request: string;
  result: Result;
  document: FindingDocument;
  complete: boolean;
  finding?: string;
}
interface Run {
  request: string;
  phase: 'running' | 'long' | 'stopped' | 'refused' | 'failed' | 'done';
  started: number;
  notices: Warning[];
  mistakes: Mistake[];
  message?: string;
  estimate?: { seconds: number; exact: boolean };
  progress?: { stage: string; share: number; seconds_left: number | null };
}

type CountRow = Record<'basket' | 'n' | 'responses' | 'status' | 'null_rate' | 'pending', string> & {
  /** The responses among the first patients, for a basket that is past a look. */
  [look: `responses_at_${string}`]: string;
};

/** All that the user has entered. Undo steps through it, and the browser keeps it. */
interface Work {
  name: string;
  study: string;
  /** The text and hash that the file on disk had, while this study is that file. */
  saved: { text: string; hash: string } | null;
  counts: CountRow[] | null;
  dataFile: FileInput | null;
  withStudy: boolean;
  options: Record<string, Record<string, string | boolean>>;
}
interface Question {
  text: string;
  choices: { label: string; act: () => void }[];
}

interface State {
  offer: Offer;
  starters: Starter[];
  file: FileOnDisk | null;
  work: Work | null;
  undo: Work[];
  redo: Work[];
  starting: boolean;
  editor: 'form' | 'yaml';
  task: string;
  /** The field that has the cursor shows what was typed, not the value that it made. */
  typing: { id: string; text: string } | null;
  runs: Record<string, Run>;
  shown: Record<string, Shown>;
  pinned: Record<string, FindingDocument>;
  exports: string[] | null;
  connection: 'up' | 'down' | 'token';
  note: string;
  question: Question | null;
  kept: boolean;
}
