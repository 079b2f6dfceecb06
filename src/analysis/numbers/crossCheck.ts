// Each engine holds the other's cut sets to its own view of the model.
import type { CutSets, Goal } from '../bdd/types';
import { refuteCutSets } from '../smt/cutSets';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import type { CrossCheck, Listing } from './types';

function setText(events: readonly string[]): string {
  return `{${events.join(', ')}}`;
}

function disagrees(detail: string): CrossCheck {
  return { status: 'disagrees', detail };
}

/** The diagrams must hold every listed set, and no more than Z3 found of the orders that it finished. */
export function checkListing(family: CutSets, listing: Listing): CrossCheck {
  const stray = listing.sets.find(({ events }) => !family.has(events));
  if (stray)
    return disagrees(`Z3 finds the minimal cut set ${setText(stray.events)}, but decision diagrams do not.`);
  const listed = new Map(listing.byOrder.map(({ order, count }) => [order, count]));
  const counted = new Map(family.byOrder.map(({ order, count }) => [order, count]));
  for (const order of new Set([...listed.keys(), ...counted.keys()])) {
    const [byZ3, byDiagrams] = [listed.get(order) ?? 0n, counted.get(order) ?? 0n];
    const finished = listing.complete || order <= listing.completeToOrder;
    if (finished ? byZ3 !== byDiagrams : byZ3 > byDiagrams)
      return disagrees(`Of order ${order}, Z3 finds ${byZ3} and decision diagrams find ${byDiagrams}.`);
  }
  return { status: 'all' };
}

/** Z3 must prove each of the sets critical and minimal. `rlimit` bounds its work for one check. */
export function checkSample(
  z3: Z3,
  { model, top }: Goal,
  sample: readonly (readonly string[])[],
  rlimit?: number,
): CrossCheck {
  const bounded: Z3 = { withSolver: (options, work) => z3.withSolver({ ...options, rlimit: rlimit! }, work) };
  try {
    const [refuted] = refuteCutSets(rlimit === undefined ? z3 : bounded, model, top, sample);
    if (!refuted) return { status: 'sample', size: sample.length };
    return disagrees(`Decision diagrams find the minimal cut set ${setText(refuted)}, but Z3 refutes it.`);
  } catch (error) {
    if (error instanceof SolverGaveUp && rlimit !== undefined) return { status: 'none' };
    throw error;
  }
}
