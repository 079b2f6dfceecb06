import { describe, expect, it } from 'vitest';
import { answerTo } from '../answers';
import { substanceFingerprint } from '../control/fingerprint';
import { answerDoubt } from '../edits/answers';
import { withEvents } from '../edits/basics';
import { setType } from '../edits/events';
import { deleteEvents } from '../edits/remove';
import { modelRevision, revisionOf } from '../revision';
import { changeText } from '../revision/wording';
import { and, basic, or, tree } from '../testing/build';
import type { Control, Measure, Model } from '../types';
import { differencesBetween, differencesText } from '.';

const flow: Control = { name: 'flow', type: 'real', min: 0, max: 7, unit: 'l/min' };
const stop: Measure = { name: 'stop', fails: 'stop_fails', when: 'leak', demands: 'flow <= 1' };
const keep: Measure = { name: 'keep', fails: 'keep_fails', when: 'low', demands: 'flow >= 3' };
const MODEL = tree(
  [
    and('bleeding', 'leak', 'stop_fails'),
    and('hypoxia', 'low', 'keep_fails'),
    and('burn', 'heater', 'fuse'),
    or('stop_fails', 'stop_broken'),
    or('keep_fails', 'keep_broken'),
  ],
  { controls: [flow], laws: ['flow <= 6'], measures: [stop, keep] },
);
const LATENT = withEvents(MODEL, [{ ...basic('fuse', 0.01), latent: true }]);

const withStop = (change: Partial<Measure>): Model => ({
  ...MODEL,
  measures: [{ ...stop, ...change }, keep],
});
const told = (before: Model, after: Model): string => differencesText(differencesBetween(before, after));
const touched = (after: Model) => modelRevision(MODEL, after).touched.map(({ revised }) => revised);

describe.each<[string, string, Model]>([
  [
    'The measure “stop” now demands “flow <= 4”.',
    'Measure stop. Demand: flow <= 1 → flow <= 4',
    withStop({ demands: 'flow <= 4' }),
  ],
  ['“stop” now outranks “keep”.', 'Measure stop. Outranks: none → keep', withStop({ over: ['keep'] })],
  [
    'The measure “stop” is now called by “low”.',
    'Measure stop. Called by: leak → low',
    withStop({ when: 'low' }),
  ],
  [
    'Deleted the measure “stop”.',
    'Measure stop. Removed: failure: stop_fails; called by: leak; demand: flow <= 1',
    { ...MODEL, measures: [keep] },
  ],
  [
    'The control “flow” is now a number from 0 to 2 l/min.',
    'Control flow. Greatest value: 7 → 2',
    { ...MODEL, controls: [{ ...flow, max: 2 }] },
  ],
  [
    'Changed the law “flow <= 6” to “flow <= 5”.',
    'Law. Formula: flow <= 6 → flow <= 5',
    { ...MODEL, laws: ['flow <= 5'] },
  ],
  ['Deleted the law “flow <= 6”.', 'Law. Removed: flow <= 6', { ...MODEL, laws: [] }],
])('%s', (sentence, change, after) => {
  it('is told, listed, and bears on the goals above every measure', () => {
    expect(told(MODEL, after)).toBe(sentence);
    expect(modelRevision(MODEL, after).changes.map(changeText)).toEqual([change]);
    expect(touched(after)).toEqual(['bleeding', 'hypoxia']);
  });

  it('lapses a sign-off', () => {
    expect(substanceFingerprint(after)).not.toBe(substanceFingerprint(MODEL));
  });
});

it('tells of a new name, a lost priority and a lost call', () => {
  const ranked = withStop({ over: ['keep'] });
  const renamed = {
    ...MODEL,
    measures: [
      { ...stop, over: ['hold'] },
      { ...keep, name: 'hold' },
    ],
  };
  expect(told(ranked, renamed)).toBe('Renamed the measure “keep” to “hold”.');
  expect(told(ranked, MODEL)).toBe('“stop” lost its priority over “keep”.');
  expect(told(MODEL, deleteEvents(MODEL, ['leak']))).toContain(
    'The measure “stop” is no longer called by anything.',
  );
});

it('takes a change under one measure to bear on the goal of another', () => {
  const after = setType(MODEL, ['stop_broken'], 'house');
  const inside = (top: string) => revisionOf({ model: MODEL, top }, { model: after, top }, new Map()).inside;
  expect([touched(after), inside('hypoxia').length, inside('burn')]).toEqual([
    ['bleeding', 'hypoxia'],
    1,
    [],
  ]);
});

it('tells of a latent tag, which lapses sign-offs and the answers about its fault', () => {
  expect([told(MODEL, LATENT), told(LATENT, MODEL)]).toEqual([
    'Tagged “fuse” as latent.',
    '“fuse” is no longer latent.',
  ]);
  expect(told(LATENT, setType(LATENT, ['fuse'], 'house'))).toContain(
    'dropped its probability and latent tag',
  );
  expect(modelRevision(MODEL, LATENT).changes.map(changeText)).toEqual(['fuse. Latent: no → yes']);
  expect(substanceFingerprint(LATENT)).not.toBe(substanceFingerprint(MODEL));
  const doubt = { kind: 'same-fault', events: ['fuse', 'heater'] } as const;
  const { answers } = answerDoubt(MODEL, doubt, 'Two parts');
  const evident = withEvents(MODEL, [{ ...basic('fuse', 0.01), latent: false }]);
  expect([evident, LATENT].map((model) => answerTo({ ...model, answers }, doubt)?.reason)).toEqual([
    'Two parts',
    undefined,
  ]);
});
