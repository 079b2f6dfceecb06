// Rudell, "Dynamic variable ordering for ordered binary decision diagrams", with blocks for variables.
import { TRUE, type Bdd, type Nodes } from './nodes';

/** A block is moved no further in a direction once the diagrams have grown by this factor. */
const MAX_GROWTH = 1.2;

class Sifter {
  work = 0;
  private references: Int32Array;
  private readonly nodesOf: Bdd[][];

  constructor(
    private readonly nodes: Nodes,
    roots: readonly Bdd[],
    private readonly blocks: (readonly number[])[],
  ) {
    this.references = new Int32Array(nodes.capacity);
    this.nodesOf = Array.from({ length: nodes.variableCount }, () => []);
    for (const root of roots) this.references[root]!++;
    nodes.forEach((node) => this.adopt(node));
  }

  private adopt(node: Bdd): void {
    this.nodesOf[this.nodes.variable(node)]!.push(node);
    this.references[this.nodes.low(node)]!++;
    this.references[this.nodes.high(node)]!++;
  }

  weightOf(block: readonly number[]): number {
    return block.reduce((sum, variable) => sum + this.nodesOf[variable]!.length, 0);
  }

  private refer(variable: number, low: Bdd, high: Bdd): Bdd {
    const node = this.nodes.make(variable, low, high);
    if (this.references.length < this.nodes.capacity) {
      const larger = new Int32Array(this.nodes.capacity);
      larger.set(this.references);
      this.references = larger;
    }
    if (this.references[node]!++ === 0 && node > TRUE) this.adopt(node);
    return node;
  }

  /** Exchanges a level with the one below, in place, so that every node keeps its meaning. */
  private swap(level: number): void {
    const { nodes, nodesOf } = this;
    const upper = nodes.variableAt[level]!;
    const lower = nodes.variableAt[level + 1]!;
    nodes.variableAt[level] = lower;
    nodes.variableAt[level + 1] = upper;
    nodes.levelOf[lower] = level;
    nodes.levelOf[upper] = level + 1;
    const above = nodesOf[upper]!;
    const below = nodesOf[lower]!;
    this.work += 8;
    if (above.length === 0 || below.length === 0) return;

    const moving: Bdd[] = [];
    let kept = 0;
    for (const node of above) {
      if (nodes.variable(nodes.low(node)) === lower || nodes.variable(nodes.high(node)) === lower)
        moving.push(node);
      else above[kept++] = node;
    }
    this.work += above.length + 8 * moving.length;
    if (moving.length === 0) return;
    above.length = kept;
    for (const node of moving) {
      const low = nodes.low(node);
      const high = nodes.high(node);
      const splitsLow = nodes.variable(low) === lower;
      const splitsHigh = nodes.variable(high) === lower;
      const newLow = this.refer(upper, splitsLow ? nodes.low(low) : low, splitsHigh ? nodes.low(high) : high);
      const newHigh = this.refer(
        upper,
        splitsLow ? nodes.high(low) : low,
        splitsHigh ? nodes.high(high) : high,
      );
      this.references[low]!--;
      this.references[high]!--;
      nodes.unlink(node);
      nodes.link(node, lower, newLow, newHigh);
    }
    for (const node of below) {
      if (this.references[node]! > 0) moving.push(node);
      else {
        this.references[nodes.low(node)]!--;
        this.references[nodes.high(node)]!--;
        nodes.unlink(node);
        nodes.release(node);
      }
    }
    nodesOf[lower] = moving;
  }

  private swapBlocks(position: number): void {
    const [upper, lower] = [this.blocks[position]!, this.blocks[position + 1]!];
    for (const variable of lower) {
      for (let i = 0; i < upper.length; i++) this.swap(this.nodes.levelOf[variable]! - 1);
    }
    this.blocks[position] = lower;
    this.blocks[position + 1] = upper;
  }

  settle(block: readonly number[]): void {
    const { blocks, nodes } = this;
    const start = blocks.indexOf(block);
    let position = start;
    let best = { position, count: nodes.count };
    const move = (direction: number): void => {
      this.swapBlocks(direction > 0 ? position : position - 1);
      position += direction;
      if (nodes.count < best.count) best = { position, count: nodes.count };
    };
    for (const direction of 2 * start < blocks.length ? [-1, 1] : [1, -1]) {
      while (position !== start) move(direction);
      while (blocks[position + direction] && (position === start || nodes.count <= MAX_GROWTH * best.count))
        move(direction);
    }
    while (position !== best.position) move(Math.sign(best.position - position));
  }
}

/**
 * Moves each block of adjacent variables, the fullest first, to where the diagrams are smallest, until
 * `maxWork` is spent. The table must hold no garbage. Keeps `blocks` in order, and returns the work done.
 */
export function sift(
  nodes: Nodes,
  roots: readonly Bdd[],
  blocks: (readonly number[])[],
  maxWork: number,
): number {
  const sifter = new Sifter(nodes, roots, blocks);
  for (const block of blocks.toSorted((a, b) => sifter.weightOf(b) - sifter.weightOf(a))) {
    if (sifter.work > maxWork) break;
    sifter.settle(block);
  }
  return sifter.work;
}
