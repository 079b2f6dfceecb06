import type { CheckUpdate, GoalCheck, Verdict, Violation } from './types';

export function unchecked(top: string): GoalCheck {
  return {
    top,
    verdict: 'unknown',
    complete: false,
    violations: [],
    latentSets: [],
    latentFaults: [],
    inconsistent: [],
    cutShort: [],
    blockers: [],
  };
}

function extended<T>(list: readonly T[], more: readonly T[] | undefined): readonly T[] {
  return more ? list.concat(more) : list;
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
      violations: extended(goal.violations, update.violations),
      latentSets: extended(goal.latentSets, update.latentSets),
      latentFaults: extended(goal.latentFaults, update.latentFaults),
      inconsistent: extended(goal.inconsistent, update.inconsistent),
    });
  }
  return [...byTop.values()];
}

/** Whether the verdict shows something wrong with the system, as opposed to `safe` or no answer. */
export function isFinding(verdict: Verdict): boolean {
  return verdict !== 'safe' && verdict !== 'unknown';
}

/** Whether Z3 has proved the verdict and found every violating fault, if not every chain or latent set. */
export function isSettled({ complete, cutShort, latentCutShort, inconsistentCutShort }: GoalCheck): boolean {
  return complete || cutShort.length > 0 || latentCutShort === true || inconsistentCutShort === true;
}

/** Every fault of a violation or a latent set, in the order in which they occur: the evident one is last. */
export function faultSetOf({ fault, latent = [] }: Violation): string[] {
  return fault === null ? [...latent] : [...latent, fault];
}
