import type { Meter } from '../budget';
import { Bdd } from './bdd';
import { FALSE, highOf, levelOf, lowOf, TRUE } from './diagram';
import { cacheSlot } from './table';

const FRAME = 7;
const PENDING = -1;

/** Two amounts of up to this size, order and surprise, share one integer, each under a guard bit. */
export const MAX_AMOUNT = 0x3fff;
const GUARDS = 0x20004000;

export function allowance(order: number, surprise: number): number {
  return (order << 15) | surprise;
}

function affords(available: number, cost: number): boolean {
  return (((available | GUARDS) - cost) & GUARDS) === GUARDS;
}

/**
 * A BDD that is right only where the true variables' costs fit an allowance, and takes whatever is
 * cheapest elsewhere (after Jung, Han and Yang, 2008). Any subset of a set that fits also fits, so
 * the minimal sets within the allowance are exact, under negation too.
 */
export class TruncatedBdd extends Bdd {
  /** The least of each amount from each level down. */
  private readonly cheapest: Int32Array;

  constructor(
    meter: Meter,
    private readonly costs: readonly number[],
    private readonly limit: number,
  ) {
    super(meter, costs.length, FRAME);
    this.cheapest = Int32Array.from(costs);
    for (let level = costs.length - 2; level >= 0; level--) {
      const [a, b] = [costs[level]!, this.cheapest[level + 1]!];
      this.cheapest[level] = allowance(Math.min(a >> 15, b >> 15), Math.min(a & MAX_AMOUNT, b & MAX_AMOUNT));
    }
  }

  override and(f: number, g: number): number {
    const { stack, costs, cheapest } = this;
    let available = this.limit;
    let top = 0;
    for (;;) {
      const { cache, nodes } = this;
      const first = Math.min(f, g);
      g = Math.max(f, g);
      f = first;
      const level = Math.min(levelOf(nodes, f), levelOf(nodes, g));
      const slot = cacheSlot(f, g, this.cacheMask);
      let result: number;
      if (g <= TRUE || !affords(available, cheapest[level]!)) result = f & g & 1;
      else if (f === TRUE || f === g) result = g;
      else if (f === FALSE || (f ^ g) === 1) result = FALSE;
      else if (cache[slot] === f && cache[slot + 1] === g && affords(cache[slot + 2]!, available)) {
        result = cache[slot + 3]!;
      } else {
        if (--this.fuel === 0) this.refuel();
        stack[top] = f;
        stack[top + 1] = g;
        stack[top + 2] = level;
        stack[top + 3] = available;
        stack[top + 4] = levelOf(nodes, f) === level ? highOf(nodes, f) : f;
        stack[top + 5] = levelOf(nodes, g) === level ? highOf(nodes, g) : g;
        stack[top + 6] = PENDING;
        top += FRAME;
        if (levelOf(nodes, f) === level) f = lowOf(nodes, f);
        if (levelOf(nodes, g) === level) g = lowOf(nodes, g);
        continue;
      }
      for (; ; top -= FRAME) {
        if (top === 0) return result;
        const frame = top - FRAME;
        const cost = costs[stack[frame + 2]!]!;
        available = stack[frame + 3]!;
        if (stack[frame + 6] !== PENDING) result = this.node(stack[frame + 2]!, stack[frame + 6]!, result);
        else if (affords(available, cost)) {
          stack[frame + 6] = result;
          f = stack[frame + 4]!;
          g = stack[frame + 5]!;
          available -= cost;
          break;
        }
        const at = cacheSlot(stack[frame]!, stack[frame + 1]!, this.cacheMask);
        this.remember(at, stack[frame]!, stack[frame + 1]!, available, result);
      }
    }
  }
}
