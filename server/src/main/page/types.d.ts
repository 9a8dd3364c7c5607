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
  arguments: { value?: string; column?: string; key?: string; name?: string; baskets?: string[] };
  message: string;
}
interface Mistake extends Warning {
  source: string | null;
  line: number | null;
  column: string | null;
  option: string | null;
  path: string[];
  inStudy?: boolean;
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
  /** Paragraphs of XHTML with MathML. */
  formulas: string[];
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
  name: string;
  status: string;
}
/** A basket's counts as a file has them, by the columns of the table. */
type ReadRow = { basket: string } & Record<string, string | number | null>;
interface Preview {
  rows: { number: number; cells: string[] }[];
  rows_below: number;
  lists_patients: boolean;
  roles: Record<string, number>;
  categories: number[];
  counts: ReadRow[];
}
interface Result {
  study?: { scenarios?: Record<string, unknown> | null };
  data?: { reading: string };
  methods?: { baskets?: ReadBasket[] }[];
}

type RunEvent =
  | { event: 'estimate'; seconds: number; exact: boolean }
  | { event: 'progress'; stage: string; share: number; seconds_left: number | null }
  | ({ event: 'notice' } & Warning)
  | { event: 'failed' | 'cancelled'; message: string }
  | { event: 'too_long' }
  | { event: 'preview'; preview: Preview | null }
  | { event: 'refused'; mistakes: Mistake[] }
  | { event: 'result' | 'partial'; result: Result; document: FindingDocument; finding?: string };

type FileInput = { name: string; text: string } | { name: string; base64: string };
/** It is only a name where the browser could not keep its contents. */
type DataFile = (FileInput | { name: string }) & { stamp: string };
type Inputs = Record<string, FileInput | string | string[] | boolean>;
type Options = Record<string, string | boolean>;

/** A value of the study that each basket may have for itself. With no fallback it is required. */
interface PerBasket {
  path: Path;
  parameter: Parameter | null;
  fallback: string | null;
}
/** The same, in a table. */
interface Column extends PerBasket {
  label: string;
  read: (text: string) => unknown;
  show: (path: Path) => string;
}

/** Requests with one `exact` give the same files, and those with one `gist` the same figures. */
interface TaskRequest {
  task: string;
  inputs: Inputs;
  exact: string;
  gist: string;
}
/** What a task last showed. */
interface Shown {
  request: TaskRequest;
  result: Result;
  document: FindingDocument;
  complete: boolean;
  millis: number;
  finding?: string;
}
interface Pinned extends FindingDocument {
  names?: string[][];
}
interface Run {
  request: TaskRequest;
  phase: 'running' | 'long' | 'stopped' | 'refused' | 'failed' | 'done';
  started: number;
  notices: Warning[];
  mistakes: Mistake[];
  message?: string;
  estimate?: { seconds: number; exact: boolean };
  progress?: { stage: string; share: number; seconds_left: number | null };
}

/** It may also have toxicities, and the counts at a look, as in responses_at_10. */
type CountRow = Record<'basket' | 'n' | 'responses' | 'status' | 'null_rate' | 'pending', string> &
  Record<string, string>;

/** All that the user has entered, and nothing that was inferred. Undo steps through it, and the browser keeps it. */
interface Work {
  study: string;
  /** They count only while there is no file. */
  counts: CountRow[] | null;
  dataFile: DataFile | null;
  withStudy: boolean;
  options: Record<string, Options>;
  /** By task. */
  adopted: Record<string, Adoption | undefined>;
}
/** The last row taken from a search, with the study before and after. */
interface Adoption {
  edits: Edit[];
  before: string;
  after: string;
}
interface Draft {
  id: string;
  name: string;
  /** The file on disk, as it was when this was opened from it or saved to it. */
  origin: { path: string; text: string; hash: string } | null;
  isUntouched: boolean;
}
interface Stored {
  revision: string;
  edited: number;
  draft: Draft;
  work: Work;
  task: string;
  pinned?: Record<string, Pinned>;
}
interface Question {
  text: string;
  choices: { label: string; act: () => unknown }[];
}

interface OfStudy {
  draft: Draft | null;
  work: Work | null;
  undo: Work[];
  redo: Work[];
  /** The field that has the cursor shows what was typed, not the value that it made. */
  typing: { id: string; text: string; complaint?: string } | null;
  runs: Record<string, Run>;
  shown: Record<string, Shown>;
  pinned: Record<string, Pinned>;
  preview: (Preview & { stamp: string }) | null;
  exports: string[] | null;
  /** The ids of columns and options that stay in view, though they are empty. */
  revealed: string[];
  question: Question | null;
}
interface State extends OfStudy {
  offer: Offer;
  starters: Starter[];
  file: FileOnDisk | null;
  starting: boolean;
  /** Under a task that takes no data, 'data' shows the form. */
  editor: 'form' | 'yaml' | 'data';
  task: string;
  connection: 'up' | 'down' | 'token';
  note: string;
  kept: boolean;
}
