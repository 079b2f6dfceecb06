import { withinBudget, type Importance } from '../bdd';
import { isStop, unquantified } from './basics';
import { orStop } from './counting';
import { curveOf } from './curve';
import type { GoalSolver } from './goalSolver';
import type { Quantities, Subject } from './types';

/** The approximations are only for comparison, so they may not take much longer than this. */
const APPROXIMATION_STEPS = 3e8;

export interface QuantitiesOptions {
  readonly curve?: boolean;
  /** Leaves out the importance and the approximations, which can take longer than the probability. */
  readonly probabilityOnly?: boolean | undefined;
  /** Gets each stage as it is found: the exact figures come first. */
  readonly onPartial?: (quantities: Quantities) => void;
}

function byContribution(a: Importance, b: Importance): number {
  return b.fussellVesely - a.fussellVesely || (a.event < b.event ? -1 : 1);
}

export function quantitiesOf(
  solver: GoalSolver,
  subject: Subject,
  { curve = false, probabilityOnly, onPartial }: QuantitiesOptions = {},
): Quantities {
  let found = unquantified(subject);
  if (found.missing.length > 0) return found;
  const add = (more: Partial<Quantities>): void => {
    found = { ...found, ...more };
    onPartial?.(found);
  };
  if (found.worstCase) add({ inconsistent: solver.inconsistent(subject) });
  const exact = orStop(() => {
    const solution = solver.solution(subject);
    return { solution, importance: probabilityOnly ? [] : (solution.importance() ?? []) };
  });
  if (isStop(exact)) {
    add({ stop: exact });
    return { ...found, bounds: solver.bounds(subject) };
  }
  const { solution, importance } = exact;
  add({ probability: solution.probability(), importance: importance.toSorted(byContribution) });
  if (probabilityOnly) return found;
  if (curve) add({ curve: curveOf(subject, solution) });
  const approximations = withinBudget(() =>
    solver.atMost(APPROXIMATION_STEPS, () => {
      const sets = solution.cutSets();
      return { rareEvent: sets.rareEvent(), minCutUpperBound: sets.minCutUpperBound() };
    }),
  );
  return { ...found, ...approximations };
}
