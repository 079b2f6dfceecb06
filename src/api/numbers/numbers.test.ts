import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setProbability, setType } from '../../model/edits/events';
import { coneOf } from '../../model/graph';
import { arbitraryModel } from '../../model/testing/arbitrary';
import {
  DETAILED_TEST,
  and,
  basic,
  dependent,
  gate,
  house,
  oneWayConflict,
  or,
  tree,
} from '../../model/testing/build';
import { oracle, subsets } from '../../model/testing/oracle';
import type { Model, TreeEvent } from '../../model/types';
import { GoalSolver } from '../../analysis/numbers/goalSolver';
import { heatOf } from '../../analysis/numbers/heat';
import { cutSetHighlight } from '../../analysis/numbers/highlight';
import { emptyResult, NOTHING_LISTED, resultOf } from '../../analysis/numbers/result';
import { inlineContext } from '../../worker/testing/inlineQueue';
import { summarise as summariseIn, type SummaryOptions } from './summary';
import { headerRow, importanceRows, scopeNote, setRows } from '../../analysis/numbers/table';
import { tangle, trains } from '../../analysis/numbers/testing/models';
import { boundsText, cutSetNotes, emptyText, quantityNotes } from '../../analysis/numbers/wording';

const summarise = (model: Model, top: string, options: Partial<SummaryOptions> = {}) =>
  summariseIn(model, top, { listed: 50, truncation: {}, steps: 1e8, ...options }, inlineContext());

const pumps = tree([and('top', 'a', 'b')], {
  commonCauses: [
    {
      name: 'g',
      model: 'beta-factor',
      members: ['a', 'b'],
      factors: [0.1],
      probability: { model: 'fixed', value: 0.01 },
    },
  ],
});

test('a set lights its goal exactly when it is critical', () => {
  fc.assert(
    fc.property(arbitraryModel({ maxFaults: 4 }), (model) => {
      const critical = new Set(oracle(model, 'g0').critical().map(String));
      for (const set of subsets(coneOf(model, 'g0').faults.toSorted())) {
        const { lit, faults } = cutSetHighlight(model, 'g0', set);
        expect(lit.has('g0')).toBe(critical.has(String(set)));
        expect(faults.toSorted()).toEqual(set);
      }
    }),
    { numRuns: 300 },
  );
});

test('a lit set names the working measure, and a common cause lights its members', () => {
  const { lit, working, sentence } = cutSetHighlight(oneWayConflict(), 'goal_b', ['y']);
  expect([...lit].sort()).toEqual(['b_by_a', 'b_fails', 'goal_b', 'y']);
  expect(working).toEqual(['a_fails']);
  expect(sentence).toBe('"goal_b" ← "y" ∧ ¬"a_fails"');
  expect(cutSetHighlight(pumps, 'top', ['g[a,b]']).faults).toEqual(['a', 'b']);
});

test('a set that is not critical lights what does fail', () => {
  const { lit, title } = cutSetHighlight(oneWayConflict(), 'goal_a', ['a_broken', 'unknown']);
  expect([...lit].sort()).toEqual(['a_broken', 'a_fails']);
  expect(title).toContain('Not critical');
});

test('sixty mutual conflicts that must all go one way are not tried in every combination', () => {
  const pairs = Array.from({ length: 60 }, (_, i) => i);
  const events = pairs.flatMap((i): TreeEvent[] => [
    or(`a${i}`, `a_lost${i}`),
    or(`b${i}`, `b_lost${i}`),
    dependent(`a_lost${i}`, `b_acts${i}`, 'x'),
    dependent(`b_lost${i}`, `a_acts${i}`, 'x'),
  ]);
  const dependencies = pairs.flatMap((i) =>
    ['a', 'b'].map((m) => ({ name: `${m}_acts${i}`, independent: m + i })),
  );
  const model = tree([and('top', 'x', ...pairs.map((i) => `a${i}`)), ...events], { dependencies });
  expect(cutSetHighlight(model, 'top', ['x']).working).toHaveLength(60);
});

test('a summary lists the likeliest sets, and states its truncation', async () => {
  const options = { listed: 2, truncation: { maxOrder: 1 } };
  const { cutSets, quantities } = await summarise(trains(3, 2), 'top', options);
  expect(cutSetNotes(cutSets)).toEqual([
    'Truncated to order 1 or less: 8 sets left out.',
    'Counted by decision diagrams; Z3 confirmed each set.',
  ]);
  expect(quantities.probability).toBeCloseTo(0.145 ** 3, 12);
  expect(quantities.rareEvent).toBeCloseTo(0.15 ** 3, 12);
  expect((await summarise(trains(3, 2), 'top', { listed: 1 })).cutSets.sets[0]?.events).toEqual([
    't0_0',
    't1_0',
    't2_0',
  ]);
}, 60_000);

test('a summary withholds the probability of a goal that has a fault without one', async () => {
  const model = tree([or('top', 'a', 'b'), basic('b')]);
  const { cutSets, quantities } = await summarise(model, 'top');
  expect(cutSets.count).toBe(2n);
  expect(quantities.probability).toBeUndefined();
  expect(quantityNotes(model, quantities)).toEqual(['No probability is given for "b".']);
});

test('a summary past its budget is unfinished, with bounds that hold', async () => {
  const model = tangle(21, 60);
  const { cutSets, quantities } = await summarise(model, 'top', { steps: 2000 });
  expect(cutSets).toMatchObject({ complete: false, stop: { cause: 'steps' } });
  expect(quantities.probability).toBeUndefined();
  const exact = (await summarise(model, 'top')).quantities.probability!;
  expect(quantities.bounds!.lower).toBeLessThanOrEqual(exact);
  expect(quantities.bounds!.upper).toBeGreaterThanOrEqual(exact);
}, 60_000);

