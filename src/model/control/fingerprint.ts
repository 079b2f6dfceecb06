// What a sign-off is given for. Files store these fingerprints, so a change to how they are made would make
// every stored sign-off lapse. They show a change, and are no defence against forgery.
import { FIELDS, fieldsOf, valueOf, type Field, type FieldId, type Held } from '../fields';
import { hashText } from '../hash';
import { memoize } from '../memo';
import type { Model } from '../types';

/** Lists whose order means nothing. */
const UNORDERED: readonly FieldId[] = [
  'gate.inputs',
  'commonCause.members',
  'measure.over',
  'model.reviews',
  'model.answers',
];

/** Fields for which false is the same as absent. */
const TAGS: readonly FieldId[] = ['gate.goal', 'fault.latent'];

/** No result of the tree rests on a design or a state machine, but they are logic, and have results of their own. */
function isSubstance({ id, record, class: fieldClass }: Field): boolean {
  if (fieldClass !== 'text' || record === 'behaviour' || record === 'pair') return true;
  return id === 'model.behaviour' || id === 'model.design' || id === 'design.source';
}

/** Signing, naming who is to sign next, comparing and moving a box change nothing that was signed. */
const ASIDE: readonly FieldId[] = [
  'model.signOffs',
  'model.author',
  'model.checker',
  'model.approver',
  'model.pairings',
];

const isContent = ({ id, holds }: Field): boolean => !ASIDE.includes(id) && holds !== 'point';

/** Gives the fingerprint of these fields. An empty field is left out, so that a new one changes no fingerprint. */
function fingerprinter(counts: (field: Field) => boolean): (model: Model) => string {
  const counted = new Set(FIELDS.filter(counts));
  const digests = new WeakMap<object, bigint>();

  /** A sum has no order, and an edit need hash only the items that it changed. */
  function sumOf(items: Iterable<unknown>, holds: Held | undefined): string {
    const digest = (item: unknown): bigint => BigInt(`0x${hashText(JSON.stringify(item ?? null))}`);
    let sum = 0n;
    for (const item of items) {
      if (!holds) sum += digest(item);
      else {
        const record = item as object;
        if (!digests.has(record)) digests.set(record, digest(recordOf(record, holds)));
        sum += digests.get(record)!;
      }
    }
    return sum.toString(16);
  }

  function canonical(value: unknown, { id, holds }: Field): unknown {
    if (value === undefined || value === '' || (TAGS.includes(id) && value === false)) return undefined;
    if (value instanceof Map)
      return value.size === 0 ? undefined : sumOf(holds ? value.values() : value.entries(), holds);
    const inner = (item: unknown): unknown => (holds ? recordOf(item as object, holds) : item);
    if (!Array.isArray(value)) return inner(value);
    if (value.length === 0) return undefined;
    const items = value.map(inner);
    return UNORDERED.includes(id) ? items.map((item) => JSON.stringify(item)).sort() : items;
  }

  function recordOf(record: object, held: Held): unknown {
    const pairs = fieldsOf(held, record)
      .filter((field) => counted.has(field))
      .map((field) => [field.key, canonical(valueOf(record, field), field)] as const)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => (a < b ? -1 : 1));
    return pairs.length > 0 ? pairs : undefined;
  }

  return memoize((model: Model) => hashText(JSON.stringify(recordOf(model, 'model'))).slice(0, 32));
}

/** Of the logic and the numbers. */
export const substanceFingerprint = fingerprinter(isSubstance);

/** Of the wording as well. */
export const wordingFingerprint = fingerprinter(isContent);
