import { FALSE, TRUE } from '../kernel/diagram';

/**
 * A `choice` is the free variable of a dependency. An `and` needs all its inputs and a `vote` needs
 * `k` of them. There is no OR: it is an AND with every edge negated, so each rule is written once.
 */
export interface CircuitNode {
  readonly kind: 'constant' | 'fault' | 'choice' | 'and' | 'vote';
  /** For a fault, its number. For a gate, how many inputs must be true. */
  readonly k: number;
  /** Literals: twice a node's index, plus one if negated. Literals 0 and 1 are FALSE and TRUE. */
  readonly inputs: readonly number[];
}

export const negated = (literals: readonly number[]): number[] => literals.map((literal) => literal ^ 1);

/** A Boolean graph that folds constants and shares equal gates as it is built. Inputs precede their gates. */
export class BooleanGraph {
  readonly nodes: CircuitNode[] = [{ kind: 'constant', k: 0, inputs: [] }];
  roots: readonly number[] = [];
  private readonly gatesByHash = new Map<number, number>();
  private readonly stamps: number[] = [0, 0];
  private stamp = 0;

  leaf(kind: 'fault' | 'choice', k: number): number {
    return this.add({ kind, k, inputs: [] });
  }

  and(literals: readonly number[]): number {
    const { stamps } = this;
    const stamp = ++this.stamp;
    const inputs: number[] = [];
    for (const literal of literals) {
      if (literal === FALSE || stamps[literal ^ 1] === stamp) return FALSE;
      if (literal === TRUE || stamps[literal] === stamp) continue;
      stamps[literal] = stamp;
      inputs.push(literal);
    }
    return inputs.length < 2 ? (inputs[0] ?? TRUE) : this.gate('and', inputs.length, inputs);
  }

  or(literals: readonly number[]): number {
    return this.and(negated(literals)) ^ 1;
  }

  xor(a: number, b: number): number {
    return this.or([this.and([a, b ^ 1]), this.and([a ^ 1, b])]);
  }

  /** An input that is given twice counts twice. */
  atLeast(k: number, literals: readonly number[]): number {
    const inputs = literals.filter((literal) => literal > TRUE);
    const needed = k - literals.filter((literal) => literal === TRUE).length;
    if (needed <= 0) return TRUE;
    if (needed > inputs.length) return FALSE;
    if (needed === 1) return this.or(inputs);
    return needed === inputs.length ? this.and(inputs) : this.gate('vote', needed, inputs);
  }

  /** How many gates and roots use each node. It is 0 for a node that no root reaches. */
  countUses(): Int32Array {
    const uses = new Int32Array(this.nodes.length);
    for (const root of this.roots) uses[root >> 1]!++;
    for (let node = uses.length - 1; node > 0; node--) {
      if (uses[node]! > 0) for (const input of this.nodes[node]!.inputs) uses[input >> 1]!++;
    }
    return uses;
  }

  /**
   * A copy of what the roots reach. `rewrite` gives the copy of an AND gate, where `copy` translates
   * the literal of any earlier node.
   */
  rebuild(
    rewrite: (node: number, target: BooleanGraph, copy: (literal: number) => number) => number,
  ): BooleanGraph {
    const target = new BooleanGraph();
    const uses = this.countUses();
    const copies = new Int32Array(uses.length);
    const copy = (literal: number): number => copies[literal >> 1]! ^ (literal & 1);
    for (let node = 1; node < uses.length; node++) {
      if (uses[node] === 0) continue;
      const original = this.nodes[node]!;
      if (original.kind === 'and') copies[node] = rewrite(node, target, copy);
      else if (original.kind === 'vote') copies[node] = target.atLeast(original.k, original.inputs.map(copy));
      else copies[node] = target.add(original);
    }
    target.roots = this.roots.map(copy);
    return target;
  }

  private add(node: CircuitNode): number {
    this.stamps.push(0, 0);
    return 2 * (this.nodes.push(node) - 1);
  }

  /** Inputs keep their order, which is the author's hint at a good variable order. */
  private gate(kind: 'and' | 'vote', k: number, inputs: number[]): number {
    let hash = k;
    for (const input of inputs) hash = (hash + scramble(input)) & 0x3fffffff;
    for (; ; hash++) {
      const known = this.gatesByHash.get(hash);
      if (known === undefined) break;
      const other = this.nodes[known >> 1]!;
      if (other.k === k && sameMembers(other.inputs, inputs)) return known;
    }
    const literal = this.add({ kind, k, inputs });
    this.gatesByHash.set(hash, literal);
    return literal;
  }
}

function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 13), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b) >>> 2;
}

function sameMembers(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  const sorted = Int32Array.from(b).sort();
  return Int32Array.from(a)
    .sort()
    .every((literal, i) => literal === sorted[i]);
}

/** Combines neighbours in pairs until one is left, so that no operand is worked on more than log n times. */
export function reduceInPairs<T>(items: readonly T[], combine: (a: T, b: T) => T): T {
  let row = items;
  while (row.length > 1) {
    const next: T[] = [];
    for (let i = 0; i < row.length; i += 2)
      next.push(i + 1 < row.length ? combine(row[i]!, row[i + 1]!) : row[i]!);
    row = next;
  }
  return row[0]!;
}
