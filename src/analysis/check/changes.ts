import { isSettled } from './results';
import type { GoalCheck, Violation } from './types';

/** How a goal's violations differ from those of an earlier check. */
export interface Changes {
  readonly added: ReadonlySet<Violation>;
  /** Empty until the later check has ruled them out. */
  readonly gone: readonly Violation[];
}

/**
 * A violation stays the same one while its fault and its conflicts do, so that inserting a gate on
 * its chain is no news. Where a fault's chains were cut short, only the fault is compared.
 */
export function changesSince(before: GoalCheck, after: GoalCheck): Changes {
  const cutShort = new Set([...before.cutShort, ...after.cutShort]);
  const keyOf = ({ fault, conflicts }: Violation): string =>
    JSON.stringify([fault, cutShort.has(fault) ? [] : conflicts.toSorted()]);
  const onlyIn = (one: GoalCheck, other: GoalCheck): Violation[] => {
    const keys = new Set(other.violations.map(keyOf));
    return one.violations.filter((violation) => !keys.has(keyOf(violation)));
  };
  // A goal that fails without a fault lists no single faults, which does not mean that they are gone.
  const ruledOut = ({ fault }: Violation): boolean =>
    fault === null || after.verdict !== 'fails-without-fault';
  return {
    added: new Set(onlyIn(after, before)),
    gone: isSettled(after) ? onlyIn(before, after).filter(ruledOut) : [],
  };
}
