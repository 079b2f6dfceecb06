import type { Model } from '../../model/types';
import { Meter } from './budget';
import { GraphCompiler } from './circuit/compile';
import type { Forest } from './construction/forest';
import { growTruncatedForest } from './construction/truncatedForest';
import { highOf, levelOf, lowOf, TRUE } from './kernel/diagram';
import type { Budget, SingleFaults } from './types';

/** The faults that, alone, make this edge of the last module true. */
function trueAlone({ faults, modules }: Forest, root: number): string[] {
  const changing = new Set<number>();
  const waiting = [{ module: modules.at(-1)!, edge: root }];
  for (const { module, edge: start } of waiting) {
    const { nodes, sources } = module;
    for (let edge = start; edge > TRUE; edge = lowOf(nodes, edge)) {
      if (((highOf(nodes, edge) ^ edge) & 1) === 0) continue;
      const source = sources[levelOf(nodes, edge)]!;
      const inner = modules[source - faults.length];
      if (inner) waiting.push({ module: inner, edge: inner.roots[0]! });
      else changing.add(source);
    }
  }
  return faults.filter((_, fault) => changing.has(fault) !== ((root & 1) === 1));
}

/** What the single-fault check asks, from diagrams that follow no path past one fault and so stay small. */
export function singleFaults(model: Model, top: string, budget: Budget = {}): SingleFaults {
  const compiler = new GraphCompiler();
  const { reached, consistent } = compiler.goal(model, top);
  const { circuit, faults } = compiler;
  circuit.roots = [reached, consistent];
  const forest = growTruncatedForest(
    circuit,
    faults,
    { maxOrder: 1 },
    () => NaN,
    new Meter(budget, 'building'),
  );
  const [critical, solvable] = forest.modules.at(-1)!.roots as [number, number];
  const stateless = trueAlone(forest, solvable ^ 1).map((fault) => [fault]);
  return {
    withoutFault: (critical & 1) === 1,
    faults: trueAlone(forest, critical),
    inconsistent: solvable & 1 ? stateless : [[], ...stateless],
  };
}
