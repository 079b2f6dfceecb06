import { describe, expect, test } from 'vitest';
import { goalsOf } from '../graph';
import { and, or, tree } from '../testing/build';
import { oracle } from '../testing/oracle';
import type { Model } from '../types';
import { addConflict } from './dependencies';
import { conflictLabels } from './conflictSides';

const MEASURES = {
  'basic events': [],
  'OR gates': [or('a', 'a1', 'a2'), or('b', 'b1', 'b2')],
  'AND gates': [and('a', 'a1', 'a2'), and('b', 'b1', 'b2')],
};

const oneWay = { first: 'a', second: 'b', secondCovers: 'y' };
const back = { first: 'b', second: 'a', secondCovers: 'x' };
const mutual = { ...oneWay, firstCovers: 'x' };

describe.each(Object.entries(MEASURES))('between measures that are %s', (_, gates) => {
  const plain = tree([
    and('goal_a', 'x', 'a'),
    and('goal_b', 'y', 'b'),
    and('both', 'goal_a', 'goal_b'),
    ...gates,
  ]);

  test('a conflict that exists is refused, also under the names of its wrappers', () => {
    const model = addConflict(plain, mutual);
    const [first, second] = [...model.dependencies.values()].map(({ independent }) => independent!);
    expect(() => addConflict(model, oneWay)).toThrow('exists already, as dependency 1.');
    expect(() => addConflict(model, back)).toThrow('exists already, as dependency 2.');
    expect(() => addConflict(model, mutual)).toThrow('exists already, as dependencies 1 and 2.');
    expect(() => addConflict(model, { ...oneWay, first: first!, second: second! })).toThrow('exists already');
    expect(() => addConflict(model, { ...oneWay, second: first! })).toThrow('two different measures');
  });

  test('another covered event makes another conflict', () => {
    const model = addConflict(addConflict(plain, oneWay), { ...oneWay, secondCovers: 'x' });
    expect(model.dependencies.size).toBe(2);
  });

  test('a mutual conflict means the same, whether it is added at once or in halves', () => {
    const meaning = (model: Model) => ({
      events: model.events.size,
      dependencies: model.dependencies.size,
      cutSets: goalsOf(model).map((goal) => oracle(model, goal).cutSets()),
    });
    const whole = meaning(addConflict(plain, mutual));
    // Only one measure can win, so the two hazards alone do not defeat both.
    expect(whole.cutSets[0]).not.toContainEqual(['x', 'y']);
    for (const steps of [
      [oneWay, mutual],
      [back, mutual],
      [oneWay, back],
    ])
      expect(meaning(steps.reduce(addConflict, plain))).toEqual(whole);
  });
});

test('a measure with a further use is not taken for its wrapper', () => {
  const model = addConflict(tree([and('goal_a', 'x', 'a'), and('goal_b', 'y', 'b')]), oneWay);
  const used = { ...model, events: new Map(model.events).set('other', and('other', 'y', 'b')) };
  expect(oracle(addConflict(used, oneWay), 'other').cutSets()).toEqual([['y']]);
});

test.each([
  ['Flow monitor fails to stop pump', 'Flow monitor'],
  ['Flow monitor has failed (any cause)', 'Flow monitor'],
  ['Flow monitor does not react', 'Flow monitor'],
  ['Failure of flow monitor to react', 'flow monitor'],
  ['Flow monitor\nfailure', 'Flow monitor'],
  ['monitor_fails', 'monitor'],
])('%j names its measure', (failure, measure) => {
  expect(conflictLabels(failure, 'Occlusion handler fails')).toEqual({
    dependency: `${measure} interrupts Occlusion handler`,
    dependent: `Occlusion handler interrupted by ${measure}`,
  });
});

test.each([
  'No alarm on power failure',
  'Valve stuck open',
  'Alarm is silent when pump fails',
  'Ventil klemmt',
])('%j is quoted', (failure) => {
  expect(conflictLabels('Relief fails', failure)).toEqual({
    dependency: `Conflict: “${failure}”, unless “Relief fails”`,
    dependent: `“${failure}” through a conflict with Relief`,
  });
});

test('two failures of one part are told apart', () => {
  expect(conflictLabels('Valve fails to open', 'Valve fails to close').dependency).toBe(
    'Conflict: “Valve fails to close”, unless “Valve fails to open”',
  );
});
