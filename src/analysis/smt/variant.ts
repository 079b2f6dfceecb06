import type { EventCircuit } from './circuit';
import { definitionOf, type SymbolOf } from './encoding';

/** A circuit that has been written in SMT-LIB, to a solver or to a script. */
export interface Formulas {
  readonly circuit: EventCircuit;
  readonly symbolOf: SymbolOf;
  /** A symbol that equals the term. */
  define(term: string): string;
}

/**
 * The symbols of the circuit as it would be with other terms for some leaves. They are right for
 * `events`, which come after their inputs. Only the gates above a replaced leaf are written again.
 */
export function variantOf(
  formulas: Formulas,
  events: Iterable<number>,
  leafTerm: (leaf: number) => string | undefined,
): SymbolOf {
  const { circuit } = formulas;
  const changed = new Map<number, string>();
  const symbolOf: SymbolOf = (event) => changed.get(event) ?? formulas.symbolOf(event);
  for (const event of events) {
    const term = circuit.inputs[event]!.some((input) => changed.has(input))
      ? formulas.define(definitionOf(circuit, event, symbolOf)!)
      : leafTerm(event);
    if (term !== undefined) changed.set(event, term);
  }
  return symbolOf;
}
