import { highOf, levelOf, lowOf, sizeOf, TRUE, type DecisionDiagram } from '../kernel/diagram';
import type { CutSet } from '../types';

/** Sets likelier than this are taken one by one, as the series converges slowly for them. */
const LIKELY = 0.25;
/** 1 − e^−x rounds to 1 from here on. */
const CERTAIN = 40;

/** The sum over the sets of the product of their members' values, which are given by level. */
export function sumOfProducts({ nodes, roots }: DecisionDiagram, values: Float64Array): number {
  const sums = new Float64Array(2 * sizeOf(nodes));
  sums[TRUE] = 1;
  for (let edge = 2; edge < sums.length; edge += 2) {
    const value = values[levelOf(nodes, edge)]!;
    sums[edge] = sums[lowOf(nodes, edge)]! + (value && value * sums[highOf(nodes, edge)]!);
  }
  return sums[roots[0]!]!;
}

/** 1 − ∏(1 − p), from −ln(1 − p) = p + p²/2 + p³/3 + …: each power is one sum over the diagram. */
export function minCutUpperBound(
  diagram: DecisionDiagram,
  probabilities: Float64Array,
  likeliestFirst: Iterable<CutSet>,
): number {
  const rareEvent = sumOfProducts(diagram, probabilities);
  if (rareEvent >= CERTAIN) return 1;
  const likely: number[] = [];
  let ratio = 0;
  for (const { probability = 0 } of likeliestFirst) {
    if (probability <= LIKELY) {
      ratio = probability;
      break;
    }
    likely.push(probability);
  }
  let exponent = likely.reduce((sum, probability) => sum - Math.log1p(-probability), 0);
  for (let power = 1; ratio > 0 && ratio ** (power - 1) > Number.EPSILON / 2; power++) {
    const all = sumOfProducts(
      diagram,
      probabilities.map((probability) => probability ** power),
    );
    exponent += likely.reduce((rest, probability) => rest - probability ** power, all) / power;
  }
  return -Math.expm1(-exponent);
}
