// A doubt supposes that the model was meant otherwise. Here Z3 finds whether that would break a safe goal.
import { expandCommonCauses, groupOf } from '../../model/commonCause';
import { coneOf, dependentsOf, type Cone } from '../../model/graph';
import { createModel, eventNamed, isLatent, uniqueName } from '../../model/model';
import type { GateType, Model, TreeEvent } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { anyOf, atMost, numbered } from '../smt/encoding';
import { withSession } from '../smt/session';
import type { Z3 } from '../smt/z3';
import { witnessIn } from './trial';
import type { Witness } from './types';

/** A cone as a model of its own, so that changing it costs no more than its size. Groups come whole. */
export function partOf(model: Model, { events, faults, dependencies }: Cone): Model {
  const groups = new Set(faults.flatMap((name) => groupOf(model, name) ?? []));
  const names = [...events, ...[...groups].flatMap(({ members }) => members)];
  return createModel({
    events: [
      ...names.map((name) => eventNamed(model, name)),
      ...dependencies.flatMap((name) => dependentsOf(model, name)),
    ],
    dependencies: dependencies.map((name) => model.dependencies.get(name)!),
    commonCauses: groups,
  });
}

export interface Supposed {
  /** The switches that are on. */
  readonly switches: readonly string[];
  readonly witness: Witness;
}

interface SwitchLimits {
  /** How many may be on at once. */
  readonly most: number;
  /** Given the switches of a violation, others to try by evaluation, each set with its fault. */
  readonly near: (switches: readonly string[], faults: readonly string[]) => Iterable<readonly string[]>;
}

/** A goal's cone, changed as a doubt supposes. A switch is a free event that turns one change on. */
export class Supposition {
  readonly events: Map<string, TreeEvent>;
  private readonly expanded: Model;
  private readonly switches = new Set<string>();

  constructor(
    part: Model,
    private readonly cone: Cone,
  ) {
    this.expanded = expandCommonCauses(part);
    this.events = new Map(this.expanded.events);
  }

  /** Adds a copy of the event under a new name, which it gives. */
  add(event: TreeEvent): string {
    const name = uniqueName(`${event.name} ${this.events.size}`, this.events);
    this.events.set(name, { ...event, name });
    return name;
  }

  addGate(type: GateType, inputs: readonly string[]): string {
    return this.add({ kind: 'gate', name: type, type, inputs });
  }

  addSwitch(): string {
    const name = this.add({ kind: 'basic', name: 'switch' });
    this.switches.add(name);
    return name;
  }

  /** Puts a gate in the place of an event, at every use. */
  redefine(name: string, type: GateType, inputs: readonly string[]): void {
    this.events.set(name, { kind: 'gate', name, type, inputs });
  }

  /**
   * States with at most one evident fault that reach the goal. Every switch that any such state needs is on in
   * one of them; Z3 proves that. Without switches, there is one state at most.
   */
  violations(z3: Z3, { most, near }: SwitchLimits = { most: 0, near: () => [] }): Supposed[] {
    const { top, faults: shown } = this.cone;
    const model = { ...this.expanded, events: this.events };
    const circuit = new EventCircuit(model, coneOf(model, top));
    const demand = { equations: circuit.equations, goal: circuit.numberOf(top) };
    const names = circuit.faults.map((fault) => circuit.nameOf(fault));
    const isSwitch = (name: string): boolean => this.switches.has(name);
    const isUnnoticed = (name: string): boolean => isLatent(this.events.get(name));
    const terms = (some: Iterable<string>): string[] =>
      [...some].map((name) => numbered(circuit.numberOf(name)));
    const unused = new Set(names.filter(isSwitch));
    const found: Supposed[] = [];

    return withSession(z3, circuit, (session) => {
      const meets = (leaves: readonly string[]): boolean =>
        session.meets(
          demand,
          leaves.map((name) => circuit.numberOf(name)),
        );
      const record = (leaves: readonly string[]): void => {
        const switches = leaves.filter(isSwitch);
        // A fault that is not needed would be blamed for nothing.
        let needed = meets(switches) ? switches : leaves;
        for (const fault of needed.filter((name) => !isSwitch(name))) {
          const rest = needed.filter((name) => name !== fault);
          if (meets(rest)) needed = rest;
        }
        meets(needed);
        found.push({ switches, witness: witnessIn(circuit, top, shown) });
        for (const name of switches) unused.delete(name);
      };
      session.assert([
        atMost(1, terms(names.filter((name) => !isSwitch(name) && !isUnnoticed(name)))),
        atMost(most, terms(unused)),
      ]);
      do {
        const state = session.find(demand, unused.size > 0 ? [session.literalFor(anyOf(terms(unused)))] : []);
        if (!state) break;
        const leaves = state.faults.map((fault) => circuit.nameOf(fault));
        record(leaves);
        const faults = leaves.filter((name) => !isSwitch(name));
        for (const other of near(leaves.filter(isSwitch), faults))
          if (other.some((name) => unused.has(name)) && meets(other)) record(other);
      } while (unused.size > 0);
      return found;
    });
  }
}
