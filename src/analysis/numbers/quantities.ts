import { withinBudget, type Importance } from '../bdd';
import { curveOf } from './curve';
import { isStop, unquantified } from './facts';
import { orStop } from './tally';
import type { Quantities, Subject } from './types';
import type { Workbench } from './workbench';

/** The approximations are only for comparison, so they may not take much longer than this. */
const APPROXIMATION_STEPS = 3e8;

export interface QuantifyOptions {
  readonly curve?: boolean;
  /** Gets each stage as it is found: the exact figures come first. */
  readonly onPartial?: (quantities: Quantities) => void;
}

function byContribution(a: Importance, b: Importance): number {
  return b.fussellVesely - a.fussellVesely || (a.event < b.event ? -1 : 1);
}

export function quantitiesOf(
  workbench: Workbench,
  subject: Subject,
  { curve = false, onPartial }: QuantifyOptions = {},
): Quantities {
  let found = unquantified(subject);
  if (found.missing.length > 0) return found;
  const add = (more: Partial<Quantities>): void => {
    found = { ...found, ...more };
    onPartial?.(found);
  };
  if (found.worstCase) add({ inconsistent: workbench.inconsistent(subject) });
  const exact = orStop(() => {
    const solution = workbench.solution(subject);
    return { solution, importance: solution.importance() ?? [] };
  });
  if (isStop(exact)) {
    add({ stop: exact });
    return { ...found, bounds: workbench.bounds(subject) };
  }
  const { solution, importance } = exact;
  add({ probability: solution.probability(), importance: importance.toSorted(byContribution) });
  if (curve) add({ curve: curveOf(subject, solution) });
  const approximations = withinBudget(() =>
    workbench.atMost(APPROXIMATION_STEPS, () => {
      const sets = solution.cutSets();
      return { rareEvent: sets.rareEvent(), minCutUpperBound: sets.minCutUpperBound() };
    }),
  );
  return { ...found, ...approximations };
}
