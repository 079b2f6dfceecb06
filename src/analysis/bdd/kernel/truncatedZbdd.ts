import type { Meter } from '../budget';
import { affords, cheapestBelow } from './allowance';
import { FALSE, highOf, levelOf, lowOf, TRUE } from './diagram';
import { cacheSlot } from './table';
import { ZbddTable } from './zbdd';

const FRAME = 7;
/** Its tag in the cache. Those of `ZbddTable` are -1 and -2, and a product's is its allowance. */
const UNION = -3;

/**
 * Builds a monotone function directly as those of its minimal sets that fit an allowance (Jung, Han
 * and Ha, 2004), which takes far fewer nodes than a truncated BDD. An odd edge is a negated function.
 */
export class TruncatedZbddTable extends ZbddTable {
  private readonly cheapest: Int32Array;
  private readonly unions: Int32Array;
  private readonly products: Int32Array;

  constructor(
    meter: Meter,
    private readonly costs: readonly number[],
    private readonly limit: number,
  ) {
    super(meter, costs.length);
    this.cheapest = cheapestBelow(costs);
    this.unions = new Int32Array(FRAME * (costs.length + 1));
    this.products = new Int32Array(this.unions.length);
  }

  variable(level: number): number {
    return this.node(level, FALSE, TRUE);
  }

  /** In a monotone circuit, both operands are plain or both are negated, unless one is a constant. */
  and(f: number, g: number): number {
    if (f === FALSE || g === FALSE) return FALSE;
    if (f === TRUE || g === TRUE) return f === TRUE ? g : f;
    return f & 1 ? this.either(f ^ 1, g ^ 1) ^ 1 : this.product(f, g);
  }

  private either(f: number, g: number): number {
    const kept = this.without(f, g);
    return this.union(kept, this.without(g, kept));
  }

  private low(edge: number, level: number): number {
    return levelOf(this.nodes, edge) === level ? lowOf(this.nodes, edge) : edge;
  }

  private high(edge: number, level: number): number {
    return levelOf(this.nodes, edge) === level ? highOf(this.nodes, edge) : FALSE;
  }

  /** No set of one family contains a set of the other. */
  private union(f: number, g: number): number {
    const stack = this.unions;
    for (let top = 0; ;) {
      let result: number;
      const slot = cacheSlot(f, g, this.cacheMask);
      if (f === FALSE || g === FALSE) result = f | g;
      else if (this.holds(slot, f, g, UNION)) result = this.cache[slot + 3]!;
      else {
        if (--this.stepsToCheck === 0) this.checkBudget();
        const level = Math.min(levelOf(this.nodes, f), levelOf(this.nodes, g));
        stack[top] = f;
        stack[top + 1] = g;
        stack[top + 2] = level;
        stack[top + 3] = -1;
        top += FRAME;
        f = this.low(f, level);
        g = this.low(g, level);
        continue;
      }
      for (; ; top -= FRAME) {
        if (top === 0) return result;
        const frame = top - FRAME;
        const level = stack[frame + 2]!;
        f = stack[frame]!;
        g = stack[frame + 1]!;
        if (stack[frame + 3]! < 0) {
          stack[frame + 3] = result;
          f = this.high(f, level);
          g = this.high(g, level);
          break;
        }
        result = this.node(level, stack[frame + 3]!, result);
        this.remember(cacheSlot(f, g, this.cacheMask), f, g, UNION, result);
      }
    }
  }

  /** Stage 0 multiplies the two low branches. In stages 1 to 3, each bit chooses one operand's high branch. */
  private product(f: number, g: number): number {
    const stack = this.products;
    let available = this.limit;
    for (let top = 0; ;) {
      if (f === g) f = TRUE;
      const level = Math.min(levelOf(this.nodes, f), levelOf(this.nodes, g));
      const slot = cacheSlot(f + 31 * available, g, this.cacheMask);
      let result: number;
      if (f === FALSE || g === FALSE) result = FALSE;
      else if (f === g) result = TRUE;
      else if (!affords(available, this.cheapest[level]!)) result = FALSE;
      else if (this.holds(slot, f, g, available)) result = this.cache[slot + 3]!;
      else {
        if (--this.stepsToCheck === 0) this.checkBudget();
        stack[top] = f;
        stack[top + 1] = g;
        stack[top + 2] = level;
        stack[top + 3] = available;
        stack[top + 4] = 0;
        stack[top + 6] = FALSE;
        top += FRAME;
        f = this.low(f, level);
        g = this.low(g, level);
        continue;
      }
      for (; ; top -= FRAME) {
        if (top === 0) return result;
        const frame = top - FRAME;
        const at = stack[frame + 2]!;
        f = stack[frame]!;
        g = stack[frame + 1]!;
        available = stack[frame + 3]!;
        const stage = ++stack[frame + 4]!;
        if (stage === 1) stack[frame + 5] = result;
        else if (result !== FALSE) stack[frame + 6] = this.either(stack[frame + 6]!, result);
        if (stage <= 3 && affords(available, this.costs[at]!)) {
          f = stage & 1 ? this.high(f, at) : this.low(f, at);
          g = stage & 2 ? this.high(g, at) : this.low(g, at);
          available -= this.costs[at]!;
          break;
        }
        result = this.node(at, stack[frame + 5]!, this.without(stack[frame + 6]!, stack[frame + 5]!));
        this.remember(cacheSlot(f + 31 * available, g, this.cacheMask), f, g, available, result);
      }
    }
  }
}
