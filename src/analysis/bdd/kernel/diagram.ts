/**
 * Nodes are records of four integers: level, low edge, high edge, and a link for the unique table.
 * A node always comes after its children, so a plain loop does the work of any recursion.
 *
 * An edge is twice a node's index, plus one if it complements the node. Node 0 is the terminal:
 * edge 0 is false, or the empty family; edge 1 is true, or the family of the empty set.
 */
export interface DecisionDiagram {
  readonly nodes: Int32Array;
  readonly roots: readonly number[];
}

export const FALSE = 0;
export const TRUE = 1;
export const TERMINAL_LEVEL = 0x3fffffff;

export function sizeOf(nodes: Int32Array): number {
  return nodes.length >> 2;
}

export function levelOf(nodes: Int32Array, edge: number): number {
  return nodes[(edge >> 1) << 2]!;
}

export function lowOf(nodes: Int32Array, edge: number): number {
  return nodes[((edge >> 1) << 2) + 1]! ^ (edge & 1);
}

export function highOf(nodes: Int32Array, edge: number): number {
  return nodes[((edge >> 1) << 2) + 2]! ^ (edge & 1);
}

/** Sets `marks` to 1 for the nodes that the roots reach and to 0 for the rest, and counts the former. */
export function mark(nodes: Int32Array, size: number, roots: Iterable<number>, marks: Int32Array): number {
  marks.fill(0, 0, size);
  for (const root of roots) marks[root >> 1] = 1;
  let count = 1;
  for (let node = size - 1; node > 0; node--) {
    if (marks[node] === 0) continue;
    count++;
    marks[nodes[4 * node + 1]! >> 1] = 1;
    marks[nodes[4 * node + 2]! >> 1] = 1;
  }
  return count;
}

/** Copies the marked nodes to the start of `target`, which may be `nodes`. Marks become their new edges. */
export function compact(nodes: Int32Array, size: number, marks: Int32Array, target: Int32Array): void {
  target[0] = TERMINAL_LEVEL;
  marks[0] = 0;
  for (let node = 1, at = 4; node < size; node++) {
    if (marks[node] === 0) continue;
    target[at] = nodes[4 * node]!;
    target[at + 1] = moved(marks, nodes[4 * node + 1]!);
    target[at + 2] = moved(marks, nodes[4 * node + 2]!);
    marks[node] = at >> 1;
    at += 4;
  }
}

export function moved(marks: Int32Array, edge: number): number {
  return marks[edge >> 1]! | (edge & 1);
}

/** A copy of only what the roots reach. */
export function extract(nodes: Int32Array, size: number, roots: readonly number[]): DecisionDiagram {
  const marks = new Int32Array(size);
  const kept = new Int32Array(4 * mark(nodes, size, roots, marks));
  compact(nodes, size, marks, kept);
  return { nodes: kept, roots: roots.map((root) => moved(marks, root)) };
}

/** Marks each edge, rather than node, that the roots reach: a node may be needed plain, complemented or both. */
export function reachedEdges({ nodes, roots }: DecisionDiagram): Uint8Array {
  const reached = new Uint8Array(2 * sizeOf(nodes));
  for (const root of roots) reached[root] = 1;
  for (let edge = reached.length - 1; edge > TRUE; edge--) {
    if (reached[edge] === 0) continue;
    reached[lowOf(nodes, edge)] = 1;
    reached[highOf(nodes, edge)] = 1;
  }
  return reached;
}
