import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, or } from '../../model/testing/build';
import { startZ3 } from '../smt/testing/startZ3';
import { NO_DOUBTS } from '../doubts/results';
import { checkGoal } from './check';
import { confirmationOf } from './confirm';
import { applyUpdates } from './results';
import { assemble, paperScale, ring } from './testing/models';
import type { GoalCheck } from './types';
import { caveatsOf, provenanceText, verdictText } from './wording';

const z3 = await startZ3();

test('the engines agree on models too large for brute force', () => {
  fc.assert(
    fc.property(arbitraryModel({ maxFaults: 25, maxGates: 40 }), (model) => {
      expect(confirmationOf(model, checkGoal(z3, model, 'g0'))).toEqual({ status: 'confirmed' });
    }),
    { numRuns: 100 },
  );
});

const model = assemble(
  [or('goal', 'y', 'z', 'ringed'), and('ringed', 'x', 'a_fails')],
  [ring(['a', 'b', 'c'], 'x')],
);
const truth = checkGoal(z3, model, 'goal');

test.each<[string, Partial<GoalCheck>]>([
  ['verdict "safe"', { verdict: 'safe' }],
  ['fault "z" reaches the goal, but Z3 does not', { violations: truth.violations.slice(0, 1) }],
  [
    'Z3 finds that the fault "x" reaches',
    { violations: [...truth.violations, { fault: 'x', active: [], conflicts: [] }] },
  ],
  ['fault "x" has no state', { inconsistent: [] }],
])('a disagreement takes the place of the result: %s', (detail, error) => {
  const found = { ...truth, ...error };
  const result = applyUpdates([found], [{ top: 'goal', confirmation: confirmationOf(model, found) }])[0]!;
  expect(result).toMatchObject({ verdict: 'unknown', complete: false, violations: [], inconsistent: [] });
  expect(verdictText(result, NO_DOUBTS)).toBe('Engines disagree: there is no result');
  expect(caveatsOf(model, result).join()).toContain(detail);
});

test('what the second engine cannot finish is not called confirmed', () => {
  const large = paperScale();
  const result = checkGoal(z3, large, 'goal0');
  const confirmation = confirmationOf(large, result, 1);
  expect(provenanceText({ ...result, confirmation })).toBe(
    'Found by Z3, too large to confirm by decision diagrams',
  );
});
