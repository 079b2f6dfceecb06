import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heatOf } from '../../analysis/numbers/heat';
import { negativeNotes, negativeReasons } from '../../analysis/numbers/negative';
import { formatShare, shareNotes } from '../../analysis/numbers/shares';
import { headerRow, importanceRows, setRows } from '../../analysis/numbers/table';
import { goalsOf } from '../../model/graph';
import { blockersOf } from '../../model/problems';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, basic, dependent, gate, oneWayConflict, or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { inlineContext } from '../../worker/testing/inlineQueue';
import { cutSetsOfGoals, quantifyGoals, type CutSetsOptions } from './goals';
import { cutSetsResult, quantifyResult } from './result';

const setsOf = async (model: Model, options: CutSetsOptions = {}) =>
  (await cutSetsOfGoals(model, { top: 'top', engine: 'bdd', ...options }, inlineContext()))[0]!;
const sharesOf = async (model: Model, options?: CutSetsOptions) =>
  cutSetsResult([await setsOf(model, options)]).goals[0]!.shares;
const quantified = async (model: Model, top = 'top') =>
  (await quantifyGoals(model, { top }, inlineContext()))[0]!;

const halves = tree([
  or('top', 'a', 'both'),
  and('both', 'b', 'c'),
  basic('a', 0.5),
  basic('b', 0.5),
  basic('c', 0.5),
]);

test('a share is of the whole exact probability, whatever the engine or the truncation', async () => {
  expect(await sharesOf(halves)).toEqual([0.8, 0.4]);
  expect(await sharesOf(halves, { engine: 'z3' })).toEqual([0.8, 0.4]);
  expect(await sharesOf(halves, { maxOrder: 1 })).toEqual([0.8]);
  const result = await setsOf(halves);
  const header = headerRow([result]);
  expect(setRows(header, result, result.sets, 0, '').map((row) => row[header.indexOf('Share')])).toEqual([
    0.8, 0.4,
  ]);
});

test('there is no share of a total that is unknown or 0', async () => {
  const unknown = tree([or('top', 'a', 'b'), basic('b')]);
  expect(await sharesOf(unknown)).toEqual([null, null]);
  const impossible = await setsOf(tree([or('top', 'a'), basic('a', 0)]));
  expect(cutSetsResult([impossible]).goals[0]).toMatchObject({ probability: 0, shares: [null] });
  expect(shareNotes(impossible, impossible.sets)).toEqual([]);
});

test('a common cause has the share of its own probability', async () => {
  const probability = { model: 'fixed', value: 0.1 } as const;
  const model = tree([and('top', 'a', 'b')], {
    commonCauses: [{ name: 'pumps', model: 'beta-factor', members: ['a', 'b'], factors: [0.1], probability }],
  });
  expect((await sharesOf(model))[0]).toBeCloseTo(0.01 / (0.01 + 0.99 * 0.09 ** 2), 12);
});

test('a share above 100% in a conflict is explained', async () => {
  const result = await setsOf(oneWayConflict(), { top: 'goal_b' });
  expect(shareNotes(result, result.sets).at(-1)).toContain('only while something else works');
  const plain = await setsOf(halves);
  expect(shareNotes(plain, plain.sets)).toHaveLength(1);
});

test('only nothing reads as 0%, and only the whole as 100%', () => {
  expect([0, 1e-7, 0.83126, 0.999999, 1].map(formatShare)).toEqual([
    '0.00%',
    '<0.01%',
    '83.13%',
    '>99.99%',
    '100.00%',
  ]);
});

test('negative importance in a conflict names the measure, in the JSON, the table and the shading', async () => {
  const model = oneWayConflict();
  const goal = await quantified(model, 'goal_b');
  const why = 'can cause "a_fails", and a measure that has failed no longer interrupts another';
  const { importance } = quantifyResult(model, [goal]).goals[0]!;
  expect(importance.filter(({ note }) => note)).toMatchObject([
    { event: 'a_broken', note: expect.stringContaining(why) },
  ]);
  expect(importanceRows(model, goal).at(-1)!.at(-1)).toContain(why);
  expect(heatOf(model, goal, 'raw').get('a_broken')).toEqual({
    level: 0,
    text: '0.010',
    remark: 'ends a conflict',
  });
  expect(negativeNotes(model, negativeReasons(model, goal))).toContain(`"a_broken" ${why}.`);
});

test('a negating gate is not taken for a conflict, even beside one', async () => {
  const model = tree(
    [
      and('top', 'interrupted', 'absent'),
      dependent('interrupted', 'acts', 'y'),
      basic('y', 0.1),
      or('measure', 'm', 'both'),
      gate('absent', 'nor', 'n', 'both'),
    ],
    { dependencies: [{ name: 'acts', independent: 'measure' }] },
  );
  const reasons = negativeReasons(model, await quantified(model));
  expect(Object.fromEntries([...reasons].map(([event, { mark }]) => [event, mark]))).toEqual({
    m: 'ends a conflict',
    n: 'negated',
    both: 'conflict or negation',
  });
  expect(reasons.get('n')!.clause).toContain('the NOR gate "absent"');
});

test('every negative importance has a reason', async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryModel(), async (model) => {
      for (const top of goalsOf(model).filter((goal) => blockersOf(model, goal).length === 0)) {
        const goal = await quantified(model, top);
        const reasons = negativeReasons(model, goal);
        expect(
          goal.importance.filter(({ event, birnbaum }) => birnbaum < -1e-12 && !reasons.has(event)),
        ).toEqual([]);
      }
    }),
  );
});
