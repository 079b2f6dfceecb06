/** Each column's header as we write it, then what else people call it. */
export const HEADERS = {
  name: ['name', 'id', 'event', 'event name', 'event id', 'identifier', 'basic event', 'node'],
  label: ['label', 'description', 'event description', 'text', 'caption'],
  type: ['type', 'kind', 'event type', 'node type'],
  gate: ['gate', 'gate type', 'logic', 'operator'],
  k: ['k', 'min', 'vote', 'votes', 'threshold'],
  inputs: ['inputs', 'input', 'children', 'child', 'causes'],
  parent: ['parent', 'parents', 'parent gate', 'parent id', 'parent name'],
  goal: ['is-goal'],
  value: ['probability', 'prob', 'p', 'q', 'unavailability', 'failure probability'],
  model: ['model', 'probability model', 'event model', 'distribution'],
  rate: ['rate', 'failure rate', 'lambda', 'λ'],
  onDemand: ['on-demand', 'failure on demand', 'gamma'],
  repairRate: ['repair-rate', 'mu', 'μ'],
  scale: ['scale'],
  shape: ['shape'],
  shift: ['shift', 'time shift'],
  interval: ['test-interval', 'interval', 'tau'],
  firstTest: ['first-test'],
  testRate: ['rate-during-test'],
  testFailure: ['failure-by-test'],
  testDuration: ['test-duration'],
  availableInTest: ['available-in-test'],
  detection: ['detection-by-test'],
  restartFailure: ['failure-on-restart'],
  time: ['time', 'exposure time'],
  missionTime: ['mission-time'],
  latent: ['latent', 'is latent', 'latent fault', 'latent failure'],
  state: ['state', 'house state'],
  dependency: ['dependency'],
  independent: ['independent-event', 'independent'],
  covered: ['covered-event', 'covered', 'covers'],
  note: ['note', 'notes', 'comment', 'comments', 'remarks'],
  // Not "source", which heads the links of some tables.
  source: ['source-of-data'],
  // These are read, but never written.
  parentGate: ['parent-gate-type'],
  level: ['tree-level'],
  component: ['component'],
  mode: ['failure-mode'],
  share: ['mode-share'],
  meanLife: ['mttf', 'mtbf'],
  meanRepair: ['mttr'],
} as const;

export type TableColumn = keyof typeof HEADERS;

export const COLUMNS = Object.keys(HEADERS) as TableColumn[];

/** What a column of a table stands for. */
export interface Heading {
  readonly column: TableColumn;
  /** The title of one of the column's units. Absent if the header names none, and `UNKNOWN_UNIT` if it names another. */
  readonly unit?: string | undefined;
}

/** Only these may stand for several columns of one table. */
export const REPEATABLE: readonly TableColumn[] = ['inputs', 'parent', 'level'];

/** The columns that make a tree of the rows. */
export const LINKS: readonly TableColumn[] = [...REPEATABLE, 'parentGate'];

/** The columns whose cells say which type an event or a gate is of. */
export const TYPED: readonly TableColumn[] = ['type', 'gate', 'parentGate'];

/** The columns of free text, on which no result depends. */
export const PROSE: readonly TableColumn[] = ['label', 'note', 'source'];

/** What people put in a cell to say that it is empty. */
export const NOTHING = /^(-+|–|—|n\/?a|n\.a\.|none|null|nan|tbd|\.{3}|…|\?|\[\])$/i;

export function isFilled(cell: string | undefined): cell is string {
  return cell !== undefined && cell !== '' && !NOTHING.test(cell);
}

export function filled(cell: string | undefined): string | undefined {
  return isFilled(cell) ? cell : undefined;
}

/** Lower-case letters, digits and slashes only, so that `First_Test` is `first test`. */
export function squash(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}/]/gu, '');
}

/** The header of a column or, if it has none, its letter. */
export function columnTitle({ header }: { readonly header: string }, index: number): string {
  return header || columnLetter(index);
}

/** As a spreadsheet names it: A, B, … AA. */
export function columnLetter(index: number): string {
  return (
    (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
