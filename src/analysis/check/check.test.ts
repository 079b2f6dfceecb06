import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createModel } from '../../model/model';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, atLeast, gate, house, oneWayConflict, or, tree } from '../../model/testing/build';
import { oracle, sortedSets } from '../../model/testing/oracle';
import type { Model } from '../../model/types';
import { startZ3 } from '../smt/testing/startZ3';
import { SolverGaveUp } from '../smt/z3';
import { checkGoal } from './check';
import { applyUpdates, unchecked } from './results';
import { sentenceOf } from './sentence';
import { assemble, conflictsOffChain, conflictsOnChain, gateChain, range, ring } from './testing/models';
import { watched } from './testing/watched';
import { traceOf } from './trace';
import type { CheckUpdate } from './types';

const z3 = await startZ3();

function withConflictsIgnored(model: Model): Model {
  const events = [...model.events.values()].map((e) => (e.kind === 'dependent' ? house(e.name, false) : e));
  return createModel({ events });
}

const keys = (violations: { fault: string | null; chain: string[] }[]): string[] =>
  violations.map(({ fault, chain }) => `${fault}: ${chain.toSorted().join()}`).sort();

test('agrees with brute force on models with mutual and circular conflicts', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(fc.oneof(arbitraryModel(), arbitraryModel({ negation: false })), (model) => {
      const expected = oracle(model, 'g0').check();
      const result = checkGoal(z3, model, 'g0');
      const traced = result.violations.map((v) => ({ ...v, ...traceOf(model, 'g0', v) }));
      expect(result.verdict).toBe(expected.verdict);
      expect(result.complete).toBe(true);
      expect(keys(traced)).toEqual(keys(expected.violations));
      expect(sortedSets(result.inconsistent.map(({ faults }) => faults))).toEqual(
        sortedSets(expected.inconsistent),
      );
      expect(result.withoutConflicts).toBe(
        oracle(withConflictsIgnored(model), 'g0').check().violations.length,
      );
      for (const { chain, conflicts } of traced)
        expect(conflicts.toSorted()).toEqual(
          chain.filter((e) => model.events.get(e)?.kind === 'dependent').sort(),
        );
      seen.add(result.verdict);
      if (new Set(traced.map(({ fault }) => fault)).size < traced.length) seen.add('several chains');
    }),
    { numRuns: 400 },
  );
  expect([...seen].sort()).toEqual([
    'fails-without-fault',
    'inconsistent',
    'safe',
    'several chains',
    'violated',
  ]);
});

test('a working measure causes a violation that an ordinary tree misses', () => {
  const model = oneWayConflict();
  expect(checkGoal(z3, model, 'goal_a').verdict).toBe('safe');
  const { verdict, violations, withoutConflicts } = checkGoal(z3, model, 'goal_b');
  expect({ verdict, withoutConflicts }).toEqual({ verdict: 'violated', withoutConflicts: 0 });
  expect(violations).toEqual([{ fault: 'y', active: ['a_acts'], conflicts: ['b_by_a'] }]);
  expect(traceOf(model, 'goal_b', violations[0]!).working).toEqual(['a_fails']);
  expect(sentenceOf(model, 'goal_b', violations[0]!)).toBe(
    '"goal_b" ← "b_fails" ← "b_by_a" ← "y" ∧ ¬"a_fails"',
  );
  expect(() => traceOf(model, 'goal_b', { ...violations[0]!, fault: 'a_broken' })).toThrow('does not hold');
});

test('an inconsistent set names the dependencies of its own contradiction only', () => {
  const model = assemble(
    [and('goal', 'never', 'x', 'y', 'a_fails', 'm_fails', 'p_fails'), house('never', false)],
    [ring(['a', 'b', 'c'], 'x'), ring(['m', 'n'], 'x'), ring(['p', 'q', 'r'], 'y')],
  );
  const { verdict, inconsistent } = checkGoal(z3, model, 'goal');
  expect(verdict).toBe('inconsistent');
  expect(inconsistent.map((set) => [...set.faults, ...set.dependencies.toSorted()]).sort()).toEqual([
    ['x', 'a_acts', 'b_acts', 'c_acts'],
    ['y', 'p_acts', 'q_acts', 'r_acts'],
  ]);
});

test('conflicts off the chain cost no solver calls', () => {
  let calls = 0;
  const result = checkGoal(
    watched(z3, () => calls++),
    conflictsOffChain(30),
    'goal',
  );
  expect(result).toMatchObject({ verdict: 'violated', complete: true, violations: [{ fault: 'x' }] });
  expect(calls).toBeLessThan(80);
});

