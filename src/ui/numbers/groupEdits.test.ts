import { expect, test } from 'vitest';
import { and, basic, tree } from '../../model/testing/build';
import type { CommonCauseGroup } from '../../model/types';
import { createGroup, moveToGroup, withGroupModel } from './groupEdits';

const pumps: CommonCauseGroup = {
  name: 'pumps',
  model: 'mgl',
  members: ['a', 'b', 'c'],
  factors: [0.1, 0.3],
};
const model = tree([and('top', 'a', 'b', 'c', 'd', 'e'), basic('e', 0.5)], { commonCauses: [pumps] });

test('a new group takes its members from other groups, whose factors are then cleared', () => {
  expect([...createGroup(model, ['c', 'd']).commonCauses.values()]).toMatchObject([
    { name: 'pumps', members: ['a', 'b'], factors: [] },
    { members: ['c', 'd'], factors: [], probability: { value: 0.01 } },
  ]);
});

test('members whose probabilities differ give the new group none', () => {
  expect([...createGroup(model, ['d', 'e']).commonCauses.values()][1]).not.toHaveProperty('probability');
});

test('a group that loses its last member goes', () => {
  expect(moveToGroup(model, pumps.members, undefined).commonCauses.size).toBe(0);
});

test('factors survive a change of model only where they mean the same', () => {
  expect(withGroupModel(pumps, 'beta-factor').factors).toEqual([]);
  expect(withGroupModel({ ...pumps, members: ['a', 'b'], factors: [0.1] }, 'beta-factor').factors).toEqual([
    0.1,
  ]);
});
