// What `compare --json` prints. Its fields are promised to programs.
import { countOf, type ExactCount } from '../count';
import { DEFAULT_LISTED } from '../numbers/goals';
import type { Compared } from './findDifference';

/** A comparison that did not finish has the relation `unknown`, and null for each count. */
export interface CompareResult {
  readonly relation: 'identical' | 'overlapping' | 'disjoint' | 'unknown';
  /** How many minimal cut sets both trees have. */
  readonly common: ExactCount | null;
  /** In the new tree's names. The new ways to fail come first. */
  readonly added: readonly (readonly string[])[];
  /** In the original's names. */
  readonly removed: readonly (readonly string[])[];
  readonly addedCount: ExactCount | null;
  readonly removedCount: ExactCount | null;
  /** How many of the added sets contain no original one. */
  readonly newWaysCount: ExactCount | null;
  /** Whether sets are missing from the lists. */
  readonly truncated: boolean;
  /** The trees in which some set of at most one fault has no state, and so is not compared. */
  readonly inconsistent: readonly ('original' | 'new')[] | null;
}

export function compareResult(compared: Compared, limit = DEFAULT_LISTED): CompareResult {
  if ('unfinished' in compared)
    return {
      relation: 'unknown',
      common: null,
      added: [],
      removed: [],
      addedCount: null,
      removedCount: null,
      newWaysCount: null,
      truncated: true,
      inconsistent: null,
    };
  const { relation, common, newWays, extended, removed, inconsistent } = compared;
  const added = [...newWays.sets, ...extended.sets].slice(0, limit);
  const addedCount = newWays.count + extended.count;
  return {
    relation,
    common: countOf(common.count),
    added,
    removed: removed.sets,
    addedCount: countOf(addedCount),
    removedCount: countOf(removed.count),
    newWaysCount: countOf(newWays.count),
    truncated: added.length < addedCount || removed.sets.length < removed.count,
    inconsistent,
  };
}
