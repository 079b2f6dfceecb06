// The latent faults that are in some latent set, found without listing the sets.
import { allOf, equationTerm, not, numbered } from '../../smt/encoding';
import type { Demand, SolverSession } from '../../smt/session';
import { variantOf } from '../../smt/variant';
import { shrink } from './sets';

type Faults = readonly number[];

/** Reading a state from Z3 takes time in proportion to the events, so their product is held to a few seconds. */
const MOST_EVENTS_READ = 100_000;
const MOST_STATES = 300;

/**
 * Reports those of `candidates` that are in a latent set, and tells whether Z3 has proved that the others
 * are in none. The session is as for `latentSetsIn`. It asks for a state that reaches the goal, and
 * would not without the candidates: a minimal cut set that holds a candidate has such a state.
 */
export function findMattering(
  session: SolverSession,
  goal: number,
  candidates: Faults,
  onFound: (faults: Faults) => void,
): boolean {
  const { circuit } = session;
  const demand: Demand = { equations: circuit.equations, goal };
  // Each candidate's literal puts it back, once it is known to matter.
  const open = new Map(candidates.map((fault) => [fault, session.literalFor('true')]));
  const without = variantOf(session, circuit.events.keys(), (leaf) =>
    open.has(leaf) ? allOf([numbered(leaf), open.get(leaf)!]) : undefined,
  );
  const stillReached = allOf([without(goal), ...circuit.equations.map((it) => equationTerm(it, without))]);
  const needed = session.literalFor(not(stillReached));

  const take = (faults: Faults): Faults => {
    const set = shrink(session, demand, faults);
    const found = set.filter((fault) => open.has(fault));
    // With negation or conflicts the set may hold no candidate, and must then not come again.
    const excluded = not(allOf([needed, ...set.map(numbered)]));
    session.assert([excluded, ...found.map((fault) => open.get(fault)!)]);
    for (const fault of found) open.delete(fault);
    if (found.length > 0) onFound(found);
    return set;
  };

  for (let left = Math.min(MOST_STATES, MOST_EVENTS_READ / circuit.events.length); open.size > 0; left--) {
    if (left <= 0) return false;
    const state = session.find(demand, [needed, ...[...open.values()].map(not)]);
    if (!state) break;
    const set = take(state.faults);
    // A candidate that can stand in for one of the set's faults is found more cheaply.
    for (const dropped of set) {
      const rest = set.filter((fault) => fault !== dropped);
      for (const fault of open.keys()) if (session.meets(demand, [...rest, fault])) take([...rest, fault]);
    }
  }
  return true;
}
