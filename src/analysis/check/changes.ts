import { faultSetOf, isSettled } from './results';
import type { GoalCheck, Violation } from './types';

/** How a goal's violations and latent sets differ from those of an earlier check. */
export interface Changes {
  readonly added: ReadonlySet<Violation>;
  /** Empty until the later check has ruled them out. */
  readonly gone: readonly Violation[];
}

function onlyIn(
  one: readonly Violation[],
  other: readonly Violation[],
  keyOf: (violation: Violation) => string,
): Violation[] {
  const keys = new Set(other.map(keyOf));
  return one.filter((violation) => !keys.has(keyOf(violation)));
}

/** A latent set stays the same one while its faults do. A list that is cut short rules none out. */
function latentOnlyIn(one: GoalCheck, other: GoalCheck): Violation[] {
  if (other.latentCutShort || other.verdict === 'fails-without-fault') return [];
  return onlyIn(one.latentSets, other.latentSets, (set) => JSON.stringify(faultSetOf(set).sort()));
}

/**
 * A violation stays the same one while its fault and its conflicts do, so that inserting a gate on
 * its chain is no news. Where a fault's chains were cut short, only the fault is compared.
 */
export function changesSince(before: GoalCheck, after: GoalCheck): Changes {
  const cutShort = new Set([...before.cutShort, ...after.cutShort]);
  const keyOf = ({ fault, conflicts }: Violation): string =>
    JSON.stringify([fault, cutShort.has(fault) ? [] : conflicts.toSorted()]);
  // A goal that fails without a fault lists no single faults, which does not mean that they are gone.
  const ruledOut = ({ fault }: Violation): boolean =>
    fault === null || after.verdict !== 'fails-without-fault';
  return {
    added: new Set([...onlyIn(after.violations, before.violations, keyOf), ...latentOnlyIn(after, before)]),
    gone: isSettled(after)
      ? [
          ...onlyIn(before.violations, after.violations, keyOf).filter(ruledOut),
          ...latentOnlyIn(before, after),
        ]
      : [],
  };
}
