// A violation has the same number in the editor, on the diagram and in every export.
import { goalsOf } from '../../model/graph';
import { memoize } from '../../model/memo';
import type { Model } from '../../model/types';
import { byNaturalOrder } from '../../model/words';
import type { GoalCheck, Violation } from './types';

/** Those that a conflict causes come first. */
export const inReadingOrder = memoize((violations: readonly Violation[]): readonly Violation[] =>
  violations.toSorted(
    (a, b) =>
      Math.sign(b.conflicts.length) - Math.sign(a.conflicts.length) ||
      byNaturalOrder(a.fault ?? '', b.fault ?? '') ||
      byNaturalOrder(a.conflicts.join(), b.conflicts.join()),
  ),
);

export interface NumberedViolation {
  /** From 1, through all goals. */
  readonly number: number;
  readonly top: string;
  readonly violation: Violation;
}

const numbered = memoize((checks: readonly GoalCheck[]) =>
  memoize((model: Model): ReadonlyMap<Violation, NumberedViolation> => {
    const goals = new Set(goalsOf(model));
    const all = new Map<Violation, NumberedViolation>();
    const ordered = checks.toSorted((a, b) => Number(goals.has(b.top)) - Number(goals.has(a.top)));
    for (const { top, violations } of ordered)
      for (const violation of inReadingOrder(violations))
        all.set(violation, { number: all.size + 1, top, violation });
    return all;
  }),
);

/** In the order of their numbers. Other gates follow the goals, so that checking one changes no goal's numbers. */
export function numberViolations(
  model: Model,
  checks: readonly GoalCheck[],
): ReadonlyMap<Violation, NumberedViolation> {
  return numbered(checks)(model);
}
