// Every field of the model, classed once. Staleness, retyping, merging and the exports' notices follow from
// this table, and it does not compile while a field of `types.ts` is missing.
import type {
  Answer,
  Behaviour,
  CommonCauseGroup,
  Control,
  Dependency,
  DependentEvent,
  Design,
  Fault,
  Gate,
  HistoryEntry,
  HouseEvent,
  Measure,
  Model,
  NamedTree,
  PairedTree,
  Point,
  Probability,
  Review,
  SavedPairing,
  SignOff,
  TreeEvent,
} from './types';

/**
 * Which of the tree's results a change of the field makes stale. `logic`: all of them. `numbers`: probabilities
 * and importance, but no verdict, chain or cut set. `text`: none.
 */
export type FieldClass = 'logic' | 'numbers' | 'text';

interface Records {
  model: Model;
  gate: Gate;
  fault: Fault;
  house: HouseEvent;
  dependent: DependentEvent;
  dependency: Dependency;
  commonCause: CommonCauseGroup;
  control: Control;
  measure: Measure;
  probability: Probability;
  point: Point;
  historyEntry: HistoryEntry;
  signOff: SignOff;
  tree: NamedTree;
  review: Review;
  answer: Answer;
  design: Design;
  derivedTree: Design['derived'][number];
  behaviour: Behaviour;
  pair: NonNullable<Behaviour['pairs']>[number];
  pairing: SavedPairing;
  pairedTree: PairedTree;
  pairedFaults: SavedPairing['pairs'][number];
}

export type RecordName = keyof Records;

/** An event's record depends on its kind. */
export type Held = RecordName | 'event';

type KeyOf<T> = T extends unknown ? keyof T : never;
type ItemOf<V> = V extends ReadonlyMap<string, infer Item> | readonly (infer Item)[] ? Item : V;
type ItemAt<T, K> = T extends unknown ? (K extends keyof T ? ItemOf<NonNullable<T[K]>> : never) : never;
type NameOf<T> = { [R in Held]: [T] extends [(Records & { event: TreeEvent })[R]] ? R : never }[Held];

/** A field that holds records names them too, so that their fields are classed as well. */
type Classes<T, Class = FieldClass> = {
  readonly [K in KeyOf<T>]: [ItemAt<T, K>] extends [object] ? readonly [Class, NameOf<ItemAt<T, K>>] : Class;
};

/** A record is compared only when the field that holds it is, so its own fields cannot count for more. */
type Allowed<R> = R extends 'model' | EventRecord | 'dependency' | 'commonCause' | 'control' | 'measure'
  ? FieldClass
  : R extends 'probability'
    ? 'numbers' | 'text'
    : 'text';

const NAMED = { name: 'logic', label: 'text', note: 'text' } as const;
const EVENT = { ...NAMED, kind: 'logic', source: 'text', position: ['text', 'point'] } as const;

const CLASSES: { readonly [R in RecordName]: Classes<Records[R], Allowed<R>> } = {
  model: {
    title: 'text',
    description: 'text',
    revision: 'text',
    documentNumber: 'text',
    author: 'text',
    checker: 'text',
    approver: 'text',
    history: ['text', 'historyEntry'],
    assumptions: 'text',
    signOffs: ['text', 'signOff'],
    missionTime: 'numbers',
    events: ['logic', 'event'],
    dependencies: ['logic', 'dependency'],
    commonCauses: ['logic', 'commonCause'],
    controls: ['logic', 'control'],
    laws: 'logic',
    measures: ['logic', 'measure'],
    trees: ['text', 'tree'],
    reviews: ['text', 'review'],
    answers: ['text', 'answer'],
    importWarnings: 'text',
    dataWarnings: 'text',
    design: ['text', 'design'],
    behaviour: ['text', 'behaviour'],
    pairings: ['text', 'pairing'],
  },
  gate: { ...EVENT, type: 'logic', k: 'logic', inputs: 'logic', goal: 'logic' },
  fault: { ...EVENT, probability: ['numbers', 'probability'], latent: 'logic' },
  house: { ...EVENT, state: 'logic' },
  dependent: { ...EVENT, dependency: 'logic', covered: 'logic' },
  dependency: { ...NAMED, independent: 'logic' },
  commonCause: {
    ...NAMED,
    model: 'logic',
    members: 'logic',
    // They decide whether a group is finished, and so whether its goals can be analysed.
    factors: 'logic',
    source: 'text',
    probability: ['numbers', 'probability'],
  },
  control: { ...NAMED, type: 'logic', values: 'logic', min: 'logic', max: 'logic', unit: 'text' },
  measure: { ...NAMED, fails: 'logic', when: 'logic', demands: 'logic', over: 'logic' },
  probability: {
    model: 'numbers',
    value: 'numbers',
    rate: 'numbers',
    onDemand: 'numbers',
    repairRate: 'numbers',
    scale: 'numbers',
    shape: 'numbers',
    shift: 'numbers',
    interval: 'numbers',
    firstTest: 'numbers',
    testRate: 'numbers',
    testFailure: 'numbers',
    testDuration: 'numbers',
    availableInTest: 'numbers',
    detection: 'numbers',
    restartFailure: 'numbers',
    time: 'numbers',
  },
  point: { x: 'text', y: 'text' },
  historyEntry: { revision: 'text', date: 'text', by: 'text', change: 'text' },
  signOff: {
    role: 'text',
    name: 'text',
    date: 'text',
    revision: 'text',
    fingerprint: 'text',
    wordingFingerprint: 'text',
  },
  tree: { name: 'text', top: 'text', label: 'text', group: 'text' },
  review: { goal: 'text', fault: 'text', status: 'text', note: 'text' },
  answer: { kind: 'text', events: 'text', warning: 'text', reason: 'text', fingerprint: 'text' },
  design: { source: 'text', derived: ['text', 'derivedTree'] },
  derivedTree: { analysis: 'text', goal: 'text', sourceHash: 'text', warnings: 'text' },
  behaviour: { source: 'text', hazard: 'text', faults: 'text', goal: 'text', pairs: ['text', 'pair'] },
  pair: { event: 'text', fault: 'text' },
  pairing: {
    original: ['text', 'pairedTree'],
    revised: ['text', 'pairedTree'],
    pairs: ['text', 'pairedFaults'],
  },
  pairedTree: { goal: 'text', source: 'text', fingerprint: 'text' },
  pairedFaults: { original: 'text', revised: 'text' },
};

