import { expect, test } from 'vitest';
import { contentHash } from '../../formats';
import { sheetsOf } from '../../formats/testing/sheets';
import { RESULTS_MARK } from '../../formats/workbook/resultsMark';
import { writeWorkbook } from '../../formats/workbook/write';
import { putReview } from '../../model/edits/settings';
import { createModel } from '../../model/model';
import { and, basic, dependent, gate, oneWayConflict, or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import type { ReportSettings } from '../../report/settings';
import { resultSheet } from '../../report/workbook/sheet';
import { inlineContext } from '../../worker/testing/inlineQueue';
import { makeResultsWorkbook } from './report';

async function results(model: Model, settings?: ReportSettings) {
  const outcome = await makeResultsWorkbook({ model, date: '2030-01-02', settings }, inlineContext());
  if (outcome.status !== 'done') throw new Error(outcome.status);
  const sheets = await sheetsOf(outcome.value.content);
  /** The rows of a sheet's table, by the names of its columns. */
  const table = (name: string) => {
    const rows = sheets[name]!;
    const [header, ...body] = rows.slice(rows.findIndex((row) => row.every((cell) => cell === null)) + 1);
    return body.map((row) => Object.fromEntries(row.map((cell, i) => [String(header![i]), cell])));
  };
  const text = (name: string) => sheets[name]!.flat().join(' ');
  return { sheets, table, text, notices: outcome.value.notices };
}

test('it holds each result, with numbers as numbers, and the model beside them', async () => {
  const review = { goal: 'goal_b', fault: 'y', status: 'accepted', note: '=1+1' } as const;
  const model = putReview(oneWayConflict(), review);
  const { sheets, table, text } = await results(model);
  const { Events, ...others } = sheets;
  expect(Object.keys(others)).toEqual(['Summary', 'Violations', 'Cut sets', 'Importance']);
  for (const [name, rows] of Object.entries(others))
    expect(rows[0]![0]).toBe(`${RESULTS_MARK}: ${name.toLowerCase()}`);
  expect({ Events }).toEqual(await sheetsOf((await writeWorkbook(model)).content));
  expect(text('Summary')).toContain(contentHash(model));
  expect(table('Summary')).toMatchObject([
    {
      Goal: 'goal_a',
      Violations: 0,
      'Cut sets': 1,
      Probability: expect.closeTo(1e-4, 12),
      Completeness: 'Complete',
    },
    { Goal: 'goal_b', Verdict: 'Violated: 1 single fault reaches the goal', Violations: 1 },
  ]);
  expect(table('Violations')).toMatchObject([
    { Goal: 'goal_a', Fault: null, Note: 'Safe: no single fault reaches the goal.' },
    { Fault: 'y', 'Caused by a conflict': 'Yes', Status: 'Accepted', Review: '=1+1', Violation: 1 },
  ]);
  expect(table('Cut sets').at(-1)).toMatchObject({ Rank: 1, Order: 1, Probability: 0.01, 'Event 1': 'y' });
  expect(table('Importance')[0]).toMatchObject({ Probability: 0.01, 'Fussell-Vesely': 1, RRW: '∞' });
});

test('a list that is cut short, truncated or without data says so on its own sheet', async () => {
  const model = tree([or('top', 'a', 'b', 'pair'), and('pair', 'c', 'd'), basic('d')]);
  const { table, text } = await results(model, { truncation: { maxOrder: 1 }, listed: 1 });
  expect(text('Cut sets')).toContain('Cut sets may be missing here: the list is truncated; cut short.');
  expect(table('Cut sets')).toMatchObject([{ Note: expect.stringContaining('Only the first 1 by order') }]);
  expect(text('Importance')).toContain('No probability is given for "d"');
  expect(table('Summary')).toMatchObject([
    { 'Cut sets': '2 minimal cut sets (truncated)', Probability: 'Data missing' },
  ]);
  const { rows, lines } = resultSheet({ name: 'A', header: ['a'], rows: [[1], [2], [3]] }, 2);
  expect(rows).toEqual([[1], [2]]);
  expect(JSON.stringify(lines)).toContain('only the first 2 of its 3 rows');
});

test.each([
  ['an empty model', createModel()],
  ['an unfinished goal', tree([and('top', 'a', 'empty'), or('empty')])],
  [
    'a goal with inconsistent conflicts',
    tree([and('top', 'a', 'b', 'd'), dependent('d', 'acts', 'a'), gate('stops', 'or', 'd')], {
      dependencies: [{ name: 'acts', independent: 'stops' }],
    }),
  ],
])('%s is never called safe or complete', async (_, model) => {
  const { text, table } = await results(model);
  expect(text('Summary') + text('Violations')).not.toMatch(/Safe|Single-fault safe|Complete\b/);
  for (const row of table('Summary')) expect(row.Violations).toBe('Not known');
});

test('the problems of the model have a sheet, to which the summary points', async () => {
  const { table, text } = await results(tree([or('top', 'a'), basic('spare')]));
  expect(text('Summary')).toContain('The model has 1 problem');
  expect(table('Problems')).toEqual([{ Severity: 'Warning', Problem: expect.stringContaining('"spare"') }]);
});

test('a safe verdict stands with its open doubts and warnings', async () => {
  const model = tree([and('top', 'a', 'b')], { importWarnings: ['A gate was left out.'] });
  const { table, text, notices } = await results(model);
  expect(table('Summary')).toMatchObject([
    {
      Verdict: expect.stringMatching(/^Safe as drawn, 1/),
      'Open doubts': expect.stringContaining('left out'),
    },
  ]);
  expect(table('Doubts')).toMatchObject([{ Status: 'Open', Goals: 'top' }]);
  for (const name of ['Violations', 'Cut sets', 'Importance'])
    expect(text(name)).toContain('A gate was left out.');
  expect(notices).toMatchObject([{ message: expect.stringMatching(/^If it is opened as a model/) }]);
});

test('a model that no table holds has its results, and a list of events that is no model', async () => {
  const probability = { model: 'fixed', value: 0.02 } as const;
  const pumps = {
    name: 'pumps',
    model: 'beta-factor',
    members: ['a', 'b'],
    factors: [0.1],
    probability,
  } as const;
  const { sheets, table, notices } = await results(tree([and('top', 'a', 'b')], { commonCauses: [pumps] }));
  for (const rows of Object.values(sheets)) expect(rows[0]![0]).toMatch(new RegExp(`^${RESULTS_MARK}`));
  expect(table('Violations')).toHaveLength(1);
  expect(table('Event list')[1]).toMatchObject({
    Event: 'a',
    Probability: expect.closeTo(0.02, 12),
    'Common cause group': 'pumps',
  });
  expect(notices[0]!.message).toContain('is not the whole model');
});
