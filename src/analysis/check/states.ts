// What follows from any set of faults, in the whole model.
import { branchOf, coveredOf, dependentsOf, goalsOf, parentsOf, postOrder } from '../../model/graph';
import { expandMeasures } from '../../model/measures/overrulings';
import { isFault } from '../../model/model';
import { errorsOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { EventCircuit, type ClosedEvents } from '../smt/circuit';
import { allOf, not, numbered } from '../smt/encoding';
import { withSession, type SolverSession, type LeafState } from '../smt/session';
import type { Z3 } from '../smt/z3';

export const MAX_STATES = 100;

export interface States {
  /** Each state's active dependencies. There is at least one, for the part of the model that has a state. */
  readonly states: readonly (readonly string[])[];
  /** There are more. Even so, each goal that is true in any state is true in a listed one. */
  readonly cutShort: boolean;
  /** Groups of dependencies that have no state together. What rests on them has no value. */
  readonly contradictions: readonly (readonly string[])[];
}

/** The events that have a value: those whose cone holds nothing unfinished, and none of these dependencies. */
export function determinedScope(original: Model, contradictory: readonly string[]): ClosedEvents {
  const model = expandMeasures(original);
  const dependentNames = (dependency: string): string[] =>
    dependentsOf(model, dependency).map(({ name }) => name);
  const interrupted = new Map<string | undefined, string[]>();
  for (const { name, independent } of model.dependencies.values())
    for (const source of [independent, ...coveredOf(model, name)])
      interrupted.set(source, [...(interrupted.get(source) ?? []), ...dependentNames(name)]);
  const unfinished = errorsOf(original)
    .flatMap(({ events }) => events)
    .filter((name) => !isFault(model.events.get(name)));
  const undetermined = new Set(
    postOrder([...unfinished, ...contradictory.flatMap(dependentNames)], (name) =>
      parentsOf(model, name).concat(interrupted.get(name) ?? []),
    ),
  );
  const events = branchOf(model, model.events.keys()).filter((name) => !undetermined.has(name));
  return {
    events,
    faults: events.filter((name) => isFault(model.events.get(name))),
    dependencies: [...model.dependencies.keys()].filter((dependency) =>
      dependentNames(dependency).some((name) => !undetermined.has(name)),
    ),
  };
}

/** States that reach a goal come first. Leaves the listed ones blocked. */
function listStates(
  session: SolverSession,
  given: string,
  goals: readonly number[],
): Omit<States, 'contradictions'> {
  const { circuit } = session;
  const { equations } = circuit;
  const states: LeafState['active'][] = [];
  const unreached = new Set(goals);
  const add = (state: LeafState | undefined): boolean => {
    if (!state) return false;
    states.push(state.active);
    for (const goal of unreached) if (circuit.holds(goal)) unreached.delete(goal);
    const dependents = equations.map(({ dependents: [first] }) => first!);
    session.assert([not(allOf(dependents.map((d) => (circuit.holds(d) ? numbered(d) : not(numbered(d))))))]);
    return true;
  };
  for (const goal of unreached) add(session.find({ equations, goal }, [given]));
  while (states.length < MAX_STATES)
    if (!add(session.find({ equations }, [given]))) return { states, cutShort: false };
  return { states, cutShort: session.possible({ equations }, [given]) };
}

/** The states with exactly these faults. As in the check, a contradiction affects only the cones that hold it. */
export function statesUnder(z3: Z3, model: Model, faults: readonly string[]): States {
  const contradictions: string[][] = [];
  for (;;) {
    const scope = determinedScope(model, contradictions.flat());
    const circuit = new EventCircuit(expandMeasures(model), scope);
    const determined = new Set(scope.events);
    const numbers = (names: readonly string[]): number[] =>
      names.filter((name) => determined.has(name)).map((name) => circuit.numberOf(name));
    const found = withSession(z3, circuit, (session) => {
      const given = session.exactly(numbers(faults));
      if (session.possible({ equations: circuit.equations }, [given]))
        return listStates(session, given, numbers(goalsOf(model)));
      contradictions.push(
        session.contradiction(circuit.equations, [given]).map(({ dependency }) => dependency),
      );
      return undefined;
    });
    if (found) return { ...found, contradictions };
  }
}
