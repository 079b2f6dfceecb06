/** An exact count: a number up to 2^53, and a string of decimal digits past it. `BigInt(count)` reads both. */
export type ExactCount = number | string;

export function countOf(count: bigint): ExactCount {
  return count <= 2n ** 53n ? Number(count) : String(count);
}
