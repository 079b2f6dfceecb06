// The latent faults that are in some latent set, found without listing the sets.
import { allOf, anyOf, equationTerm, not, numbered } from '../../smt/encoding';
import type { Demand, LeafState, SolverSession } from '../../smt/session';
import { variantOf } from '../../smt/variant';

/** Only negation and conflicts lead to a set with nothing new, but they can lead to very many. */
const MOST_MISSES = 100;

/** A minimal cut set within the state's faults. Evaluation drops most of the others, and Z3 proves the rest needed. */
function shrink(session: SolverSession, demand: Demand, state: LeafState): readonly number[] {
  for (let set = state.faults; ;) {
    for (const fault of set) {
      const rest = set.filter((other) => other !== fault);
      if (session.meets(demand, rest)) set = rest;
    }
    const smaller = session.find(demand, session.fewerThan(set));
    if (!smaller) return set;
    set = smaller.faults;
  }
}

/**
 * Reports those of `candidates` that are in a latent set, and tells whether Z3 has proved that the others
 * are in none. The session is as for `latentSetsIn`. It asks for a state that reaches the goal, and
 * would not without the candidates: a minimal cut set that holds a candidate has such a state.
 */
export function findMattering(
  session: SolverSession,
  goal: number,
  candidates: readonly number[],
  onFound: (faults: readonly number[]) => void,
): boolean {
  const { circuit } = session;
  const demand: Demand = { equations: circuit.equations, goal };
  const kept = new Map(candidates.map((fault) => [fault, session.literalFor('true')]));
  const without = variantOf(session, circuit.events.keys(), (leaf) =>
    kept.has(leaf) ? allOf([numbered(leaf), kept.get(leaf)!]) : undefined,
  );
  const stillReached = allOf([without(goal), ...circuit.equations.map((it) => equationTerm(it, without))]);
  const needed = session.literalFor(not(stillReached));
  for (let misses = 0; kept.size > 0;) {
    const state = session.find(demand, [needed, ...[...kept.values()].map(not)]);
    if (!state) break;
    const set = shrink(session, demand, state);
    const found = set.filter((fault) => kept.has(fault));
    session.assert([anyOf(set.map((fault) => not(numbered(fault)))), ...found.map((it) => kept.get(it)!)]);
    for (const fault of found) kept.delete(fault);
    if (found.length > 0) onFound(found);
    else if (++misses > MOST_MISSES) return false;
  }
  return true;
}
