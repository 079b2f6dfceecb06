import type { Meter } from '../budget';
import { FALSE, highOf, levelOf, lowOf, reachedEdges, TRUE, type DecisionDiagram } from './diagram';
import { cacheSlot, NodeTable } from './table';

const FRAME = 6;
const PENDING = -1;

/**
 * Binary decision diagrams with complement edges (Brace, Rudell and Bryant, 1990): `f ^ 1` is ¬f.
 * A low edge is never complemented, so an edge's last bit is its value when all variables are false.
 */
export class BddTable extends NodeTable {
  constructor(meter: Meter, levels: number, frame = FRAME) {
    super(meter, frame * (levels + 1));
  }

  variable(level: number): number {
    return this.unique(level, FALSE, TRUE);
  }

  /** `level` lies above both edges. */
  node(level: number, low: number, high: number): number {
    if (low === high) return low;
    const complement = low & 1;
    return this.unique(level, low ^ complement, high ^ complement) | complement;
  }

  or(f: number, g: number): number {
    return this.and(f ^ 1, g ^ 1) ^ 1;
  }

  and(f: number, g: number): number {
    const { stack } = this;
    let top = 0;
    for (;;) {
      if (f > g) {
        const larger = f;
        f = g;
        g = larger;
      }
      let result: number;
      if (f === TRUE || f === g) result = g;
      else if (f === FALSE || (f ^ g) === 1) result = FALSE;
      else {
        const { cache, nodes } = this;
        const slot = cacheSlot(f, g, this.cacheMask);
        if (cache[slot] === f && cache[slot + 1] === g) result = cache[slot + 3]!;
        else {
          if (--this.stepsToCheck === 0) this.checkBudget();
          const fAt = (f >> 1) << 2;
          const gAt = (g >> 1) << 2;
          const fLevel = nodes[fAt]!;
          const gLevel = nodes[gAt]!;
          stack[top] = stack[top + 3] = f;
          stack[top + 1] = stack[top + 4] = g;
          stack[top + 2] = fLevel < gLevel ? fLevel : gLevel;
          stack[top + 5] = PENDING;
          if (fLevel <= gLevel) {
            stack[top + 3] = nodes[fAt + 2]! ^ (f & 1);
            f = nodes[fAt + 1]! ^ (f & 1);
          }
          if (gLevel <= fLevel) {
            stack[top + 4] = nodes[gAt + 2]! ^ (g & 1);
            g = nodes[gAt + 1]! ^ (g & 1);
          }
          top += FRAME;
          continue;
        }
      }
      for (;;) {
        if (top === 0) return result;
        const low = stack[top - 1]!;
        if (low === PENDING) break;
        top -= FRAME;
        result = this.node(stack[top + 2]!, low, result);
        const { cache } = this;
        const slot = cacheSlot(stack[top]!, stack[top + 1]!, this.cacheMask);
        cache[slot] = stack[top]!;
        cache[slot + 1] = stack[top + 1]!;
        cache[slot + 3] = result;
      }
      stack[top - 1] = result;
      f = stack[top - 3]!;
      g = stack[top - 2]!;
    }
  }

  /** For each root of the diagram: whether some value of the `quantified` levels makes it true. */
  exists(diagram: DecisionDiagram, quantified: (level: number) => boolean): number[] {
    const { nodes, roots } = diagram;
    const reached = reachedEdges(diagram);
    const results = new Int32Array(reached.length);
    results[TRUE] = TRUE;
    for (let edge = 2; edge < reached.length; edge++) {
      if (reached[edge] === 0) continue;
      const level = levelOf(nodes, edge);
      const low = results[lowOf(nodes, edge)]!;
      const high = results[highOf(nodes, edge)]!;
      results[edge] = quantified(level) ? this.or(low, high) : this.node(level, low, high);
    }
    return roots.map((root) => results[root]!);
  }
}
