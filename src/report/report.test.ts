import { beforeAll, expect, test } from 'vitest';
import { startZ3 } from '../analysis/smt/testing/startZ3';
import type { Z3 } from '../analysis/smt/z3';
import { contentHash } from '../formats';
import { describeEvent } from '../model/edits/events';
import { putReview } from '../model/edits/settings';
import { createModel } from '../model/model';
import { and, basic, oneWayConflict, or, tree } from '../model/testing/build';
import type { Model } from '../model/types';
import { gatherEvidence, type ReportRequest } from './evidence';
import { writeReport } from './report';

let z3: Z3;
beforeAll(async () => {
  z3 = await startZ3();
});

const report = (model: Model, more: Partial<ReportRequest> = {}) =>
  writeReport(gatherEvidence(z3, { model, date: '2030-01-02', ...more }));

test('it holds the hash, the verdicts, and each violation with its status and tree', () => {
  const model = putReview(oneWayConflict(), {
    goal: 'goal_b',
    fault: 'y',
    status: 'accepted',
    note: 'Bench tested.',
  });
  const html = report(model);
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

test('the same model gives the same report, but for the date', () => {
  expect(report(oneWayConflict(), { date: '1999-09-09' }).replace('1999-09-09', '2030-01-02')).toBe(
    report(oneWayConflict()),
  );
});

test('text stays text', () => {
  const text = '</text></style><script>alert(1)</script>';
  const model = {
    ...describeEvent(oneWayConflict(), 'y', { label: text, note: text }),
    title: text,
    description: text,
    revision: text,
  };
  const html = report(putReview(model, { goal: 'goal_b', fault: 'y', status: 'open', note: text }));
  expect(html).not.toContain('<script');
  expect(html).toContain('&lt;/text&gt;&lt;/style&gt;&lt;script&gt;');
});

test.each([
  ['an empty model', createModel()],
  ['an unfinished goal', tree([and('top', 'a', 'empty'), or('empty')])],
])('%s is never called safe', (_, model) => {
  expect(report(model)).not.toMatch(/✓|class="safe"/);
});

test('a truncation and missing probabilities are stated', () => {
  const model = tree([or('top', 'a', 'pair'), and('pair', 'b', 'c'), basic('c')]);
  const html = report(model, { settings: { truncation: { maxOrder: 1 }, listed: 5 } });
  expect(html).toContain('Truncated to order 1 or less: 1 set left out.');
  expect(html).toContain('No probability is given for &quot;c&quot;');
});

test('the drawn tree is held to the behaviour, or the report says why not', () => {
  const source = '-- @fault a b\n-- @hazard a | b\nMODULE main VAR a : boolean; b : boolean;';
  expect(report(tree([or('top', 'a')], { behaviour: { source } }))).toContain('it misses 1 critical set');
  expect(report(tree([or('top', 'a')], { behaviour: { source: 'MODULE' } }))).toContain(
    'could not be finished',
  );
});
