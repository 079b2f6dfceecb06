import { expect, test } from 'vitest';
import { assemble, endless, ring } from '../../src/analysis/check/testing/models';
import { setLatent } from '../../src/model/edits/latent';
import { and, atLeast, basic, dependent, oneWayConflict, or, tree } from '../../src/model/testing/build';
import type { Model } from '../../src/model/types';
import { faultline } from '../support/cli';
import { modelFile } from './scratch';

const check = (model: Model, ...flags: string[]) => faultline('check', modelFile(model), ...flags);

test('a violation exits with 1 whatever its status, and a safe gate with 0', () => {
  const review = { goal: 'goal_b', fault: 'y', status: 'accepted', note: 'Rare' } as const;
  const model = { ...oneWayConflict(), reviews: [review] };
  const violated = check(model, '--json');
  expect(violated.status).toBe(1);
  expect(JSON.parse(violated.stdout).goals).toMatchObject([
    { top: 'goal_a', verdict: 'safe', complete: true, violations: [], inconsistent: [] },
    {
      top: 'goal_b',
      verdict: 'violated',
      withoutConflicts: 0,
      violations: [
        {
          fault: 'y',
          conflicts: ['b_by_a'],
          chain: ['goal_b', 'y', 'b_fails', 'b_by_a'],
          status: 'accepted',
        },
      ],
    },
  ]);
  expect(check(model, '--top', 'goal_a')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Single-fault safe: 1 of 1 goal proved.'),
  });
});

test('an inconsistent goal is a finding, and a conflict that sustains itself gets a warning', () => {
  const loop = {
    events: [or('p_fails', 'p_broken'), or('held', 'latch'), dependent('latch', 'p_acts', 'held')],
    dependencies: [{ name: 'p_acts', independent: 'p_fails' }],
  };
  const { status, stdout, stderr } = check(
    assemble([and('goal', 'x', 'a_fails')], [ring(['a', 'b', 'c'], 'x'), loop]),
  );
  expect(status).toBe(1);
  expect(stdout).toContain('With the fault "x", no state satisfies');
  expect(stderr).toContain('"latch" can keep itself true');
});

test('what is timed out, unfinished or absent never exits with 0', () => {
  const stopped = check(endless(), '--top', 'hard', '--timeout', '1', '--json');
  expect(stopped.status).toBe(3);
  expect(JSON.parse(stopped.stdout).goals).toMatchObject([{ verdict: 'unknown', complete: false }]);
  expect(check(tree([or('empty'), and('sound', 'x', 'y')]))).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('Not proved safe: 1 of 2 goals'),
    stderr: expect.stringContaining('"empty" has no inputs'),
  });
  expect(check(tree([basic('x')]))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has no goal'),
  });
});

test('a goal that is violated after a latent fault exits with 1, and its list can be cut short', () => {
  const model = setLatent(tree([atLeast('goal', 2, 'a', 'b', 'c')]), ['a'], true);
  const whole = check(model, '--json');
  expect(whole.status).toBe(1);
  const [goal] = JSON.parse(whole.stdout).goals;
  expect(goal).toMatchObject({
    verdict: 'violated-after-latent',
    violations: [],
    latentFaults: ['a'],
    complete: true,
    confirmed: true,
  });
  expect(goal.latentSets.toSorted()).toEqual([
    ['a', 'b'],
    ['a', 'c'],
  ]);
  expect(goal.latentChains).toContainEqual(
    expect.objectContaining({ fault: 'b', latent: ['a'], chain: ['goal', 'a', 'b'] }),
  );
  const { status, stdout } = check(model, '--latent-sets', '1');
  expect(status).toBe(1);
  expect(stdout).toMatch(/at least 1 set.*, after a \(latent\).*cut short/s);
});
