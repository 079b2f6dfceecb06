import type { Meter } from '../budget';
import { FALSE, highOf, levelOf, lowOf, TRUE } from './diagram';
import { cacheSlot, NodeTable } from './table';

const FRAME = 8;
/** Tags in the cache, where `substitute` keeps its third operand, which is never negative. */
const DIFFERENCE = -1;
const WITHOUT = -2;
/** A longer walk down low edges goes through the cache, lest many calls repeat it. */
const MAX_SKIPS = 16;

/**
 * Zero-suppressed diagrams (Minato, 1993) of families in which no set contains another.
 * Such a family holds the empty set only if it holds nothing else.
 */
export class ZbddTable extends NodeTable {
  constructor(meter: Meter, levels: number) {
    super(meter, 2 * FRAME * (levels + 1));
  }

  node(level: number, low: number, high: number): number {
    return high === FALSE ? low : this.unique(level, low, high);
  }

  /** The sets of `f` that are not in `g`. */
  difference(f: number, g: number): number {
    return this.remove(DIFFERENCE, f, g);
  }

  /** The sets of `f` that contain no set of `g` (Rauzy, 1993). */
  without(f: number, g: number): number {
    return this.remove(WITHOUT, f, g);
  }

  /**
   * Replaces each variable that stands for a family by that family's sets. `families` has an edge
   * for such a level, and -1 for any other. The family's levels directly follow the variable's.
   */
  substitute(root: number, families: Int32Array): number {
    const { stack } = this;
    let top = 0;
    // Each call finds (f × one) ∪ zero, where `one` and `zero` lie below all of f.
    let f = root;
    let one = TRUE;
    let zero = FALSE;
    for (;;) {
      let result: number;
      const slot = cacheSlot(f, one + 31 * zero, this.cacheMask);
      if (f === FALSE || one === FALSE) result = zero;
      else if (f === TRUE) result = one;
      else if (this.holds(slot, f, one, zero)) result = this.cache[slot + 3]!;
      else {
        if (--this.stepsToCheck === 0) this.checkBudget();
        stack[top] = f;
        stack[top + 1] = one;
        stack[top + 2] = zero;
        stack[top + 3] = 0;
        top += FRAME;
        f = highOf(this.nodes, f);
        zero = FALSE;
        continue;
      }
      for (; ; top -= FRAME) {
        if (top === 0) return result;
        const frame = top - FRAME;
        f = stack[frame]!;
        one = stack[frame + 1]!;
        zero = stack[frame + 2]!;
        const stage = stack[frame + 3]!++;
        if (stage === 0) {
          stack[frame + 4] = result;
          f = lowOf(this.nodes, f);
          break;
        }
        if (stage === 1) {
          const level = levelOf(this.nodes, f);
          if (families[level]! >= 0) {
            f = families[level]!;
            one = stack[frame + 4]!;
            zero = result;
            break;
          }
          result = this.node(level, result, stack[frame + 4]!);
        }
        this.remember(cacheSlot(f, one + 31 * zero, this.cacheMask), f, one, zero, result);
      }
    }
  }

  /** Both operations remove `g`'s high and then its low branch from `f`'s high; FALSE removes nothing. */
  private remove(operation: number, f: number, g: number): number {
    const { stack } = this;
    const supersets = operation === WITHOUT;
    let top = 0;
    for (;;) {
      const { nodes } = this;
      const fLevel = levelOf(nodes, f);
      if (f > TRUE) for (let n = 0; n < MAX_SKIPS && levelOf(nodes, g) < fLevel; n++) g = lowOf(nodes, g);
      let result: number;
      const slot = cacheSlot(f, g, this.cacheMask);
      if (f === g || (g === TRUE && supersets)) result = FALSE;
      else if (f <= TRUE || g <= TRUE) result = f;
      else if (this.holds(slot, f, g, operation)) result = this.cache[slot + 3]!;
      else {
        if (--this.stepsToCheck === 0) this.checkBudget();
        const gLevel = levelOf(nodes, g);
        const gLow = gLevel <= fLevel ? lowOf(nodes, g) : g;
        stack[top] = f;
        stack[top + 1] = g;
        stack[top + 2] = 0;
        stack[top + 3] = gLevel < fLevel ? FALSE : highOf(nodes, f);
        stack[top + 4] = gLevel === fLevel ? highOf(nodes, g) : FALSE;
        stack[top + 5] = supersets ? gLow : FALSE;
        top += FRAME;
        if (fLevel <= gLevel) f = lowOf(nodes, f);
        g = gLow;
        continue;
      }
      for (; ; top -= FRAME) {
        if (top === 0) return result;
        const frame = top - FRAME;
        let stage = stack[frame + 2]!;
        if (stage === 0) {
          stack[frame + 6] = result;
          result = stack[frame + 3]!;
        }
        while (stage < 2 && stack[frame + 4 + stage] === FALSE) stage++;
        if (stage < 2 && result !== FALSE) {
          stack[frame + 2] = stage + 1;
          f = result;
          g = stack[frame + 4 + stage]!;
          break;
        }
        f = stack[frame]!;
        g = stack[frame + 1]!;
        const low = stack[frame + 6]!;
        const unchanged = low === lowOf(this.nodes, f) && result === highOf(this.nodes, f);
        result = unchanged ? f : this.node(levelOf(this.nodes, f), low, result);
        this.remember(cacheSlot(f, g, this.cacheMask), f, g, operation, result);
      }
    }
  }

  protected holds(slot: number, a: number, b: number, c: number): boolean {
    const { cache } = this;
    return cache[slot] === a && cache[slot + 1] === b && cache[slot + 2] === c;
  }
}
