// What can be said of a goal without an engine.
import { groupOf } from '../../model/commonCause';
import { coneOf, mayConflict } from '../../model/graph';
import { expandMeasures } from '../../model/measures/overrulings';
import { isFault } from '../../model/model';
import type { Model, Probability } from '../../model/types';
import type { Goal, OrderCount, Truncation } from '../bdd/types';
import type { Quantities, Stop } from './types';

/** Z3 lists this many in a second or two. Past it, the diagrams give the result and Z3 confirms a sample. */
export const FEW = 1000;

/** Each fault of the cone with the event model that applies to it: its group's, or else its own. */
export function eventModelsOf({ model, top }: Goal): Map<string, Probability | undefined> {
  return new Map(
    coneOf(expandMeasures(model), top).faults.map((name) => {
      const event = model.events.get(name);
      return [name, (groupOf(model, name) ?? (isFault(event) ? event : undefined))?.probability];
    }),
  );
}

export function missingOf(goal: Goal): string[] {
  return [...eventModelsOf(goal)].flatMap(([name, probability]) => (probability ? [] : [name])).sort();
}

export function hasConflicts(model: Model, top: string): boolean {
  return mayConflict(model) && coneOf(expandMeasures(model), top).dependencies.length > 0;
}

export function isTruncated({ maxOrder, cutOff }: Truncation): boolean {
  return maxOrder !== undefined || Boolean(cutOff);
}

export function totalOf(byOrder: readonly OrderCount[]): bigint {
  return byOrder.reduce((sum, { count }) => sum + count, 0n);
}

/** What is known of a goal's conflicts before any engine has run. */
export function uncheckedConflicts({ model, top }: Goal): Pick<Quantities, 'worstCase' | 'inconsistent'> {
  const worstCase = hasConflicts(model, top);
  return { worstCase, inconsistent: worstCase ? undefined : false };
}

/** A goal's numbers before any engine has run. */
export function unquantified(goal: Goal): Quantities {
  const { model, top } = goal;
  return {
    top,
    missionTime: model.missionTime,
    ...uncheckedConflicts(goal),
    missing: missingOf(goal),
    importance: [],
  };
}

export function isStop(value: object): value is Stop {
  return 'cause' in value;
}
