import { Meter } from '../budget';
import {
  extract,
  FALSE,
  highOf,
  levelOf,
  lowOf,
  sizeOf,
  TRUE,
  type DecisionDiagram,
} from '../kernel/diagram';
import type { Budget } from '../types';
import { add, type Count } from './count';

/** The sets under one node that cost no more than a limit. It is the answer for each limit in [from, to). */
interface Slice {
  readonly from: number;
  readonly to: number;
  readonly count: Count;
  /** Its edge in the diagram of the truncation that last used it. */
  edge: number;
}

const SLICE_BYTES = 112;
const STEPS_PER_SLICE = 8;
const SLICES_PER_CLAIM = 256;
const NO_SETS: Slice = { from: -Infinity, to: Infinity, count: 0, edge: FALSE };
const TOO_DEAR: Slice = { from: -Infinity, to: 0, count: 0, edge: FALSE };
const EMPTY_SET: Slice = { from: 0, to: Infinity, count: 1, edge: TRUE };

/**
 * Ranks a family's sets by the sum of their members' costs, which are whole numbers, without listing
 * them. This is interval-memoized backtracking (Minato, Banbara, Horiyama, Kawahara, Takigawa and
 * Yamaguchi, 2022).
 */
export class Ranking {
  private readonly nodes: Int32Array;
  private readonly root: number;
  private readonly cheapest: Float64Array;
  /** For each node, in rising order. */
  private slices: (Slice[] | undefined)[] = [];
  private sliceCount = 0;
  private meter: Meter;

  constructor(
    { nodes, roots }: DecisionDiagram,
    private readonly costs: Float64Array,
    private readonly budget: Budget,
  ) {
    this.nodes = nodes;
    this.root = roots[0]!;
    const cheapest = (this.cheapest = new Float64Array(2 * sizeOf(nodes)));
    cheapest[FALSE] = Infinity;
    for (let edge = 2; edge < cheapest.length; edge += 2) {
      const viaHigh = cheapest[highOf(nodes, edge)]! + costs[levelOf(nodes, edge)]!;
      cheapest[edge] = Math.min(cheapest[lowOf(nodes, edge)]!, viaHigh);
    }
    this.meter = this.forget();
  }

  /** The sets that cost at most `limit`. */
  within(limit: number): DecisionDiagram {
    this.forget();
    const root = this.slice(this.root, Math.min(limit, Number.MAX_SAFE_INTEGER));
    const { nodes, costs } = this;
    const kept = new Int32Array(4 * (this.sliceCount + 1));
    let size = 1;
    this.slices.forEach((slices, node) => {
      const level = levelOf(nodes, 2 * node);
      for (const slice of slices ?? []) {
        const low = this.known(lowOf(nodes, 2 * node), slice.from)!.edge;
        const high = this.known(highOf(nodes, 2 * node), slice.from - costs[level]!)!.edge;
        if (high !== FALSE) kept.set([level, low, high], 4 * size);
        slice.edge = high === FALSE ? low : 2 * size++;
      }
    });
    return extract(kept, size, [root.edge]);
  }

  /** The levels of each set, cheapest first, from the set of this rank on. */
  *from(rank: bigint): Generator<number[]> {
    let cost = this.costAt(rank);
    let skip = cost === Infinity ? 0n : rank - BigInt(this.slice(this.root, cost - 1).count);
    for (; cost < Infinity; skip = 0n) {
      yield* this.costing(cost, skip);
      cost = this.slice(this.root, cost).to;
      this.tidy();
    }
  }

  /** The cost of the set of this rank. It searches from the cheap end, where there is least to count. */
  private costAt(rank: bigint): number {
    let low = this.cheapest[this.root]!;
    let high = Infinity;
    for (let stride = 0; low < high; stride = 2 * stride + 1) {
      this.tidy();
      const { from, to, count } = this.slice(this.root, Math.min(low + stride, Math.floor((low + high) / 2)));
      if (count > rank) high = from;
      else low = to;
    }
    return low;
  }

  /** The sets of exactly this cost, but for the first `skip`. */
  private *costing(cost: number, skip: bigint): Generator<number[]> {
    const { nodes, costs } = this;
    const levels: number[] = [];
    const waiting = [this.root, cost, 0];
    while (waiting.length > 0) {
      levels.length = waiting.pop()!;
      let left = waiting.pop()!;
      let edge = waiting.pop()!;
      for (;;) {
        const { from, count } = this.slice(edge, left);
        if (from !== left) break;
        if (skip > 0n) {
          const exact = BigInt(count) - BigInt(this.slice(edge, left - 1).count);
          if (exact <= skip) {
            skip -= exact;
            break;
          }
        }
        if (edge === TRUE) {
          yield levels.slice();
          break;
        }
        waiting.push(lowOf(nodes, edge), left, levels.length);
        levels.push(levelOf(nodes, edge));
        left -= costs[levelOf(nodes, edge)]!;
        edge = highOf(nodes, edge);
      }
    }
  }

  private slice(root: number, limit: number): Slice {
    const { nodes, costs } = this;
    const answer = this.known(root, limit);
    if (answer) return answer;
    for (const path = [root, limit]; ;) {
      const edge = path.at(-2)!;
      const left = path.at(-1)!;
      const cost = costs[levelOf(nodes, edge)]!;
      const low = this.known(lowOf(nodes, edge), left);
      const high = low && this.known(highOf(nodes, edge), left - cost);
      if (!low) path.push(lowOf(nodes, edge), left);
      else if (!high) path.push(highOf(nodes, edge), left - cost);
      else {
        const from = Math.max(low.from, high.from + cost);
        const to = Math.min(low.to, high.to + cost);
        const slice: Slice = { from, to, count: add(low.count, high.count), edge: FALSE };
        this.remember(edge, slice);
        path.length -= 2;
        if (path.length === 0) return slice;
      }
    }
  }

  private known(edge: number, limit: number): Slice | undefined {
    if (edge <= TRUE) return edge === FALSE ? NO_SETS : limit < 0 ? TOO_DEAR : EMPTY_SET;
    const to = this.cheapest[edge]!;
    if (limit < to) return { from: -Infinity, to, count: 0, edge: FALSE };
    const slices = this.slices[edge >> 1];
    const slice = slices?.[firstEndingAfter(slices, limit)];
    return slice && slice.from <= limit ? slice : undefined;
  }

  private remember(edge: number, slice: Slice): void {
    const slices = this.slices[edge >> 1];
    if (slices) slices.splice(firstEndingAfter(slices, slice.from), 0, slice);
    else this.slices[edge >> 1] = [slice];
    if (++this.sliceCount % SLICES_PER_CLAIM !== 0) return;
    this.meter.claim(SLICES_PER_CLAIM * SLICE_BYTES);
    this.meter.spend(SLICES_PER_CLAIM * STEPS_PER_SLICE);
  }

  /** Between questions, forgets earlier answers once they take a third of the memory. */
  private tidy(): void {
    if (2 * SLICE_BYTES * this.sliceCount > this.meter.freeMemory) this.forget();
    this.meter.spent = 0;
  }

  private forget(): Meter {
    this.slices = Array<Slice[] | undefined>(sizeOf(this.nodes)).fill(undefined);
    this.sliceCount = 0;
    return (this.meter = new Meter(this.budget, 'selecting'));
  }
}

function firstEndingAfter(slices: readonly Slice[], limit: number): number {
  let low = 0;
  for (let high = slices.length; low < high;) {
    const middle = (low + high) >> 1;
    if (slices[middle]!.to > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
