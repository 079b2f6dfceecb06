/** Two amounts of up to this size, order and surprise, share one integer, each under a guard bit. */
export const MAX_AMOUNT = 0x3fff;
const GUARDS = 0x20004000;

export function allowance(order: number, surprise: number): number {
  return (order << 15) | surprise;
}

export function affords(available: number, cost: number): boolean {
  return (((available | GUARDS) - cost) & GUARDS) === GUARDS;
}

/** The least of each amount from each level down. */
export function cheapestBelow(costs: readonly number[]): Int32Array {
  const cheapest = Int32Array.from(costs);
  for (let level = costs.length - 2; level >= 0; level--) {
    const [a, b] = [costs[level]!, cheapest[level + 1]!];
    cheapest[level] = allowance(Math.min(a >> 15, b >> 15), Math.min(a & MAX_AMOUNT, b & MAX_AMOUNT));
  }
  return cheapest;
}
