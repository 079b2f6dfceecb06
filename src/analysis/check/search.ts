import type { EventCircuit } from '../smt/circuit';
import { allOf, anyOf, atMost, not, numbered } from '../smt/encoding';
import { ReplayFailed, type Demand, type SolverSession } from '../smt/session';
import type { Inconsistency, Violation } from './types';

/** One fault by its number, or none. */
export type Cause = number | null;

/** Findings are passed on in batches of at most this many, and always before the next call to Z3. */
const BATCH = 500;

/** How often the equations are applied in search of a nearby state. What is not found so is left to Z3. */
const ROUNDS = 3;

const faultsOf = (cause: Cause): number[] => (cause === null ? [] : [cause]);

function* batched<T, U>(items: Iterable<T>, convert: (item: T) => U): Generator<U[]> {
  let batch: U[] = [];
  for (const item of items) {
    if (batch.push(convert(item)) < BATCH) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** For each event, its causes whose value a dependent event can change. The others are settled by the fault. */
function unsettledCauses(circuit: EventCircuit): number[][] {
  const unsettled: boolean[] = [];
  circuit.events.forEach(({ kind }, event) => {
    unsettled[event] = kind === 'dependent' || circuit.inputs[event]!.some((input) => unsettled[input]);
  });
  return circuit.events.map((_, event) => circuit.causesOf(event).filter((cause) => unsettled[cause]));
}

/**
 * The questions of the check, for one goal. Each state that Z3 finds is also tried with every other
 * fault by plain evaluation (model rotation, after Marques-Silva and Lynce), which spares a solver
 * call for most violations. That nothing more exists is always Z3's proof.
 */
export class SingleFaultSearch {
  private readonly circuit: EventCircuit;
  private readonly violating: Demand;
  private readonly faultless: string;
  private readonly unsettledCauses: number[][];
  /** For each violating cause, the terms that describe its chains so far. */
  private readonly chains = new Map<Cause, Set<string>>();

  constructor(
    private readonly session: SolverSession,
    private readonly goal: number,
  ) {
    this.circuit = session.circuit;
    this.violating = { equations: this.circuit.equations, goal };
    this.unsettledCauses = unsettledCauses(this.circuit);
    this.faultless = session.exactly([]);
    session.assert([atMost(1, this.circuit.faults.map(numbered))]);
  }

  private literalOf(cause: Cause): string {
    return cause === null ? this.faultless : numbered(cause);
  }

  private nameOf(cause: Cause): string | null {
    return cause === null ? null : this.circuit.nameOf(cause);
  }

  /** The causes that meet the demand in this state or one near it. The circuit is in it as each is yielded. */
  private *rotate(
    causes: Iterable<Cause>,
    demand: Demand,
    active: readonly string[],
  ): Generator<[Cause, readonly string[]]> {
    const { circuit, session } = this;
    for (const cause of causes) {
      if (session.meets(demand, faultsOf(cause))) yield [cause, active];
      else if (!circuit.solves(demand.equations)) {
        for (let round = 0; round < ROUNDS && !circuit.solves(demand.equations); round++)
          circuit.relax(demand.equations);
        if (session.meets(demand, faultsOf(cause))) yield [cause, circuit.active()];
        circuit.activate(active);
      }
    }
  }

  /** Calls `visit` with the circuit in a state of each cause that can meet the demand, once for each. */
  private *sweep<T>(
    causes: readonly Cause[],
    demand: Demand,
    visit: (cause: Cause, active: readonly string[]) => T,
  ): Generator<T[]> {
    const { session } = this;
    const open = new Set(causes);
    const sweeping = session.literalFor(anyOf(causes.map((cause) => this.literalOf(cause))));
    while (open.size > 0) {
      const active = session.findActive(demand, [sweeping]);
      if (!active) return;
      const met: Cause[] = [];
      yield* batched(this.rotate(open, demand, active), ([cause, activeHere]) => {
        met.push(cause);
        return visit(cause, activeHere);
      });
      if (met.length === 0) throw new ReplayFailed();
      for (const cause of met) open.delete(cause);
      session.assert(met.map((cause) => not(allOf([sweeping, this.literalOf(cause)]))));
    }
  }

  /**
   * The circuit's present violation, and a term that holds in just those states of the same cause
   * that have its chain. Events off the chain are left out, so their conflicts cost nothing.
   */
  private describe(cause: Cause, active: readonly string[]): { violation: Violation; term: string } {
    const { circuit } = this;
    const seen = new Set([this.goal]);
    const literals = [this.literalOf(cause)];
    const conflicts: string[] = [];
    for (const event of seen) {
      const holds = circuit.holds(event);
      literals.push(holds ? numbered(event) : not(numbered(event)));
      if (!holds) continue;
      if (circuit.equationOf(event)) conflicts.push(circuit.nameOf(event));
      for (const next of this.unsettledCauses[event]!) seen.add(next);
    }
    return { violation: { fault: this.nameOf(cause), active, conflicts }, term: allOf(literals) };
  }

  /** One violation for each of these causes that has any. */
  firstViolations(causes: readonly Cause[]): Generator<Violation[]> {
    return this.sweep(causes, this.violating, (cause, active) => {
      const { violation, term } = this.describe(cause, active);
      this.chains.set(cause, new Set([term]));
      return violation;
    });
  }

  /** The other chains of the causes found so far. Returns those that have more than `limit`. */
  *furtherViolations(limit: number): Generator<Violation[], (string | null)[]> {
    const { session, violating } = this;
    const cutShort: (string | null)[] = [];
    // Without dependencies a fault has one state, and so one chain.
    if (this.circuit.equations.length === 0 || this.chains.size === 0) return cutShort;
    const open = new Map(this.chains);
    const listing = session.literalFor(anyOf([...open.keys()].map((cause) => this.literalOf(cause))));
    let known = [...open.values()].flatMap((terms) => [...terms]);
    while (known.length > 0) {
      session.assert(known.map((term) => not(allOf([listing, term]))));
      const active = session.findActive(violating, [listing]);
      if (!active) return cutShort;
      known = [];
      const found: Violation[] = [];
      for (const [cause, terms] of open) {
        if (!session.meets(violating, faultsOf(cause))) continue;
        const { violation, term } = this.describe(cause, active);
        if (terms.has(term)) continue;
        if (terms.size < limit) {
          terms.add(term);
          known.push(term);
          found.push(violation);
        } else {
          open.delete(cause);
          known.push(this.literalOf(cause));
          cutShort.push(violation.fault);
        }
      }
      if (found.length > 0) yield found;
    }
    throw new ReplayFailed();
  }

  private withoutState(causes: readonly Cause[], demand: Demand): Cause[] {
    const solved = new Set([...this.sweep(causes, demand, (cause) => cause)].flat());
    return causes.filter((cause) => !solved.has(cause));
  }

  /** The sets of at most one fault that have no state, in groups that share a contradiction. */
  *inconsistencies(): Generator<Inconsistency[]> {
    const { equations, faults } = this.circuit;
    if (equations.length === 0) return;
    const untried = [null, ...faults].filter((cause) => !this.chains.has(cause));
    let unexplained = this.withoutState(untried, { equations });
    while (unexplained.length > 0) {
      const [first, ...others] = unexplained as [Cause, ...Cause[]];
      const core = this.session.contradiction(equations, [this.literalOf(first)]);
      const explained = new Set([first, ...this.withoutState(others, { equations: core })]);
      const dependencies = core.map(({ dependency }) => dependency);
      yield [...explained].map((cause) => ({
        faults: faultsOf(cause).map((fault) => this.circuit.nameOf(fault)),
        dependencies,
      }));
      unexplained = others.filter((cause) => !explained.has(cause));
    }
  }

  /** The total that an ordinary fault tree would give: every dependent event is false, so evaluation suffices. */
  countWithoutConflicts(): number {
    this.circuit.activate([]);
    const reaches = (cause: Cause): boolean =>
      this.session.meets({ equations: [], goal: this.goal }, faultsOf(cause));
    return reaches(null) ? 1 : this.circuit.faults.filter(reaches).length;
  }
}
