import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WITH_EVERY_FIELD } from '../../formats/testing/everyField';
import { sameNumbers } from '../changes';
import { withEvents } from '../edits/basics';
import { deleteDependency, putDependency, setCovered } from '../edits/dependencies';
import { describeEvent, markGoal, setK, setPosition, setType, switchHouses } from '../edits/events';
import { deleteEvents } from '../edits/remove';
import { mergeEvents, renameEvent, renameEvents } from '../edits/rename';
import { describeModel, putCommonCause } from '../edits/settings';
import { addEvent, connect, disconnect } from '../edits/structure';
import { InputError } from '../errors';
import { FIELDS, valueOf, visitFields } from '../fields';
import { goalsOf } from '../graph';
import { eventNamed, inputsOf, uniqueName } from '../model';
import { arbitraryModel } from '../testing/arbitrary';
import { and, atLeast, basic, dependent, house, oneWayConflict, or, tree } from '../testing/build';
import type { Model, Probability, TreeEvent } from '../types';
import { modelRevision, revisionOf } from '.';
import { partFor } from './reach';
import { isListed } from './values';
import { changeText, formatRatio } from './wording';

const NO_PAIRS = new Map<string, string>();

const texts = (before: Model, after: Model, pairs = NO_PAIRS) =>
  modelRevision(before, after, pairs).changes.map(changeText);

const amend = (model: Model, name: string, change: object) =>
  withEvents(model, [{ ...eventNamed(model, name), ...change } as TreeEvent]);

type Edit = (model: Model, a: string, b: string, n: number) => Model;

const onKind =
  (kind: TreeEvent['kind'], edit: Edit): Edit =>
  (model, a, b, n) =>
    eventNamed(model, a).kind === kind ? edit(model, a, b, n) : model;

const PROBABILITIES: (Probability | undefined)[] = [
  undefined,
  { model: 'fixed', value: 0.1 },
  { model: 'exponential', rate: 1e-4 },
  { model: 'exponential', rate: 1e-4, time: 5 },
];

/** Some change nothing that counts, and many can undo another. */
const EDITS: Edit[] = [
  (model, a, _, n) =>
    setType(model, [a], (['and', 'or', 'atleast', 'basic', 'undeveloped', 'house'] as const)[n % 6]!),
  (model, a, _, n) => describeEvent(model, a, { label: ['', 'Pump'][n % 2] }),
  (model, a, _, n) => describeEvent(model, a, { note: ['', 'See test 4'][n % 2] }),
  (model, a, _, n) => setPosition(model, a, { x: n, y: 0 }),
  (model, a) => renameEvent(model, a, uniqueName(a, model.events)),
  (model, a) => deleteEvents(model, [a]),
  (model, a, b) => mergeEvents(model, a, b),
  (model, _, __, n) => describeModel(model, { missionTime: [8760, 24][n % 2]! }),
  (model, _, __, n) => describeModel(model, { revision: ['', 'B'][n % 2] }),
  (model, a) => putDependency(model, { name: 'dep0', independent: a }),
  (model) => (model.dependencies.has('dep1') ? deleteDependency(model, 'dep1') : model),
  (model, a, b, n) =>
    putCommonCause(model, { name: 'group', model: 'beta-factor', members: [a, b], factors: [n / 1000] }),
  onKind('gate', (model, a, b) => connect(model, a, b)),
  onKind('gate', (model, a, b) => disconnect(model, a, b)),
  onKind('gate', (model, a) => addEvent(model, basic(uniqueName('new', model.events)), a)),
  onKind('gate', (model, a, _, n) => markGoal(model, a, n % 2 === 0)),
  onKind('gate', (model, a, _, n) => setK(setType(model, [a], 'atleast'), a, 1 + (n % 2))),
  onKind('gate', (model, a) => amend(model, a, { inputs: inputsOf(eventNamed(model, a)).toReversed() })),
  onKind('house', (model, a) => switchHouses(model, [a])),
  onKind('dependent', (model, a, b) => setCovered(model, a, b)),
  onKind('basic', (model, a, _, n) => amend(model, a, { probability: PROBABILITIES[n % 4] })),
];

const pick = fc.noBias(fc.nat(999));

