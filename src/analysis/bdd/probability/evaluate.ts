import type { Forest, SolvedModule } from '../construction/forest';
import { sizeOf, TRUE } from '../kernel/diagram';
import type { Valuation } from './valuation';

/**
 * The probability of every edge. That of a complement is summed in its own right, never found as
 * 1 − p, so both keep their digits. `chances` has each source's probability at 2i and its complement's at 2i + 1.
 */
export function edgeProbabilities(
  { nodes, sources }: Pick<SolvedModule, 'nodes' | 'sources'>,
  chances: Float64Array,
): Float64Array {
  const values = new Float64Array(2 * sizeOf(nodes));
  values[TRUE] = 1;
  for (let edge = 2; edge < values.length; edge += 2) {
    const source = sources[nodes[2 * edge]!]!;
    const low = nodes[2 * edge + 1]!;
    const high = nodes[2 * edge + 2]!;
    const occurs = chances[2 * source]!;
    const fails = chances[2 * source + 1]!;
    values[edge] = occurs * values[high]! + fails * values[low]!;
    values[edge + 1] = occurs * values[high ^ 1]! + fails * values[low ^ 1]!;
  }
  return values;
}

/** Room for the chances of all sources, with those of the faults filled in. */
export function faultChances(
  faults: readonly string[],
  moduleCount: number,
  valuation: Valuation,
): Float64Array {
  const chances = new Float64Array(2 * (faults.length + moduleCount));
  faults.forEach((fault, i) => {
    chances[2 * i] = valuation(fault);
    chances[2 * i + 1] = 1 - chances[2 * i]!;
  });
  return chances;
}

/** Rounding must not carry a probability past 1, nor leave one short of 1 whose complement is impossible. */
export function settled(probability: number, complement: number): number {
  return complement < 0.5 ? 1 - complement : probability;
}

/** The chances of every fault and module. The last two are those of the forest's first root. */
export function evaluateForest({ faults, modules }: Forest, valuation: Valuation): Float64Array {
  const chances = faultChances(faults, modules.length, valuation);
  modules.forEach((module, i) => {
    const values = edgeProbabilities(module, chances);
    const root = module.roots[0]!;
    chances[2 * (faults.length + i)] = settled(values[root]!, values[root ^ 1]!);
    chances[2 * (faults.length + i) + 1] = settled(values[root ^ 1]!, values[root]!);
  });
  return chances;
}
