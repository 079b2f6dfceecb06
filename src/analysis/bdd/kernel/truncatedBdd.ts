import type { Meter } from '../budget';
import { affords, cheapestBelow } from './allowance';
import { BddTable } from './bdd';
import { FALSE, highOf, levelOf, lowOf, TRUE } from './diagram';
import { cacheSlot } from './table';

const FRAME = 7;
const PENDING = -1;

/**
 * A BDD that is right only where the true variables' costs fit an allowance, and takes whatever is
 * cheapest elsewhere (after Jung, Han and Yang, 2008). Any subset of a set that fits also fits, so
 * the minimal sets within the allowance are exact, under negation too.
 */
export class TruncatedBddTable extends BddTable {
  private readonly cheapest: Int32Array;

  constructor(
    meter: Meter,
    private readonly costs: readonly number[],
    private readonly limit: number,
  ) {
    super(meter, costs.length, FRAME);
    this.cheapest = cheapestBelow(costs);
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
        if (--this.stepsToCheck === 0) this.checkBudget();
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
