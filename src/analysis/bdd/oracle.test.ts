import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coneOf } from '../../model/graph';
import { oracle, sortedSets } from '../../model/testing/oracle';
import type { Model } from '../../model/types';
import {
  compareGoals,
  gateProbabilities,
  probabilityBounds,
  singleFaults,
  solveGoal,
  solveTruncated,
} from '.';
import { expectClose, expectSets } from './testing/expect';
import { anyModel, chanceOf } from './testing/models';

/** Set RUNS to try that many times more cases. */
const RUNS = Number(process.env.RUNS ?? 1);
const forModels = (runs: number, check: (model: Model) => void) =>
  fc.assert(fc.property(anyModel, check), { numRuns: runs * RUNS });

const truncations = fc.record({
  maxOrder: fc.option(fc.nat(4), { nil: undefined }),
  cutOff: fc.constantFrom(undefined, 0, 1e-6, 0.0004, 0.002, 0.03, 0.5, 1),
});

/** The oracle's probabilities, with the critical sets found once. */
function bruteForce(model: Model, top: string) {
  const { faults, critical } = oracle(model, top);
  const sets = critical();
  return (given?: string, value = 0) => {
    const chance = (fault: string) => (fault === given ? value : chanceOf(model, [fault]));
    return sets.reduce(
      (sum, set) => sum + faults.reduce((all, f) => all * (set.includes(f) ? chance(f) : 1 - chance(f)), 1),
      0,
    );
  };
}

