// What changed between two revisions, with the old and the new values. `differences` words one edit in a sentence.
import { SIDES, type Model } from '../types';
import { counterpartsOf } from './counterparts';
import { changesBetween } from './modelChanges';
import { eventsBearingOn, partFor, touchedGoals } from './reach';
import type { Counterparts, ModelChange, Revision, Sides, TouchedGoal, Tree } from './types';

export interface ModelRevision {
  readonly counterparts: Counterparts;
  readonly changes: readonly ModelChange[];
  readonly touched: readonly TouchedGoal[];
}

/** `pairs` go from the original's names to the new ones. */
export function modelRevision(
  original: Model,
  revised: Model,
  pairs: Counterparts = new Map(),
): ModelRevision {
  const counterparts = counterpartsOf(original, revised, pairs);
  const changes = changesBetween(original, revised, counterparts);
  return { counterparts, changes, touched: touchedGoals({ original, revised }, changes, counterparts) };
}

function bearsOn(trees: Sides<Tree>): (change: ModelChange) => boolean {
  const bearing = { original: eventsBearingOn(trees.original), revised: eventsBearingOn(trees.revised) };
  return ({ subject, events }) =>
    subject === 'model' || SIDES.some((side) => events[side].some((name) => bearing[side].has(name)));
}

const isWording = ({ affects }: ModelChange): boolean => affects === 'wording';

/**
 * For one goal at two times, the whole models are compared under the pairs. Two different goals are compared with
 * each other, and the pairs then say nothing of the rest of their models.
 */
export function revisionOf(original: Tree, revised: Tree, pairs: Counterparts): Revision {
  const [before, after] = [original.model, revised.model];
  const sameGoal =
    original.top === revised.top || !(after.events.has(original.top) || before.events.has(revised.top));
  const withTops = new Map([...pairs].filter(([, to]) => to !== revised.top)).set(original.top, revised.top);
  const isInside = bearsOn({ original, revised });
  const whole = modelRevision(before, after, sameGoal ? withTops : undefined);
  let { counterparts } = whole;
  let inside = whole.changes.filter(isInside);
  if (!sameGoal) {
    const parts = [partFor(original), partFor(revised)] as const;
    counterparts = counterpartsOf(...parts, withTops);
    // Under these pairs, a review or a named tree would seem to have moved from one goal to the other.
    inside = [
      ...inside.filter(({ subject }) => subject === 'model'),
      ...changesBetween(...parts, counterparts).filter(({ subject }) => subject !== 'model'),
    ];
  }
  const outside = whole.changes.filter((change) => !isInside(change));
  return {
    sameGoal,
    counterparts,
    inside: inside.filter((change) => !isWording(change)),
    outside: outside.filter((change) => !isWording(change)),
    wording: [...inside, ...outside].filter(isWording),
    touched: whole.touched,
  };
}
