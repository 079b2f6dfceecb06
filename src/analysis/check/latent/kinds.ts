import { isLatent } from '../../../model/model';
import type { EventCircuit } from '../../smt/circuit';

export interface FaultKinds {
  readonly latent: readonly number[];
  readonly evident: readonly number[];
}

export function kindsOf(circuit: EventCircuit, faults = circuit.faults): FaultKinds {
  return {
    latent: faults.filter((fault) => isLatent(circuit.events[fault])),
    evident: faults.filter((fault) => !isLatent(circuit.events[fault])),
  };
}
