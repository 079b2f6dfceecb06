import { describe, expect, it } from 'vitest';
import { WITH_EVERY_FIELD } from '../formats/testing/everyField';
import { fingerprintOf } from './answers';
import { sameLogic, sameNumbers } from './changes';
import { compact, withEvents } from './edits/basics';
import { fragmentOf, pasteAsCopy } from './edits/copy';
import { tagDependent } from './edits/dependencies';
import { setType } from './edits/events';
import { mergeEvents } from './edits/rename';
import { FIELDS, fieldsOf, fieldsOfKind, valueOf, visitFields, type Field } from './fields';
import { createModel, eventNamed } from './model';
import { and, basic, tree } from './testing/build';
import type { Model, TreeEvent } from './types';

/** The first record that has the field. */
function holderOf(model: Model, field: Field): object {
  const holders: object[] = [];
  visitFields(model, (visited, record) => {
    if (visited === field) holders.push(record);
    return true;
  });
  if (!holders[0]) throw new Error(`Set ${field.id} in WITH_EVERY_FIELD.`);
  return holders[0];
}

function another(value: unknown, { key }: Field): unknown {
  if (key === 'kind') return value === 'gate' ? 'house' : 'gate';
  if (value instanceof Map) return new Map([...value].slice(1));
  if (Array.isArray(value)) return value.slice(1);
  if (typeof value === 'string') return `${value}2`;
  if (typeof value === 'number') return value / 2;
  return typeof value === 'boolean' ? !value : undefined;
}

/** A copy of the model with another value in one field of one record. */
function changed(field: Field): Model {
  const model = structuredClone(WITH_EVERY_FIELD);
  const holder = holderOf(model, field);
  Object.assign(holder, { [field.key]: another(valueOf(holder, field), field) });
  return model;
}

it.each(FIELDS)('a change of $id makes stale what its class, $class, says', (field) => {
  const model = changed(field);
  const expected = { logic: [false, false], numbers: [true, false], text: [true, true] }[field.class];
  for (const [a, b] of [
    [model, WITH_EVERY_FIELD],
    [WITH_EVERY_FIELD, model],
  ] as const)
    expect([sameLogic(a, b), sameNumbers(a, b)]).toEqual(expected);
});

it('nothing is stale in a copy, or after a change that means the same', () => {
  expect(sameNumbers(WITH_EVERY_FIELD, structuredClone(WITH_EVERY_FIELD))).toBe(true);
  const model = tree([and('top', 'a', 'b')]);
  const alike = withEvents(model, [
    { ...and('top', 'b', 'a'), goal: false },
    { ...eventNamed(model, 'a'), kind: 'undeveloped' },
  ]);
  expect(sameNumbers(model, alike)).toBe(true);
});

const EVENT_FIELDS = (['gate', 'basic', 'house', 'dependent'] as const).flatMap(fieldsOfKind);

describe.each(EVENT_FIELDS.filter(({ key }) => !['name', 'kind'].includes(key)))('$id', (field) => {
  const event = holderOf(WITH_EVERY_FIELD, field) as TreeEvent;
  const valueIn = (model: Model, name = event.name) => valueOf(eventNamed(model, name), field);
  const value = valueOf(event, field);

  if (!['type', 'k'].includes(field.key))
    it('stays through each change of type that has it', () => {
      const model = { ...WITH_EVERY_FIELD, commonCauses: new Map() };
      const types =
        event.kind === 'gate' ? (['nor'] as const) : (['or', 'basic', 'undeveloped', 'house'] as const);
      const retyped = types.map((type) => setType(model, [event.name], type));
      if (event.kind !== 'gate') retyped.push(tagDependent(model, event.name, 'alarm acts'));
      for (const next of retyped) {
        const has = fieldsOf('event', eventNamed(next, event.name)).some(({ key }) => key === field.key);
        expect(valueIn(next)).toEqual(has ? value : undefined);
      }
    });

  it('is copied, unless it is a position', () => {
    const all = fragmentOf(WITH_EVERY_FIELD, [...WITH_EVERY_FIELD.events.keys()]);
    expect(valueIn(pasteAsCopy(createModel(), all).model)).toEqual(
      field.key === 'position' ? undefined : value,
    );
  });

  if (field.record === 'fault' && field.class !== 'logic' && field.key !== 'position')
    it('passes from a duplicate to the event that is kept', () => {
      const model = createModel({
        events: [{ kind: 'basic', name: 'kept' }, compact({ ...basic('twin'), [field.key]: value })],
      });
      expect(valueIn(mergeEvents(model, 'kept', 'twin'), 'kept')).toEqual(value);
    });

  it('lapses an answer about its event, if it is part of the meaning', () => {
    const subject = { kind: 'loose', events: [event.name] } as const;
    const counts = field.key === 'label' || (field.class !== 'text' && field.key !== 'goal');
    expect(fingerprintOf(changed(field), subject) !== fingerprintOf(WITH_EVERY_FIELD, subject)).toBe(counts);
  });
});
