import { compareGoals, singleFaults, UnfinishedError } from '../../analysis/bdd';
import type { Comparison, Goal, Progress } from '../../analysis/bdd/types';
import { differenceOf, pageOf, type Change, type Difference } from '../../analysis/compare/difference';
import { sharedNames, type Pairs } from '../../analysis/compare/pairing';
import { mayConflict } from '../../model/graph';
import type { TaskContext } from '../protocol';

export interface CompareInput {
  readonly original: Goal;
  readonly revised: Goal;
  readonly pairs: Pairs;
  /** How many sets of each kind to list. */
  readonly limit: number;
}

let last: Comparison | undefined;

function isInconsistent({ model, top }: Goal): boolean {
  return mayConflict(model) && singleFaults(model, top).inconsistent.length > 0;
}

export function compare(
  { original, revised, pairs, limit }: CompareInput,
  context: TaskContext<Progress>,
): Difference | { readonly unfinished: string } {
  last = undefined;
  try {
    last = compareGoals(original, revised, sharedNames(original, revised, pairs), {
      onProgress: (progress) => context.report(progress),
    });
    return differenceOf(last, limit, [
      ...(isInconsistent(original) ? (['original'] as const) : []),
      ...(isInconsistent(revised) ? (['new'] as const) : []),
    ]);
  } catch (error) {
    if (error instanceof UnfinishedError) return { unfinished: error.message };
    throw error;
  }
}

/** Further sets of the last comparison. */
export function moreSets({
  change,
  offset,
  limit,
}: {
  change: Change;
  offset: number;
  limit: number;
}): (readonly string[])[] {
  if (!last) throw new Error('The comparison is no longer held.');
  return pageOf(last[change], offset, limit);
}
