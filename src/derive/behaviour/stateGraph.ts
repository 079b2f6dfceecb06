import { InputError } from '../../model/errors';
import { showValue, sizeOf, valueAt, type StateVariable } from './machine';
import { explore, reachable } from './symbolic/explore';
import { FALSE, type Bdd } from './symbolic/nodes';
import type { SymbolicSystem } from './symbolic/system';
import { runErrorOf } from './witness';

const MAX_STATES = 40;

export interface StateNode {
  readonly value: string;
  readonly initial: boolean;
  readonly reached: 'without-faults' | 'with-faults' | 'never';
}

export interface Transition {
  /** Positions among the states. */
  readonly from: number;
  readonly to: number;
  /** No run without faults takes it. */
  readonly faulty: boolean;
  /** The faults that are active whenever it is taken. */
  readonly needs: readonly string[];
}

/** The values of one variable, and the changes between them that some run makes. */
export interface StateGraph {
  readonly variable: string;
  readonly states: readonly StateNode[];
  readonly transitions: readonly Transition[];
}

/** Enumerations first, then small ranges and Booleans. */
export function drawableVariables(variables: readonly StateVariable[]): string[] {
  return variables
    .filter((variable) => sizeOf(variable) <= MAX_STATES && variable.section === 'VAR')
    .sort(
      (a, b) =>
        Number(b.type === 'symbol') - Number(a.type === 'symbol') || Number(!!b.values) - Number(!!a.values),
    )
    .map(({ name }) => name);
}

export function stateGraphOf(system: SymbolicSystem, name: string): StateGraph {
  const { diagrams, encoding, question } = system;
  const variable = encoding.variables.find((candidate) => candidate.name === name);
  if (!variable || sizeOf(variable) > MAX_STATES)
    throw new InputError(`"${name}" is not a variable with up to ${MAX_STATES} values.`);
  const relation = system.relationWith([variable]);
  const all = diagrams.keep(
    diagrams.and(
      reachable(system, relation),
      system.permitting(() => true),
    ),
  );
  if (system.failing.initial !== FALSE || system.meet(all, system.failing.sources)) {
    const { reason, place } = runErrorOf(system);
    throw new InputError(reason, place);
  }
  const sound = diagrams.keep(
    diagrams.and(
      explore(
        system,
        relation,
        system.permitting(() => false),
        () => FALSE,
      ),
      system.valid,
    ),
  );

  const values = Array.from({ length: sizeOf(variable) }, (_, code) => valueAt(variable, code));
  const holding = values.map((value) =>
    diagrams.keep(
      encoding.valuesOf(
        encoding.variables.map(() => value),
        [variable],
      ),
    ),
  );
  const targets = (states: Bdd): number[] => {
    const successors = diagrams.and(relation.successors(states), system.valid);
    return holding.flatMap((value, to) => (system.meet(successors, value) ? [to] : []));
  };
  const transitions = holding.flatMap((value, from) => {
    const [possible, faultless] = [targets(diagrams.and(all, value)), targets(diagrams.and(sound, value))];
    const lacking =
      possible.length === faultless.length
        ? []
        : system.faults.map((fault) => targets(diagrams.without(diagrams.and(all, value), fault)));
    return possible.map((to) => ({
      from,
      to,
      faulty: !faultless.includes(to),
      needs: lacking.flatMap((still, fault) => (still.includes(to) ? [] : [question.faults[fault]!.name])),
    }));
  });
  const states = holding.map((value, i): StateNode => ({
    value: showValue(question.machine.symbols, variable.type, values[i]!),
    initial: system.meet(system.initial, value),
    reached: system.meet(sound, value) ? 'without-faults' : system.meet(all, value) ? 'with-faults' : 'never',
  }));
  return { variable: name, states, transitions };
}
