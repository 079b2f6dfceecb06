// The part of the check that follows the single faults, for a goal with latent faults in its cone.
import type { EventCircuit } from '../../smt/circuit';
import { allOf, atMost, not, numbered } from '../../smt/encoding';
import { withSession, type SolverSession } from '../../smt/session';
import { OutOfMemory, SolverGaveUp, type Z3 } from '../../smt/z3';
import type { GoalCheck, Inconsistency, LatentSet } from '../types';
import { kindsOf, type FaultKinds } from './kinds';
import { findMattering } from './mattering';
import { latentSetsIn, otherLatentSets } from './sets';
import { StatelessSearch, type StateProof } from './stateless';

/** Of the sets of two or more faults that have no state. */
export const MOST_STATELESS = 20;

/** Z3's bound on one question whose answer cannot change the verdict: some tenths of a second. */
const EFFORT = 2_000_000;

/** The same for a question about the smallest latent sets, which are worth more. */
const LISTING_EFFORT = 5 * EFFORT;

export class LatentCheck {
  constructor(
    private readonly z3: Z3,
    private readonly circuit: EventCircuit,
    private readonly report: (news: Partial<GoalCheck>) => void = () => undefined,
  ) {}

  /** In a solver that admits one evident fault at most, and none of `barred`. */
  private admitting<T>(
    barred: readonly string[],
    effort: number | undefined,
    work: (session: SolverSession, admitted: FaultKinds) => T,
  ): T {
    const { circuit } = this;
    const out = new Set(barred.map((name) => circuit.numberOf(name)));
    const admitted = kindsOf(
      circuit,
      circuit.faults.filter((fault) => !out.has(fault)),
    );
    return withSession(
      this.z3,
      circuit,
      (session) => {
        session.assert([atMost(1, admitted.evident.map(numbered)), ...[...out].map(numbered).map(not)]);
        return work(session, admitted);
      },
      effort,
    );
  }

  /**
   * Reports the latent sets, up to the limit, and the faults that matter. `violating` are all the faults that
   * reach the goal alone. Returns how many sets it has listed, and whether there are more.
   */
  listSets(top: string, violating: readonly string[], limit: number): { count: number; more: boolean } {
    const goal = this.circuit.numberOf(top);
    const demand = { equations: this.circuit.equations, goal };
    if (!this.admitting(violating, undefined, (session) => session.possible(demand, []))) {
      this.report({ allLatentFaults: true });
      return { count: 0, more: false };
    }
    if (violating.length === 0) this.report({ verdict: 'violated-after-latent' });

    const mattering = new Set<string>();
    const listed: LatentSet[] = [];
    let more = false;
    const list = (batch: readonly LatentSet[]): void => {
      const latentSets = batch.slice(0, limit - listed.length);
      const latentFaults = [...new Set(latentSets.flatMap(({ latent }) => latent))].filter(
        (fault) => !mattering.has(fault),
      );
      for (const fault of latentFaults) mattering.add(fault);
      for (const set of latentSets) listed.push(set);
      more ||= latentSets.length < batch.length;
      this.report({ latentSets, latentFaults });
    };
    const ended = finishes(() =>
      this.admitting(violating, LISTING_EFFORT, (session, admitted) => {
        const batches = latentSetsIn(session, goal, admitted);
        for (;;) {
          const step = batches.next();
          if (step.done) return step.value;
          list(step.value);
          if (more) return true;
        }
      }),
    );
    if (!ended) {
      const others = this.admitting(violating, undefined, (session) =>
        otherLatentSets(session, goal, listed),
      );
      more = !others.whole;
      // Sets that may not be the smallest are listed only where there would be none.
      if (more && listed.length === 0) this.report({ latentUnordered: true });
      if (!more || listed.length === 0) list(others.sets);
    }
    this.report({ allLatentFaults: !more || this.nameOtherFaults(goal, violating, mattering) });
    return { count: listed.length, more };
  }

  private nameOtherFaults(goal: number, violating: readonly string[], known: ReadonlySet<string>): boolean {
    const nameOf = (fault: number): string => this.circuit.nameOf(fault);
    return finishes(() =>
      this.admitting(violating, EFFORT, (session, { latent }) =>
        findMattering(
          session,
          goal,
          latent.filter((fault) => !known.has(nameOf(fault))),
          (found) => this.report({ latentFaults: found.map(nameOf) }),
        ),
      ),
    );
  }

  /**
   * Reports the minimal sets of two or more faults that have no state, given the smaller ones, and tells
   * whether those are all. Unless the goal has a finding already, giving up before the first is thrown.
   */
  listStateless(smaller: readonly Inconsistency[], hasFinding: boolean): { count: number; more: boolean } {
    let count = 0;
    if (this.circuit.equations.length === 0 || smaller.some(({ faults }) => faults.length === 0))
      return { count, more: false };
    const list = (session: SolverSession): boolean => {
      for (const set of new StatelessSearch(session).sets()) {
        if (count === MOST_STATELESS) return false;
        count++;
        this.report({ ...(!hasFinding && { verdict: 'inconsistent' }), inconsistent: [set] });
      }
      return true;
    };
    const barred = smaller.flatMap(({ faults }) => faults);
    const whole = finishes(
      () => this.admitting(barred, hasFinding ? EFFORT : undefined, list),
      () => hasFinding || count > 0,
    );
    return { count, more: !whole };
  }

  /** Why no set has no state but those that hold one of `stateless`, which is a whole list. */
  proveStates(stateless: readonly Inconsistency[]): StateProof {
    return this.admitting([], undefined, (session) => {
      const symbol = (name: string): string => numbered(this.circuit.numberOf(name));
      session.assert(stateless.map(({ faults }) => not(allOf(faults.map(symbol)))));
      const search = new StatelessSearch(session);
      if (!search.sets().next().done) throw new Error('Z3 contradicted its own proof.');
      return search;
    });
  }
}

/** What `work` says, or false where Z3 gives up on it and the verdict does not rest on it. */
function finishes(work: () => boolean, dispensable = (): boolean => true): boolean {
  try {
    return work();
  } catch (error) {
    if (error instanceof SolverGaveUp && !(error instanceof OutOfMemory) && dispensable()) return false;
    throw error;
  }
}