const revised = fc
  .tuple(arbitraryModel(), fc.array(fc.tuple(pick, pick, pick, pick), { maxLength: 4 }))
  .map(([before, steps]) => {
    let after = structuredClone(before);
    for (const [edit, a, b, n] of steps) {
      const names = [...after.events.keys()];
      if (names.length === 0) break;
      try {
        after = EDITS[edit % EDITS.length]!(after, names[a % names.length]!, names[b % names.length]!, n);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    return { before, after };
  });

const wordingOf = ({ revision, events }: Model) =>
  JSON.stringify([
    revision,
    [...events.values()]
      .map(({ name, kind, label, note }) => JSON.stringify([name, kind, label, note]))
      .sort(),
  ]);

describe('after random edits', () => {
  it('the list is empty exactly when the numbers and the wording agree', () => {
    fc.assert(
      fc.property(revised, ({ before, after }) => {
        const { changes } = modelRevision(before, after);
        expect(changes.length === 0).toBe(
          sameNumbers(before, after) && wordingOf(before) === wordingOf(after),
        );
        if (!changes.some(({ kind }) => kind === 'renamed'))
          expect(changes.every(({ affects }) => affects === 'wording')).toBe(sameNumbers(before, after));
        for (const change of changes.filter(({ kind }) => kind === 'changed'))
          expect(change.before).not.toBe(change.after);
      }),
      { numRuns: 1000 },
    );
  });

  it('a goal is touched, and has changes of its own, whenever what bears on it differs', () => {
    fc.assert(
      fc.property(revised, ({ before, after }) => {
        const { touched, changes } = modelRevision(before, after);
        fc.pre(!changes.some(({ kind }) => kind === 'renamed') && before.missionTime === after.missionTime);
        for (const top of goalsOf(before).filter((goal) => goalsOf(after).includes(goal))) {
          const trees = [
            { model: before, top },
            { model: after, top },
          ] as const;
          const differs = !sameNumbers(partFor(trees[0]), partFor(trees[1]));
          expect(touched.some(({ original }) => original === top)).toBe(differs);
          expect(revisionOf(...trees, NO_PAIRS).inside.length > 0).toBe(differs);
        }
      }),
      { numRuns: 400 },
    );
  });

  it('renaming everything, with the faults paired, changes nothing else', () => {
    fc.assert(
      fc.property(arbitraryModel(), (before) => {
        const to = new Map([...before.events.keys()].map((name) => [name, `${name}'`]));
        const { changes } = modelRevision(before, renameEvents(before, to), to);
        expect(changes.map(({ kind, before: was, after: is }) => [kind, was, is])).toEqual(
          [...to].map((pair) => ['renamed', ...pair]),
        );
      }),
    );
  });
});

const OF_ITS_OWN = new Set(['name', 'kind', 'model', 'type']);

it.each(
  FIELDS.filter(
    (field) =>
      isListed(field) && !field.holds && !OF_ITS_OWN.has(field.key) && !/^(point|paired)/.test(field.record),
  ),
)('a change of $id is listed', (field) => {
  const after = structuredClone(WITH_EVERY_FIELD);
  let holder: object | undefined;
  visitFields(after, (visited, record) => {
    if (visited === field) holder ??= record;
    return true;
  });
  const value = valueOf(holder!, field);
  const other = Array.isArray(value)
    ? value.slice(1)
    : typeof value === 'string'
      ? `${value}2`
      : typeof value === 'number'
        ? value / 2
        : !value;
  Object.assign(holder!, { [field.key]: other });
  const [change, ...more] = modelRevision(WITH_EVERY_FIELD, after).changes;
  expect(more).toEqual([]);
  expect(change!.affects).toBe(field.class === 'text' ? 'wording' : field.class);
  expect(change!.before).not.toBe(change!.after);
});

describe('the old and the new value', () => {
  const base = tree([or('top', 'vote', 'on'), atLeast('vote', 2, 'a', 'b', 'c'), house('on', false)]);
  const timed = amend(base, 'a', { probability: { model: 'exponential', rate: 1e-6 } });

  it.each<[Model, Model, string[]]>([
    [base, withEvents(base, [basic('a', 1e-5)]), ['a. Probability: 0.01 → 1e-5 (× 0.001)']],
    [base, withEvents(base, [basic('a')]), ['a. Probability: 0.01 → unknown']],
    [base, timed, ['a. Probability: 0.01 → Exponential (failure rate: 1e-6)']],
    [
      timed,
      amend(base, 'a', { probability: { model: 'exponential', rate: 1e-3 } }),
      ['a. Failure rate: 1e-6 → 0.001 (× 1,000)'],
    ],
    [
      base,
      describeModel(base, { missionTime: 876 }),
      ['The model. Mission time (hours): 8760 → 876 (× 0.1)'],
    ],
    [base, setK(base, 'vote', 3), ['vote. Failed inputs needed (k): 2 → 3']],
    [base, setType(base, ['vote'], 'and'), ['vote. Type: 2-of-3 gate → AND gate']],
    [base, switchHouses(base, ['on']), ['on. State: false → true']],
    [
      base,
      setType(base, ['a'], 'house'),
      ['a. Type: Basic event; probability: 0.01 → House event; state: true'],
    ],
    [
      base,
      addEvent(base, basic('d', 0.5), 'top'),
      ['top. Inputs: 2 inputs → 3 inputs, with d', 'd. Added: Basic event; probability: 0.5'],
    ],
    [
      base,
      deleteEvents(base, ['on']),
      ['top. Inputs: 2 inputs, with on → 1 input', 'on. Removed: House event; state: false'],
    ],
    [base, describeEvent(base, 'a', { label: 'Pump' }), ['Pump (a). Label: none → Pump']],
    [base, renameEvent(base, 'vote', 'two'), ['two. Renamed: vote → two']],
    [
      oneWayConflict(),
      withEvents(oneWayConflict(), [dependent('b_by_a', 'a_acts', 'x')]),
      ['b_by_a. Covered event: y → x'],
    ],
  ])('%#', (before, after, expected) => expect(texts(before, after)).toEqual(expected));

  it('of a ratio near 1 does not read as 1', () => {
    expect([1.00004, 0.9996, 5.8312, 1000].map(formatRatio)).toEqual(['1.00004', '0.9996', '5.83', '1,000']);
  });
});

describe('pairs', () => {
  const before = tree([and('top', 'a', 'b')]);

  it('alone make a renamed fault a rename', () => {
    const after = amend(renameEvent(before, 'a', 'pump'), 'pump', { probability: undefined });
    expect(modelRevision(before, after).changes.map(({ kind }) => kind)).toEqual([
      'changed',
      'added',
      'removed',
    ]);
    expect(texts(before, after, new Map([['a', 'pump']]))).toEqual([
      'pump. Renamed: a → pump',
      'pump. Probability: 0.01 → unknown',
    ]);
  });

  it('keep apart two faults of one name', () => {
    const after = tree([and('top', 'b', 'c')]);
    expect(texts(before, after, new Map([['a', 'b']]))).toEqual([
      'top. Inputs: 2 inputs, with b → 2 inputs, with c',
      'b. Renamed: a → b',
      'c. Added: Basic event; probability: 0.01',
      'b. Removed: Basic event; probability: 0.01',
    ]);
  });
});

describe('the reach of a change', () => {
  const before = oneWayConflict();
  const at = (after: Model, top: string, newTop = top) =>
    revisionOf({ model: before, top }, { model: after, top: newTop }, NO_PAIRS);

  it('crosses a conflict, and is told where it lies outside the goal', () => {
    const after = withEvents(before, [basic('a_broken', 0.5), basic('b_broken', 0.5)]);
    expect(at(after, 'goal_b').inside).toHaveLength(2);
    expect(at(after, 'goal_a').outside.map(changeText)).toEqual(['b_broken. Probability: 0.01 → 0.5 (× 50)']);
    expect(at(withEvents(before, [basic('x', 0.5)]), 'goal_b').touched).toEqual([
      { original: 'goal_a', revised: 'goal_a' },
    ]);
  });

  it('of the mission time is the goals that depend on it', () => {
    const timed = amend(before, 'x', { probability: PROBABILITIES[2] });
    const { touched } = modelRevision(timed, describeModel(timed, { missionTime: 1 }));
    expect(touched.map(({ revised: goal }) => goal)).toEqual(['goal_a']);
  });

  it('between two goals of one model is those goals alone', () => {
    const model = { ...before, trees: [{ name: 'A', top: 'goal_a' }] };
    const { sameGoal, inside, outside, touched, wording } = revisionOf(
      { model, top: 'goal_a' },
      { model, top: 'goal_b' },
      NO_PAIRS,
    );
    expect(wording.map(({ subject }) => subject)).not.toContain('model');
    expect([sameGoal, outside, touched]).toEqual([false, [], []]);
    expect(inside.filter(({ kind }) => kind === 'removed').map(({ names }) => names.original)).toEqual(['x']);
  });
});
