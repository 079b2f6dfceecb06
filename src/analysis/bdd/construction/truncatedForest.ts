import type { Meter } from '../budget';
import type { BooleanGraph } from '../circuit/graph';
import { CHOICE, isMonotone } from '../circuit/modules';
import { allowance, MAX_AMOUNT } from '../kernel/allowance';
import { highOf, levelOf, lowOf, sizeOf, FALSE } from '../kernel/diagram';
import { TruncatedBddTable } from '../kernel/truncatedBdd';
import { TruncatedZbddTable } from '../kernel/truncatedZbdd';
import type { Valuation } from '../probability/valuation';
import { surprise, surpriseLimit } from '../sets/costs';
import type { Truncation } from '../types';
import { modulesOf, solveModule, type Forest, type SolvedModule } from './forest';

/** A coarse scale lets more results be reused, and lets few needless sets through. */
const SURPRISE_UNITS = 200;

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

/**
 * A forest whose minimal sets are right within the truncation, and arbitrary beyond it. It is of no use
 * for probability: a monotone module's diagram already holds its minimal sets.
 */
export function growTruncatedForest(
  circuit: BooleanGraph,
  faults: readonly string[],
  { maxOrder = Infinity, cutOff = 0 }: Truncation,
  valuation: Valuation,
  meter: Meter,
): Forest {
  const most = MAX_AMOUNT - 1;
  const limit = allowance(Math.min(maxOrder, most), SURPRISE_UNITS);
  // Costs are rounded down, or dropped if the limit is too large to hold, so that no set is lost.
  const orders: number[] = faults.map(() => (maxOrder <= most ? 1 : 0));
  const surprises = faults.map((fault) =>
    cutOff > 0
      ? Math.min(
          MAX_AMOUNT,
          Math.floor((SURPRISE_UNITS * surprise(valuation(fault))) / surpriseLimit(Math.min(1, cutOff))),
        )
      : 0,
  );
  const costOf = (source: number): number =>
    source < 0 ? 0 : allowance(orders[source]!, surprises[source]!);
  const modules = modulesOf(circuit, faults.length).map((module) => {
    const Table =
      isMonotone(module) && !module.sources.includes(CHOICE) ? TruncatedZbddTable : TruncatedBddTable;
    const solved = solveModule(module, meter, (sources) => new Table(meter, sources.map(costOf), limit));
    orders.push(leastCost(solved, orders));
    surprises.push(leastCost(solved, surprises));
    return { ...solved, monotone: false };
  });
  return { faults, modules };
}