describe('against brute force', () => {
  it('finds the minimal cut sets, their counts by order, and the probability', () =>
    forModels(300, (model) => {
      const expected = oracle(model, 'g0').cutSets();
      const solution = solveGoal(model, 'g0');
      expectSets(solution.cutSets(), expected);
      const orders = [...new Set(expected.map(({ length }) => length))];
      expect(solution.cutSets().byOrder).toEqual(
        orders.map((order) => ({
          order,
          count: BigInt(expected.filter(({ length }) => length === order).length),
        })),
      );
      expectClose(solution.probability(), bruteForce(model, 'g0')());
    }));

  it('finds the importance of every fault', () =>
    forModels(120, (model) => {
      const probability = bruteForce(model, 'g0');
      const total = probability();
      const solution = solveGoal(model, 'g0');
      const rows = solution.importance()!;
      if (rows.length === 0) expect(total === 0 || total > 1 - 1e-14).toBe(true);
      else expect(rows.map(({ event }) => event).sort()).toEqual(oracle(model, 'g0').faults);
      for (const { event, birnbaum, fussellVesely, raw, rrw } of rows) {
        const [given, without] = [probability(event, 1), probability(event, 0)];
        expectClose(birnbaum, given - without, 1e-14);
        expectClose(fussellVesely, (total - without) / total, 1e-13);
        expectClose(raw, given / total);
        if (without === 0) expect(rrw).toBe(Infinity);
        else expectClose(rrw, total / without);
      }
    }));

  it('finds the probability of every gate', () =>
    forModels(60, (model) => {
      const { values, withheld, unfinished } = gateProbabilities(model, ['g0']);
      const gates = coneOf(model, 'g0').events.filter((name) =>
        ['gate', 'dependent'].includes(model.events.get(name)!.kind),
      );
      expect([[...values.keys()].sort(), withheld, unfinished]).toEqual([gates.sort(), [], []]);
      for (const [name, value] of values) expectClose(value, bruteForce(model, name)());
    }));

  it('finds the single faults and the inconsistent sets', () =>
    forModels(300, (model) => {
      const expected = oracle(model, 'g0');
      const sets = expected.critical();
      const found = singleFaults(model, 'g0');
      expect(found.withoutFault).toBe(sets.some(({ length }) => length === 0));
      expect(found.faults.toSorted()).toEqual(
        sets
          .filter(({ length }) => length === 1)
          .flat()
          .sort(),
      );
      expect(sortedSets(found.inconsistent)).toEqual(sortedSets(expected.check().inconsistent));
    }));

  it('truncates, whether during the solution or after it', () =>
    fc.assert(
      fc.property(anyModel, truncations, (model, truncation) => {
        const { maxOrder = Infinity, cutOff = 0 } = truncation;
        const kept = oracle(model, 'g0')
          .cutSets()
          .filter((set) => set.length <= maxOrder && chanceOf(model, set) >= cutOff * (1 - 1e-12));
        expectSets(solveGoal(model, 'g0').cutSets().truncate(truncation), kept);
        expectSets(solveTruncated(model, 'g0', truncation).cutSets, kept);
      }),
      { numRuns: 150 * RUNS },
    ));

  it('closes its bounds on the probability when all fits', () =>
    forModels(80, (model) => {
      const { lower, upper } = probabilityBounds(model, 'g0')!;
      const exact = bruteForce(model, 'g0')();
      expectClose(lower, exact);
      expectClose(upper, exact);
    }));

  it('pages, filters, samples and sums the sets', () =>
    forModels(120, (model) => {
      const expected = oracle(model, 'g0').cutSets();
      const sets = solveGoal(model, 'g0').cutSets();
      for (const sort of ['order', 'probability'] as const) {
        const all = [...sets.stream(sort)];
        expect(sortedSets(all.map(({ events }) => events))).toEqual(expected);
        const keys = all.map(({ events }) => (sort === 'order' ? events.length : -chanceOf(model, events)));
        keys
          .slice(1)
          .forEach((key, i) => expect(key + 1e-11 * Math.abs(key)).toBeGreaterThanOrEqual(keys[i]!));
        for (let offset = 0; offset <= all.length; offset++) {
          expect(sets.page(offset, 3, sort)).toEqual(all.slice(offset, offset + 3));
        }
        for (const { events, probability } of all) expectClose(probability, chanceOf(model, events));
      }
      expectSets(
        sets.containing('e1'),
        expected.filter((set) => set.includes('e1')),
      );
      for (const set of expected) expect([sets.has(set), sets.has([...set, 'g0'])]).toEqual([true, false]);
      for (const sample of [sets.sample(3), sets.sample(3, 7)]) {
        expect(new Set(sample.map(({ events }) => events.join())).size).toBe(Math.min(3, expected.length));
        for (const { events } of sample) expect(expected).toContainEqual(events);
      }
      const chances = expected.map((set) => chanceOf(model, set));
      expectClose(
        sets.rareEvent(),
        chances.reduce((sum, p) => sum + p, 0),
      );
      expectClose(sets.minCutUpperBound(), -Math.expm1(chances.reduce((sum, p) => sum + Math.log1p(-p), 0)));
    }));

  it('compares two goals', () =>
    fc.assert(
      fc.property(anyModel, fc.option(anyModel), fc.boolean(), (model, other, swap) => {
        const revised = other
          ? { model: other, top: 'g0' }
          : { model, top: model.events.has('g1') ? 'g1' : 'g0' };
        const pairs = new Map<string, string>(swap ? [['e0', 'e1']] : []);
        const translate = (set: string[]) =>
          set.map((name) => pairs.get(name) ?? (swap && name === 'e1' ? 'unpaired' : name));
        const before = oracle(model, 'g0').cutSets();
        const after = oracle(revised.model, revised.top).cutSets();
        const within = (a: string[], b: string[]) => translate(a).every((name) => b.includes(name));
        const same = (a: string[], b: string[]) => a.length === b.length && within(a, b);
        const added = after.filter((b) => !before.some((a) => same(a, b)));
        const removed = before.filter((a) => !after.some((b) => same(a, b)));
        const common = after.filter((set) => !added.includes(set));

        const found = compareGoals({ model, top: 'g0' }, revised, pairs);
        expectSets(found.common, common);
        expectSets(found.added, added);
        expectSets(found.removed, removed);
        expectSets(
          found.newWays,
          added.filter((b) => !before.some((a) => within(a, b))),
        );
        expectSets(
          found.extended,
          added.filter((b) => before.some((a) => within(a, b))),
        );
        const differs = common.length > 0 ? 'overlapping' : 'disjoint';
        expect(found.relation).toBe(added.length + removed.length === 0 ? 'identical' : differs);
      }),
      { numRuns: 100 * RUNS },
    ));
});
