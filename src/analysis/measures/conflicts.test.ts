import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conflictsOf, foundIn } from '../../model/measures/found';
import { arithmeticOf } from '../../model/measures/reading';
import { createModel } from '../../model/model';
import { arbitraryDemands, conflictsByBruteForce } from '../../model/testing/measures';
import { sortedSets, subsets } from '../../model/testing/oracle';
import type { Model } from '../../model/types';
import { checkGoal } from '../check/check';
import { range } from '../check/testing/models';
import { verdictText } from '../check/wording';
import { NO_DOUBTS } from '../doubts/results';
import { startZ3 } from '../smt/testing/startZ3';
import { solved } from './conflicts';
import { withDemands } from './demandSolver';
import { loadsOnOneBattery, manyMeasures, measured, real } from './testing/models';

const z3 = await startZ3();

function conflictsIn(model: Model): string[][] {
  const ready = solved(z3, model);
  expect(foundIn(ready)!.unfinished).toEqual([]);
  return sortedSets(conflictsOf(ready).map(({ measures }) => measures.map(({ name }) => name)));
}

test('finds the conflicts that trying every setting finds, each with laws that it needs', () => {
  const sizes = new Set<number>();
  fc.assert(
    fc.property(arbitraryDemands(2, 7), (parts) => {
      const model = solved(z3, createModel(parts));
      expect(conflictsIn(model)).toEqual(conflictsByBruteForce(model));
      for (const { measures, laws } of conflictsOf(model)) {
        sizes.add(measures.length);
        expect(conflictsByBruteForce({ measures, laws })).toHaveLength(1);
        for (const law of laws)
          expect(conflictsByBruteForce({ measures, laws: laws.filter((it) => it !== law) })).toEqual([]);
      }
    }),
    { numRuns: 120 },
  );
  expect([...sizes]).toEqual(expect.arrayContaining([1, 2, 3]));
});

test('finds the conflicts over real numbers that asking Z3 about every set finds', () => {
  const number = fc.noBias(fc.integer({ min: -3, max: 12 }));
  const name = fc.noBias(fc.constantFrom('a', 'b', 'c', 'n'));
  const relation = fc.noBias(fc.constantFrom('<', '<=', '>', '>=', '=', '!='));
  const term = fc.oneof(
    name,
    name,
    fc.tuple(number, name, name).map(([k, x, y]) => `${k / 4} * ${x} + ${y}`),
  );
  const bound = fc.tuple(term, relation, number).map((parts) => parts.join(' '));
  const formula = fc.oneof(
    bound,
    bound,
    fc.tuple(bound, fc.constantFrom('&', '|', '->'), bound).map((it) => it.join(' ')),
  );
  const controls = [
    real('a'),
    real('b'),
    { name: 'c', type: 'real' },
    { name: 'n', type: 'integer', min: -2, max: 9 },
  ] as const;
  let total = 0;
  fc.assert(
    fc.property(
      fc.array(formula, { maxLength: 2 }),
      fc.array(formula, { minLength: 5, maxLength: 6 }),
      (laws, demands) => {
        const model = solved(z3, measured([...controls], laws, demands));
        const whole = { measures: range(demands.length), laws: range(laws.length), controls };
        const expected = withDemands(z3, arithmeticOf(model), whole, (solver) =>
          subsets(whole.measures).filter(
            (some) =>
              !solver.canHold(some) && some.every((at) => solver.canHold(some.filter((it) => it !== at))),
          ),
        );
        const contradicts = expected[0]?.length === 0;
        expect(foundIn(model)!.contradiction !== undefined).toBe(contradicts);
        if (contradicts) return;
        total += expected.length;
        expect(conflictsIn(model)).toEqual(sortedSets(expected.map((some) => some.map((at) => `m${at}`))));
      },
    ),
    { numRuns: 80 },
  );
  expect(total).toBeGreaterThan(40);
});

test('decimals are exact, in formulas and in ranges', () => {
  const controls = [real('x', 0.1), real('y', 0.2)];
  expect(conflictsIn(measured(controls, ['x + y <= 0.3'], ['x >= 0.1', 'y >= 2e-1']))).toEqual([]);
  expect(conflictsIn(measured(controls, ['x + y < 0.3'], ['x >= 0.1', 'y >= 1 / 5']))).toEqual([
    ['m0', 'm1'],
  ]);
  expect(conflictsIn(measured(controls, [], ['x >= 0.10000000000000000001']))).toEqual([['m0']]);
});

test('a demand that names no control is a conflict only if it is false', () => {
  expect(conflictsIn(measured([], [], ['TRUE', '1 > 2']))).toEqual([['m1']]);
});

test('thirty loads that all but fit are one conflict', () => {
  const model = loadsOnOneBattery(30, 29);
  expect(conflictsIn(model)).toEqual([model.measures!.map(({ name }) => name).sort()]);
});

test('conflicts that are too many to list leave their goals unknown, and no others', () => {
  const { controls, laws, measures } = loadsOnOneBattery(30, 15);
  const demands = [...measures!.map((it) => it.demands), 'flow <= 1'];
  const model = solved(
    z3,
    measured([...controls!, real('flow')], [...laws!], demands, (i) => `fault${i}`),
  );
  expect(checkGoal(z3, model, 'm0_harm')).toMatchObject({
    verdict: 'unknown',
    blockers: [expect.stringContaining('were not all found')],
  });
  expect(verdictText(checkGoal(z3, model, 'm0_harm'), NO_DOUBTS)).toBe(
    'Unknown: the conflicts of its measures are not known',
  );
  expect(checkGoal(z3, model, 'm30_harm').verdict).toBe('safe');
});

test('a hundred measures over controls that laws join are searched to the end', () => {
  expect(conflictsIn(manyMeasures()).filter(({ length }) => length > 2).length).toBeGreaterThan(0);
});
