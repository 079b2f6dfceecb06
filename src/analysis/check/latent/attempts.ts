import { postOrder } from '../../../model/graph';
import type { Equation } from '../../smt/circuit';
import { allOf, anyOf, equationTerm, interruptionTerm, type SymbolOf } from '../../smt/encoding';
import { variantOf, type Formulas } from '../../smt/variant';

const ROUNDS = 3;

/**
 * A way to look for a solution of some equations, whatever the faults: start from these active
 * dependencies, and apply each equation in turn a few times. It solves far more sets of faults than
 * its start alone would, so that a proof needs few attempts.
 */
export interface Attempt {
  readonly equations: readonly Equation[];
  readonly start: readonly string[];
}

/** A term that holds where the attempt comes upon a solution. Other equations' events keep their values. */
export function successOf(formulas: Formulas, { equations, start }: Attempt): string {
  const { circuit } = formulas;
  const active = new Set(start);
  const values = new Map(equations.map((equation) => [equation, String(active.has(equation.dependency))]));
  const valueOf = (event: number): string | undefined => {
    const equation = circuit.equationOf(event);
    return equation && values.get(equation);
  };
  const unsettled: boolean[] = [];
  circuit.inputs.forEach((inputs, event) => {
    unsettled[event] = valueOf(event) !== undefined || inputs.some((input) => unsettled[input]);
  });
  const now = (some: readonly Equation[]): SymbolOf => {
    const read = some.flatMap(({ independent, covered, dependents }) => [
      independent,
      ...covered,
      ...dependents,
    ]);
    const events = postOrder(read, (event) => circuit.inputs[event]!.filter((input) => unsettled[input]));
    return variantOf(formulas, events, valueOf);
  };
  const solved: string[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const equation of equations)
      values.set(equation, formulas.define(interruptionTerm(equation, now([equation]))));
    const symbolOf = now(equations);
    solved.push(formulas.define(allOf(equations.map((equation) => equationTerm(equation, symbolOf)))));
  }
  return anyOf(solved);
}
