import { hierarchy, tree, type HierarchyNode } from 'd3-hierarchy';
import { boxHeightOf, COLUMN, isCondition, rowHeight, STEM, SYMBOL_HEIGHT } from './geometry';
import type { Occurrence } from './occurrences';

const COUSIN_GAP = 12;
const TREE_GAP = 56;

interface Slot {
  readonly occurrence?: Occurrence;
  readonly order: number;
  /** Room on the right, for a condition. */
  extra: number;
}

type SlotNode = HierarchyNode<Slot>;

function separation(a: SlotNode, b: SlotNode): number {
  const left = a.data.order < b.data.order ? a : b;
  const gap = a.parent !== b.parent ? COUSIN_GAP : a.depth === 1 ? TREE_GAP : 0;
  return COLUMN + left.data.extra + gap;
}

/** Buchheim, Jünger and Leipert's linear-time version of Walker's tidy tree. */
const tidy = tree<Slot>().nodeSize([1, 1]).separation(separation);

function placeAcross(occurrences: readonly Occurrence[]): void {
  // Only the root needs d3's methods. `hierarchy` is quadratic on a deep chain, and slow called once a node.
  const root = hierarchy<Slot>({ order: -1, extra: 0 }, () => undefined);
  const path = [root];
  const nodes: SlotNode[] = [];
  for (const occurrence of occurrences) {
    const parent = path[occurrence.depth]!;
    if (isCondition(occurrence)) {
      parent.data.extra = COLUMN;
      continue;
    }
    const data = { occurrence, order: nodes.length, extra: 0 };
    const node = { data, parent, depth: occurrence.depth + 1, children: undefined, x: 0, y: 0 } as SlotNode;
    (parent.children ??= []).push(node);
    path[node.depth] = node;
    nodes.push(node);
  }
  tidy(root);
  const origin = nodes[0]?.x ?? 0;
  for (const node of nodes) node.data.occurrence!.x = Math.round(node.x! - origin);
}

/** Siblings share a box height, and each row starts under the tallest box of the row above. */
function placeDown(occurrences: readonly Occurrence[]): void {
  const tallest: number[] = [];
  for (const occurrence of occurrences) {
    const { event, depth, children, parent } = occurrence;
    if (!parent) occurrence.boxHeight = boxHeightOf(event);
    let shared = 0;
    for (const child of children)
      if (!isCondition(child)) shared = Math.max(shared, boxHeightOf(child.event));
    for (const child of children) child.boxHeight = isCondition(child) ? boxHeightOf(child.event) : shared;
    const row = isCondition(occurrence) ? depth - 1 : depth;
    tallest[row] = Math.max(tallest[row] ?? 0, occurrence.boxHeight);
  }
  const tops = [0];
  tallest.forEach((height, row) => tops.push(tops[row]! + rowHeight(height)));
  for (const occurrence of occurrences) {
    const { parent, boxHeight } = occurrence;
    if (parent && isCondition(occurrence)) {
      const foot = parent.y + parent.boxHeight + STEM + SYMBOL_HEIGHT;
      occurrence.x = parent.x + COLUMN;
      occurrence.y = Math.max(
        parent.y,
        Math.min(foot - (SYMBOL_HEIGHT + boxHeight) / 2, foot + 8 - boxHeight),
      );
    } else occurrence.y = tops[occurrence.depth]!;
  }
}

/** Places trees, given in reading order, side by side with the first top at the origin. */
export function layOut(occurrences: readonly Occurrence[]): void {
  placeAcross(occurrences);
  placeDown(occurrences);
}

/** How many of a gate's inputs go in full rows above the last, when a row holds so many columns. */
export function wrappedCount(inputs: number, columns: number): number {
  return Math.max(0, Math.ceil(inputs / columns) - 1) * columns;
}

/** Lays out one tree for paper, with its top's inputs in rows. Only those of the last row may have anything under them. */
export function layOutWrapped(occurrences: readonly Occurrence[], columns: number): void {
  const top = occurrences[0]!;
  const wrapped = wrappedCount(top.children.length, columns);
  const rest = occurrences.slice(1 + wrapped);
  layOut([top, ...rest]);
  for (let from = 0; from < wrapped; from += columns) {
    const row = top.children.slice(from, from + columns);
    const { y } = rest[0]!;
    const boxHeight = Math.max(...row.map(({ event }) => boxHeightOf(event)));
    row.forEach((input, i) => Object.assign(input, { x: (i - (columns - 1) / 2) * COLUMN, y, boxHeight }));
    shift(rest, 0, rowHeight(boxHeight));
  }
}

export function shift(occurrences: readonly Occurrence[], x: number, y: number): void {
  for (const occurrence of occurrences) {
    occurrence.x += x;
    occurrence.y += y;
  }
}
