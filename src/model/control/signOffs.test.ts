import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readFaultline, readFaultlineFile } from '../../formats/faultline/read';
import { writeFaultline } from '../../formats/faultline/write';
import { EVERY_FIELD, WITH_EVERY_FIELD } from '../../formats/testing/everyField';
import { withEvents } from '../edits/basics';
import {
  addRevision,
  setAssumptions,
  setDocumentField,
  setHistory,
  signOff,
  withdrawSignOff,
} from '../edits/control';
import { describeEvent, setPosition, setProbability, setType } from '../edits/events';
import { mergeEvents } from '../edits/rename';
import { describeModel, putReview } from '../edits/settings';
import { FIELDS, valueOf, visitFields, type Field } from '../fields';
import { byName, createModel } from '../model';
import { arbitraryModel } from '../testing/arbitrary';
import { and, basic, tree } from '../testing/build';
import type { Model } from '../types';
import { substanceFingerprint, wordingFingerprint } from './fingerprint';
import { allSignatories, signatoriesOf } from './signOffs';

const DATE = '2030-01-31';
const signed = (model: Model) => signOff({ ...model, approver: 'Safety manager' }, 'approver', DATE);
const standing = (model: Model) => signatoriesOf(model, 'approver')[0]!.standing;
const SMALL = signed(tree([and('top', 'a', 'b'), basic('a', 0.1)], { revision: 'B' }));

/** Each place at which the model has a field of the logic or the numbers. */
function placesIn(model: Model): [Field, object][] {
  const places: [Field, object][] = [];
  visitFields(model, (field, record) => field.class !== 'text' && places.push([field, record]) > 0);
  return places;
}

function another(value: unknown, { id, key }: Field): unknown {
  if (id === 'fault.kind') return value === 'basic' ? 'undeveloped' : 'basic';
  if (key === 'kind') return value === 'gate' ? 'house' : 'gate';
  if (value instanceof Map) return new Map([...value].slice(1));
  if (Array.isArray(value)) return value.slice(1);
  if (typeof value === 'string') return `${value}2`;
  // The smallest change that a number can have, or nearly.
  if (typeof value === 'number') return value * (1 + Number.EPSILON) || Number.MIN_VALUE;
  return typeof value === 'boolean' ? !value : undefined;
}

function changedAt(model: Model, place: number): Model {
  const copy = structuredClone(model);
  const places = placesIn(copy);
  const [field, record] = places[place % places.length]!;
  Object.assign(record, { [field.key]: another(valueOf(record, field), field) });
  return copy;
}

