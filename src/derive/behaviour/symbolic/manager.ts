import { FALSE, MAX_NODES, Nodes, TRUE, type Bdd } from './nodes';
import { sift } from './sift';

// Operations as the cache knows them. A relational product goes by its cube, which is positive.
const AND = -1;
const OR = -2;
const XOR = -3;
const WITHOUT = -4;
const RENAME = -5;

const MAX_CACHE = 1 << 22;
const MAX_SIFTING_WORK = 4e8;

export interface Tuning {
  readonly maxNodes?: number;
  /** How many nodes there must be before garbage is collected or variables are reordered. */
  readonly tidyFrom?: number;
}

/**
 * Decision diagrams for reachability. Variable 2n is a bit of one state, and 2n + 1 is that bit in the next.
 * Unlike the fault tree engine's, this kernel runs for thousands of rounds over a relation whose best order
 * is not known beforehand, so it has the relational product, and reorders as it goes.
 */
export class BddManager {
  readonly nodes: Nodes;
  private cache = new Int32Array(4 << 14);
  private readonly kept: Bdd[] = [];
  private readonly holders: (() => Iterable<Bdd>)[] = [];
  private readonly tidyFrom: number;
  private collectAt: number;
  private steps = 0;
  private siftAt: { count: number; steps: number };

  /** `blocks` hold all variables in rising order. Reordering keeps each block together. */
  constructor(
    private readonly blocks: (readonly number[])[],
    { maxNodes = MAX_NODES, tidyFrom = 30_000 }: Tuning = {},
  ) {
    this.nodes = new Nodes(blocks.flat().length, maxNodes);
    this.tidyFrom = this.collectAt = tidyFrom;
    this.siftAt = { count: tidyFrom, steps: 100 * tidyFrom };
  }

  /** Protects a diagram from `tidy` for good. */
  keep(diagram: Bdd): Bdd {
    this.kept.push(diagram);
    return diagram;
  }

  /** Protects whatever `roots` returns from each `tidy` inside `work`. */
  holding<T>(roots: () => Iterable<Bdd>, work: () => T): T {
    this.holders.push(roots);
    try {
      return work();
    } finally {
      this.holders.pop();
    }
  }

  /** Collects garbage and reorders, when due. Only diagrams that are kept, held or in `live` stay valid. */
  tidy(...live: Bdd[]): void {
    const { nodes } = this;
    if (nodes.count < this.collectAt && this.steps < this.siftAt.steps) return;
    const roots = [live, this.kept, ...this.holders.map((holder) => [...holder()])].flat();
    nodes.collect(roots);
    const before = nodes.count;
    if (before > this.siftAt.count || this.steps >= this.siftAt.steps) {
      const work = sift(nodes, roots, this.blocks, Math.min(MAX_SIFTING_WORK, 3e7 + 10 * this.steps));
      // Wait longer after a sifting that did not pay, so that it stays a fraction of the whole effort.
      const paid = nodes.count < 0.7 * before;
      this.siftAt = {
        count: Math.max(this.tidyFrom, nodes.count * (paid ? 2 : 4)),
        steps: this.steps * (paid ? 1 : 2) + Math.max(work, 100 * this.tidyFrom),
      };
    }
    // Collecting costs as much as the table is large, and empties the cache.
    this.collectAt = Math.max(
      this.tidyFrom,
      2 * nodes.count,
      Math.min(this.steps / 16, 8 * this.tidyFrom),
      nodes.capacity / 4,
    );
    this.collectAt = Math.min(this.collectAt, (nodes.count + MAX_NODES) / 2);
    this.cache.fill(0);
  }

  variable(variable: number): Bdd {
    return this.nodes.make(variable, FALSE, TRUE);
  }

  /** The conjunction of the variables, each negated where `valueOf` says so. */
  cube(variables: Iterable<number>, valueOf: (variable: number) => boolean = () => true): Bdd {
    const { nodes } = this;
    return [...variables]
      .sort((a, b) => nodes.levelOf[b]! - nodes.levelOf[a]!)
      .reduce(
        (rest, variable) =>
          valueOf(variable) ? nodes.make(variable, FALSE, rest) : nodes.make(variable, rest, FALSE),
        TRUE,
      );
  }

  and(f: Bdd, g: Bdd): Bdd {
    if (f === FALSE || g === TRUE || f === g) return f;
    if (g === FALSE || f === TRUE) return g;
    return f < g ? this.apply(AND, f, g) : this.apply(AND, g, f);
  }

  or(f: Bdd, g: Bdd): Bdd {
    if (f === TRUE || g === FALSE || f === g) return f;
    if (g === TRUE || f === FALSE) return g;
    return f < g ? this.apply(OR, f, g) : this.apply(OR, g, f);
  }

  xor(f: Bdd, g: Bdd): Bdd {
    if (f === g) return FALSE;
    if (f === FALSE || g === FALSE) return f + g;
    return f < g ? this.apply(XOR, f, g) : this.apply(XOR, g, f);
  }

  /** f and not g. */
  without(f: Bdd, g: Bdd): Bdd {
    if (f === FALSE || g === TRUE || f === g) return FALSE;
    return g === FALSE ? f : this.apply(WITHOUT, f, g);
  }

  not(f: Bdd): Bdd {
    return this.without(TRUE, f);
  }

