import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gateNamed } from './edits/basics';
import { coneOf } from './graph';
import { isFault } from './model';
import { ifIndependent, sharedCauseText } from './sharedCause';
import { arbitraryModel } from './testing/arbitrary';
import { and, oneWayConflict, or, tree } from './testing/build';
import { oracle } from './testing/oracle';
import type { Model } from './types';

function exactly(model: Model) {
  const names = [...model.events.values()].filter((it) => !isFault(it)).map(({ name }) => name);
  return new Map(names.map((name) => [name, oracle(model, name).probability()]));
}

test('no gate is said to have a shared cause unless its inputs share a fault', () => {
  let marked = 0;
  fc.assert(
    fc.property(arbitraryModel({ conflicts: false }), (model) => {
      const gate = gateNamed(model, 'g0');
      if (ifIndependent(model, gate, exactly(model)) === undefined) return;
      const faults = gate.inputs.flatMap((input) => coneOf(model, input).faults);
      expect(new Set(faults).size).toBeLessThan(faults.length);
      marked++;
    }),
  );
  expect(marked).toBeGreaterThan(3);
});

test('says which cause is shared, and how', () => {
  const textOf = (model: Model, name: string, values = exactly(model)) =>
    sharedCauseText(model, gateNamed(model, name), values);
  expect(textOf(oneWayConflict(), 'goal_b')).toBe(
    'Its probability is 0.0099, not 1.98e-4, because its inputs are not independent: “y” bears on more than one of them, through a conflict.',
  );
  expect(textOf(oneWayConflict(), 'goal_a')).toBeUndefined();
  const repeated = tree([and('top', 'left', 'right'), or('left', 'a', 'power'), or('right', 'b', 'power')]);
  expect(textOf(repeated, 'top')).toContain('“power” is under more than one of them');
  const probability = { model: 'fixed', value: 0.01 } as const;
  const grouped = tree([and('top', 'a', 'b')], {
    commonCauses: [{ name: 'pumps', model: 'beta-factor', members: ['a', 'b'], factors: [0.1], probability }],
  });
  expect(textOf(grouped, 'top', new Map([['top', 0.00108]]))).toContain('the common cause “pumps”');
});
