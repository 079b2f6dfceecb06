import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../model/errors';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, atLeast, or, tree } from '../../model/testing/build';
import { oracle, sortedSets, subsets } from '../../model/testing/oracle';
import type { Model } from '../../model/types';
import { listCutSets, refuteCutSets, type CutSetLimits, type CutSetProof } from './cutSets';
import { startZ3 } from './testing/startZ3';

const z3 = await startZ3();
const models = fc.oneof(arbitraryModel(), arbitraryModel({ negation: false }));

function list(model: Model, top: string, limits: CutSetLimits = {}): CutSetProof & { sets: string[][] } {
  const sets: string[][] = [];
  return { sets, ...listCutSets(z3, model, top, limits, (batch) => sets.push(...batch)) };
}

test('lists the minimal cut sets in rising order, and claims only what holds', () => {
  const bound = fc.option(fc.nat(3), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(models, bound, bound, (model, maxOrder, limit) => {
      const all = oracle(model, 'g0').cutSets();
      const wanted = all.filter((set) => set.length <= (maxOrder ?? Infinity));
      const { sets, complete, exhaustive, completeToOrder } = list(model, 'g0', { maxOrder, limit });
      expect(sets.map((set) => set.length)).toEqual(wanted.slice(0, limit).map((set) => set.length));
      expect(new Set(sets.map(String)).size).toBe(sets.length);
      expect(wanted).toEqual(expect.arrayContaining(sets));
      expect(complete).toBe(sets.length === wanted.length);
      expect(exhaustive).toBe(sets.length === all.length);
      const proved = (set: string[]): boolean => set.length <= completeToOrder;
      expect(sortedSets(sets.filter(proved))).toEqual(all.filter(proved));
    }),
    { numRuns: 250 },
  );
});

test('refutes exactly the sets that are not minimal cut sets', () => {
  fc.assert(
    fc.property(models, (model) => {
      const truth = oracle(model, 'g0');
      const candidates = [...subsets(truth.faults), ['g0']];
      const refuted = new Set(refuteCutSets(z3, model, 'g0', candidates));
      expect(sortedSets(candidates.filter((set) => !refuted.has(set)))).toEqual(truth.cutSets());
    }),
    { numRuns: 80 },
  );
});

test('finds neighbours without their supersets, and skips empty orders', () => {
  const names = (prefix: string, length: number): string[] => Array.from({ length }, (_, i) => prefix + i);
  const model = tree([
    or('top', 'v0', 'vote', 'all'),
    atLeast('vote', 3, ...names('v', 9)),
    and('all', ...names('w', 40)),
  ]);
  const { sets, exhaustive } = list(model, 'top');
  expect(sets.map((set) => set.length)).toEqual([1, ...Array<number>(56).fill(3), 40]);
  expect(exhaustive).toBe(true);
});

test('refuses an unfinished goal', () => {
  expect(() => list(tree([and('top', 'x', 'empty'), or('empty')]), 'top')).toThrow(InputError);
});
