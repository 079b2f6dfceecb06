import { expandModel } from '../../../model/expand';
import { coneOf, type Cone } from '../../../model/graph';
import { overrulingsOf, rivalsIn } from '../../../model/measures/overrulings';
import type { Model } from '../../../model/types';
import { EventCircuit } from '../../smt/circuit';
import { bitsOf, type Sparing, type Stake } from './ranking';

/** A stake, with the events that tell whether its rivals act. */
export interface Contest extends Stake {
  readonly roles: readonly { readonly when: number; readonly fails: number }[];
}

/** How each event of a cone was first reached: from which event, and through which stake. */
export type Paths = ReadonlyMap<number, { readonly from: number; readonly stake?: Stake } | null>;

/** The goals that priorities bear on, in one circuit. Added priorities can only take away from it. */
export class Field {
  readonly cones: readonly Cone[];
  readonly circuit: EventCircuit;
  /** By the events of the overrulings. */
  readonly contests = new Map<number, readonly Contest[]>();

  constructor(model: Model, goals: readonly string[]) {
    const [expanded, overrulings] = [expandModel(model), overrulingsOf(model)];
    this.cones = goals
      .map((goal) => coneOf(expanded, goal))
      .filter(({ dependencies }) => dependencies.some((name) => overrulings.has(name)));
    const all = (list: 'events' | 'faults' | 'dependencies'): string[] => [
      ...new Set(this.cones.flatMap((cone) => cone[list])),
    ];
    const dependencies = all('dependencies');
    const circuit = new EventCircuit(expanded, {
      events: all('events'),
      faults: all('faults'),
      dependencies,
    });
    this.circuit = circuit;
    const places = new Map(model.measures?.map(({ name }, at) => [name, at]));
    let id = 0;
    for (const { event, measure, conflicts } of dependencies.flatMap((name) => overrulings.get(name) ?? [])) {
      const contests = conflicts.map((conflict): Contest => {
        const others = rivalsIn(conflict, measure);
        const rivals = others.map(({ name }) => places.get(name)!);
        const roles = others.map(({ when, fails }) => ({
          when: circuit.numberOf(when),
          fails: circuit.numberOf(fails),
        }));
        return { id: id++, measure: places.get(measure.name)!, rivals, rivalBits: bitsOf(rivals), roles };
      });
      this.contests.set(circuit.numberOf(event.name), contests);
    }
  }

  /** A goal's cone under a ranking. An overruling that the ranking does away with is in it, and leads nowhere. */
  pathsFrom(goal: string, ranking: Sparing): Paths {
    const { circuit } = this;
    const paths = new Map<number, { from: number; stake?: Stake } | null>([[circuit.numberOf(goal), null]]);
    for (const from of paths.keys()) {
      const reach = (events: readonly number[], stake?: Stake): void => {
        for (const event of events) if (!paths.has(event)) paths.set(event, { from, stake });
      };
      const [equation, contests] = [circuit.equationOf(from), this.contests.get(from)];
      if (!equation) reach(circuit.inputs[from]!);
      else if (!contests) reach([equation.independent, ...equation.covered, ...equation.dependents]);
      for (const contest of contests?.filter((it) => !ranking.spares(it)) ?? [])
        reach([...equation!.covered, ...contest.roles.flatMap(({ when, fails }) => [when, fails])], contest);
    }
    return paths;
  }
}
