import { InputError } from '../../../model/errors';
import { expandModel } from '../../../model/expand';
import { coneOf, coveredOf, type Cone } from '../../../model/graph';
import { eventNamed } from '../../../model/model';
import { blockersOf } from '../../../model/problems';
import type { Gate, Model } from '../../../model/types';
import { FALSE, TRUE } from '../kernel/diagram';
import { BooleanGraph, reduceInPairs } from './graph';

interface CompiledGoal {
  readonly cone: Cone;
  /** True where the choices solve the equations of the cone's dependencies. */
  readonly consistent: number;
  /** True where they do, and the goal holds. */
  readonly reached: number;
}

/** Turns events into a circuit. Goals compiled by one compiler share the faults that have one name. */
export class GraphCompiler {
  readonly circuit = new BooleanGraph();
  /** By the number that the circuit knows them by. */
  readonly faults: string[] = [];
  private readonly faultLiterals = new Map<string, number>();

  /** Refuses a goal that is unfinished. `rename` gives the shared name of each of its faults. */
  goal(original: Model, top: string, rename?: (fault: string) => string): CompiledGoal {
    const model = expandModel(original);
    if (!model.events.has(top)) throw new InputError(`The model has no event named "${top}".`);
    const [blocker] = blockersOf(original, top);
    if (blocker) throw new InputError(`"${top}" cannot be analysed: ${blocker.message}`);
    const { circuit } = this;
    const cone = coneOf(model, top);
    const choices = new Map(cone.dependencies.map((name) => [name, circuit.leaf('choice', 0)]));
    const literals = this.events(model, cone.events, choices, rename);
    const equations = cone.dependencies.map((name) => {
      const works = literals.get(model.dependencies.get(name)!.independent!)! ^ 1;
      const needed = circuit.or(coveredOf(model, name).map((covered) => literals.get(covered)!));
      return circuit.xor(choices.get(name)!, circuit.and([works, needed])) ^ 1;
    });
    const consistent = circuit.and(equations);
    return { cone, consistent, reached: circuit.and([literals.get(top)!, consistent]) };
  }

  /** The literal of each event. Inputs come before their gates in `names`. */
  events(
    model: Model,
    names: readonly string[],
    choices: ReadonlyMap<string, number> = new Map(),
    rename = (fault: string): string => fault,
  ): Map<string, number> {
    const literals = new Map<string, number>();
    const literalOf = (name: string): number => literals.get(name)!;
    for (const name of names) {
      const event = eventNamed(model, name);
      if (event.kind === 'gate') literals.set(name, this.gate(event, event.inputs.map(literalOf)));
      else if (event.kind === 'house') literals.set(name, event.state ? TRUE : FALSE);
      else if (event.kind === 'dependent') literals.set(name, choices.get(event.dependency)!);
      else literals.set(name, this.fault(rename(name)));
    }
    return literals;
  }

  private fault(name: string): number {
    let literal = this.faultLiterals.get(name);
    if (literal === undefined) {
      literal = this.circuit.leaf('fault', this.faults.push(name) - 1);
      this.faultLiterals.set(name, literal);
    }
    return literal;
  }

  private gate({ type, k = 1 }: Gate, inputs: number[]): number {
    const { circuit } = this;
    switch (type) {
      case 'and':
      case 'inhibit':
        return circuit.and(inputs);
      case 'or':
        return circuit.or(inputs);
      case 'atleast':
        return circuit.atLeast(k, inputs);
      case 'nand':
        return circuit.and(inputs) ^ 1;
      case 'not':
      case 'nor':
        return circuit.or(inputs) ^ 1;
      case 'xor':
        return reduceInPairs(inputs, (a, b) => circuit.xor(a, b));
    }
  }
}
