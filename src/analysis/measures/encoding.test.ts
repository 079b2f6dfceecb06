import { expect, test } from 'vitest';
import { arithmeticOf } from '../../model/measures/reading';
import type { Model } from '../../model/types';
import { range } from '../check/testing/models';
import { startZ3 } from '../smt/testing/startZ3';
import { DemandSolver } from './demandSolver';
import { measured } from './testing/models';

const z3 = await startZ3();

/** Throws unless Z3 answers within a small, fixed amount of work. */
function canHold(model: Model, measures: readonly number[]): boolean {
  const arithmetic = arithmeticOf(model);
  return z3.withSolver({ rlimit: 20_000 }, (solver) =>
    new DemandSolver(solver, arithmetic, arithmetic.groups[0]!).canHold(measures),
  );
}

test('loads that pass a limit are proved to, without trying the other loads on and off', () => {
  const names = range(30).map((i) => `load${i}`);
  const model = measured(
    names.map((name) => ({ name, type: 'boolean' })),
    [`${names.map((name, i) => `(${name} ? ${10 + i} : 0)`).join(' + ')} <= 100`],
    names,
  );
  expect(canHold(model, range(7))).toBe(true);
  expect(canHold(model, range(8))).toBe(false);
});

test('whole numbers are compared as such, and as reals beside a fraction', () => {
  const controls = ['x', 'y'].map((name) => ({ name, type: 'integer' as const }));
  const model = measured(controls, [], ['x = 2 * y - 3', 'x / 2 < 1.5']);
  const arithmetic = arithmeticOf(model);
  const terms = z3.withSolver({}, (solver) => {
    const { encoding } = new DemandSolver(solver, arithmetic, arithmetic.groups[0]!);
    return arithmetic.demands.map(({ formula }) => encoding.term(formula!));
  });
  expect(terms[0]).toBe('(= (+ x0 (* (- 2) x1)) (- 3))');
  expect(terms[1]).toContain('to_real');
  expect(canHold(model, [0, 1])).toBe(true);
});