  if(condition: Bdd, yes: Bdd, no: Bdd): Bdd {
    return yes === no ? yes : this.or(this.and(condition, yes), this.without(no, condition));
  }

  private slot(operation: number, f: Bdd, g: Bdd): number {
    const mixed = Math.imul(f, 0x9e3779b1) + Math.imul(g, 0x85ebca6b) + Math.imul(operation, 0x27d4eb2f);
    return ((mixed ^ (mixed >>> 15)) << 2) & (this.cache.length - 1);
  }

  private recall(operation: number, f: Bdd, g: Bdd): Bdd {
    const { cache } = this;
    const slot = this.slot(operation, f, g);
    return cache[slot] === f && cache[slot + 1] === g && cache[slot + 2] === operation
      ? cache[slot + 3]!
      : -1;
  }

  private remember(operation: number, f: Bdd, g: Bdd, result: Bdd): Bdd {
    // The cache follows the work and not the nodes, as a product can take many steps and make few nodes.
    if (
      ++this.steps > 4 * this.cache.length &&
      this.cache.length < 4 * Math.min(MAX_CACHE, 2 * this.nodes.capacity)
    ) {
      this.cache = new Int32Array(2 * this.cache.length);
    }
    const { cache } = this;
    const slot = this.slot(operation, f, g);
    cache[slot] = f;
    cache[slot + 1] = g;
    cache[slot + 2] = operation;
    cache[slot + 3] = result;
    return result;
  }

  private combine(operation: number, f: Bdd, g: Bdd): Bdd {
    if (operation === AND) return this.and(f, g);
    if (operation === OR) return this.or(f, g);
    return operation === XOR ? this.xor(f, g) : this.without(f, g);
  }

  private apply(operation: number, f: Bdd, g: Bdd): Bdd {
    const known = this.recall(operation, f, g);
    if (known >= 0) return known;
    const { nodes } = this;
    const lead = nodes.level(f) - nodes.level(g);
    const low = this.combine(operation, lead <= 0 ? nodes.low(f) : f, lead >= 0 ? nodes.low(g) : g);
    const high = this.combine(operation, lead <= 0 ? nodes.high(f) : f, lead >= 0 ? nodes.high(g) : g);
    return this.remember(operation, f, g, nodes.make(nodes.variable(lead <= 0 ? f : g), low, high));
  }

  /** The relational product: f and g, with the variables of `cube` quantified away on the fly. */
  product(f: Bdd, g: Bdd, cube: Bdd): Bdd {
    if (f === FALSE || g === FALSE) return FALSE;
    if (f === TRUE && g === TRUE) return TRUE;
    const { nodes } = this;
    const lead = nodes.level(f) - nodes.level(g);
    const top = lead <= 0 ? f : g;
    const level = nodes.level(top);
    while (nodes.level(cube) < level) cube = nodes.high(cube);
    if (cube === TRUE) return this.and(f, g);
    const known = this.recall(cube, f, g);
    if (known >= 0) return known;
    const quantified = nodes.level(cube) === level;
    const low = this.product(lead <= 0 ? nodes.low(f) : f, lead >= 0 ? nodes.low(g) : g, cube);
    if (quantified && low === TRUE) return this.remember(cube, f, g, TRUE);
    const high = this.product(lead <= 0 ? nodes.high(f) : f, lead >= 0 ? nodes.high(g) : g, cube);
    return this.remember(
      cube,
      f,
      g,
      quantified ? this.or(low, high) : nodes.make(nodes.variable(top), low, high),
    );
  }

  /** Moves every bit to this state (0) or the next (1), but for those in `fixed`. No bit may occur in both. */
  rename(f: Bdd, time: 0 | 1, fixed: Uint8Array): Bdd {
    if (f <= TRUE) return f;
    const known = this.recall(RENAME, f, time);
    if (known >= 0) return known;
    const { nodes } = this;
    const variable = nodes.variable(f);
    const low = this.rename(nodes.low(f), time, fixed);
    const high = this.rename(nodes.high(f), time, fixed);
    return this.remember(
      RENAME,
      f,
      time,
      nodes.make(fixed[variable] ? variable : (variable & ~1) | time, low, high),
    );
  }

  /** The inner nodes of f. */
  nodesOf(f: Bdd): Bdd[] {
    const found = new Set([FALSE, TRUE, f]);
    for (const node of found) found.add(this.nodes.low(node)).add(this.nodes.high(node));
    return [...found].slice(2);
  }

  /** Computes a value for f from those of its nodes, each once, from the terminals up. */
  fold<T>(f: Bdd, ifFalse: T, ifTrue: T, combine: (node: Bdd, low: T, high: T) => T): T {
    const { nodes } = this;
    const values = new Map([
      [FALSE, ifFalse],
      [TRUE, ifTrue],
    ]);
    for (const node of this.nodesOf(f).sort((a, b) => nodes.level(b) - nodes.level(a))) {
      values.set(node, combine(node, values.get(nodes.low(node))!, values.get(nodes.high(node))!));
    }
    return values.get(f)!;
  }

  /** How many assignments to `variableCount` variables, which include all of its own, satisfy f. */
  countOf(f: Bdd, variableCount: number): bigint {
    return this.fold(f, 0n, 1n << BigInt(variableCount), (_, low, high) => (low + high) / 2n);
  }
}
