import { describe, expect, it } from 'vitest';
import { sameLogic } from './changes';
import { fragmentOf, pasteAsCopy } from './edits/copy';
import { setType } from './edits/events';
import { deleteEvents, deleteUses } from './edits/remove';
import { mergeEvents, renameEvent } from './edits/rename';
import { groupTrees, nameTree, unnameTree } from './edits/trees';
import { goalsOf } from './graph';
import { createModel } from './model';
import { listedProblemsOf, problemsOf } from './problems';
import { findDefect } from './soundness';
import { and, basic, or, tree } from './testing/build';
import { hasIndex, isPlant, namedTreesOf, treesHolding, treeTopsOf, unusedOf } from './trees';
import type { Model } from './types';

const PLAIN = tree([and('top', 'power', 'pumps'), or('power', 'grid', 'diesel'), or('pumps', 'a', 'power')]);
const NAMED = nameTree(nameTree(PLAIN, { name: 'AC', top: 'power' }), { name: 'FEED', top: 'pumps' });

const namesOf = (model: Model) => [...namedTreesOf(model).values()].map(({ name, top }) => `${name}:${top}`);

describe('naming', () => {
  it('changes no logic and no goal, and can be taken back', () => {
    expect(sameLogic(PLAIN, NAMED)).toBe(true);
    expect(goalsOf(NAMED)).toEqual(['top']);
    expect(unnameTree(unnameTree(NAMED, 'power'), 'pumps')).toStrictEqual(PLAIN);
  });

  it('renames in place, trims, and groups', () => {
    const renamed = nameTree(NAMED, { name: ' Power ', top: 'power', label: ' ' });
    expect(groupTrees(renamed, new Set(['power']), 'Support').trees).toStrictEqual([
      { name: 'Power', top: 'power', group: 'Support' },
      { name: 'FEED', top: 'pumps' },
    ]);
  });

  it('refuses a blank name, a name in use and a leaf', () => {
    expect(() => nameTree(NAMED, { name: ' ', top: 'top' })).toThrow('needs a name');
    expect(() => nameTree(NAMED, { name: 'AC', top: 'top' })).toThrow('already a tree named "AC"');
    expect(() => nameTree(NAMED, { name: 'A', top: 'a' })).toThrow('not a gate');
  });

  it('is unsound with a top that is missing or shared', () => {
    const defect = (top: string) => findDefect({ ...NAMED, trees: [...NAMED.trees!, { name: 'X', top }] });
    expect(defect('nothing')?.reason).toContain('not defined');
    expect(defect('power')?.reason).toContain('the same top');
  });
});

describe('a named tree', () => {
  it('follows a rename, and goes with its top', () => {
    expect(namesOf(renameEvent(NAMED, 'power', 'supply'))).toEqual(['AC:supply', 'FEED:pumps']);
    expect(namesOf(deleteEvents(NAMED, ['pumps']))).toEqual(['AC:power']);
  });

  it('passes to the gate that a merge keeps, unless that has a name', () => {
    const twins = nameTree(tree([or('x', 'a'), or('y', 'a')]), { name: 'Y', top: 'y' });
    expect(namesOf(mergeEvents(twins, 'x', 'y'))).toEqual(['Y:x']);
    expect(namesOf(mergeEvents(nameTree(twins, { name: 'X', top: 'x' }), 'x', 'y'))).toEqual(['X:x']);
  });

  it('outlives the transfers to it', () => {
    expect(namesOf(deleteUses(NAMED, [{ name: 'pumps', parent: 'top' }]))).toEqual(namesOf(NAMED));
    expect(goalsOf(deleteEvents(NAMED, ['top']))).toEqual(['pumps']);
  });

  it('is not listed while its top is no gate, and then gives up its name', () => {
    const leaf = setType(nameTree(tree([or('x'), or('y', 'a')]), { name: 'T', top: 'x' }), ['x'], 'basic');
    expect(namesOf(leaf)).toEqual([]);
    expect(nameTree(leaf, { name: 'T', top: 'y' }).trees).toEqual([{ name: 'T', top: 'y' }]);
  });

  it('is copied to where its name is free', () => {
    const fragment = fragmentOf(NAMED, ['pumps']);
    expect(namesOf(pasteAsCopy(createModel(), fragment).model).sort()).toEqual(namesOf(NAMED));
    expect(pasteAsCopy(NAMED, fragment).model.trees).toEqual(NAMED.trees);
  });
});

it('the index holds every goal, and an event is in the nearest trees', () => {
  expect([...treeTopsOf(NAMED)]).toEqual(['power', 'pumps', 'top']);
  expect(treesHolding(NAMED, ['grid'])).toEqual(['power']);
  expect(treesHolding(PLAIN, ['grid'])).toEqual(['top']);
});

it('one tree has no index, and only many goals make a plant', () => {
  const goals = (count: number) => tree(Array.from({ length: count }, (_, i) => or(`g${i}`, 'a')));
  expect(hasIndex(nameTree(PLAIN, { name: 'Only', top: 'top' }))).toBe(false);
  expect([hasIndex(NAMED), isPlant(NAMED)]).toEqual([true, false]);
  expect([isPlant(goals(6)), isPlant(goals(7)), hasIndex(goals(7))]).toEqual([false, true, true]);
});

it('unused events are one line among the problems', () => {
  const model = tree([or('top', 'a'), basic('b'), basic('c')]);
  expect([...unusedOf(model)]).toEqual(['b', 'c']);
  expect(problemsOf(model)).toHaveLength(2);
  expect(listedProblemsOf(model)).toMatchObject([{ message: '2 events are not an input of any gate.' }]);
});
