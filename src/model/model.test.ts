import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameLogic, sameNumbers } from './changes';
import { describeEvent, setProbability, setType } from './edits/events';
import { chainOf } from './chain';
import { evaluate, stateOf } from './evaluate';
import { coneOf, goalsOf } from './graph';
import { problemsOf } from './problems';
import { searchEvents } from './search';
import { findDefect } from './soundness';
import { arbitraryModel } from './testing/arbitrary';
import { and, atLeast, basic, dependent, oneWayConflict, or, tree } from './testing/build';
import { oracle, subsets } from './testing/oracle';

test('plain evaluation finds the states that the definition does', () => {
  fc.assert(
    fc.property(arbitraryModel({ maxFaults: 4 }), (model) => {
      const cone = coneOf(model, 'g0');
      const expected = oracle(model, 'g0');
      expect(cone.faults.toSorted()).toEqual(expected.faults);
      const critical = subsets(expected.faults).filter((faults) =>
        subsets(cone.dependencies).some((active) =>
          stateOf(model, cone, new Set(faults), new Set(active))?.has('g0'),
        ),
      );
      expect(critical).toEqual(expected.critical());
    }),
  );
});

test('a chain of 50,000 gates overflows nothing', () => {
  const model = tree(Array.from({ length: 50_000 }, (_, i) => or(`g${i}`, `g${i + 1}`)));
  expect(findDefect(model)).toBeUndefined();
  expect(chainOf(model, 'g0', evaluate(model, coneOf(model, 'g0').events, new Set(['g50000'])))).toHaveLength(
    50_001,
  );
});

test('a measure that stands alone is no goal', () => {
  const model = tree(
    [or('top', 'd'), or('measure', 'a'), or('hazard', 'b'), dependent('d', 'dep', 'hazard')],
    {
      dependencies: [{ name: 'dep', independent: 'measure' }],
    },
  );
  expect(goalsOf(model)).toEqual(['top']);
});

test('unfinished parts are errors, and a self-sustaining dependent event is a warning', () => {
  const model = tree(
    [
      or('top', 'empty', 'vote', 'loop'),
      and('empty'),
      atLeast('vote', 3, 'a', 'b'),
      or('loop', 'd'),
      dependent('d', 'dep', 'loop'),
    ],
    {
      dependencies: [{ name: 'dep', independent: 'vote' }],
    },
  );
  expect(problemsOf(model).map(({ severity, events }) => [severity, ...events])).toEqual([
    ['error', 'empty'],
    ['error', 'vote'],
    ['warning', 'd'],
  ]);
});

test('a cycle is named', () => {
  expect(findDefect(tree([or('a', 'b'), or('b', 'c'), or('c', 'b')]))?.reason).toBe(
    'The gates form a cycle: b → c → b.',
  );
});

test('labels stale nothing, probabilities stale numbers, and gates stale all', () => {
  const model = oneWayConflict();
  const edited = [
    describeEvent(model, 'x', { label: 'X' }),
    setProbability(model, ['x'], undefined),
    setType(model, ['goal_a'], 'or'),
  ];
  expect(edited.map((it) => [sameLogic(model, it), sameNumbers(model, it)])).toEqual([
    [true, true],
    [true, false],
    [false, false],
  ]);
});

test('search ranks names and labels above notes, and ignores accents', () => {
  const model = tree([
    { ...basic('a'), note: 'Low débit' },
    { ...basic('b'), label: 'Pump debit low' },
    { ...basic('c'), label: 'Débit' },
    basic('d'),
  ]);
  expect(searchEvents(model, 'debit').map(({ name }) => name)).toEqual(['c', 'b', 'a']);
});
