// The order in which the controls of a group take their values.
import { conjunctsOf, controlsIn, type Formula } from '../../model/measures/formula';
import type { DemandSolver } from './demandSolver';

/** A part of a law or, with its level in the diagram, of a demand. Parts that `&` joins need not join their controls. */
export interface Constraint {
  readonly formula: Formula;
  readonly level?: number | undefined;
}

export interface Sweep {
  readonly controls: string[];
  /** For each control, the constraints that name no earlier one. */
  readonly opened: Constraint[][];
  /** The levels of demands that are false whatever the controls are. */
  readonly impossible: number[];
  /** The measure that each level is a part of. */
  readonly measures: number[];
}

/** Each next control is the one that leaves the fewest constraints half decided. */
export function sweepOf({ arithmetic, group }: DemandSolver): Sweep {
  const parts = [
    ...group.laws.map((at) => [arithmetic.laws[at]!, undefined] as const),
    ...group.measures.map((at) => [arithmetic.demands[at]!, at] as const),
  ].flatMap(([reading, measure]) =>
    conjunctsOf(reading.formula!).map((formula) => ({
      formula,
      left: new Set(controlsIn(formula)),
      measure,
      begun: false,
    })),
  );
  const sweep: Sweep = { controls: [], opened: [], impossible: [], measures: [] };
  const levelFor = (measure: number | undefined): number | undefined =>
    measure === undefined ? undefined : sweep.measures.push(measure) - 1;
  for (const { formula, measure } of parts) if (formula === false) sweep.impossible.push(levelFor(measure)!);

  const naming = new Map(
    group.controls.map(({ name }) => [name, parts.filter(({ left }) => left.has(name))]),
  );
  const costOf = (name: string): number =>
    naming
      .get(name)!
      .reduce((sum, { left, begun }) => sum + (begun ? -2 / left.size : Number(left.size > 1)), 0);
  while (naming.size > 0) {
    const costs = [...naming.keys()].map((name) => ({ name, cost: costOf(name) }));
    const { name } = costs.reduce((best, other) => (other.cost < best.cost ? other : best));
    const own = naming.get(name)!;
    sweep.controls.push(name);
    sweep.opened.push(
      own
        .filter(({ begun }) => !begun)
        .map(({ formula, measure }) => ({ formula, level: levelFor(measure) })),
    );
    for (const part of own) {
      part.begun = true;
      part.left.delete(name);
    }
    naming.delete(name);
  }
  return sweep;
}
