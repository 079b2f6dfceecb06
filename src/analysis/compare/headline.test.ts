import { expect, it } from 'vitest';
import { withEvents } from '../../model/edits/basics';
import { describeEvent } from '../../model/edits/events';
import { revisionOf } from '../../model/revision';
import { and, basic, or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { compareGoals, solveGoal } from '../bdd';
import { unchecked } from '../check/results';
import { NO_DOUBTS, NOT_SEARCHED } from '../doubts/results';
import { unquantified } from '../numbers/basics';
import { differenceOf } from './difference';
import { headlineOf } from './headline';
import { probabilityRatio, probabilityText, type Standings } from './standing';

const before = tree([and('top', 'a', 'b'), or('other', 'c', 'd')]);
const goal = (model: Model) => ({ model, top: 'top' });
const solved = (model: Model) => ({
  quantities: { ...unquantified(goal(model)), probability: solveGoal(model, 'top').probability() },
});

function headline(after: Model, standings: Standings = { original: solved(before), revised: solved(after) }) {
  const { tone, lead, details } = headlineOf({
    difference: differenceOf(compareGoals(goal(before), goal(after)), 10, []),
    revision: revisionOf(goal(before), goal(after), new Map()),
    standings,
  });
  return `${tone}: ${[lead, ...details].join(' ')}`;
}

it.each<[Model, RegExp]>([
  [before, /^success: Identical.*No change to the logic or the numbers\.$/],
  [
    describeEvent(before, 'a', { label: 'Pump' }),
    /^success: .*Changes: 1 to names or wording\. A relabelled event/,
  ],
  [
    withEvents(before, [basic('a', 0.1)]),
    /^warning: Same cut sets \(1\), but different numbers\..* 10 times/,
  ],
  [withEvents(before, [basic('a', 0.001)]), /^info: Same cut sets .* 0\.1 times/],
  [
    withEvents(before, [basic('a')]),
    /^warning: Same cut sets \(1\), but different numbers\. .*not both known/,
  ],
  [
    withEvents(before, [basic('c', 0.1)]),
    /^info: .*outside this goal: 1 to the numbers\. In all, 1 goal is touched/,
  ],
  [
    withEvents(before, [and('top', 'g'), and('g', 'a', 'b')]),
    /^info: Same cut sets \(1\), but different structure/,
  ],
  [withEvents(before, [or('top', 'a', 'b')]), /^error: .*2 new ways to fail/],
])('the headline says what is the same and what is not (%#)', (after, expected) => {
  expect(headline(after)).toMatch(expected);
});

it('is not green where a verdict has come into doubt', () => {
  const check = { ...unchecked('top'), verdict: 'safe', complete: true } as const;
  const standings = {
    original: { judgement: { check, open: NO_DOUBTS } },
    revised: { judgement: { check, open: NOT_SEARCHED } },
  };
  expect(headline(before, standings)).toMatch(/^info: .*was “Safe”, and is now “Safe as drawn/);
});

it('a probability that is only bounded says so, and gives no ratio', () => {
  const quantities = { ...unquantified(goal(before)), bounds: { lower: 0.1, upper: 0.2 } };
  expect(probabilityText(quantities)).toBe('between 0.1 and 0.2');
  expect(probabilityText(unquantified(goal(before)))).toBe('unknown (unfinished)');
  expect(probabilityRatio({ original: solved(before), revised: { quantities } })).toBeUndefined();
});
