import { conflictsAmong, interruptionOf, type Conflicts } from '../../model/chain';
import { expandModel } from '../../model/expand';
import { coneOf } from '../../model/graph';
import { memoizeRecent } from '../../model/memo';
import type { Model } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { faultSetOf } from './results';
import type { Violation } from './types';

/** A violation's minimal fault tree. */
export interface Trace extends Conflicts {
  /** The goal first. Common causes and overrulings are named as in `expandModel`, and are not in the user's model. */
  readonly chain: string[];
}

/** Violations are read goal by goal, so a model keeps only the circuit of the goal last asked for. */
const latest = memoizeRecent<Model, { top?: string; circuit?: EventCircuit }>(() => ({}));

/** The goal's circuit, put in the violation's state. Throws unless that is a state in which the goal is true. */
export function replay(model: Model, top: string, violation: Violation): EventCircuit {
  const kept = latest(model);
  if (!kept.circuit || kept.top !== top) {
    const expanded = expandModel(model);
    kept.circuit = new EventCircuit(expanded, coneOf(expanded, top));
    kept.top = top;
  }
  const { circuit } = kept;
  circuit.fail(faultSetOf(violation).map((fault) => circuit.numberOf(fault)));
  circuit.activate(violation.active);
  if (!circuit.holds(circuit.numberOf(top)) || !circuit.solves())
    throw new Error(`A violation of "${top}" does not hold in this model.`);
  return circuit;
}

export function holdsIn(circuit: EventCircuit): (name: string) => boolean {
  return (name) => circuit.holds(circuit.numberOf(name));
}

/** Of a true event in the circuit's state: the true events that it follows from, and the failures that it rules out. */
export function reasonsIn(
  model: Model,
  circuit: EventCircuit,
  event: number,
): { causes: number[]; working: number[] } {
  if (!circuit.equationOf(event))
    return { causes: circuit.inputs[event]!.filter((it) => circuit.holds(it)), working: [] };
  const { causes, working } = interruptionOf(model, circuit.nameOf(event), holdsIn(circuit))!;
  return {
    causes: causes.map((it) => circuit.numberOf(it)),
    working: working.map((it) => circuit.numberOf(it)),
  };
}

/** `model` is the one that was checked, or one with the same logic. */
export function traceOf(model: Model, top: string, violation: Violation): Trace {
  const circuit = replay(model, top, violation);
  const chain = new Set([circuit.numberOf(top)]);
  for (const event of chain) for (const cause of reasonsIn(model, circuit, event).causes) chain.add(cause);
  const names = (events: Iterable<number>): string[] => [...events].map((event) => circuit.nameOf(event));
  const dependents = names([...chain].filter((event) => circuit.equationOf(event)));
  return { chain: names(chain), ...conflictsAmong(model, dependents, holdsIn(circuit)) };
}
