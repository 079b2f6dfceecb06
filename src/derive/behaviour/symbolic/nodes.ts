/** A binary decision diagram, known by the index of its root. */
export type Bdd = number;
export const FALSE: Bdd = 0;
export const TRUE: Bdd = 1;

export class OutOfNodes extends Error {}

/** With the buckets, the cache and sifting's counts, a little over 1 GB. */
export const MAX_NODES = 2 ** 25;

const FREE = -1;

function hash(variable: number, low: Bdd, high: Bdd): number {
  const mixed = Math.imul(variable, 0x27d4eb2f) + Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** The unique table. Node n is at `cells[4n]`: its variable, low child, high child, and the next in its bucket. */
export class Nodes {
  cells = new Int32Array(4 << 14);
  /** How many nodes are in use, garbage included. */
  count = 2;
  /** The terminals have a variable of their own, below all others. */
  readonly levelOf: Int32Array;
  readonly variableAt: Int32Array;
  private buckets = new Int32Array(1 << 14);
  private end = 2;
  private firstFree = 0;

  constructor(
    readonly variableCount: number,
    private readonly maxNodes: number,
  ) {
    this.levelOf = Int32Array.from({ length: variableCount + 1 }, (_, i) => i);
    this.variableAt = this.levelOf.slice();
    this.cells[0] = this.cells[4] = variableCount;
  }

  get capacity(): number {
    return this.buckets.length;
  }

  variable(node: Bdd): number {
    return this.cells[4 * node]!;
  }

  level(node: Bdd): number {
    return this.levelOf[this.cells[4 * node]!]!;
  }

  low(node: Bdd): Bdd {
    return this.cells[4 * node + 1]!;
  }

  high(node: Bdd): Bdd {
    return this.cells[4 * node + 2]!;
  }

  make(variable: number, low: Bdd, high: Bdd): Bdd {
    if (low === high) return low;
    const { cells, buckets } = this;
    for (
      let node = buckets[hash(variable, low, high) & (buckets.length - 1)]!;
      node;
      node = cells[4 * node + 3]!
    ) {
      if (cells[4 * node + 1] === low && cells[4 * node + 2] === high && cells[4 * node] === variable)
        return node;
    }
    if (this.count >= this.maxNodes) throw new OutOfNodes('the states do not fit in memory.');
    let node = this.firstFree;
    if (node) this.firstFree = cells[4 * node + 3]!;
    else {
      if (this.end === buckets.length) this.grow();
      node = this.end++;
    }
    this.count++;
    this.link(node, variable, low, high);
    return node;
  }

  link(node: Bdd, variable: number, low: Bdd, high: Bdd): void {
    const { cells, buckets } = this;
    const bucket = hash(variable, low, high) & (buckets.length - 1);
    cells[4 * node] = variable;
    cells[4 * node + 1] = low;
    cells[4 * node + 2] = high;
    cells[4 * node + 3] = buckets[bucket]!;
    buckets[bucket] = node;
  }

  unlink(node: Bdd): void {
    const { cells, buckets } = this;
    const bucket = hash(this.variable(node), this.low(node), this.high(node)) & (buckets.length - 1);
    let before = buckets[bucket]!;
    if (before === node) buckets[bucket] = cells[4 * node + 3]!;
    else {
      while (cells[4 * before + 3] !== node) before = cells[4 * before + 3]!;
      cells[4 * before + 3] = cells[4 * node + 3]!;
    }
  }

  /** The node must be in no bucket. */
  release(node: Bdd): void {
    this.cells[4 * node] = FREE;
    this.cells[4 * node + 3] = this.firstFree;
    this.firstFree = node;
    this.count--;
  }

  forEach(visit: (node: Bdd) => void): void {
    for (let node = 2; node < this.end; node++) if (this.variable(node) !== FREE) visit(node);
  }

  /** Frees every node that the roots do not reach. */
  collect(roots: readonly Bdd[]): void {
    const marked = new Uint8Array(this.end).fill(1, 0, 2);
    const stack = [...roots];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      for (; !marked[node]; node = this.low(node)) {
        marked[node] = 1;
        stack.push(this.high(node));
      }
    }
    this.buckets.fill(0);
    this.firstFree = 0;
    this.count = this.end;
    for (let node = this.end - 1; node > TRUE; node--) {
      if (marked[node]) this.link(node, this.variable(node), this.low(node), this.high(node));
      else this.release(node);
    }
  }

  private grow(): void {
    const cells = new Int32Array(2 * this.cells.length);
    cells.set(this.cells);
    this.cells = cells;
    this.buckets = new Int32Array(2 * this.buckets.length);
    this.forEach((node) => this.link(node, this.variable(node), this.low(node), this.high(node)));
  }
}