test('a goal whose conflicts have no state is not shown as simply having no cut sets', async () => {
  const model = tree(
    [and('top', 'x', 'lost'), gate('measure', 'or', 'lost'), dependent('lost', 'acts', 'x')],
    {
      dependencies: [{ name: 'acts', independent: 'measure' }],
    },
  );
  const { cutSets, quantities } = await summarise(model, 'top');
  expect(cutSets.count).toBe(0n);
  expect(cutSetNotes(cutSets).join()).toContain('inconsistent');
  expect(quantityNotes(model, quantities).join()).toContain('inconsistent');
});

test('conflicts do not pass for consistent where that was not decided', async () => {
  const query = { model: oneWayConflict(), top: 'goal_b', truncation: {} };
  const listing = { ...NOTHING_LISTED, complete: true };
  const byZ3Alone = resultOf(emptyResult(query, { sort: 'order' }, 'z3'), {
    listing,
    check: { status: 'none' },
  });
  expect(cutSetNotes(byZ3Alone).join()).toContain('not known to be consistent');
  expect(cutSetNotes((await summarise(query.model, query.top)).cutSets).join()).not.toContain('consistent');
  expect(new GoalSolver().inconsistent({ ...query, memory: 1 })).toBeUndefined();
});

test('the curve has the peak before each test and the drop after it', async () => {
  const tested = { model: 'periodic-test', rate: 1e-5, interval: 1001, firstTest: 7 } as const;
  const { curve = [] } = (await summarise(setProbability(tree([or('top', 'a')]), ['a'], tested), 'top'))
    .quantities;
  expect(curve.filter(({ probability }) => probability > -Math.expm1(-0.010009))).toHaveLength(8);
  expect(curve.filter(({ probability }) => probability < 1e-9)).toHaveLength(10);
  expect((await summarise(pumps, 'top')).quantities.curve).toBeUndefined();
});

test('the curve has both ends of a test that takes the component out of service', async () => {
  const tested = { ...DETAILED_TEST, interval: 1001, testDuration: 1, availableInTest: 0 };
  const { curve = [] } = (await summarise(setProbability(tree([or('top', 'a')]), ['a'], tested), 'top'))
    .quantities;
  expect(curve.filter(({ probability }) => probability > 0.999)).toHaveLength(18);
});

test('the solver follows changes of numbers and of logic', () => {
  const solver = new GoalSolver();
  const first = tree([or('top', 'a', 'b')]);
  const rarer = setProbability(first, ['a'], { model: 'fixed', value: 1e-6 });
  const counts = [first, rarer, setType(rarer, ['top'], 'and')].map(
    (model) => solver.family({ model, top: 'top', truncation: { cutOff: 1e-3 } }).kept.count,
  );
  expect(counts).toEqual([2n, 1n, 0n]);
});

test('heat falls on the members of a group, and an infinite figure is the hottest', async () => {
  const heat = heatOf(pumps, (await summarise(pumps, 'top')).quantities, 'fussellVesely');
  expect([...heat].map(([name, { level }]) => [name, level])).toEqual([
    ['a', 1],
    ['b', 1],
  ]);
  const model = tree([and('top', 'a', 'either'), or('either', 'b', 'c')]);
  expect(heatOf(model, (await summarise(model, 'top')).quantities, 'rrw').get('a')).toEqual({
    level: 1,
    text: '∞',
  });
});

test('a table with no sets still says why', async () => {
  const model = trains(2, 2);
  const { cutSets } = await summarise(model, 'top', { truncation: { maxOrder: 0 } });
  const rows = setRows(
    headerRow([cutSets]),
    cutSets,
    [],
    0,
    scopeNote(model, cutSets, { sort: 'order' }, 0n, 0),
  );
  expect(rows).toEqual([['top', '', '', '', '', expect.stringContaining('5 sets left out')]]);
});

test('the tables of cut sets and importance repeat what was doubtful in the import', async () => {
  const model = { ...trains(2, 2), importWarnings: ['It was cut short.'] };
  const { cutSets, quantities } = await summarise(model, 'top');
  const warning = 'From the import: It was cut short.';
  expect(scopeNote(model, cutSets, { sort: 'order' }, 5n, 5)).toContain(warning);
  expect(importanceRows(model, quantities)[1]!.at(-1)).toContain(warning);
});

test('an empty list says that nothing reaches the gate only where that is proved', async () => {
  const { cutSets } = await summarise(tree([and('top', 'a', 'never'), house('never', false)]), 'top');
  const claimsProof = (doubt: object) =>
    emptyText({ ...cutSets, ...doubt }, { sort: 'order' }) === 'No set of faults reaches this gate.';
  expect(claimsProof({})).toBe(true);
  const doubts = [
    { complete: false },
    { leftOut: 1n },
    { leftOut: undefined },
    { inconsistent: true },
    { inconsistent: undefined },
  ];
  expect(doubts.filter(claimsProof)).toEqual([]);
});

test('bounds are rounded outwards', () => {
  expect(boundsText({ lower: 1.2399e-5, upper: 1.2401e-5 })).toBe('between 1.23e-5 and 1.25e-5');
  expect(boundsText({ lower: 0.099999, upper: 0.9991 })).toBe('between 0.0999 and 1');
  expect(boundsText({ lower: 0, upper: 0.5 })).toBe('between 0 and 0.5');
});
