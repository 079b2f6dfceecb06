import { expandCommonCauses } from '../../model/commonCause';
import { coneOf } from '../../model/graph';
import { memoizeRecent } from '../../model/memo';
import type { Model } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { faultSetOf } from './results';
import type { Violation } from './types';

/** A violation's minimal fault tree. */
export interface Trace {
  /** The goal first. A common cause is named as in `expandCommonCauses`, and is not in the user's model. */
  readonly chain: string[];
  /** The independent events of the chain's conflicts: the measures that cause it by working. */
  readonly working: string[];
}

/** Violations are read goal by goal, so a model keeps only the circuit of the goal last asked for. */
const latest = memoizeRecent<Model, { top?: string; circuit?: EventCircuit }>(() => ({}));

/** The goal's circuit, put in the violation's state. Throws unless that is a state in which the goal is true. */
export function replay(model: Model, top: string, violation: Violation): EventCircuit {
  const kept = latest(model);
  if (!kept.circuit || kept.top !== top) {
    const expanded = expandCommonCauses(model);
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

/** `model` is the one that was checked, or one with the same logic. */
export function traceOf(model: Model, top: string, violation: Violation): Trace {
  const circuit = replay(model, top, violation);
  const chain = new Set([circuit.numberOf(top)]);
  const working = new Set<number>();
  for (const event of chain) {
    for (const cause of circuit.causesOf(event)) if (circuit.holds(cause)) chain.add(cause);
    const equation = circuit.equationOf(event);
    if (equation) working.add(equation.independent);
  }
  const names = (events: Set<number>): string[] => [...events].map((event) => circuit.nameOf(event));
  return { chain: names(chain), working: names(working) };
}
