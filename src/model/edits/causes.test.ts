import { expect, it } from 'vitest';
import { goalsOf, parentsOf } from '../graph';
import { inputsOf } from '../model';
import { and, basic, oneWayConflict, or, tree } from '../testing/build';
import { oracle } from '../testing/oracle';
import type { Model } from '../types';
import { withEvents } from './basics';
import { addCause } from './causes';
import { addConflict } from './dependencies';
import { putCommonCause } from './settings';

const MODEL = tree([and('harm', 'mains', 'alarm'), and('other', 'alarm', 'x', 'y'), or('heat', 'fan', 'x')]);

const inputs = (model: Model, name: string) => inputsOf(model.events.get(name));

it('makes a fault and its consequence one fault, at every use', () => {
  const after = addCause(MODEL, 'alarm', 'mains');
  expect([MODEL, after].map((model) => oracle(model, 'harm').check().verdict)).toEqual(['safe', 'violated']);
  expect(after.events.get('G1')).toEqual({ ...or('G1', 'alarm', 'mains'), label: 'alarm (any cause)' });
  expect([parentsOf(after, 'G1'), goalsOf(after)]).toEqual([['harm', 'other'], goalsOf(MODEL)]);
});

it('gives an OR gate an input, and a second cause the same gate', () => {
  expect(inputs(addCause(MODEL, 'heat', 'mains'), 'heat')).toEqual(['fan', 'x', 'mains']);
  const twice = addCause(addCause(MODEL, 'alarm', 'mains'), 'alarm', 'fan');
  expect(inputs(twice, 'G1')).toEqual(['alarm', 'mains', 'fan']);
  // A conflict takes the gate for the measure's failure, whatever causes it.
  expect(
    inputs(addConflict(twice, { first: 'heat', second: 'alarm', secondCovers: 'y' }), 'G1'),
  ).toHaveLength(4);
});

it('passes on the tags of a fault, which keeps its own data', () => {
  const y = { ...basic('y', 0.1), latent: true };
  const before: Model = {
    ...putCommonCause(withEvents(oneWayConflict(), [y]), {
      name: 'both',
      model: 'beta-factor',
      members: ['x', 'y'],
      factors: [0.1],
    }),
    measures: [{ name: 'b', fails: 'b_fails', when: 'y', demands: '' }],
    reviews: [{ goal: 'goal_b', fault: 'y', status: 'accepted', note: 'Rare' }],
  };
  const after = addCause(before, 'y', 'a_broken');
  expect([after.events.get('b_by_a'), after.measures![0]]).toMatchObject([{ covered: 'G1' }, { when: 'G1' }]);
  expect([after.events.get('y'), after.commonCauses, after.reviews]).toEqual([
    y,
    before.commonCauses,
    before.reviews,
  ]);
});

it('passes on all that a gate is, as a goal, a tree and an independent event', () => {
  const before: Model = {
    ...withEvents(oneWayConflict(), [{ ...and('a_fails', 'a_broken', 'x'), goal: true }]),
    trees: [{ name: 'A', top: 'a_fails' }],
    reviews: [{ goal: 'a_fails', fault: 'x', status: 'open', note: '' }],
  };
  const after = addCause(before, 'a_fails', 'y');
  expect(goalsOf(after)).toEqual(['goal_a', 'goal_b', 'G1']);
  expect([after.dependencies.get('a_acts'), after.trees![0], after.reviews[0]]).toMatchObject([
    { independent: 'G1' },
    { top: 'G1' },
    { goal: 'G1' },
  ]);
});

it('goes on checking a goal that becomes a cause', () => {
  expect(goalsOf(addCause(MODEL, 'alarm', 'heat'))).toEqual(goalsOf(MODEL));
});

it.each([
  [MODEL, 'alarm', 'alarm', 'cannot be its own cause'],
  [MODEL, 'alarm', 'harm', 'would make a cycle'],
  [MODEL, 'heat', 'fan', '"fan" is a cause of "heat" already'],
  [addCause(MODEL, 'alarm', 'mains'), 'alarm', 'mains', 'already'],
  [oneWayConflict(), 'b_by_a', 'x', 'is a dependent event'],
  [withEvents(MODEL, [basic('spare')]), 'spare', 'x', 'is not used anywhere'],
])('refuses what makes no sense (%#)', (model, name, cause, reason) => {
  expect(() => addCause(model, name, cause)).toThrow(reason);
});
