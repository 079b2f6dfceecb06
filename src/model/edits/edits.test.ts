import { describe, expect, test } from 'vitest';
import { goalsOf } from '../graph';
import { createModel, inputsOf } from '../model';
import { blockersOf } from '../problems';
import { and, atLeast, basic, oneWayConflict, or, tree } from '../testing/build';
import { oracle } from '../testing/oracle';
import type { Model } from '../types';
import { freshName } from './basics';
import { duplicateBranch, fragmentOf, pasteAsCopy, pasteAsSame, sharedWithin } from './copy';
import { addConflict, deleteDependency } from './dependencies';
import { setK, setType } from './events';
import { pasteOutline } from './outline';
import { cutUses, deleteUses } from './remove';
import { mergeEvents, renameEvent, reuseEvent } from './rename';
import { applyReplacements, findReplacements } from './replace';
import { putReview } from './settings';
import { connect, insertGateAbove, moveUse } from './structure';

const inputs = (model: Model, name: string) => inputsOf(model.events.get(name));
const names = (model: Model) => [...model.events.keys()].sort();
const verdict = (model: Model, top: string) => oracle(model, top).check().verdict;
const trains = () => tree([and('top', 'A', 'B'), or('A', 'pump', 'power'), or('B', 'valve', 'power')]);

describe('structure', () => {
  test('a cycle is refused with the reason', () => {
    expect(() => connect(trains(), 'A', 'top')).toThrow(
      '"A" is already under "top", so this would make a cycle.',
    );
    expect(() => connect(trains(), 'A', 'A')).toThrow('cycle');
  });

  test('a use moves within its gate and to another', () => {
    expect(inputs(moveUse(trains(), { name: 'pump', parent: 'A' }, 'A', 1), 'A')).toEqual(['power', 'pump']);
    const moved = moveUse(trains(), { name: 'pump', parent: 'A' }, 'B', 0);
    expect([inputs(moved, 'A'), inputs(moved, 'B')]).toEqual([['power'], ['pump', 'valve', 'power']]);
  });

  test('an inserted gate takes the place of the first chosen input', () => {
    const uses = ['d', 'b'].map((name) => ({ name, parent: 'top' }));
    const model = insertGateAbove(tree([or('top', 'a', 'b', 'c', 'd')]), uses, 'G', 'and');
    expect([inputs(model, 'top'), inputs(model, 'G')]).toEqual([
      ['a', 'G', 'c'],
      ['b', 'd'],
    ]);
  });

  test('a gate with inputs does not become a leaf, and k stays whole', () => {
    expect(() => setType(trains(), ['A'], 'basic')).toThrow('has inputs');
    expect(() => setK(trains(), 'A', 1.5)).toThrow('whole number');
  });
});

describe('deleting', () => {
  test('takes what only the branch used', () => {
    expect(names(deleteUses(trains(), [{ name: 'A', parent: 'top' }]))).toEqual([
      'B',
      'power',
      'top',
      'valve',
    ]);
  });

  test('one use of a repeated event leaves the others', () => {
    const model = deleteUses(trains(), [{ name: 'power', parent: 'A' }]);
    expect([inputs(model, 'A'), inputs(model, 'B')]).toEqual([['pump'], ['valve', 'power']]);
  });

  test('a covered event blocks the goal, which does not turn safe', () => {
    const model = deleteUses(oneWayConflict(), [{ name: 'y', parent: 'goal_b' }]);
    expect(blockersOf(model, 'goal_b')[0]?.message).toContain('has no covered event');
    expect(blockersOf(model, 'goal_a')).toEqual([]);
  });

  test('a dependency takes its dependent events along', () => {
    expect(inputs(deleteDependency(oneWayConflict(), 'a_acts'), 'b_fails')).toEqual(['b_broken']);
  });

  test('a new event does not inherit the review of a deleted one', () => {
    const model = putReview(createModel(), { goal: 'G1', fault: 'E1', status: 'accepted', note: 'Rare.' });
    expect([freshName(model, 'gate'), freshName(model, 'basic')]).toEqual(['G2', 'E2']);
  });
});

describe('renaming and merging', () => {
  test('tags and reviews follow a name', () => {
    const reviewed = putReview(oneWayConflict(), {
      goal: 'goal_b',
      fault: 'y',
      status: 'mitigated',
      note: '',
    });
    const model = renameEvent(renameEvent(reviewed, 'y', '__proto__'), 'a_fails', 'z');
    expect(oracle(model, 'goal_b').cutSets()).toEqual([['__proto__']]);
    expect(model.reviews[0]?.fault).toBe('__proto__');
    expect(() => renameEvent(model, 'x', 'z')).toThrow('already an event named "z"');
  });

  test('merging two faults uncovers the single fault', () => {
    const model = mergeEvents(
      tree([and('top', 'A', 'B'), or('A', 'p1', 'a'), or('B', 'p2', 'b')]),
      'p1',
      'p2',
    );
    expect(oracle(model, 'top').cutSets()).toEqual([['p1'], ['a', 'b']]);
  });

  test('two inputs of one vote are not merged, nor a gate with its ancestor', () => {
    expect(() => mergeEvents(tree([atLeast('top', 2, 'a', 'b', 'c')]), 'a', 'b')).toThrow('separately');
    expect(() => mergeEvents(trains(), 'top', 'pump')).toThrow('cycle');
  });

  test('merging loses neither a conflict nor the only probability', () => {
    expect(() => mergeEvents(oneWayConflict(), 'b_broken', 'b_by_a')).toThrow('would lose its conflict');
    const model = mergeEvents(tree([or('top', 'a', 'b'), basic('a'), basic('b', 0.2)]), 'a', 'b');
    expect(model.events.get('a')).toEqual(basic('a', 0.2));
  });

  test('reusing keeps the place', () => {
    const model = reuseEvent(trains(), { name: 'valve', parent: 'B' }, 'pump');
    expect([inputs(model, 'B'), model.events.has('valve')]).toEqual([['pump', 'power'], false]);
  });

  test('replacing is literal, and renames soundly', () => {
    const start = tree([{ ...or('a.top', 'a.b', 'axb'), label: 'A.b a.' }]);
    const found = findReplacements(start, { text: 'a.', fields: ['name', 'label'], matchCase: false }, '$&');
    const model = applyReplacements(start, found);
    expect(model.events.get('$&top')).toMatchObject({ label: '$&b $&', inputs: ['$&b', 'axb'] });
  });
});

