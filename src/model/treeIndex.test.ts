import { expect, it } from 'vitest';
import { groupTrees } from './edits/trees';
import { basic, or, tree } from './testing/build';
import { treeIndex } from './treeIndex';
import type { Model } from './types';

const MODEL: Model = {
  ...tree([
    or('top', 'feed', 'power'),
    or('feed', 'inner'),
    or('inner', 'p'),
    or('power', 'grid'),
    { ...basic('p'), label: 'Débit low' },
  ]),
  trees: [
    { name: 'FW', top: 'feed' },
    { name: 'AC', top: 'power', label: 'Blackout', group: 'Support' },
  ],
};

const listed = (query: string, model = MODEL) =>
  treeIndex(model, query).flatMap(({ heading, entries }) =>
    entries.map(({ title, match }) => [heading, title, match].filter(Boolean).join('/')),
  );

it('lists the goals, then the groups, then the other trees', () => {
  expect(listed('')).toEqual(['Goals/top', 'Support/AC', 'Other trees/FW']);
});

it.each([
  ['fw', ['Other trees/FW']],
  ['support black', ['Support/AC']],
  ['debit', ['Other trees/FW/p']],
  ['nothing', []],
])('finds "%s"', (query, expected) => expect(listed(query)).toEqual(expected));

it('a goal with no name is given one when it is grouped', () => {
  expect(listed('main', groupTrees(MODEL, new Set(['top']), 'Main'))).toEqual(['Main/top']);
});
