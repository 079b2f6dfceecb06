// The SMT-LIB form of a circuit. The check and the exported script both come from here.
import type { Gate } from '../../model/types';
import type { EventCircuit, Equation } from './circuit';

export type SymbolOf = (event: number) => string;

/** Users' names never reach the solver, so none of them can be read as SMT-LIB. */
export const numbered: SymbolOf = (event) => `e${event}`;

export const not = (term: string): string => `(not ${term})`;

function joined(operator: string, whenEmpty: string, terms: readonly string[]): string {
  return terms.length > 1 ? `(${operator} ${terms.join(' ')})` : (terms[0] ?? whenEmpty);
}

export const anyOf = (terms: readonly string[]): string => joined('or', 'false', terms);
export const allOf = (terms: readonly string[]): string => joined('and', 'true', terms);

export function atMost(k: number, terms: readonly string[]): string {
  return terms.length <= k ? 'true' : `((_ at-most ${k}) ${terms.join(' ')})`;
}

/** Balanced, because Z3 reads a wide `xor` as a term as deep as it is wide. */
function parity(terms: readonly string[]): string {
  if (terms.length <= 2) return joined('xor', 'false', terms);
  const half = terms.length >> 1;
  return `(xor ${parity(terms.slice(0, half))} ${parity(terms.slice(half))})`;
}

function gateTerm({ type, k }: Gate, inputs: readonly string[]): string {
  switch (type) {
    case 'and':
    case 'inhibit':
      return allOf(inputs);
    case 'or':
      return anyOf(inputs);
    case 'atleast':
      return `((_ at-least ${k}) ${inputs.join(' ')})`;
    case 'nand':
      return not(allOf(inputs));
    case 'not':
    case 'nor':
      return not(anyOf(inputs));
    case 'xor':
      return parity(inputs);
  }
}

/** What a gate or house event equals. Faults are free, and dependent events obey `equationTerm`. */
export function definitionOf(circuit: EventCircuit, number: number, symbolOf: SymbolOf): string | undefined {
  const event = circuit.events[number]!;
  if (event.kind === 'house') return String(event.state);
  return event.kind === 'gate' ? gateTerm(event, circuit.inputs[number]!.map(symbolOf)) : undefined;
}

/** What an equation's dependent events equal. */
export function interruptionTerm({ independent, covered }: Equation, symbolOf: SymbolOf): string {
  return allOf([not(symbolOf(independent)), anyOf(covered.map(symbolOf))]);
}

export function equationTerm(equation: Equation, symbolOf: SymbolOf): string {
  const interrupts = interruptionTerm(equation, symbolOf);
  return allOf(equation.dependents.map((dependent) => `(= ${symbolOf(dependent)} ${interrupts})`));
}

/** A script's query, for which Z3 reports an error unless it gives this answer. */
export function expecting(assumptions: readonly string[], satisfiable: boolean): string {
  const answer = satisfiable ? 'sat' : 'unsat';
  return `(set-info :status ${answer}) (check-sat-assuming (${assumptions.join(' ')})) ; expected: ${answer}`;
}
