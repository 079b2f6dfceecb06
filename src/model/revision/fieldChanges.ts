// How two versions of one record differ. It walks the table of fields, so a new field is listed with no more work.
import { sameField } from '../changes';
import { fieldsOf, valueOf, type Field, type FieldId, type Held } from '../fields';
import type { Probability, TreeEvent } from '../types';
import { counted, typeTitle } from '../words';
import type { FieldChange, Sides } from './types';
import { isEmpty, isListed, itemText, recordText, titleOf, valueText, type Captioner } from './values';

type Texts = Pick<FieldChange, 'before' | 'after'>;

/** What is counted in a list of events, so that only those that came or went need naming. */
const COUNTED: { readonly [Id in FieldId]?: string } = {
  'gate.inputs': 'input',
  'commonCause.members': 'member',
};

function onlyIn<T>(items: readonly T[], others: readonly T[]): T[] {
  const known = new Set(others);
  return items.filter((item) => !known.has(item));
}

/** For lists and texts of many lines: only what is on one side. Undefined where the whole values say it better. */
function differingParts(
  field: Field,
  was: unknown,
  is: unknown,
  captioners: Sides<Captioner>,
): Texts | undefined {
  const noun = COUNTED[field.id];
  if (noun) {
    const side = (names: string[], others: string[], captioner: Captioner): string => {
      const own = onlyIn(names, others).map(captioner);
      return `${counted(names.length, noun)}${own.length > 0 ? `, with ${own.join(', ')}` : ''}`;
    };
    const [a, b] = [was, is] as [string[], string[]];
    if (a.length === b.length && onlyIn(a, b).length === 0) return undefined;
    return { before: side(a, b, captioners.original), after: side(b, a, captioners.revised) };
  }
  if (field.class !== 'text') return undefined;
  const partsOf = (value: unknown, captioner: Captioner): string[] =>
    Array.isArray(value)
      ? value.map((item) => itemText(field, item, captioner))
      : valueText(field, value, captioner).split('\n');
  // One captioner for both, or every mention of a relabelled event would differ.
  const [a, b] = [partsOf(was, captioners.revised), partsOf(is, captioners.revised)];
  const [before, after] = [onlyIn(a, b).join('\n'), onlyIn(b, a).join('\n')];
  return before || after ? { before, after } : undefined;
}

/** Whether two held records have the same fields, so that these can be told one by one. */
function isComparable({ holds }: Field, was: unknown, is: unknown): boolean {
  if (!holds || !was || !is || Array.isArray(was)) return false;
  return holds !== 'probability' || (was as Probability).model === (is as Probability).model;
}

function changesOfField(field: Field, a: object, b: object, captioners: Sides<Captioner>): FieldChange[] {
  const [was, is] = [valueOf(a, field), valueOf(b, field)];
  if ((isEmpty(was) && isEmpty(is)) || sameField(field, a, b)) return [];
  if (isComparable(field, was, is))
    return fieldChanges(field.holds!, was as object, is as object, captioners).map((change) => ({
      ...change,
      field: `${field.key}.${change.field}`,
      title: field.class === 'text' ? `${titleOf(field)}: ${change.title.toLowerCase()}` : change.title,
    }));
  const texts = differingParts(field, was, is, captioners) ?? {
    before: valueText(field, was, captioners.original),
    after: valueText(field, is, captioners.revised),
  };
  const isScaled = typeof was === 'number' && typeof is === 'number' && was > 0 && is > 0;
  return [
    {
      field: field.key,
      title: titleOf(field),
      affects: field.class === 'text' ? 'wording' : field.class,
      ...texts,
      ratio: isScaled && field.class === 'numbers' ? is / was : undefined,
    },
  ];
}

function retyping(was: TreeEvent, is: TreeEvent, captioners: Sides<Captioner>): FieldChange | undefined {
  const type = { field: 'type', title: 'Type', affects: 'logic' } as const;
  if (fieldsOf('event', was) !== fieldsOf('event', is))
    return {
      ...type,
      before: recordText('event', was, captioners.original),
      after: recordText('event', is, captioners.revised),
    };
  const titles = { before: typeTitle(was), after: typeTitle(is) };
  // The engines treat basic and undeveloped events alike.
  if (was.kind !== is.kind) return { ...type, ...titles, affects: 'wording' };
  return was.kind === 'gate' && is.kind === 'gate' && was.type !== is.type
    ? { ...type, ...titles }
    : undefined;
}

/** The model's events, dependencies, groups, controls, laws and measures, of which each is a subject of its own. */
export function isListedApart(field: Field): boolean {
  return field.record === 'model' && field.class === 'logic';
}

/** Both records use the same names for the same events. Named records and laws are left to the caller. */
export function fieldChanges(
  held: Held,
  was: object,
  is: object,
  captioners: Sides<Captioner>,
): FieldChange[] {
  if (was === is) return [];
  const retyped = held === 'event' ? retyping(was as TreeEvent, is as TreeEvent, captioners) : undefined;
  const isOtherRecord = fieldsOf(held, was) !== fieldsOf(held, is);
  const isTold = (field: Field): boolean =>
    isOtherRecord ? field.class !== 'text' : retyped !== undefined && ['type', 'k'].includes(field.key);
  const fields = fieldsOf(held, is).filter(
    (field) => isListed(field) && !isTold(field) && !isListedApart(field),
  );
  return [
    ...(retyped ? [retyped] : []),
    ...fields.flatMap((field) => changesOfField(field, was, is, captioners)),
  ];
}