describe('a sign-off', () => {
  it('lapses after any change of the logic or the numbers of any model', () => {
    fc.assert(
      fc.property(arbitraryModel(), fc.nat(), (model, place) => {
        expect(standing(signed(model))).toBe('standing');
        expect(standing(changedAt(signed(model), place))).toBe('lapsed');
      }),
    );
  });

  it('lapses for each such field that the table has', () => {
    const model = signed(WITH_EVERY_FIELD);
    const places = placesIn(model);
    expect(new Set(places.map(([field]) => field))).toEqual(
      new Set(FIELDS.filter((it) => it.class !== 'text')),
    );
    expect(places.filter((_, i) => standing(changedAt(model, i)) !== 'lapsed')).toEqual([]);
  });

  it('stands in any order of keys, events and inputs, and once saved and reopened', () => {
    const backwards = <T extends object>(record: T) =>
      Object.fromEntries(Object.entries(record).reverse()) as T;
    const check = (model: Model) => {
      const events = [...model.events.values()].map((event) =>
        backwards(
          event.kind === 'gate' ? { goal: false, ...event, inputs: event.inputs.toReversed() } : event,
        ),
      );
      expect(standing(backwards({ ...signed(model), events: byName(events.reverse()) }))).toBe('standing');
      expect(standing(readFaultline(writeFaultline(signed(model))))).toBe('standing');
    };
    check(WITH_EVERY_FIELD);
    fc.assert(fc.property(arbitraryModel(), check));
  });

  it('keeps the fingerprints that files have stored', () => {
    expect([substanceFingerprint(EVERY_FIELD), wordingFingerprint(EVERY_FIELD)]).toEqual([
      '667fc1a305a05f61c1c4de0cdd2a8aba',
      '7c1b02f35400c06a0c0e2c1cc0175097',
    ]);
  });

  it.each<[string, Model, string]>([
    ['a file edited by hand', readFaultline(writeFaultline(SMALL).replace('0.1', '0.2')), 'lapsed'],
    [
      'two figures swapped',
      setProbability(withEvents(SMALL, [basic('a')]), ['b'], { model: 'fixed', value: 0.1 }),
      'lapsed',
    ],
    ['an undeveloped event', setType(SMALL, ['a'], 'undeveloped'), 'lapsed'],
    ['a mission time', describeModel(SMALL, { missionTime: 24 }), 'lapsed'],
    ['a state machine', { ...SMALL, behaviour: { source: 'MODULE main' } }, 'lapsed'],
    ['a label', describeEvent(SMALL, 'a', { label: 'Pump' }), 'reworded'],
    ['a source', describeEvent(SMALL, 'a', { source: 'Handbook' }), 'reworded'],
    ['an assumption', setAssumptions(SMALL, ['Dry']), 'reworded'],
    ['a review', putReview(SMALL, { goal: 'top', fault: 'a', status: 'mitigated', note: '' }), 'reworded'],
    ['a move', setPosition(SMALL, 'top', { x: 1, y: 2 }), 'standing'],
    ['another sign-off', signOff(setDocumentField(SMALL, 'author', 'Engineer'), 'author', DATE), 'standing'],
  ])('after %s', (_, model, expected) => expect(standing(model)).toBe(expected));

  it('stays with whoever gave it, and a name alone is none', () => {
    const renamed = setDocumentField(SMALL, 'approver', 'Plant manager');
    expect(signatoriesOf(renamed, 'approver').map(({ name, status }) => [name, status])).toEqual([
      ['Safety manager', 'Signed off 2030-01-31, revision B'],
      ['Plant manager', 'Not signed off'],
    ]);
    expect(standing(withdrawSignOff(SMALL, 'approver'))).toBe('unsigned');
    expect(() => signOff(SMALL, 'checker', DATE)).toThrow('Enter the checker’s name first.');
    expect(allSignatories(createModel())).toEqual([]);
  });
});

describe('the revision', () => {
  const first = addRevision(SMALL, DATE);

  it('is that of the last entry', () => {
    const second = addRevision(first, DATE);
    expect([first.revision, second.revision, setHistory(second, first.history!).revision]).toEqual([
      'B',
      'C',
      'B',
    ]);
    expect(addRevision(addRevision(createModel({ revision: '1.09' }), DATE), DATE).revision).toBe('1.10');
    expect(() => describeModel(first, { revision: 'D' })).toThrow('revision history');
  });

  it('is reconciled with the history of a file, with a notice', () => {
    const reopened = (model: Model) => {
      const reading = readFaultlineFile(writeFaultline(model), {});
      return [
        reading.model.revision,
        reading.model.history!.map((it) => it.revision),
        reading.notices.length,
      ];
    };
    expect(reopened(first)).toEqual(['B', ['B'], 0]);
    expect(reopened({ ...first, revision: 'D' })).toEqual(['D', ['B', 'D'], 1]);
    expect(reopened({ ...addRevision(first, DATE), revision: 'B' })).toEqual(['C', ['B', 'C'], 1]);
  });
});

it('in a merge, a source goes with its figure', () => {
  const merged = (value?: number) =>
    mergeEvents(
      createModel({ events: [basic('kept', value), { ...basic('twin', 0.2), source: 'Handbook' }] }),
      'kept',
      'twin',
    ).events.get('kept')!.source;
  expect([merged(), merged(0.2), merged(0.1)]).toEqual(['Handbook', 'Handbook', undefined]);
});
