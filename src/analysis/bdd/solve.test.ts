import { describe, expect, it } from 'vitest';
import { InputError } from '../../model/errors';
import { and, atLeast, basic, dependent, gate, or, tree } from '../../model/testing/build';
import type { Model, TreeEvent } from '../../model/types';
import {
  compareGoals,
  gateProbabilities,
  probabilityBounds,
  singleFaults,
  solveGoal,
  solveTruncated,
} from '.';
import { expectClose, expectSets } from './testing/expect';
import { range, wideGate } from './testing/large';

const row = (model: Model, event: string) =>
  solveGoal(model, 'top')
    .importance()!
    .find((found) => found.event === event)!;

describe('digits', () => {
  it('keeps those of a tiny probability, also under negation', () => {
    const tiny = [basic('a', 1e-30), basic('b', 2e-30)];
    expectClose(solveGoal(tree([or('top', 'a', 'b'), ...tiny]), 'top').probability(), 3e-30);
    const negated = tree([gate('top', 'not', 'neither'), gate('neither', 'nor', 'a', 'b'), ...tiny]);
    expectClose(solveGoal(negated, 'top').probability(), 3e-30);
  });

  it('keeps those of what is left without a dominant event', () => {
    const model = tree([
      atLeast('top', 2, 'a', 'b', 'c'),
      basic('a', 0.5),
      basic('b', 1e-20),
      basic('c', 1e-20),
    ]);
    expectClose(row(model, 'a').rrw, 1e20);
  });

  it('keeps those of a minor event beside a likely one, wherever it stands in the order', () => {
    for (const inputs of [
      ['a', 'b', 'c', 'd'],
      ['d', 'c', 'b', 'a'],
    ]) {
      const chances = [basic('a', 1e-20), basic('b', 1e-20), basic('c', 0.3), basic('d', 0.3)];
      expectClose(row(tree([atLeast('top', 2, ...inputs), ...chances]), 'a').birnbaum, 0.42);
      const rare = tree([
        or('top', 'ab', 'bc', 'cd'),
        and('ab', 'a', 'b'),
        and('bc', 'b', 'c'),
        and('cd', 'c', 'd'),
        ...chances,
      ]);
      expectClose(row(rare, 'a').birnbaum, 0.7e-20);
    }
  });
});

describe('missing probabilities', () => {
  const model = tree([or('top', 'known', 'b'), and('known', 'a', 'c'), basic('b')]);

  it('are named, and withhold every figure that needs them', () => {
    const solution = solveGoal(model, 'top');
    const sets = solution.cutSets();
    expect([solution.missing, sets.missing]).toEqual([['b'], ['b']]);
    const figures = [
      solution.probability(),
      solution.importance(),
      sets.rareEvent(),
      sets.minCutUpperBound(),
    ];
    expect([...figures, probabilityBounds(model, 'top')]).toEqual(Array(5).fill(undefined));
    expect(sets.page(0, 9)).toEqual([{ events: ['b'] }, { events: ['a', 'c'], probability: 1e-4 }]);
    expect(gateProbabilities(model, ['top'])).toEqual({
      values: new Map([['known', 1e-4]]),
      withheld: ['top'],
      unfinished: [],
    });
  });

  it('are never taken as 0 by a cut-off', () => {
    expect(() => solveGoal(model, 'top').cutSets().truncate({ cutOff: 1e-9 })).toThrow('"b"');
    expect(() => solveTruncated(model, 'top', { cutOff: 1e-9 })).toThrow('"b"');
  });
});

