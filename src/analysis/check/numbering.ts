// A violation has the same number in the editor, on the diagram and in every export.
import { goalsOf } from '../../model/graph';
import { memoize } from '../../model/memo';
import type { Model } from '../../model/types';
import { byNaturalOrder } from '../../model/words';
import { faultSetOf } from './results';
import type { GoalCheck, Violation } from './types';

/** Those that a conflict causes come first. */
const inReadingOrder = memoize((violations: readonly Violation[]): readonly Violation[] =>
  violations.toSorted(
    (a, b) =>
      Math.sign(b.conflicts.length) - Math.sign(a.conflicts.length) ||
      byNaturalOrder(a.fault ?? '', b.fault ?? '') ||
      byNaturalOrder(a.conflicts.join(), b.conflicts.join()),
  ),
);

const smallestFirst = memoize((sets: readonly Violation[]): readonly Violation[] =>
  sets
    .map((set) => ({ set, size: faultSetOf(set).length, names: faultSetOf(set).join(' ') }))
    .sort((a, b) => a.size - b.size || byNaturalOrder(a.names, b.names))
    .map(({ set }) => set),
);

/** All that reaches a goal, in the order of its numbers: single faults, and then latent sets. */
export const violationsOf = memoize(({ violations, latentSets }: GoalCheck): readonly Violation[] =>
  inReadingOrder(violations).concat(smallestFirst(latentSets)),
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
    for (const check of ordered)
      for (const violation of violationsOf(check))
        all.set(violation, { number: all.size + 1, top: check.top, violation });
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
