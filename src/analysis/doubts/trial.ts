import type { EventCircuit } from '../smt/circuit';
import type { Witness } from './types';

/** How often the equations are applied in search of a state. */
const ROUNDS = 3;

/** Whether plain evaluation finds a state with these faults that reaches `top`. A no proves nothing. */
export function reachesWith(circuit: EventCircuit, top: string, faults: readonly number[]): boolean {
  circuit.fail(faults);
  for (let round = 0; round < ROUNDS && !circuit.solves(); round++) circuit.relax(circuit.equations);
  return circuit.solves() && circuit.holds(circuit.numberOf(top));
}

/** The circuit's present state, told by the faults of the user's model. */
export function witnessIn(circuit: EventCircuit, top: string, faults: readonly string[]): Witness {
  const failed = faults.filter((name) => circuit.holds(circuit.numberOf(name)));
  return { top, failed, active: circuit.active() };
}