export type FieldKey<R extends RecordName> = KeyOf<Records[R]>;

/** As in `gate.inputs`. */
export type FieldId = { [R in RecordName]: `${R}.${FieldKey<R>}` }[RecordName];

export interface Field {
  readonly id: FieldId;
  readonly record: RecordName;
  readonly key: string;
  readonly class: FieldClass;
  readonly holds: Held | undefined;
}

export const FIELDS: readonly Field[] = (Object.keys(CLASSES) as RecordName[]).flatMap((record) =>
  Object.entries<FieldClass | readonly [FieldClass, Held]>(CLASSES[record]).map(([key, entry]) => {
    const [fieldClass, holds] = typeof entry === 'string' ? [entry] : entry;
    return { id: `${record}.${key}` as FieldId, record, key, class: fieldClass, holds };
  }),
);

const BY_RECORD = new Map(FIELDS.map(({ record }) => [record, FIELDS.filter((it) => it.record === record)]));

type EventRecord = Exclude<TreeEvent['kind'], Fault['kind']> | 'fault';

export function fieldsOfKind(kind: TreeEvent['kind']): readonly Field[] {
  return BY_RECORD.get(kind === 'basic' || kind === 'undeveloped' ? 'fault' : kind)!;
}

export function fieldsOf(held: Held, record: object): readonly Field[] {
  return held === 'event' ? fieldsOfKind((record as TreeEvent).kind) : BY_RECORD.get(held)!;
}

export function valueOf(record: object, { key }: Field): unknown {
  return (record as Record<string, unknown>)[key];
}

/** As in "repair rate". */
export function fieldTitle({ key }: Field): string {
  return key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** Calls `visit` for each field that is not empty, and goes into the records that it holds where that gives true. */
export function visitFields(
  record: object,
  visit: (field: Field, record: object) => boolean,
  held: Held = 'model',
): void {
  for (const field of fieldsOf(held, record)) {
    const value = valueOf(record, field);
    if (value === undefined || value === '') continue;
    const items = value instanceof Map ? [...value.values()] : Array.isArray(value) ? value : [value];
    if (items.length === 0 || !visit(field, record) || !field.holds) continue;
    for (const item of items) visitFields(item as object, visit, field.holds);
  }
}

const OF_THE_TYPE = new Set(['kind', 'type', 'k']);

/** What stays of an event that becomes one of this kind: each field that both have, but for its type. */
export function keptAs(
  kind: TreeEvent['kind'],
  event: TreeEvent,
  classes: readonly FieldClass[] = ['logic', 'numbers', 'text'],
): Partial<Pick<TreeEvent, 'label' | 'note' | 'source' | 'position'>> {
  const kept = fieldsOfKind(kind).filter(
    (it) => classes.includes(it.class) && !OF_THE_TYPE.has(it.key) && valueOf(event, it) !== undefined,
  );
  return Object.fromEntries(kept.map((field) => [field.key, valueOf(event, field)]));
}
