import { describe, expect, it } from 'vitest';
import { withEvents } from '../../model/edits/basics';
import { deleteEvents } from '../../model/edits/remove';
import { mergeEvents, renameEvent } from '../../model/edits/rename';
import { and, basic, or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { faultsOf, pairFaults } from './pairing';
import { pairsOf, pairsSavedElsewhere, savedPairing, savePairs } from './savedPairs';

const PAIRS = new Map([
  ['a', 'x'],
  ['b', 'y'],
]);

const trees = (before: Model, top: string, after: Model, newTop = top) => ({
  original: { model: before, top },
  revised: { model: after, top: newTop },
});

function found(...given: Parameters<typeof trees>) {
  const saved = savedPairing(given[2], trees(...given));
  return saved && Object.fromEntries(pairsOf(saved));
}

describe('pairs between two goals of one model', () => {
  const start = tree([and('old', 'a', 'b'), and('new', 'x', 'y'), or('third', 'x', 'z')]);
  const save = (model: Model, pairs: typeof PAIRS) =>
    savePairs(model, trees(model, 'old', model, 'new'), pairs, { original: undefined, revised: undefined });
  const model = save(start, PAIRS);
  const after = (next: Model, top = 'old') => found(next, top, next, 'new');

  it('hold for those goals alone', () => {
    expect(after(model)).toEqual({ a: 'x', b: 'y' });
    expect(found(model, 'old', model, 'third')).toBeUndefined();
    expect(found(model, 'new', model, 'old')).toBeUndefined();
    expect(found(start, 'old', model, 'new')).toBeUndefined();
  });

  it('follow renames, merges and deletions', () => {
    expect(after(renameEvent(renameEvent(model, 'x', 'pump'), 'old', 'first'), 'first')).toEqual({
      a: 'pump',
      b: 'y',
    });
    expect(after(mergeEvents(model, 'z', 'y'))).toEqual({ a: 'x', b: 'z' });
    expect(after(mergeEvents(model, 'y', 'x'))).toEqual({ b: 'y' });
    expect(after(deleteEvents(model, ['a']))).toEqual({ b: 'y' });
    expect(deleteEvents(model, ['new'])).not.toHaveProperty('pairings');
  });

  it('are replaced when saved again, and go when none is left', () => {
    expect(save(model, new Map([['a', 'y']])).pairings).toHaveLength(1);
    expect(save(model, new Map())).toStrictEqual(start);
  });
});

describe('pairs with another model', () => {
  const file = tree([and('top', 'a', 'b'), or('second', 'a', 'c')]);
  const start = tree([and('top', 'x', 'y'), or('second', 'x', 'c'), basic('a')]);
  const model = savePairs(start, trees(file, 'top', start), PAIRS, {
    original: 'old.xml',
    revised: undefined,
  });

  it('hold for each goal of that model, whatever its numbers, and keep its names', () => {
    expect(found(withEvents(file, [basic('a', 0.5)]), 'second', model)).toEqual({ a: 'x', b: 'y' });
    expect(found(file, 'top', deleteEvents(model, ['a']))).toEqual({ a: 'x', b: 'y' });
    expect(found(file, 'top', model, 'second')).toBeUndefined();
  });

  it('are only offered for a model with other logic', () => {
    const other = withEvents(file, [or('top', 'a', 'b')]);
    expect(found(other, 'top', model)).toBeUndefined();
    const { original, revised } = trees(other, 'top', model);
    expect(pairsSavedElsewhere(model, pairFaults(faultsOf(original), faultsOf(revised), new Map()))).toEqual(
      PAIRS,
    );
  });
});
