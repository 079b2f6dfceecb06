import { UnfinishedError, type CutSetSort } from '../bdd';
import { countInFamily, taggedIn } from '../latent/cutSets';
import { FEW, totalOf } from './basics';
import type { GoalSolver } from './goalSolver';
import type { Query, Stop, SetCount } from './types';

const SAMPLE_SIZE = 50;

/** The result of `work`, or why the diagrams did not fit. */
export function orStop<T>(work: () => T): T | Stop {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnfinishedError) return { cause: error.limit, message: error.message };
    throw error;
  }
}

/** Counts a query's sets on the diagrams, and lists the first `limit`. */
export function countSets(solver: GoalSolver, query: Query, limit: number, sort: CutSetSort): SetCount {
  const { kept, all } = solver.family(query);
  const { maxOrder = Infinity, cutOff } = query.truncation;
  // Z3 cannot search by probability, so it would also have to list the sets below the cut-off.
  const searched = cutOff ? all?.byOrder.filter(({ order }) => order <= maxOrder) : kept.byOrder;
  const tagged = taggedIn(query);
  return {
    ...(tagged.length > 0 && { latent: countInFamily(tagged, kept) }),
    byOrder: kept.byOrder,
    leftOut: all && all.count - kept.count,
    inconsistent: solver.inconsistent(query),
    probability: solver.knownProbability(query),
    sets: kept.page(0, limit, sort),
    few: searched !== undefined && totalOf(searched) <= FEW,
    sample: kept.sample(SAMPLE_SIZE).map(({ events }) => events),
  };
}
