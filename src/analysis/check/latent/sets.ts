import { faultSetOf } from '../results';
import { CutSetSearch } from '../../smt/cutSets';
import { anyOf, not, numbered } from '../../smt/encoding';
import { ReplayFailed, type Demand, type SolverSession } from '../../smt/session';
import type { LatentSet } from '../types';
import { kindsOf, type FaultKinds } from './kinds';

/** Z3 is slow to count further, so larger sets are found in any order. */
export const MOST_COUNTED = 16;

/** Some seconds. A question costs the events and the count of the faults, which grows as the order's square. */
const MOST_WORK = 2_000_000;

/** The most sets to find in any order. */
const MOST_UNORDERED = 10;

/**
 * A minimal cut set within these faults, which reach the goal in the circuit's present state. Evaluation
 * drops most of the others, and Z3 proves the rest needed.
 */
export function shrink(session: SolverSession, demand: Demand, faults: readonly number[]): readonly number[] {
  for (let set = faults; ;) {
    for (const fault of set) {
      const rest = set.filter((other) => other !== fault);
      if (session.meets(demand, rest)) set = rest;
    }
    const smaller = session.find(demand, session.fewerThan(set));
    if (!smaller) return set;
    set = smaller.faults;
  }
}

/** The set in the circuit's present state, which must reach the goal. */
function describe(session: SolverSession, goal: number, set: readonly number[]): LatentSet {
  const { circuit } = session;
  if (!session.meets({ equations: circuit.equations, goal }, set)) throw new ReplayFailed();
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
 * Latent sets in batches, the smallest first, as far as the work allows. Returns whether those are all.
 * The session admits one evident fault at most, and only these faults, none of which reaches the goal alone.
 * A subset of an admitted set is admitted too, so a set that is minimal among them is minimal among all.
 */
export function* latentSetsIn(
  session: SolverSession,
  goal: number,
  { latent, evident }: FaultKinds,
): Generator<LatentSet[], boolean> {
  const { circuit } = session;
  const demand: Demand = { equations: circuit.equations, goal };
  const all = [...latent, ...evident];
  const search = new CutSetSearch(session, demand, {
    // The evident faults count for one between them, which makes the bound on the order far smaller.
    counted: [...latent.map(numbered), session.define(anyOf(evident.map(numbered)))],
    addable: (set) => (kindsOf(circuit, set).evident.length > 0 ? latent : all),
    pairing: latent,
  });
  let [work, asked] = [0, session.questions];
  for (let order = 1; ;) {
    const next = search.nextOrder(order + 1, MOST_COUNTED);
    if (next === undefined || next > MOST_COUNTED) return next === undefined;
    order = next;
    for (const sets of search.ofOrder(order)) {
      yield sets.map((set) => describe(session, goal, set));
      work += (session.questions - asked) * (circuit.events.length + latent.length * order ** 2);
      asked = session.questions;
      if (work > MOST_WORK) return false;
    }
  }
}

/** Some latent sets beside those listed, sorted by size, and whether they are all. The session is as above. */
export function otherLatentSets(
  session: SolverSession,
  goal: number,
  listed: readonly LatentSet[],
): { sets: LatentSet[]; whole: boolean } {
  const { circuit } = session;
  const demand: Demand = { equations: circuit.equations, goal };
  const barring = (set: LatentSet): string =>
    anyOf(faultSetOf(set).map((fault) => not(numbered(circuit.numberOf(fault)))));
  session.assert(listed.map(barring));
  const sets: LatentSet[] = [];
  let state;
  while ((state = session.find(demand, [])) && sets.length < MOST_UNORDERED) {
    sets.push(describe(session, goal, shrink(session, demand, state.faults)));
    session.assert([barring(sets.at(-1)!)]);
  }
  return { sets: sets.sort((a, b) => faultSetOf(a).length - faultSetOf(b).length), whole: !state };
}
