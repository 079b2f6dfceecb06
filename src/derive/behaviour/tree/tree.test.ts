import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createModel } from '../../../model/model';
import { and, atLeast, or, tree } from '../../../model/testing/build';
import { oracle, sortedSets, subsets } from '../../../model/testing/oracle';
import { nothingProved } from '../result';
import { findCriticalSets } from '../search';
import { crossing } from '../testing/models';
import type { Dcca } from '../types';
import { treeText } from '../wording';
import { addCriticalSets, generateTree } from './build';
import { checkTree } from './check';
import { factor } from './factor';
import { withPair } from './pairing';

const FAULTS = ['a', 'b', 'c', 'd', 'e', 'G1'];
const within = (part: readonly string[], whole: readonly string[]) =>
  part.every((member) => whole.includes(member));

const proved = (sets: readonly (readonly string[])[]): Dcca => ({
  ...nothingProved('h', FAULTS),
  criticalSets: sortedSets(sets),
  complete: true,
  completeToSize: FAULTS.length,
});

const family = fc
  .uniqueArray(fc.subarray(FAULTS, { minLength: 1, maxLength: 4 }), {
    selector: String,
    maxLength: 12,
    size: 'max',
  })
  .map((sets) =>
    sortedSets(sets.filter((set) => !sets.some((other) => other !== set && within(other, set)))),
  );

const blank = createModel({ behaviour: { source: '' } });

describe('generating a tree', () => {
  it('gives exactly the critical sets', () => {
    fc.assert(
      fc.property(family, (sets) => {
        const { model, goal } = generateTree(blank, proved(sets));
        expect(oracle(model, goal).cutSets()).toEqual(sets);
      }),
      { numRuns: 300 },
    );
  });

  it('factors out common causes, and finds votes', () => {
    const either = (...inputs: string[]) => ({ k: 1, inputs });
    expect(factor([['x'], ['a', 'c'], ['a', 'd'], ['b', 'c'], ['b', 'd']])).toEqual({
      k: 1,
      inputs: ['x', { k: 2, inputs: [either('a', 'b'), either('c', 'd')] }],
    });
    expect(factor(subsets(FAULTS).filter(({ length }) => length === 3))).toMatchObject({
      k: 3,
      inputs: { length: 6 },
    });
  });

  it('shows a design error as a true house event', () => {
    const { model, goal } = generateTree(blank, proved([[]]));
    expect(oracle(model, goal).cutSets()).toEqual([[]]);
  });

  it('refuses an unfinished search', () => {
    expect(() => generateTree(blank, { ...proved([['a']]), complete: false })).toThrow('did not finish');
  });
});

describe('checking a tree', () => {
  it('agrees with the definition, and adding the missing sets completes the tree', () => {
    fc.assert(
      fc.property(family, family, (critical, drawn) => {
        const { model, goal } = generateTree(blank, proved(drawn));
        const { missing, needless, verdict } = checkTree(model, goal, proved(critical));
        expect(missing).toEqual(critical.filter((set) => !drawn.some((cut) => within(cut, set))));
        expect(sortedSets(needless.map(({ faults }) => faults))).toEqual(
          drawn.filter((cut) => !critical.some((set) => within(set, cut))),
        );
        expect(verdict).toBe(missing.length > 0 ? 'incomplete' : 'complete');
        expect(checkTree(addCriticalSets(model, goal, FAULTS, missing), goal, proved(critical)).verdict).toBe(
          'complete',
        );
      }),
    );
  });

  it('finds one missing and one needless set in the crossing', () => {
    expect(checkTree(crossing, 'collision', findCriticalSets(crossing.behaviour!))).toMatchObject({
      missing: [['error_comm', 'error_closed']],
      needless: [{ faults: ['error_brake', 'error_closed'] }],
    });
  });

  it('pairs events as the user says', () => {
    const model = tree([or('top', 'pump', 'operator')], { behaviour: { source: '' } });
    expect(checkTree(model, 'top', proved([['a']])).missing).toEqual([['a']]);
    expect(checkTree(withPair(model, 'pump', 'a'), 'top', proved([['a']]))).toMatchObject({
      verdict: 'complete',
      needless: [{ faults: ['operator'] }],
      unpairedEvents: ['operator'],
    });
  });

  it('claims from a stopped search only what it proved', () => {
    const stopped = { ...proved([['a']]), complete: false, completeToSize: 1 };
    const model = tree([or('top', 'a', 'b', 'both'), and('both', 'c', 'd')]);
    expect(checkTree(model, 'top', stopped)).toMatchObject({
      verdict: 'unfinished',
      needless: [{ faults: ['b'] }],
      exhaustive: false,
    });
    expect(checkTree(model, 'both', stopped).verdict).toBe('incomplete');
  });

  it('calls no set missing that an unlisted cut set may cover', () => {
    const model = tree([atLeast('top', 2, 'a', 'b', 'c')]);
    const pairs = proved([
      ['a', 'b'],
      ['a', 'c'],
      ['b', 'c'],
    ]);
    expect(checkTree(model, 'top', pairs, 1)).toMatchObject({ verdict: 'unfinished', missing: [] });
  });
});

it('does not call a tree complete without a word where the model may be vacuous', () => {
  const { model, goal } = generateTree(blank, proved([['a']]));
  const textFor = (constraint: string): string => {
    const source = `MODULE main VAR a : boolean; ${constraint}`;
    return treeText(checkTree(model, goal, findCriticalSets({ source, hazard: 'a', faults: ['a'] })));
  };
  expect(textFor('INVAR !a')).toContain('see the warnings');
  expect(textFor('INIT !a')).toBe(
    'The tree is proved complete: every critical set contains one of its cut sets.',
  );
});

it('a model with no initial state neither proves a tree complete nor generates one', () => {
  const dcca = findCriticalSets({
    source: 'MODULE main VAR a : boolean; b : boolean; INIT a & !a',
    hazard: 'b',
    faults: ['a', 'b'],
  });
  const check = checkTree(tree([or('top', 'a')]), 'top', dcca);
  expect(check).toMatchObject({ verdict: 'unfinished', missing: [], needless: [] });
  expect(treeText(check)).toContain('no runs');
  expect(() => generateTree(blank, dcca)).toThrow('no runs');
});
