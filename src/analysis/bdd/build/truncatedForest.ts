import type { Meter } from '../budget';
import type { Circuit } from '../circuit/circuit';
import { highOf, levelOf, lowOf, sizeOf, FALSE } from '../kernel/diagram';
import { allowance, MAX_AMOUNT, TruncatedBdd } from '../kernel/truncatedBdd';
import type { Valuation } from '../probability/valuation';
import { surprise, surpriseLimit } from '../sets/costs';
import type { Truncation } from '../types';
import { modulesOf, solveModule, type Forest, type SolvedModule } from './forest';

/** The least that the true variables of any assignment that makes a module true can cost. */
function leastCost({ nodes, roots, sources }: SolvedModule, costs: readonly number[]): number {
  const least = new Int32Array(2 * sizeOf(nodes));
  least[FALSE] = MAX_AMOUNT;
  for (let edge = 2; edge < least.length; edge++) {
    const cost = costs[sources[levelOf(nodes, edge)]!]!;
    least[edge] = Math.min(least[lowOf(nodes, edge)]!, least[highOf(nodes, edge)]! + cost);
  }
  return least[roots[0]!]!;
}

/** A forest that is right for every set of faults within the truncation, and arbitrary beyond it. */
export function growTruncatedForest(
  circuit: Circuit,
  faults: readonly string[],
  { maxOrder = Infinity, cutOff = 0 }: Truncation,
  valuation: Valuation,
  meter: Meter,
): Forest {
  const most = MAX_AMOUNT - 1;
  const limit = allowance(Math.min(maxOrder, most), most);
  // Costs are rounded down, or dropped if the limit is too large to hold, so that no set is lost.
  const orders: number[] = faults.map(() => (maxOrder <= most ? 1 : 0));
  const surprises = faults.map((fault) =>
    cutOff > 0
      ? Math.min(
          MAX_AMOUNT,
          Math.floor((most * surprise(valuation(fault))) / surpriseLimit(Math.min(1, cutOff))),
        )
      : 0,
  );
  const costOf = (source: number): number =>
    source < 0 ? 0 : allowance(orders[source]!, surprises[source]!);
  const modules = modulesOf(circuit, faults.length).map((module) => {
    const solved = solveModule(
      module,
      meter,
      (sources) => new TruncatedBdd(meter, sources.map(costOf), limit),
    );
    orders.push(leastCost(solved, orders));
    surprises.push(leastCost(solved, surprises));
    return { ...solved, monotone: false };
  });
  return { faults, modules };
}