test('every violating fault gets a chain before any gets a second, and a list cut short says so', () => {
  const { violations, complete, cutShort } = checkGoal(z3, conflictsOnChain(12), 'goal');
  expect(new Set(violations.slice(0, 2).map(({ fault }) => fault))).toEqual(new Set(['x', 'y']));
  expect({ count: violations.length, complete, cutShort }).toEqual({
    count: 101,
    complete: false,
    cutShort: ['x'],
  });
  expect(checkGoal(z3, conflictsOnChain(3), 'goal', { chainsPerFault: 7 }).complete).toBe(true);
  expect(checkGoal(z3, conflictsOnChain(3), 'goal', { chainsPerFault: 6 }).complete).toBe(false);
});

describe('an unfinished check is never safe or complete', () => {
  test('after any update but the last', () => {
    for (const top of ['goal_a', 'goal_b']) {
      const updates: CheckUpdate[] = [];
      const result = checkGoal(z3, oneWayConflict(), top, { onUpdate: (update) => updates.push(update) });
      expect(applyUpdates([], updates)).toEqual([result]);
      for (const length of updates.keys()) {
        const [partial] = applyUpdates([unchecked(top)], updates.slice(0, length));
        expect(partial!.verdict).not.toBe('safe');
        expect(partial!.complete).toBe(false);
      }
    }
  });

  test('where Z3 gives up', () => {
    let calls = 0;
    checkGoal(
      watched(z3, () => calls++),
      oneWayConflict(),
      'goal_a',
    );
    for (const allowed of range(calls)) {
      let left = allowed;
      const limited = watched(z3, () => {
        if (left-- === 0) throw new SolverGaveUp('Out of steps.');
      });
      const result = checkGoal(limited, oneWayConflict(), 'goal_a');
      expect(result).toMatchObject({ verdict: 'unknown', complete: false, gaveUp: 'Out of steps.' });
    }
  });

  test('where a problem touches the goal', () => {
    const model = tree([and('blocked', 'x', 'empty'), or('empty'), and('sound', 'x', 'y')]);
    expect(checkGoal(z3, model, 'blocked')).toMatchObject({
      verdict: 'unknown',
      complete: false,
      blockers: ['"empty" has no inputs.'],
    });
    expect(checkGoal(z3, model, 'sound').verdict).toBe('safe');
  });
});

test('a common cause is one fault', () => {
  const model = tree([atLeast('goal', 2, 'a', 'b', 'c')], {
    commonCauses: [{ name: 'pumps', model: 'beta-factor', members: ['a', 'b'], factors: [0.1] }],
  });
  const { violations } = checkGoal(z3, model, 'goal');
  expect(violations.map((violation) => sentenceOf(model, 'goal', violation))).toEqual([
    '"goal" ← ("a" ← "Common cause: a, b") ∧ ("b" ← "Common cause: a, b")',
  ]);
});

test('a sentence tells alternatives from conjunctions, and names what must not have happened', () => {
  const model = tree([or('goal', 'left', 'x'), and('left', 'x', 'quiet'), gate('quiet', 'not', 'y')]);
  expect(sentenceOf(model, 'goal', checkGoal(z3, model, 'goal').violations[0]!)).toBe(
    '"goal" ← ("left" ← ("quiet" ← ¬"y") ∧ "x") ∨ "x"',
  );
});

test('a long sentence keeps its start and its end', () => {
  const model = gateChain(200, or, () => []);
  const sentence = sentenceOf(model, 'g0', checkGoal(z3, model, 'g0').violations[0]!);
  expect(sentence).toMatch(/^"g0" ← .* ← "g59" ← … "g181" ← .* ← "g199" ← "end"$/);
});

test('copes with a chain of 50,000 gates', () => {
  const model = gateChain(50_000, or, () => []);
  const { violations } = checkGoal(z3, model, 'g0');
  expect(violations).toHaveLength(1);
  expect(traceOf(model, 'g0', violations[0]!).chain).toHaveLength(50_001);
  expect(sentenceOf(model, 'g0', violations[0]!)).toMatch(/^"g0" ← "g1".{1,900}← … ← "end"$/);
});

test('thousands of single faults take a few solver calls', () => {
  let calls = 0;
  const model = tree([or('goal', 'pair', ...range(3000).map((i) => `f${i}`)), and('pair', 'a', 'b')]);
  expect(
    checkGoal(
      watched(z3, () => calls++),
      model,
      'goal',
    ).violations,
  ).toHaveLength(3000);
  expect(calls).toBeLessThan(5);
});
