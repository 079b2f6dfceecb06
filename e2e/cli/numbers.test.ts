import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tangle, trains } from '../../src/analysis/numbers/testing/models';
import { setProbability } from '../../src/model/edits/events';
import { basic, oneWayConflict, or, tree } from '../../src/model/testing/build';
import type { Model } from '../../src/model/types';
import { faultline } from '../support/cli';
import { modelFile, scratch } from './scratch';

function analyse(command: string, model: Model, ...flags: string[]) {
  const run = faultline(command, modelFile(model), ...flags);
  return { ...run, goal: flags.includes('--json') ? JSON.parse(run.stdout).goals[0] : undefined };
}

test('cutsets counts past 2^53, and states a truncation in JSON and CSV', () => {
  const csv = scratch('sets.csv');
  const { status, goal } = analyse(
    'cutsets',
    trains(16, 10),
    '--engine',
    'bdd',
    '--max-order',
    '1',
    '--json',
    '--csv',
    csv,
  );
  expect(status).toBe(0);
  expect(goal).toMatchObject({
    complete: true,
    count: 1,
    byOrder: { 1: 1 },
    cutSets: [['alone']],
    truncation: { maxOrder: 1, cutOff: null, leftOut: '10000000000000000' },
  });
  expect(readFileSync(csv, 'utf8')).toMatch(/\r\ntop,1,1,1e-15,alone,.*10,000,000,000,000,000 sets left out/);
});

test('a time limit or the memory budget ends with exit code 3, and what is known', () => {
  const timed = analyse('cutsets', tangle(), '--engine', 'bdd', '--timeout', '0.2', '--json');
  expect(timed).toMatchObject({ status: 3, goal: { complete: false, count: null } });
  expect(timed.stderr).toContain('The time limit of 0.2 s was reached.');
  const { status, goal } = analyse('quantify', tangle(), '--memory', '2', '--json');
  expect([status, goal.probability]).toEqual([3, null]);
  expect(goal.bounds.lower).toBeGreaterThan(0);
  expect(goal.bounds.upper).toBeGreaterThan(goal.bounds.lower);
});

test('quantify follows the mission time, labels a worst case, and names missing probabilities', () => {
  const timed = setProbability(tree([or('top', 'a')]), ['a'], { model: 'exponential', rate: 0.01 });
  const { goal } = analyse('quantify', timed, '--mission-time', '100', '--json');
  expect(goal.probability).toBeCloseTo(1 - 1 / Math.E, 12);
  expect(goal.importance).toMatchObject([{ event: 'a', birnbaum: 1, rrw: null }]);
  expect(analyse('quantify', oneWayConflict(), '--top', 'goal_b').stdout).toContain('(exact, worst case,');
  const withheld = analyse('quantify', tree([or('top', 'a', 'b'), basic('b')]), '--json');
  expect(withheld).toMatchObject({ status: 3, goal: { probability: null, missing: ['b'] } });
});
