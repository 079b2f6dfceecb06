import { describe, expect, it } from 'vitest';
import {
  gateProbabilities,
  probabilityBounds,
  solveGoal,
  solveTruncated,
  UnfinishedError,
  withinBudget,
  type Progress,
} from '.';
import { expectClose } from './testing/expect';
import { tangledTree } from './testing/large';

// Too large for brute force, so the engine under pressure is held to the engine at ease.
describe.each([false, true])('a tangled tree, with negation: %s', (negation) => {
  const model = tangledTree(70, 1, negation);
  const exact = solveGoal(model, 'g0');
  const probability = exact.probability()!;

  it('gives the same answer or none, however little memory it has', () => {
    const answers = [2 ** 15, 2 ** 19, 2 ** 20, 2 ** 21, 2 ** 23].map((memory) =>
      withinBudget(() => {
        const solution = solveGoal(model, 'g0', { memory });
        expectClose(solution.probability(), probability);
        expect(solution.cutSets().byOrder).toEqual(exact.cutSets().byOrder);
        return true;
      }),
    );
    expect([answers[0], answers.at(-1)]).toEqual([undefined, true]);
  });

  it('has bounds that hold the probability and tighten with more steps', () => {
    const gaps = [1, 3e5, 1e7].map((steps) => {
      const { lower, upper } = probabilityBounds(model, 'g0', { steps })!;
      expect(lower).toBeLessThanOrEqual(probability);
      expect(upper).toBeGreaterThanOrEqual(probability);
      return (upper - lower) / probability;
    });
    expect(gaps[0]).toBeGreaterThan(1e-8);
    expect(gaps[2]).toBeLessThan(1e-8);
  });

  it('has the same sets when truncated during the solution', () => {
    const least = exact.cutSets().byOrder[0]!.order;
    for (const truncation of [{ maxOrder: least + 1 }, { cutOff: 0.01 ** (least + 2) }]) {
      const { cutSets } = solveTruncated(model, 'g0', truncation);
      expect(cutSets.byOrder).toEqual(exact.cutSets().truncate(truncation).byOrder);
      expect(cutSets.sample(20).every(({ events }) => exact.cutSets().has(events))).toBe(true);
    }
  });

  it('names the gates that it had no steps for, and is right about the rest', () => {
    const all = gateProbabilities(model, ['g0']).values;
    expectClose(all.get('g0'), probability);
    const { values, unfinished } = gateProbabilities(model, ['g0'], { steps: 5000 });
    expect(unfinished).toContain('g0');
    expect(values.size).toBeGreaterThan(all.size / 2);
    expect(values.size + unfinished.length).toBe(all.size);
    for (const [name, value] of values) expectClose(value, all.get(name)!);
  });

  it('stops at its step limit, or when the progress callback throws', () => {
    expect(() => solveGoal(model, 'g0', { steps: 2000 })).toThrow(UnfinishedError);
    const onProgress = ({ phase }: Progress) => {
      throw new Error(`cancelled while ${phase}`);
    };
    expect(() => solveGoal(model, 'g0', { onProgress })).toThrow('cancelled while building');
  });
});