describe('a solution', () => {
  it('treats a common cause as one fault, and values it at any mission time', () => {
    const model = tree([and('top', 'a', 'b')], {
      missionTime: 100,
      commonCauses: [
        {
          name: 'pumps',
          model: 'beta-factor',
          members: ['a', 'b'],
          factors: [0.1],
          probability: { model: 'exponential', rate: 1e-4 },
        },
      ],
    });
    const expected = (hours: number) => {
      const total = -Math.expm1(-1e-4 * hours);
      return 0.1 * total + (1 - 0.1 * total) * (0.9 * total) ** 2;
    };
    const solution = solveGoal(model, 'top');
    expectSets(solution.cutSets(), [['pumps[a,b]'], ['pumps[a]', 'pumps[b]']]);
    expectClose(solution.probability(), expected(100));
    expectClose(solution.probability(5000), expected(5000));
    const later = solution.revalue({ ...model, missionTime: 5000 });
    expectClose(later.probability(), expected(5000));
    expectClose(later.cutSets().page(0, 1)[0]!.probability, -0.1 * Math.expm1(-0.5));
  });

  it('is refused for an unfinished or unknown gate', () => {
    const model = tree([or('top', 'a', 'empty'), and('empty')]);
    expect(() => solveGoal(model, 'top')).toThrow(InputError);
    expect(() => solveGoal(model, 'other')).toThrow(InputError);
    expect(gateProbabilities(model, ['top']).withheld).toEqual(['empty', 'top']);
  });

  it('counts, truncates and pages past 2^53', () => {
    const stages = range(70, (i) => [
      or(`s${i}`, `a${i}`, `b${i}`),
      basic(`a${i}`, 0.5),
      basic(`b${i}`, 0.25),
    ]);
    const sets = solveGoal(
      tree([
        wideGate(
          'top',
          'and',
          range(70, (i) => `s${i}`),
        ),
        ...stages.flat(),
      ]),
      'top',
    ).cutSets();
    expect(sets.byOrder).toEqual([{ order: 70, count: 2n ** 70n }]);
    expect(sets.containing('a7').count).toBe(2n ** 69n);
    expect(sets.truncate({ cutOff: 0.5 ** 72 }).count).toBe(1n + 70n + (70n * 69n) / 2n);
    expect(sets.truncate({ maxOrder: Infinity }).count).toBe(2n ** 70n);
    expect(() => sets.truncate({ maxOrder: NaN })).toThrow(InputError);
    const last = sets.page(2n ** 70n - 2n, 5, 'probability');
    expect(last.map(({ probability }) => probability)).toEqual([2 * 0.25 ** 70, 0.25 ** 70]);
  });

  it('is not compared under a pairing that joins two events', () => {
    const goal = { model: tree([or('top', 'a', 'b')]), top: 'top' };
    expect(() =>
      compareGoals(
        goal,
        goal,
        new Map([
          ['a', 'b'],
          ['b', 'b'],
        ]),
      ),
    ).toThrow(InputError);
  });
});

// Each would overflow a recursion, and the step limit rules out quadratic work.
describe('at scale', () => {
  const size = 10_000;
  const budget = { steps: 200 * size };

  it('solves a chain of modules', () => {
    const model = tree(
      range(size, (i) => gate(`g${i}`, i % 2 ? 'and' : 'or', i + 1 < size ? `g${i + 1}` : 'z', `e${i}`)),
    );
    const sets = solveGoal(model, 'g0', budget).cutSets();
    expect(sets.count).toBe(BigInt(size / 2 + 1));
    expect(sets.page(size / 2, 1)[0]!.events).toHaveLength(size / 2 + 1);
  });

  it('solves a wide gate whose inputs overlap', () => {
    const pairs = range(size, (i) => and(`p${i}`, `e${i}`, `e${i + 1}`));
    const model = tree([
      wideGate(
        'top',
        'or',
        pairs.map(({ name }) => name),
      ),
      ...pairs,
    ]);
    const solution = solveGoal(model, 'top', budget);
    expect(solution.cutSets().byOrder).toEqual([{ order: 2, count: BigInt(size) }]);
    expect(solution.importance()).toHaveLength(size + 1);
    expect(singleFaults(model, 'top', budget).faults).toEqual([]);
  });

  it('solves a hundred mutual conflicts', () => {
    const conflict = (i: number): TreeEvent[] => [
      and(`lost${i}`, `a_fails${i}`, `x${i}`),
      or(`a_fails${i}`, `a${i}`, `a_by_b${i}`),
      or(`b_fails${i}`, `b${i}`, `b_by_a${i}`),
      dependent(`a_by_b${i}`, `B${i}`, `x${i}`),
      dependent(`b_by_a${i}`, `A${i}`, `x${i}`),
    ];
    const dependencies = range(100, (i) => [
      { name: `A${i}`, independent: `a_fails${i}` },
      { name: `B${i}`, independent: `b_fails${i}` },
    ]).flat();
    const model = tree(
      [
        wideGate(
          'top',
          'or',
          range(100, (i) => `lost${i}`),
        ),
        ...range(100, conflict).flat(),
      ],
      { dependencies },
    );
    const solution = solveGoal(model, 'top', budget);
    expect(solution.worstCase).toBe(true);
    expectSets(
      solution.cutSets(),
      range(100, (i) => [`x${i}`]),
    );
  });
});
