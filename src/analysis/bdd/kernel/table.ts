import { UnfinishedError, type Meter } from '../budget';
import { compact, extract, mark, moved, TERMINAL_LEVEL, type DecisionDiagram } from './diagram';

const FIRST_CAPACITY = 1 << 6;
/** Up to this size, tables grow fourfold and the cache keeps pace with them. */
const SMALL = 1 << 16;
/** In smaller tables, garbage costs less than losing the cache to a collection. */
const COLLECT_FROM = 1 << 19;
/** Offsets into the nodes must stay positive 32-bit integers. */
const MAX_CAPACITY = 1 << 28;
const NODE_BYTES = 20;
const CACHE_ENTRY_BYTES = 16;
/** An operation that makes few nodes can still thrash a cache, so the cache also grows with the work. */
const STEPS_PER_CACHE_ENTRY = 16;
const STEPS_PER_CHECK = 1024;

/** Thrown out of an operation once a table has done the steps that it was allowed. */
export const PAUSE = new Error('The table has used its turn.');

/** The unique table and the computed cache that both kinds of diagram are built in. */
export abstract class NodeTable {
  nodes = new Int32Array(4 * FIRST_CAPACITY);
  size = 1;
  pauseAt = Infinity;
  /** Records of four integers: operands, then the result. The first operand is never 0. */
  protected cache = new Int32Array(4 * FIRST_CAPACITY);
  protected cacheMask = FIRST_CAPACITY - 1;
  /** Operations keep their own stack, as a diagram can be deeper than a worker's. */
  protected readonly stack: Int32Array;
  protected stepsToCheck = STEPS_PER_CHECK;
  private checkedSteps = 0;
  private buckets = new Int32Array(FIRST_CAPACITY);

  constructor(
    readonly meter: Meter,
    stackSize: number,
  ) {
    meter.claim((NODE_BYTES + CACHE_ENTRY_BYTES) * FIRST_CAPACITY);
    this.nodes[0] = TERMINAL_LEVEL;
    this.stack = new Int32Array(stackSize);
  }

  get steps(): number {
    return this.checkedSteps + STEPS_PER_CHECK - this.stepsToCheck;
  }

  /** Whether to collect before the next operation, which could otherwise have to grow the table. */
  get crowded(): boolean {
    const capacity = this.buckets.length;
    return this.size > 0.85 * capacity && (capacity >= COLLECT_FROM || this.nextCapacity() === capacity);
  }

  /** Drops every node that `roots` do not reach, and updates `roots`. All other edges become invalid. */
  collect(roots: Int32Array): void {
    const { nodes, buckets, size } = this;
    this.size = mark(nodes, size, roots, buckets);
    compact(nodes, size, buckets, nodes);
    for (let i = 0; i < roots.length; i++) roots[i] = moved(buckets, roots[i]!);
    this.cache.fill(0);
    if (this.size < 0.4 * buckets.length || !this.grow()) {
      buckets.fill(0);
      this.rehash();
    }
    this.meter.spend(size >> 3);
    // Collecting a table that stays this full would take longer than the work between collections.
    if (this.size > 0.75 * this.buckets.length) throw new UnfinishedError('memory');
  }

  /** A copy that outlives the table. */
  snapshot(roots: readonly number[]): DecisionDiagram {
    return extract(this.nodes, this.size, roots);
  }

  /** Gives the table's memory back to the budget. */
  dispose(): void {
    this.meter.release(NODE_BYTES * this.buckets.length + this.cache.byteLength);
  }

  /** It may replace `cache`. */
  protected checkBudget(): void {
    this.checkedSteps += STEPS_PER_CHECK;
    this.stepsToCheck = STEPS_PER_CHECK;
    const entries = this.cacheMask + 1;
    if (this.checkedSteps > STEPS_PER_CACHE_ENTRY * entries) this.growCache(2 * entries);
    this.meter.spend(STEPS_PER_CHECK);
    if (this.checkedSteps >= this.pauseAt) throw PAUSE;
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
    if ((low > high ? low : high) >> 1 !== size - 1) {
      for (let at = first; at !== 0; at = nodes[at + 3]!) {
        if (nodes[at + 1] === low && nodes[at + 2] === high && nodes[at] === level) return at >> 1;
      }
    }
    if (size === buckets.length) {
      if (!this.grow()) throw new UnfinishedError('memory');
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

  /** The present capacity, if the budget allows no more. */
  private nextCapacity(): number {
    const capacity = this.buckets.length;
    const fits = (factor: number): boolean =>
      factor * capacity <= MAX_CAPACITY && NODE_BYTES * (factor - 1) * capacity <= this.meter.freeMemory;
    return capacity * (capacity < SMALL && fits(4) ? 4 : fits(2) ? 2 : 1);
  }

  private grow(): boolean {
    const capacity = this.nextCapacity();
    const buckets = capacity > this.buckets.length ? allocate(capacity) : undefined;
    const nodes = buckets && allocate(4 * capacity);
    if (!buckets || !nodes) return false;
    this.meter.claim(NODE_BYTES * (capacity - this.buckets.length));
    nodes.set(this.nodes.subarray(0, 4 * this.size));
    this.nodes = nodes;
    this.buckets = buckets;
    this.rehash();
    this.growCache(Math.min(capacity, Math.max(SMALL, capacity / 4)));
    return true;
  }

  /** Nodes come first: the cache never takes more than half of the memory that is left. */
  private growCache(entries: number): void {
    const bytes = CACHE_ENTRY_BYTES * entries;
    const extra = bytes - this.cache.byteLength;
    const wanted =
      extra > 0 && 2 * bytes <= this.meter.freeMemory && entries <= Math.max(16 * SMALL, this.buckets.length);
    const cache = wanted ? allocate(4 * entries) : undefined;
    if (!cache) return;
    this.meter.claim(extra);
    // An entry's slot under the wider mask is one of its copies.
    for (let at = 0; at < cache.length; at += this.cache.length) cache.set(this.cache, at);
    this.cache = cache;
    this.cacheMask = entries - 1;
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

/** Scatters nodes only within a window that follows their younger child, which keeps memory access local. */
function hash(level: number, low: number, high: number): number {
  const mixed = Math.imul(Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b) + level, 0xc2b2ae35);
  return ((low > high ? low : high) >> 1) + (mixed >>> 15);
}

/** The machine may have less memory than the budget allows. */
function allocate(length: number): Int32Array<ArrayBuffer> | undefined {
  try {
    return new Int32Array(length);
  } catch {
    return undefined;
  }
}

/** Where the cache keeps a result. Neighbouring `g` share memory, as they tend to be asked for together. */
export function cacheSlot(f: number, g: number, mask: number): number {
  return (((Math.imul(f, 0x9e3779b1) >>> 7) + (g >> 1)) & mask) << 2;
}
