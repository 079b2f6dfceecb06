import { expect, test } from 'vitest';
import { contentHash } from '../../formats';
import { describeEvent } from '../../model/edits/events';
import { putReview } from '../../model/edits/settings';
import { createModel } from '../../model/model';
import { and, basic, dependent, oneWayConflict, or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import type { ReportRequest } from '../../report/evidence';
import { inlineContext } from '../../worker/testing/inlineQueue';
import { makeReport } from './report';

async function report(model: Model, more: Partial<ReportRequest> = {}) {
  const outcome = await makeReport({ model, date: '2030-01-02', ...more }, inlineContext());
  if (outcome.status !== 'done') throw new Error(outcome.status);
  return outcome.value;
}

test('it holds the hash, the verdicts, and each violation with its status and tree', async () => {
  const model = putReview(oneWayConflict(), {
    goal: 'goal_b',
    fault: 'y',
    status: 'accepted',
    note: 'Bench tested.',
  });
  const html = await report(model);
  for (const text of [
    contentHash(model),
    'Not single-fault safe',
    '✓ Safe',
    '✗ Violated',
    'Violation by y',
    'Accepted: Bench tested.',
    'data-tone="working"',
    'worst case',
  ])
    expect(html).toContain(text);
});

test('the same model gives the same report, but for the date', async () => {
  expect(
    (await report(oneWayConflict(), { date: '1999-09-09' })).replaceAll('1999-09-09', '2030-01-02'),
  ).toBe(await report(oneWayConflict()));
});

test('text stays text', async () => {
  const text = '</text></style><script>alert(1)</script>';
  const model = {
    ...describeEvent(oneWayConflict(), 'y', { label: text, note: text }),
    title: text,
    description: text,
    revision: text,
  };
  const html = await report(putReview(model, { goal: 'goal_b', fault: 'y', status: 'open', note: text }));
  expect(html).not.toContain('<script');
  expect(html).toContain('&lt;/text&gt;&lt;/style&gt;&lt;script&gt;');
});

test.each([
  ['an empty model', createModel()],
  ['an unfinished goal', tree([and('top', 'a', 'empty'), or('empty')])],
])('%s is never called safe', async (_, model) => {
  expect(await report(model)).not.toMatch(/✓|class="safe"/);
});

test('a truncation and missing probabilities are stated', async () => {
  const model = tree([or('top', 'a', 'pair'), and('pair', 'b', 'c'), basic('c')]);
  const html = await report(model, { settings: { truncation: { maxOrder: 1 }, listed: 5 } });
  expect(html).toContain('Truncated to order 1 or less: 1 set left out.');
  expect(html).toContain('No probability is given for &quot;c&quot;');
});

test('the drawn tree is held to the behaviour, or the report says why not', async () => {
  const source = '-- @fault a b\n-- @hazard a | b\nMODULE main VAR a : boolean; b : boolean;';
  expect(await report(tree([or('top', 'a')], { behaviour: { source } }))).toContain(
    'it misses 1 critical set',
  );
  expect(await report(tree([or('top', 'a')], { behaviour: { source: 'MODULE' } }))).toContain(
    'could not be finished',
  );
});

test('a stop at any moment gives no report', async () => {
  const source = '-- @fault a\n-- @hazard a\nMODULE main VAR a : boolean;';
  const model = tree([or('top', 'a')], { behaviour: { source } });
  for (const moment of ['Starting Z3', 'Confirming', 'Looking for doubts', 'Analysing', 'Writing']) {
    const stop = new AbortController();
    const outcome = await makeReport(
      { model, date: '2030-01-02' },
      {
        ...inlineContext(stop.signal),
        onProgress: ({ activity }) => activity.startsWith(moment) && stop.abort(),
      },
    );
    expect(outcome.status, moment).toBe('cancelled');
  }
});

test.each([
  [2, 6],
  [12, 12],
  [90, 26],
])('names of %i characters get a column of %i', async (length, width) => {
  expect(await report(tree([or('top', 'n'.repeat(length))]))).toContain(`--name-length: ${width}"`);
});

test("it says under its sheets why a gate's figure is not the product of its inputs'", async () => {
  expect(await report(oneWayConflict())).toMatch(
    /The fault tree<\/h2>[^]*Sheet 1 of 1[^]*<title>Legend[^]*Dependency 1[^]*the measure that works causes[^]*Shared cause[^]*are not independent:/,
  );
});

test('a fault that is itself the independent event is not said to cause itself', async () => {
  const model = tree(
    [and('top', 'demand', 'overruled'), dependent('overruled', 'dep', 'demand'), basic('guard', 0.1)],
    {
      dependencies: [{ name: 'dep', independent: 'guard' }],
    },
  );
  expect(await report(model)).toContain('less likely: it is the failure of a measure, and');
});