describe('copying', () => {
  test('a copy is new events, and the same event is not', () => {
    const start = tree([and('top', 'A'), or('A', 'pump'), or('other')]);
    expect(inputs(pasteAsCopy(start, fragmentOf(start, ['A', 'pump']), 'top').model, 'A_2')).toEqual([
      'pump_2',
    ]);
    const same = pasteAsSame(start, fragmentOf(start, ['A']), 'other').model;
    expect([inputs(same, 'other'), names(same)]).toEqual([['A'], names(start)]);
  });

  test('an unrelated event of the same generated name is not the same event', () => {
    const source = tree([{ ...basic('E1'), label: 'Pump' }]);
    const target = tree([or('G1'), { ...basic('E1'), label: 'Valve' }]);
    const { model, doubtful } = pasteAsSame(target, fragmentOf(source, ['E1']), 'G1');
    expect(doubtful).toEqual(['E1']);
    expect(inputs(model, 'G1').map((name) => model.events.get(name)?.label)).toEqual(['Pump']);
  });

  test.each([
    ['goal_b', undefined],
    ['b_fails', 'goal_b'],
    ['y', 'goal_b'],
    ['a_fails', 'goal_a'],
  ])('cutting %s and pasting it back keeps the conflict', (name, parent) => {
    const start = oneWayConflict();
    const { model } = pasteAsSame(cutUses(start, [{ name, parent }]), fragmentOf(start, [name]), parent);
    expect(oracle(model, 'goal_b').check()).toEqual(oracle(start, 'goal_b').check());
  });

  test('a conflict travels to another model, or blocks the goal where half of it is missing', () => {
    const both = pasteAsCopy(createModel(), fragmentOf(oneWayConflict(), ['goal_a', 'goal_b'])).model;
    expect(verdict(both, 'goal_b')).toBe('violated');
    const half = pasteAsCopy(createModel(), fragmentOf(oneWayConflict(), ['goal_b'])).model;
    expect(blockersOf(half, 'goal_b')[0]?.message).toContain('no independent event');
  });

  test('a duplicated train shares what is used elsewhere', () => {
    const start = trains();
    const { model } = duplicateBranch(start, { name: 'A', parent: 'top' }, '_2', sharedWithin(start, 'A'));
    expect([inputs(model, 'top'), inputs(model, 'A_2')]).toEqual([
      ['A', 'A_2', 'B'],
      ['pump_2', 'power'],
    ]);
  });
});

describe('outlines', () => {
  test('become branches, with repeated lines as one event', () => {
    const text =
      '- No flow [AND]\r\n\t* Train A\r\n\t\tPower p=1,0e-3\r\n\t\tPump A\r\n\r\n\t2oo3: Train B\r\n\t\tpower\r\n\t\tX (undeveloped)\r\n\t\tY';
    const { model, tops, reused } = pasteOutline(createModel(), text);
    expect(goalsOf(model)).toEqual(tops);
    expect(reused).toEqual(['Power']);
    expect(model.events.get('E1')).toEqual({ ...basic('E1', 0.001), label: 'Power' });
    expect(model.events.get('G3')).toMatchObject({ label: 'Train B', type: 'atleast', k: 2 });
    expect(oracle(model, 'G1').cutSets()).toEqual([
      ['E1', 'E3'],
      ['E1', 'E4'],
      ['E2', 'E3', 'E4'],
    ]);
  });

  test.each([
    ['Top\n  A p=2', 'line 2: The probability must be from 0 to 1'],
    ['Top [house]\n  A', 'line 1: "Top" is marked house'],
    ['Top [AND]\n  Pump\n  Pump', 'line 1: "Top" has the same line twice'],
    ['Top\n  Vote [2/3]\n    A\n    B\n  C', 'line 2: "Vote" is a 2-of-3 gate, but has 2 lines'],
    ['Top\n  Mid\n    Top', 'cycle'],
  ])('%j is refused', (text, message) => {
    expect(() => pasteOutline(createModel(), text)).toThrow(message);
  });
});

describe('adding a conflict', () => {
  const plain = () =>
    tree([and('goal_a', 'x', 'a_fails'), and('goal_b', 'y', 'b_fails'), and('b_fails', 'b1', 'b2')]);

  test('one way, it defeats the interrupted measure whatever its gate', () => {
    const model = addConflict(plain(), { first: 'a_fails', second: 'b_fails', secondCovers: 'y' });
    expect(goalsOf(model).map((goal) => verdict(model, goal))).toEqual(['safe', 'violated']);
  });

  test('mutual, it defeats both', () => {
    const model = addConflict(plain(), {
      first: 'a_fails',
      second: 'b_fails',
      firstCovers: 'x',
      secondCovers: 'y',
    });
    expect(goalsOf(model).map((goal) => oracle(model, goal).cutSets())).toEqual([[['x']], [['y']]]);
  });
});
