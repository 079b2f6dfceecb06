import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeFaultline } from '../../src/formats/faultline/write';
import { withEvents } from '../../src/model/edits/basics';
import { and, basic, or, tree } from '../../src/model/testing/build';
import type { Model } from '../../src/model/types';
import { faultline } from '../support/cli';
import { scratch } from './scratch';

function file(name: string, model: Model) {
  writeFileSync(scratch(name), writeFaultline(model));
  return scratch(name);
}

const before = tree([and('top', 'a', 'b'), or('other', 'c', 'd'), or('third', 'e', 'f')]);

test('changed numbers leave the relation and the exit code, and are told beside them', () => {
  const files = [
    file('a.faultline', before),
    file('b.faultline', withEvents(before, [basic('a', 1), basic('c', 0.5)])),
  ];
  const { stdout, status } = faultline('compare', ...files, '--top', 'top', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    relation: 'identical',
    original: { probability: expect.closeTo(1e-4, 10), verdict: 'safe', confirmed: true, doubts: [] },
    new: { probability: expect.closeTo(0.01, 10), verdict: 'safe', doubts: [{ kind: 'certain' }] },
    probabilityRatio: expect.closeTo(100),
    changes: [
      { new: 'a', field: 'probability.value', before: '0.01', after: '1', affects: 'numbers', inGoal: true },
      { new: 'c', inGoal: false },
    ],
    touchedGoals: [{ new: 'top' }, { new: 'other' }],
  });
  expect(faultline('compare', ...files, '--top', 'top').stdout).toMatch(
    /^Identical: .*\nThe probability is 100 times[^]*Safe as drawn, 1 doubt[^]*a\. Probability: 0\.01 → 1 \(× 100\)/,
  );
  expect(faultline('compare', ...files)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The changes touch 2 goals: top and other.'),
  });
});

test('saved pairs are used and announced, unless a table is given', () => {
  const pairs = [
    { original: 'c', revised: 'e' },
    { original: 'd', revised: 'f' },
  ];
  const both = file('both.faultline', {
    ...before,
    pairings: [{ original: { goal: 'other' }, revised: { goal: 'third' }, pairs }],
  });
  const command = ['compare', both, both, '--top', 'other', '--new-top', 'third'];
  expect(faultline(...command)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Using 2 pairs'),
  });
  writeFileSync(scratch('pairs.csv'), 'c,e\n');
  expect(faultline(...command, '--map', scratch('pairs.csv')).status).toBe(1);
});
