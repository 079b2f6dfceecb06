import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toneOf } from '../../diagram/appearance';
import { goalsOf } from '../../model/graph';
import { inputsOf } from '../../model/model';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, gate, house, or, tree } from '../../model/testing/build';
import { oracle } from '../../model/testing/oracle';
import type { Model } from '../../model/types';
import { startZ3 } from '../smt/testing/startZ3';
import { checkGoal } from './check';
import { explain } from './explain';
import { markViolations } from './marks';
import { numberViolations } from './numbering';
import { unchecked } from './results';
import type { GoalCheck } from './types';

const z3 = await startZ3();

const checked = (model: Model, tops = goalsOf(model)) => tops.map((top) => checkGoal(z3, model, top));
const numbersOf = (model: Model, checks: GoalCheck[], within?: string) =>
  Object.fromEntries(markViolations(model, checks, within).numbers);

test('marks what brute force finds on any chain, and choosing one violation dims none of it', () => {
  let several = 0;
  fc.assert(
    fc.property(arbitraryModel(), (model) => {
      const expected = goalsOf(model).flatMap((top) =>
        oracle(model, top)
          .check()
          .violations.map((it) => ({ ...it, top })),
      );
      const marks = markViolations(model, checked(model));
      expect(marks.marked.map(({ number }) => number)).toEqual(expected.map((_, i) => i + 1));
      expect(new Set(marks.numbers.keys())).toEqual(new Set(expected.map(({ fault, top }) => fault ?? top)));
      const lines = expected.flatMap(({ chain }) =>
        chain.flatMap((name) =>
          inputsOf(model.events.get(name)).flatMap((input) =>
            chain.includes(input) ? `${name} ${input}` : [],
          ),
        ),
      );
      const drawn = [...marks.chains].flatMap(([name, { inputs }]) =>
        [...inputs].map((it) => `${name} ${it}`),
      );
      expect(new Set(drawn)).toEqual(new Set(lines));
      for (const { top, violation } of marks.marked) {
        const chosen = explain(model, top, violation);
        for (const name of expected.flatMap(({ chain }) => chain))
          expect(['dim', 'plain']).not.toContain(toneOf(chosen, name, marks));
      }
      if (expected.length > 1) several++;
    }),
    { numRuns: 60 },
  );
  expect(several).toBeGreaterThan(5);
});

const shared = tree([
  or('one', 'b10', 'b9', 'both'),
  or('two', 'c', 'both'),
  or('both', 'a'),
  and('three', 'a', 'd'),
]);

test('numbers do not depend on the order of finding, nor on other gates being checked', () => {
  const checks = checked(shared, ['both', 'one', 'two']);
  const numbers = { a: [1, 4, 6], b9: [2], b10: [3], c: [5] };
  expect(numbersOf(shared, checks)).toEqual(numbers);
  const reversed = checks.map((it) => ({ ...it, violations: it.violations.toReversed() }));
  expect(numbersOf(shared, reversed)).toEqual(numbers);
  expect(numberViolations(shared, checks).get(checks[0]!.violations[0]!)?.number).toBe(6);
});

test('a branch has the violations that run through it, under the same numbers', () => {
  const checks = checked(shared);
  expect(numbersOf(shared, checks, 'two')).toEqual({ a: [4], c: [5] });
  expect(numbersOf(shared, checks, 'both')).toEqual({ a: [1, 4] });
  expect(numbersOf(shared, checks, 'three')).toEqual({});
});

test('a common cause is marked on each member, and a violation with no fault on its goal', () => {
  const model = tree([and('top', 'a', 'b'), gate('always', 'not', 'off'), house('off', false)], {
    commonCauses: [{ name: 'pair', model: 'beta-factor', members: ['a', 'b'], factors: [0.1] }],
  });
  expect(numbersOf(model, checked(model))).toEqual({ a: [1], b: [1], always: [2] });
});

test('nothing is dimmed while a goal is unchecked, or where there are too many chains to follow', () => {
  const checks = checked(shared, ['one']);
  const chosen = explain(shared, 'one', checks[0]!.violations[0]!);
  expect(toneOf(chosen, 'c', markViolations(shared, checks))).toBe('dim');
  expect(toneOf(chosen, 'c', markViolations(shared, [...checks, unchecked('two')]))).toBe('plain');

  const faults = Array.from({ length: 1500 }, (_, i) => `f${i}`);
  const violations = faults.map((fault) => ({ fault, active: [], conflicts: [] }));
  const marks = markViolations(tree([or('top', ...faults)]), [
    { ...unchecked('top'), complete: true, violations },
  ]);
  expect([marks.whole, marks.numbers.size]).toEqual([false, 1500]);
});
