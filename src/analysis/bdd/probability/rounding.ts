import type { SolvedModule } from '../construction/forest';

const SPLITTER = 2 ** 27 + 1;

/** a × b − product, exactly, where `product` is a × b rounded (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHead = SPLITTER * a - (SPLITTER * a - a);
  const bHead = SPLITTER * b - (SPLITTER * b - b);
  const aTail = a - aHead;
  const bTail = b - bHead;
  return aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
}

/** a + b − sum, exactly, where `sum` is a + b rounded. */
function sumError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/**
 * What rounding took from each edge's probability in `values`. With it, the difference of two edges
 * that agree in their first sixteen digits still has digits of its own, as a minor event's Birnbaum
 * measure needs.
 */
export function roundingErrors(
  { nodes, sources }: SolvedModule,
  chances: Float64Array,
  values: Float64Array,
): Float64Array {
  const errors = new Float64Array(values.length);
  for (let edge = 2; edge < values.length; edge++) {
    const at = (edge >> 1) << 2;
    const source = sources[nodes[at]!]!;
    const low = nodes[at + 1]! ^ (edge & 1);
    const high = nodes[at + 2]! ^ (edge & 1);
    const occurs = chances[2 * source]!;
    const fails = chances[2 * source + 1]!;
    // The larger of the two chances was rounded, so that they do not quite add up to 1.
    const shortfall =
      occurs < fails ? (1 - fails - occurs) * values[low]! : (1 - occurs - fails) * values[high]!;
    const viaHigh = occurs * values[high]!;
    const viaLow = fails * values[low]!;
    errors[edge] =
      occurs * errors[high]! +
      fails * errors[low]! +
      shortfall +
      productError(occurs, values[high]!, viaHigh) +
      productError(fails, values[low]!, viaLow) +
      sumError(viaHigh, viaLow, values[edge]!);
  }
  return errors;
}
