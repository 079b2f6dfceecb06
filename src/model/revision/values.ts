// A field's value in words. A field that has no words of its own here is written as it is stored.
import { fieldsOf, fieldTitle, valueOf, type Field, type FieldId, type Held } from '../fields';
import { EVENT_MODELS, formatExactly } from '../probability';
import type { Probability, TreeEvent } from '../types';
import { typeTitle } from '../words';

/** Gives what people read for the name of an event. */
export type Captioner = (name: string) => string;

const NAMING_EVENTS: ReadonlySet<FieldId> = new Set([
  'gate.inputs',
  'dependent.covered',
  'dependency.independent',
  'commonCause.members',
  'measure.fails',
  'measure.when',
  'review.goal',
  'review.fault',
  'answer.events',
]);

const TITLES: { readonly [Id in FieldId]?: string } = {
  'model.missionTime': 'Mission time (hours)',
  'model.history': 'Revision history',
  'model.signOffs': 'Sign-offs',
  'model.trees': 'Named trees',
  'model.answers': 'Answers to doubts',
  'gate.k': 'Failed inputs needed (k)',
  'gate.goal': 'Marked as a goal',
  'dependent.covered': 'Covered event',
  'dependency.independent': 'Independent event',
  'control.min': 'Least value',
  'control.max': 'Greatest value',
  'measure.fails': 'Failure',
  'measure.when': 'Called by',
  'measure.demands': 'Demand',
  'measure.over': 'Outranks',
  'probability.time': 'Own time (hours)',
};

const PARAMETER_TITLES = new Map(
  Object.values(EVENT_MODELS).flatMap(({ parameters }) => parameters.map(({ key, title }) => [key, title])),
);

export function titleOf(field: Field): string {
  const parameter = field.record === 'probability' ? PARAMETER_TITLES.get(field.key) : undefined;
  return TITLES[field.id] ?? parameter ?? fieldTitle(field).replace(/^./, (initial) => initial.toUpperCase());
}

/** Places, saved pairs and hashes are the editor's own notes, and say nothing of the system. */
export function isListed({ id, key, holds }: Field): boolean {
  return holds !== 'point' && id !== 'model.pairings' && !/fingerprint|hash/i.test(key);
}

export function isEmpty(value: unknown): boolean {
  return (
    value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0)
  );
}

function partsOf(record: object, fields: readonly Field[], captioner: Captioner): string[] {
  return fields
    .filter((field) => isListed(field) && !isEmpty(valueOf(record, field)))
    .map(
      (field) => `${titleOf(field).toLowerCase()}: ${valueText(field, valueOf(record, field), captioner)}`,
    );
}

function probabilityText(probability: Probability, captioner: Captioner): string {
  if (probability.model === 'fixed') return formatExactly(probability.value);
  const parameters = fieldsOf('probability', probability).filter(({ key }) => key !== 'model');
  return `${EVENT_MODELS[probability.model].title} (${partsOf(probability, parameters, captioner).join(', ')})`;
}

/** One item of a list, or the only value of a field. */
export function itemText(field: Field, item: unknown, captioner: Captioner): string {
  if (field.holds === 'probability') return probabilityText(item as Probability, captioner);
  if (field.holds)
    return partsOf(item as object, fieldsOf(field.holds, item as object), captioner).join(', ');
  if (field.id === 'fault.latent') return item ? 'yes' : 'no';
  if (field.record === 'control') return String(item);
  if (typeof item === 'number') return formatExactly(item);
  return NAMING_EVENTS.has(field.id) ? captioner(item as string) : String(item);
}

export function valueText(field: Field, value: unknown, captioner: Captioner): string {
  if (isEmpty(value)) return field.id === 'fault.latent' ? 'no' : '';
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items.map((item) => itemText(field, item, captioner)).join(', ');
}

const SAID_BY_THE_TYPE = new Set(['name', 'kind', 'type', 'k']);

/** All that a record means, as in "OR gate; inputs: Pump A, Pump B". */
export function recordText(held: Held, record: object, captioner: Captioner): string {
  const fields = fieldsOf(held, record).filter(
    (it) => it.class !== 'text' && (it.id === 'control.type' || !SAID_BY_THE_TYPE.has(it.key)),
  );
  const type = held === 'event' ? [typeTitle(record as TreeEvent)] : [];
  return [...type, ...partsOf(record, fields, captioner)].join('; ');
}
