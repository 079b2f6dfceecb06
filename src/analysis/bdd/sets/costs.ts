/** More than −ln of any positive number, so that an impossible set costs more than every cut-off. */
const IMPOSSIBLE = 800;
/** A set counts as reaching a cut-off if it does so to nine digits: 0.1 × 0.1 × 0.1 must reach 0.001. */
const TOLERANCE = 1e-9;

/** −ln p, which adds up where probabilities multiply. */
export function surprise(probability: number): number {
  return probability === 0 ? IMPOSSIBLE : -Math.log(probability);
}

/** The greatest surprise of a set that is kept. */
export function surpriseLimit(cutOff: number): number {
  return cutOff > 0 ? -Math.log(cutOff) + TOLERANCE : Infinity;
}
