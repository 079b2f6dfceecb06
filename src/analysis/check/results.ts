import type { CheckUpdate, GoalCheck, Verdict } from './types';

export function unchecked(top: string): GoalCheck {
  return {
    top,
    verdict: 'unknown',
    complete: false,
    violations: [],
    inconsistent: [],
    cutShort: [],
    blockers: [],
  };
}

/** The results after this news. Goals with none keep their identity. */
export function applyUpdates(goals: readonly GoalCheck[], updates: readonly CheckUpdate[]): GoalCheck[] {
  const byTop = new Map(goals.map((goal) => [goal.top, goal]));
  for (const update of updates) {
    // Where the engines disagree, that takes the place of the result.
    const known = update.confirmation?.status === 'disagrees' ? undefined : byTop.get(update.top);
    const goal = known ?? unchecked(update.top);
    byTop.set(update.top, {
      ...goal,
      ...update,
      violations: update.violations ? goal.violations.concat(update.violations) : goal.violations,
      inconsistent: update.inconsistent ? goal.inconsistent.concat(update.inconsistent) : goal.inconsistent,
    });
  }
  return [...byTop.values()];
}

/** Whether the verdict shows something wrong with the system, as opposed to `safe` or no answer. */
export function isFinding(verdict: Verdict): boolean {
  return verdict !== 'safe' && verdict !== 'unknown';
}

/** Whether Z3 has proved the verdict and found every violating fault, if not every chain. */
export function isSettled({ complete, cutShort }: GoalCheck): boolean {
  return complete || cutShort.length > 0;
}
