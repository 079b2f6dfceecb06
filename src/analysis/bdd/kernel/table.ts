import { UnfinishedError, type Meter } from '../budget';
import { compact, extract, mark, moved, TERMINAL_LEVEL, type Diagram } from './diagram';

const FIRST_CAPACITY = 1 << 8;
/** Smaller tables sit in the processor's cache, where garbage costs less than collecting it. */
const COLLECT_FROM = 1 << 17;
const MAX_CACHE_ENTRIES = 1 << 20;
/** Edges, doubled, must stay positive 32-bit integers. */
const MAX_CAPACITY = 1 << 28;
const STEPS_PER_TANK = 1024;

/** Thrown out of an operation once a table has done the steps that it was allowed. */
export const PAUSE = new Error('The table has used its turn.');

const cacheEntries = (capacity: number): number => Math.min(capacity, MAX_CACHE_ENTRIES);
const bytesFor = (capacity: number): number => 20 * capacity + 16 * cacheEntries(capacity);

/** The unique table and the computed cache that both kinds of diagram are built in. */
export abstract class NodeTable {
  nodes = new Int32Array(4 * FIRST_CAPACITY);
  size = 1;
  pauseAt = Infinity;
  /** Records of four integers: operands, then the result. The first operand is never 0. */
  protected cache = new Int32Array(4 * FIRST_CAPACITY);
  protected cacheMask = FIRST_CAPACITY - 1;
  /** Operations keep their own stack, as a diagram can be deeper than a worker's. */
  protected stack = new Int32Array(0);
  protected fuel = STEPS_PER_TANK;
  private burnt = 0;
  private buckets = new Int32Array(FIRST_CAPACITY);

  constructor(protected readonly meter: Meter) {
    meter.claim(bytesFor(FIRST_CAPACITY));
    this.nodes[0] = TERMINAL_LEVEL;
  }

  get steps(): number {
    return this.burnt + STEPS_PER_TANK - this.fuel;
  }

  /** Whether to collect before the next operation, which could otherwise have to grow the table. */
  get crowded(): boolean {
    return this.buckets.length >= COLLECT_FROM && this.size > 0.75 * this.buckets.length;
  }

  /** Drops every node that `roots` do not reach, and updates `roots`. All other edges become invalid. */
  collect(roots: Int32Array): void {
    const { nodes, buckets, size } = this;
    this.size = mark(nodes, size, roots, buckets);
    compact(nodes, size, buckets, nodes);
    for (let i = 0; i < roots.length; i++) roots[i] = moved(buckets, roots[i]!);
    if (this.size > 0.4 * buckets.length && this.canGrow()) return this.grow();
    buckets.fill(0);
    this.cache.fill(0);
    this.rehash();
    this.meter.spend(size >> 3);
    // Collecting a table that stays this full would take longer than the work between collections.
    if (this.size > 0.7 * buckets.length) throw new UnfinishedError('memory');
  }

  /** A copy that outlives the table. */
  snapshot(roots: readonly number[]): Diagram {
    return extract(this.nodes, this.size, roots);
  }

  /** Gives the table's memory back to the budget. */
  dispose(): void {
    this.meter.release(bytesFor(this.buckets.length));
  }

  protected reserveStack(integers: number): void {
    if (this.stack.length < integers) this.stack = new Int32Array(integers);
  }

  protected refuel(): void {
    this.burnt += STEPS_PER_TANK;
    this.fuel = STEPS_PER_TANK;
    this.meter.spend(STEPS_PER_TANK);
    if (this.burnt >= this.pauseAt) throw PAUSE;
  }

  protected remember(slot: number, a: number, b: number, c: number, result: number): void {
    const { cache } = this;
    cache[slot] = a;
    cache[slot + 1] = b;
    cache[slot + 2] = c;
    cache[slot + 3] = result;
  }

  /** The edge to the one node with these fields. It may replace `nodes` and `cache`. */
  protected unique(level: number, low: number, high: number): number {
    const { nodes, buckets, size } = this;
    const bucket = hash(level, low, high) & (buckets.length - 1);
    const first = buckets[bucket]!;
    // The newest node has no parent yet, so there is nothing to look for.
    if ((low > high ? low : high) >> 1 !== size - 1 || size === 1) {
      for (let at = first; at !== 0; at = nodes[at + 3]!) {
        if (nodes[at + 1] === low && nodes[at + 2] === high && nodes[at] === level) return at >> 1;
      }
    }
    if (size === buckets.length) {
      this.grow();
      return this.unique(level, low, high);
    }
    const at = size << 2;
    nodes[at] = level;
    nodes[at + 1] = low;
    nodes[at + 2] = high;
    nodes[at + 3] = first;
    buckets[bucket] = at;
    this.size = size + 1;
    return at >> 1;
  }

  private canGrow(): boolean {
    const capacity = this.buckets.length;
    return capacity < MAX_CAPACITY && bytesFor(2 * capacity) - bytesFor(capacity) <= this.meter.freeMemory;
  }

  private grow(): void {
    if (!this.canGrow()) throw new UnfinishedError('memory');
    const capacity = 2 * this.buckets.length;
    const nodes = allocate(4 * capacity);
    const buckets = allocate(capacity);
    const cache = allocate(4 * cacheEntries(capacity));
    this.meter.claim(bytesFor(capacity) - bytesFor(capacity / 2));
    nodes.set(this.nodes.subarray(0, 4 * this.size));
    this.nodes = nodes;
    this.buckets = buckets;
    this.cache = cache;
    this.cacheMask = cacheEntries(capacity) - 1;
    this.rehash();
  }

  private rehash(): void {
    const { nodes, buckets } = this;
    const mask = buckets.length - 1;
    for (let at = 4, end = 4 * this.size; at < end; at += 4) {
      const bucket = hash(nodes[at]!, nodes[at + 1]!, nodes[at + 2]!) & mask;
      nodes[at + 3] = buckets[bucket]!;
      buckets[bucket] = at;
    }
  }
}

function hash(level: number, low: number, high: number): number {
  const mixed = Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b) + Math.imul(level, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}

/** The machine may have less memory than the budget allows. */
function allocate(length: number): Int32Array<ArrayBuffer> {
  try {
    return new Int32Array(length);
  } catch {
    throw new UnfinishedError('memory');
  }
}

/** Where the cache keeps the result for two operands. */
export function cacheSlot(f: number, g: number, mask: number): number {
  const mixed = Math.imul(f, 0x9e3779b1) + Math.imul(g, 0x85ebca6b);
  return ((mixed ^ (mixed >>> 15)) & mask) << 2;
}
