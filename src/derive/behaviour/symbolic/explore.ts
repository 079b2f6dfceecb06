import type { State } from '../machine';
import { FALSE, TRUE, type Bdd } from './nodes';
import type { Relation } from './relation';
import type { SymbolicSystem } from './system';

/**
 * A breadth-first search to the fixed point, under each of the sets of faults in `sets` at once. `visit` sees the
 * states that are first met at each step, and returns the sets that need no more searching. It must not tidy.
 * Returns all states met under the sets that remain, valid or not.
 */
export function explore(
  { diagrams, initial }: SymbolicSystem,
  relation: Relation,
  sets: Bdd,
  visit: (frontier: Bdd, step: number) => Bdd,
): Bdd {
  let frontier = diagrams.and(initial, sets);
  let reached = frontier;
  diagrams.holding(
    () => [reached],
    () => {
      for (let step = 0; frontier !== FALSE; step++) {
        const settled = visit(frontier, step);
        reached = diagrams.without(reached, settled);
        const successors = relation.successors(diagrams.without(frontier, settled));
        frontier = diagrams.without(successors, reached);
        reached = diagrams.or(reached, frontier);
      }
    },
  );
  return reached;
}

/** Gives values to the variables that the search left out. They cannot get in the way, being only assigned. */
function completeRun(system: SymbolicSystem, run: readonly State[]): State[] {
  const { diagrams, encoding } = system;
  const whole = system.relationWith(encoding.variables);
  const states = [run[0]!];
  for (const state of run.slice(1)) {
    const previous = states.at(-1)!;
    const from = diagrams.and(
      encoding.valuesOf(previous, encoding.variables),
      system.permitting(() => true),
    );
    const successors = whole.successors(
      diagrams.and(from, encoding.valuesOf(state, system.relation.variables, 1)),
    );
    states.push(encoding.pick(diagrams.and(successors, system.possible), previous));
  }
  return states;
}

/** Of these states, some with as few faults active as a greedy choice finds, so that a run shows only what matters. */
function quietest({ diagrams, faults }: SymbolicSystem, states: Bdd): Bdd {
  return faults.reduce((rest, fault) => diagrams.without(rest, fault) || rest, states);
}

/** A shortest run to one of the valid states in `target`, which must be kept, under one set of faults. */
export function shortestRun(system: SymbolicSystem, set: Bdd, target: Bdd): State[] | undefined {
  const { diagrams, encoding, relation } = system;
  const rings: Bdd[] = [];
  const run: State[] = [];
  diagrams.holding(
    () => rings,
    () => {
      explore(system, relation, set, (frontier) => {
        const arrived = diagrams.and(frontier, target);
        if (arrived === FALSE) rings.push(frontier);
        else run.push(encoding.pick(quietest(system, arrived)));
        return arrived === FALSE ? FALSE : TRUE;
      });
      while (run.length > 0 && rings.length > 0) {
        const later = run.at(-1)!;
        const sources = relation.sources(
          diagrams.and(rings.pop()!, encoding.valuesOf(later, relation.variables, 1)),
        );
        run.push(encoding.pick(quietest(system, diagrams.and(sources, system.possible)), later));
      }
    },
  );
  if (run.length === 0) return undefined;
  run.reverse();
  return relation.variables.length < encoding.variables.length ? completeRun(system, run) : run;
}

/** Every valid state that some run reaches, with all faults permitted. `visit` is as in `explore`. */
export function reachable(
  system: SymbolicSystem,
  relation: Relation,
  visit: (frontier: Bdd, step: number) => Bdd = () => FALSE,
): Bdd {
  const reached = explore(
    system,
    relation,
    system.permitting(() => true),
    visit,
  );
  return system.diagrams.product(reached, system.valid, system.diagrams.cube(system.encoding.permits));
}
