import { postOrder } from '../../../model/graph';
import type { Equation, EventCircuit } from '../../smt/circuit';

/** Equations that rest on each other. Only these can lack a solution: any other just gives its events a value. */
export interface Loop {
  readonly equations: readonly Equation[];
  /** How many of `Loops.ordered` come before it. They include all that it rests on. */
  readonly after: number;
}

export interface Loops {
  /** Every equation, after those that it rests on unless they share a loop. */
  readonly ordered: readonly Equation[];
  readonly loops: readonly Loop[];
}

/** The strongly connected components, by Kosaraju's method. An equation's first dependent event stands for it. */
export function loopsOf(circuit: EventCircuit): Loops {
  const restsOn = circuit.inputs.map((inputs, event) => {
    const equation = circuit.equationOf(event);
    if (!equation) return inputs;
    const first = equation.dependents[0]!;
    return event === first ? [equation.independent, ...equation.covered] : [first];
  });
  const bearsOn = restsOn.map((): number[] => []);
  restsOn.forEach((causes, event) => causes.forEach((cause) => bearsOn[cause]!.push(event)));

  const placed = new Set<number>();
  const ordered: Equation[] = [];
  const loops: Loop[] = [];
  for (const start of postOrder(restsOn.keys(), (event) => bearsOn[event]!).reverse()) {
    if (placed.has(start)) continue;
    const component = postOrder([start], (event) => restsOn[event]!.filter((cause) => !placed.has(cause)));
    for (const event of component) placed.add(event);
    // In the order of the tree, which keeps together the equations that interrupt one measure.
    const equations = component
      .sort((a, b) => a - b)
      .flatMap((event) =>
        circuit.equationOf(event)?.dependents[0] === event ? circuit.equationOf(event)! : [],
      );
    if (component.length > 1 || restsOn[start]!.includes(start))
      loops.push({ equations, after: ordered.length });
    for (const equation of equations) ordered.push(equation);
  }
  return { ordered, loops };
}
