import { InputError } from '../../model/errors';
import { expandModel } from '../../model/expand';
import { coneOf } from '../../model/graph';
import { captionOf } from '../../model/model';
import { blockersOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { EventCircuit } from './circuit';
import { allOf, anyOf, atMost, not, numbered } from './encoding';
import { withSession, type Demand, type SolverSession } from './session';
import type { Z3 } from './z3';

export interface CutSetLimits {
  readonly maxOrder?: number;
  /** How many sets to list at most. */
  readonly limit?: number;
}

/** What Z3 has proved of the sets that it listed. */
export interface CutSetProof {
  /** No set within the order limit is missing. */
  readonly complete: boolean;
  /** No set of any order is missing. */
  readonly exhaustive: boolean;
  /** No set of this order or less is missing. It is -1 where nothing is proved. */
  readonly completeToOrder: number;
}

type CutSet = readonly number[];

/** What follows from the limits that a session puts on the faults. */
interface Admitted {
  /** Terms of which as many are true as there are faults. */
  readonly counted: readonly string[];
  /** The faults that can join a set. */
  readonly addable: (set: CutSet) => readonly number[];
  /** Faults whose partners are worth seeking by evaluation, for pairs that share no fault with a listed one. */
  readonly pairing?: readonly number[];
}

/** Above this order, trying a set's neighbours costs more than asking Z3. */
const MAX_NEIGHBOUR_ORDER = 16;

/** After so many faults in a row that have no partner, Z3 is asked for the next pair. */
const MAX_UNPAIRED = 8;

function withGoal<T>(
  z3: Z3,
  model: Model,
  top: string,
  work: (session: SolverSession, demand: Demand) => T,
): T {
  const [blocker] = blockersOf(model, top);
  if (blocker) throw new InputError(`"${captionOf(model, top)}" cannot be analysed: ${blocker.message}`);
  const expanded = expandModel(model);
  const circuit = new EventCircuit(expanded, coneOf(expanded, top));
  const demand = { equations: circuit.equations, goal: circuit.numberOf(top) };
  return withSession(z3, circuit, (session) => work(session, demand));
}

/**
 * Lists order by order. Every superset of a listed set is blocked, so a critical set of the least
 * order that remains has no critical subset. That holds with negation and conflicts too.
 */
export class CutSetSearch {
  private readonly withFault = new Map<number, CutSet[]>();
  private readonly listed = new Set<string>();
  private readonly bounds = new Map<number, string>();

  constructor(
    private readonly session: SolverSession,
    private readonly demand: Demand,
    private readonly admitted: Admitted = {
      counted: session.circuit.faults.map(numbered),
      addable: () => session.circuit.faults,
    },
  ) {}

  private within(order: number): string[] {
    if (!this.bounds.has(order))
      this.bounds.set(order, this.session.literalFor(atMost(order, this.admitted.counted)));
    return [this.bounds.get(order)!];
  }

  /** The least order from `lowest` at which a set remains, or any past `maxOrder`; nothing if none remains. */
  nextOrder(lowest: number, maxOrder: number): number | undefined {
    const remaining = this.session.find(this.demand, []);
    if (!remaining) return undefined;
    let [low, high] = [lowest, Math.min(remaining.faults.length, maxOrder + 1)];
    // Gallops, since the next order is usually near, but one AND gate can put it thousands away.
    for (let step = 0; low < high; step = 2 * step + 1) {
      const order = Math.min(low + step, (low + high) >> 1);
      if (this.session.possible(this.demand, this.within(order))) high = order;
      else low = order + 1;
    }
    return low;
  }

  /** In batches. All sets of lower order must have been listed. */
  *ofOrder(order: number): Generator<CutSet[]> {
    for (const bound of this.bounds.keys()) if (bound !== order) this.retire(bound);
    const tried = new Set<string>();
    const pairing = order === 2 ? [...(this.admitted.pairing ?? [])] : [];
    for (let state; (state = this.session.find(this.demand, this.within(order)));) {
      if (state.faults.length !== order) throw new Error('Z3 contradicted its own proof.');
      const found = [state.faults];
      yield this.record([state.faults]);
      if (order > MAX_NEIGHBOUR_ORDER) continue;
      // `found` grows while it is walked.
      for (const set of found) {
        for (const dropped of set) {
          const rest = set.filter((fault) => fault !== dropped);
          if (tried.has(rest.join())) continue;
          tried.add(rest.join());
          const neighbours = this.completions(rest);
          for (const neighbour of neighbours) found.push(neighbour);
          if (neighbours.length > 0) yield this.record(neighbours);
        }
      }
      for (let unpaired = 0; unpaired < MAX_UNPAIRED && pairing.length > 0;) {
        const fault = pairing.pop()!;
        if (tried.has(String(fault))) continue;
        tried.add(String(fault));
        const pairs = this.completions([fault]);
        unpaired = pairs.length > 0 ? 0 : unpaired + 1;
        if (pairs.length > 0) yield this.record(pairs);
      }
    }
  }

  private retire(order: number): void {
    this.session.assert([not(this.bounds.get(order)!)]);
    this.bounds.delete(order);
  }

  /** The new minimal sets that one more fault makes of `rest`. Evaluation finds them far faster than Z3. */
  private completions(rest: CutSet): CutSet[] {
    return this.admitted.addable(rest).flatMap((fault) => {
      if (rest.includes(fault) || !this.session.meets(this.demand, [...rest, fault])) return [];
      const set = [...rest, fault].sort((a, b) => a - b);
      if (this.listed.has(set.join())) return [];
      for (const other of this.withFault.get(fault) ?? []) {
        if (other.length === set.length) break;
        if (other.every((member) => set.includes(member))) return [];
      }
      return [set];
    });
  }

  private record(sets: CutSet[]): CutSet[] {
    for (const set of sets) {
      this.listed.add(set.join());
      for (const fault of set) {
        if (!this.withFault.has(fault)) this.withFault.set(fault, []);
        this.withFault.get(fault)!.push(set);
      }
    }
    this.session.assert(sets.map((set) => anyOf(set.map((fault) => not(numbered(fault))))));
    return sets;
  }
}

/**
 * Streams a gate's minimal cut sets in rising order. When a set arrives, no set of lower order is
 * missing, so a caller that stops the search still knows how far its list is complete.
 */
export function listCutSets(
  z3: Z3,
  model: Model,
  top: string,
  { maxOrder = Infinity, limit = Infinity }: CutSetLimits,
  onSets: (sets: string[][]) => void,
): CutSetProof {
  return withGoal(z3, model, top, (session, demand) => {
    const search = new CutSetSearch(session, demand);
    let room = limit;
    for (let done = -1; ;) {
      const order = search.nextOrder(done + 1, maxOrder);
      if (order === undefined)
        return { complete: true, exhaustive: true, completeToOrder: session.circuit.faults.length };
      if (order > maxOrder) return { complete: true, exhaustive: false, completeToOrder: maxOrder };
      for (const sets of search.ofOrder(order)) {
        if (room > 0)
          onSets(sets.slice(0, room).map((set) => set.map((f) => session.circuit.nameOf(f)).sort()));
        room -= sets.length;
        if (room < 0) return { complete: false, exhaustive: false, completeToOrder: order - 1 };
      }
      done = order;
    }
  });
}

/** Those of `sets` that are not minimal cut sets of the gate. An empty answer confirms them all. */
export function refuteCutSets<S extends readonly string[]>(
  z3: Z3,
  model: Model,
  top: string,
  sets: readonly S[],
): S[] {
  return withGoal(z3, model, top, (session, demand) => {
    const { circuit } = session;
    const numbers = new Map(circuit.faults.map((fault) => [circuit.nameOf(fault), fault]));
    return sets.filter((names) => {
      const members = new Set(names.flatMap((name) => numbers.get(name) ?? []));
      if (members.size < names.length) return true;
      const noOthers = circuit.faults.filter((fault) => !members.has(fault)).map((f) => not(numbered(f)));
      const all = session.literalFor(allOf([...members].map(numbered)));
      return (
        !session.possible(demand, [...noOthers, all]) ||
        session.possible(demand, session.fewerThan([...members]))
      );
    });
  });
}
