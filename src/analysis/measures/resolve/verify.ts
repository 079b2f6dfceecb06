// The search has an encoding of its own, so its answer is held to the check before it is shown.
import { isSettled } from '../../check/results';
import type { GoalCheck } from '../../check/types';
import type { FinishedResolution } from './types';

/** Takes the checks of the model with the priorities added. Gives a goal on which the two differ, if there is one. */
export function disputedGoal(
  { after, excused }: FinishedResolution,
  goals: readonly GoalCheck[],
): string | undefined {
  return goals.find((check) => {
    const allowed = excused.get(check.top);
    if (check.confirmation?.status === 'disagrees') return true;
    if (!allowed || !isSettled(check)) return false;
    const left = new Set(after.filter(({ goal }) => goal === check.top).map(({ fault }) => fault));
    const found = new Set(check.violations.map(({ fault }) => fault));
    const stateless = check.inconsistent.filter(({ faults }) => faults.length <= 1);
    return (
      [...found].some((fault) => !left.has(fault) && !allowed.has(fault)) ||
      // Where no fault is needed, the check lists no other violation.
      (!found.has(null) && [...left].some((fault) => !found.has(fault))) ||
      stateless.some(({ faults }) => !allowed.has(faults[0] ?? null))
    );
  })?.top;
}
