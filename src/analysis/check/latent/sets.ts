import type { EventCircuit } from '../../smt/circuit';
import { CutSetSearch } from '../../smt/cutSets';
import { anyOf, numbered } from '../../smt/encoding';
import { ReplayFailed, type Demand, type SolverSession } from '../../smt/session';
import type { LatentSet } from '../types';
import { kindsOf, type FaultKinds } from './kinds';

/** The set in the circuit's present state, which must reach the goal. */
function describe(circuit: EventCircuit, goal: number, set: readonly number[]): LatentSet {
  const names = (events: readonly number[]): string[] => events.map((event) => circuit.nameOf(event));
  const chain = new Set(circuit.equations.length > 0 ? [goal] : []);
  for (const event of chain)
    for (const cause of circuit.causesOf(event)) if (circuit.holds(cause)) chain.add(cause);
  const { latent, evident } = kindsOf(circuit, set);
  return {
    fault: names(evident)[0] ?? null,
    latent: names(latent).sort(),
    active: circuit.active(),
    conflicts: names([...chain].filter((event) => circuit.equationOf(event))),
  };
}

/**
 * Every latent set in batches, the smallest first. The session admits one evident fault at most, and only
 * these faults, none of which reaches the goal alone. A subset of an admitted set is admitted too, so
 * a set that is minimal among them is minimal among all.
 */
export function* latentSetsIn(
  session: SolverSession,
  goal: number,
  { latent, evident }: FaultKinds,
): Generator<LatentSet[]> {
  const { circuit } = session;
  const demand: Demand = { equations: circuit.equations, goal };
  const all = [...latent, ...evident];
  const search = new CutSetSearch(session, demand, {
    // The evident faults count for one between them, which makes the bound on the order far smaller.
    counted: [...latent.map(numbered), session.define(anyOf(evident.map(numbered)))],
    addable: (set) => (kindsOf(circuit, set).evident.length > 0 ? latent : all),
    pairing: latent,
  });
  for (let order = search.nextOrder(2, Infinity); order; order = search.nextOrder(order + 1, Infinity)) {
    for (const sets of search.ofOrder(order)) {
      yield sets.map((set) => {
        if (!session.meets(demand, set)) throw new ReplayFailed();
        return describe(circuit, goal, set);
      });
    }
  }
}
