import type { BddTable } from '../kernel/bdd';
import { FALSE, highOf, levelOf, lowOf, TRUE } from '../kernel/diagram';

/** Shrinks diagrams by giving up their least likely paths (after Ravi and Somenzi, 1995). */
export class Pruner {
  /** For each edge of the diagram in hand, its place in the list of edges. It is 0 for all others but TRUE. */
  private places = new Int32Array(0);

  /** `chances` has a probability for each level. It guides the choice; any values give a sound result. */
  constructor(
    private readonly bdd: BddTable,
    private readonly chances: readonly number[],
  ) {}

  /** A function that implies `root`, with about `width` nodes at most, and its size. */
  under(root: number, width: number): { edge: number; size: number } {
    const edges = this.list(root);
    const edge = edges.length > width ? this.rebuild(edges, this.flows(edges), width) : root;
    for (let i = 2; i < edges.length; i++) this.places[edges[i]!] = 0;
    return { edge, size: Math.min(edges.length, width) };
  }

  /** The terminals and the edges under `root`, children first. */
  private list(root: number): Int32Array {
    const { nodes } = this.bdd;
    if (this.places.length < nodes.length / 2) this.places = new Int32Array(nodes.length / 2);
    const { places } = this;
    const found = [FALSE, TRUE];
    const meet = (edge: number): void => {
      if (edge > TRUE && places[edge] === 0) places[edge] = found.push(edge);
    };
    meet(root);
    for (let i = 2; i < found.length; i++) {
      meet(lowOf(nodes, found[i]!));
      meet(highOf(nodes, found[i]!));
    }
    const edges = Int32Array.from(found).sort();
    edges.forEach((edge, place) => (places[edge] = place));
    return edges;
  }

  /** The probability of the true paths through each edge. */
  private flows(edges: Int32Array): Float64Array {
    const { places, chances } = this;
    const { nodes } = this.bdd;
    const flows = new Float64Array(edges.length);
    flows[TRUE] = 1;
    for (let i = 2; i < edges.length; i++) {
      const edge = edges[i]!;
      const chance = chances[levelOf(nodes, edge)]!;
      flows[i] =
        chance * flows[places[highOf(nodes, edge)]!]! + (1 - chance) * flows[places[lowOf(nodes, edge)]!]!;
    }
    const reach = new Float64Array(edges.length);
    reach[edges.length - 1] = 1;
    for (let i = edges.length - 1; i > TRUE; i--) {
      const edge = edges[i]!;
      const chance = chances[levelOf(nodes, edge)]!;
      reach[places[highOf(nodes, edge)]!]! += chance * reach[i]!;
      reach[places[lowOf(nodes, edge)]!]! += (1 - chance) * reach[i]!;
      flows[i]! *= reach[i]!;
    }
    return flows;
  }

  private rebuild(edges: Int32Array, flows: Float64Array, width: number): number {
    const { places, bdd } = this;
    const threshold = flows.toSorted()[flows.length - width]!;
    const kept = new Int32Array(edges.length);
    kept[TRUE] = TRUE;
    for (let i = 2; i < edges.length; i++) {
      if (flows[i]! <= threshold && i < edges.length - 1) continue;
      const edge = edges[i]!;
      const { nodes } = bdd;
      kept[i] = bdd.node(
        levelOf(nodes, edge),
        kept[places[lowOf(nodes, edge)]!]!,
        kept[places[highOf(nodes, edge)]!]!,
      );
    }
    return kept.at(-1)!;
  }
}
