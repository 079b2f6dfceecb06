import { gateHolds } from '../../model/evaluate';
import { coveredOf, type Cone } from '../../model/graph';
import { eventNamed, inputsOf } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';

/** Events that are closed under inputs and dependencies, such as a goal's cone. */
export type ClosedEvents = Omit<Cone, 'top'>;

/** dependents ↔ ¬independent ∧ (any covered), over event numbers. */
export interface Equation {
  readonly dependency: string;
  readonly independent: number;
  readonly covered: readonly number[];
  readonly dependents: readonly number[];
}

/**
 * A finished scope with its events numbered, inputs first, and their values in one state. Changing
 * a leaf evaluates only the gates that it affects, so trying thousands of faults in turn is cheap.
 */
export class EventCircuit {
  readonly events: readonly TreeEvent[];
  readonly inputs: readonly (readonly number[])[];
  readonly faults: readonly number[];
  readonly equations: readonly Equation[];
  private readonly numbers = new Map<string, number>();
  private readonly equationsByName = new Map<string, Equation>();
  private readonly parents: number[][];
  private readonly values: Uint8Array;
  private readonly trueInputs: Int32Array;
  /** A bit for each gate that awaits evaluation. */
  private readonly dirty: Int32Array;
  private firstDirtyWord = 0;
  private failed: readonly number[] = [];

  constructor(model: Model, scope: ClosedEvents) {
    this.events = scope.events.map((name) => eventNamed(model, name));
    scope.events.forEach((name, number) => this.numbers.set(name, number));
    const numberOf = (name: string): number => this.numberOf(name);
    this.inputs = this.events.map((event) => inputsOf(event).map(numberOf));
    this.faults = scope.faults.map(numberOf);
    this.parents = this.events.map(() => []);
    this.inputs.forEach((inputs, gate) => inputs.forEach((input) => this.parents[input]!.push(gate)));
    const dependents = new Map<string, number[]>(scope.dependencies.map((name) => [name, []]));
    this.equations = scope.dependencies.map((dependency) => ({
      dependency,
      independent: numberOf(model.dependencies.get(dependency)?.independent ?? ''),
      covered: coveredOf(model, dependency).map(numberOf),
      dependents: dependents.get(dependency)!,
    }));
    for (const equation of this.equations) this.equationsByName.set(equation.dependency, equation);

    this.values = new Uint8Array(this.events.length);
    this.trueInputs = new Int32Array(this.events.length);
    this.dirty = new Int32Array((this.events.length >> 5) + 1);
    this.events.forEach((event, number) => {
      if (event.kind === 'gate') this.dirty[number >> 5]! |= 1 << number;
      else if (event.kind === 'house') this.assign(number, event.state);
      else if (event.kind === 'dependent') dependents.get(event.dependency)!.push(number);
    });
  }

  numberOf(name: string): number {
    const number = this.numbers.get(name);
    if (number === undefined) throw new Error(`"${name}" is not among the events being analysed.`);
    return number;
  }

  nameOf(event: number): string {
    return this.events[event]!.name;
  }

  /** The equation of a dependent event; nothing for any other event. */
  equationOf(event: number): Equation | undefined {
    const found = this.events[event]!;
    return found.kind === 'dependent' ? this.equationsByName.get(found.dependency) : undefined;
  }

  /** Where a chain can go on from this event: a gate's inputs, or a dependent event's covered events. */
  causesOf(event: number): readonly number[] {
    return this.equationOf(event)?.covered ?? this.inputs[event]!;
  }

  /** Makes exactly these faults true. */
  fail(faults: readonly number[]): void {
    for (const fault of this.failed) this.assign(fault, false);
    for (const fault of faults) this.assign(fault, true);
    this.failed = faults;
  }

  /** Makes the dependent events of exactly these dependencies true. */
  activate(dependencies: readonly string[]): void {
    const active = new Set(dependencies);
    for (const { dependency, dependents } of this.equations)
      for (const dependent of dependents) this.assign(dependent, active.has(dependency));
  }

  holds(event: number): boolean {
    if (this.firstDirtyWord < this.dirty.length) this.settle();
    return this.values[event] === 1;
  }

  /** The dependencies whose dependent events are true. */
  active(): string[] {
    return this.equations
      .filter(({ dependents }) => this.holds(dependents[0]!))
      .map(({ dependency }) => dependency);
  }

  /** Whether the present values solve these equations, and so are a state. */
  solves(equations: readonly Equation[] = this.equations): boolean {
    return equations.every((equation) => this.holds(equation.dependents[0]!) === this.interrupts(equation));
  }

  /** Gives each dependent event in turn the value that its equation asks for. It often leads to a state. */
  relax(equations: readonly Equation[]): void {
    for (const equation of equations) {
      const value = this.interrupts(equation);
      for (const dependent of equation.dependents) this.assign(dependent, value);
    }
  }

  private interrupts({ independent, covered }: Equation): boolean {
    return !this.holds(independent) && covered.some((event) => this.holds(event));
  }

  private assign(event: number, value: boolean): void {
    if ((this.values[event] === 1) === value) return;
    this.values[event] = value ? 1 : 0;
    for (const gate of this.parents[event]!) {
      this.trueInputs[gate]! += value ? 1 : -1;
      this.dirty[gate >> 5]! |= 1 << gate;
      if (gate >> 5 < this.firstDirtyWord) this.firstDirtyWord = gate >> 5;
    }
  }

  /** In rising order, so that each gate is evaluated once, after its inputs. */
  private settle(): void {
    const { dirty, events, trueInputs } = this;
    for (let word = this.firstDirtyWord; word < dirty.length; word++) {
      for (let bits = dirty[word]!; bits !== 0; bits = dirty[word]!) {
        const lowest = bits & -bits;
        dirty[word] = bits ^ lowest;
        const number = (word << 5) + 31 - Math.clz32(lowest);
        const gate = events[number]!;
        if (gate.kind === 'gate') this.assign(number, gateHolds(gate, trueInputs[number]!));
      }
    }
    this.firstDirtyWord = dirty.length;
  }
}
