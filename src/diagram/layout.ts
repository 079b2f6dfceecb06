import { hierarchy, tree, type HierarchyNode, type TreeLayout } from 'd3-hierarchy';
import { boxHeightOf, COLUMN, isCondition, ROW_GAP, STEM, SYMBOL_HEIGHT } from './geometry';
import type { Occurrence } from './occurrences';

const COUSIN_GAP = 12;
const TREE_GAP = 56;
/** Paper needs no room for the buttons under a gate. */
const PAPER_ROW_GAP = 30;
/** Keeps the rail of a column nearer to its own boxes than to those on its left. */
const RAIL_GAP = 4;

interface Slot {
  readonly occurrence?: Occurrence;
  readonly order: number;
  /** Room on the right, for a condition. */
  extra: number;
}

type SlotNode = HierarchyNode<Slot>;

/** Buchheim, Jünger and Leipert's linear-time version of Walker's tidy tree. */
function tidyWith(gap: (a: SlotNode, b: SlotNode) => number): TreeLayout<Slot> {
  return tree<Slot>()
    .nodeSize([1, 1])
    .separation((a, b) => COLUMN + (a.data.order < b.data.order ? a : b).data.extra + gap(a, b));
}

const tidy = tidyWith((a, b) => (a.parent !== b.parent ? COUSIN_GAP : a.depth === 1 ? TREE_GAP : 0));
const tidyOnPaper = tidyWith(() => RAIL_GAP);

/** `over` gives what an occurrence stands under, where that may be other than its gate. */
function placeAcross(
  occurrences: readonly Occurrence[],
  arrange: TreeLayout<Slot>,
  over?: (occurrence: Occurrence) => Occurrence | undefined,
): void {
  // Only the root needs d3's methods. `hierarchy` is quadratic on a deep chain, and slow called once a node.
  const root = hierarchy<Slot>({ order: -1, extra: 0 }, () => undefined);
  const path = [root];
  const nodes: SlotNode[] = [];
  const placed = over && new Map<Occurrence | undefined, SlotNode>([[undefined, root]]);
  for (const occurrence of occurrences) {
    const parent = placed?.get(over?.(occurrence)) ?? path[occurrence.depth]!;
    if (isCondition(occurrence)) {
      parent.data.extra = COLUMN;
      continue;
    }
    const order = parent.data.occurrence === occurrence.parent ? nodes.length : parent.data.order;
    const data = { occurrence, order, extra: 0 };
    const node = { data, parent, depth: parent.depth + 1, children: undefined, x: 0, y: 0 } as SlotNode;
    (parent.children ??= []).push(node);
    path[node.depth] = node;
    placed?.set(occurrence, node);
    nodes.push(node);
  }
  arrange(root);
  const origin = nodes[0]?.x ?? 0;
  for (const node of nodes) node.data.occurrence!.x = Math.round(node.x! - origin);
}

/** Siblings share a box height, and each row starts under the tallest box of the row above. */
function placeDown(
  occurrences: readonly Occurrence[],
  rowOf: (occurrence: Occurrence) => number,
  gap: number,
): void {
  const tallest: number[] = [];
  for (const occurrence of occurrences) {
    const { event, children, parent } = occurrence;
    if (!parent) occurrence.boxHeight = boxHeightOf(event);
    let shared = 0;
    for (const child of children)
      if (!isCondition(child)) shared = Math.max(shared, boxHeightOf(child.event));
    for (const child of children) child.boxHeight = isCondition(child) ? boxHeightOf(child.event) : shared;
    const row = rowOf(occurrence) - (isCondition(occurrence) ? 1 : 0);
    tallest[row] = Math.max(tallest[row] ?? 0, occurrence.boxHeight);
  }
  const tops = [0];
  tallest.forEach((height, row) => tops.push(tops[row]! + height + STEM + SYMBOL_HEIGHT + gap));
  for (const occurrence of occurrences) {
    const { parent, boxHeight } = occurrence;
    if (parent && isCondition(occurrence)) {
      const foot = parent.y + parent.boxHeight + STEM + SYMBOL_HEIGHT;
      occurrence.x = parent.x + COLUMN;
      occurrence.y = Math.max(
        parent.y,
        Math.min(foot - (SYMBOL_HEIGHT + boxHeight) / 2, foot + 8 - boxHeight),
      );
    } else occurrence.y = tops[rowOf(occurrence)]!;
  }
}

/** The latest shapes, each with its places across. A new label or type keeps the shape, and an undo brings one back. */
let recent: readonly { readonly shape: Int32Array; readonly across: Int32Array }[] = [];

/** All that the places across depend on: each depth in reading order, negative for a condition. */
function shapeOf(occurrences: readonly Occurrence[]): Int32Array {
  const shape = new Int32Array(occurrences.length);
  occurrences.forEach(
    (occurrence, i) => (shape[i] = isCondition(occurrence) ? -occurrence.depth : occurrence.depth),
  );
  return shape;
}

/** Places trees, given in reading order, side by side with the first top at the origin. */
export function layOut(occurrences: readonly Occurrence[]): void {
  const shape = shapeOf(occurrences);
  const known = recent.find(
    (it) => it.shape.length === shape.length && it.shape.every((depth, i) => depth === shape[i]),
  );
  if (known) occurrences.forEach((occurrence, i) => (occurrence.x = known.across[i]!));
  else {
    placeAcross(occurrences, tidy);
    const across = new Int32Array(shape.length);
    occurrences.forEach(({ x }, i) => (across[i] = x));
    recent = [{ shape, across }, ...recent.slice(0, 1)];
  }
  placeDown(occurrences, ({ depth }) => depth, ROW_GAP);
}

/**
 * Lays out one tree for paper. A gate's inputs that have nothing under them stand in columns of up to `stack`,
 * one under another, each column where its first input would be.
 */
export function layOutStacked(occurrences: readonly Occurrence[], stack: number): void {
  const above = new Map<Occurrence, Occurrence>();
  const rows = new Map<Occurrence | undefined, number>([[undefined, -1]]);
  const over = (occurrence: Occurrence): Occurrence | undefined => above.get(occurrence) ?? occurrence.parent;
  for (const occurrence of occurrences) {
    rows.set(occurrence, rows.get(over(occurrence))! + 1);
    const ends = endsOf(occurrence);
    const length = Math.ceil(ends.length / Math.ceil(ends.length / stack));
    ends.forEach((end, i) => i % length > 0 && above.set(end, ends[i - 1]!));
  }
  placeAcross(occurrences, tidyOnPaper, over);
  placeDown(occurrences, (occurrence) => rows.get(occurrence)!, PAPER_ROW_GAP);
}

/** The inputs that can be stacked. */
export function endsOf({ children }: Occurrence): Occurrence[] {
  return children.filter((child) => child.children.length === 0 && !isCondition(child));
}

export function shift(occurrences: readonly Occurrence[], x: number, y: number): void {
  for (const occurrence of occurrences) {
    occurrence.x += x;
    occurrence.y += y;
  }
}
