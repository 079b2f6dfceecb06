import { expect, test } from 'vitest';
import { changesSince } from './changes';
import { unchecked } from './results';
import type { GoalCheck, Violation } from './types';

const by = (fault: string | null, ...conflicts: string[]): Violation => ({ fault, conflicts, active: [] });

const checked = (violations: Violation[], rest: Partial<GoalCheck> = {}): GoalCheck => ({
  ...unchecked('goal'),
  verdict: 'violated',
  complete: true,
  violations,
  ...rest,
});

test('violations are told apart by their fault and their conflicts', () => {
  const before = checked([by('x'), by('y', 'd', 'e'), by('z')]);
  const { added, gone } = changesSince(before, checked([by('x', 'd'), by('y', 'e', 'd'), by('z')]));
  expect([...added]).toEqual([by('x', 'd')]);
  expect(gone).toEqual([by('x')]);
});

test('nothing is gone until it is ruled out', () => {
  const before = checked([by('x', 'd')]);
  const later = [
    checked([], { verdict: 'unknown', complete: false }),
    checked([by(null)], { verdict: 'fails-without-fault' }),
    checked([by('x', 'e')], { complete: false, cutShort: ['x'] }),
  ];
  for (const after of later) expect(changesSince(before, after).gone).toEqual([]);
});

test('a latent set is told apart by all of its faults, and a list that is cut short rules none out', () => {
  const [old, other] = [
    { ...by('x'), latent: ['a'] },
    { ...by('x'), latent: ['b'] },
  ];
  const before = checked([], { latentSets: [old] });
  expect(changesSince(before, checked([by('x')], { latentSets: [other] }))).toEqual({
    added: new Set([by('x'), other]),
    gone: [old],
  });
  const cut = checked([], { latentSets: [other], complete: false, latentCutShort: true });
  expect(changesSince(before, cut).gone).toEqual([]);
  expect(changesSince(cut, before).added.size).toBe(0);
});
