import type { Point } from '../model/types';
import type { TreeDiagram } from './diagram';
import { boundsOf, boxOf, COLUMN_GAP, grown, HEADROOM, overlap } from './geometry';
import { layOut, shift } from './layout';
import { findOccurrence, topOf, type Occurrence } from './occurrences';

/** A diagram on the canvas, where it keeps still from one edit to the next. */
export interface ArrangedDiagram extends TreeDiagram {
  /** Where the first top is. A loose event's stored position counts from here, as it was at the drop. */
  readonly origin: Point;
  /** Where each loose event is, by its stored position. */
  readonly loose: ReadonlyMap<Point, Point>;
}

/** The first of the old occurrences that is still drawn, and where it was. */
function findAnchor(
  occurrences: readonly Occurrence[],
  anchors: Iterable<Occurrence>,
): { now: Occurrence; was: Occurrence } | undefined {
  for (const was of anchors) {
    const now = findOccurrence(occurrences, was.event.name, was.parent?.event.name);
    // One that has just been dropped somewhere is meant to move.
    if (now && topOf(now).event.position === topOf(was).event.position) return { now, was };
  }
  return undefined;
}

/** Moves a loose tree to the right until it covers nothing that is already placed. */
function stepAside(tree: readonly Occurrence[], placed: readonly Occurrence[]): void {
  let box = grown(boundsOf(tree), COLUMN_GAP, HEADROOM);
  const band = { ...box, right: Infinity };
  const obstacles = placed.map(boxOf).filter((other) => overlap(other, band));
  for (const obstacle of obstacles.sort((a, b) => a.left - b.left)) {
    if (!overlap(obstacle, box)) continue;
    const step = obstacle.right - box.left;
    shift(tree, step, 0);
    box = { ...box, left: box.left + step, right: box.right + step };
  }
}

/**
 * Places an outlined diagram so that the first surviving anchor, an occurrence of `previous`, stays where
 * it was. With `dropped`, tops that have a position stand there instead of in the row of goals.
 */
export function arrange(
  diagram: TreeDiagram,
  dropped: boolean,
  previous?: ArrangedDiagram,
  anchors: Iterable<Occurrence> = [],
): ArrangedDiagram {
  const row: Occurrence[] = [];
  const trees: { position: Point; occurrences: Occurrence[] }[] = [];
  let group = row;
  for (const occurrence of diagram.occurrences) {
    if (!occurrence.parent) {
      const { position } = occurrence.event;
      group = dropped && position ? [] : row;
      if (dropped && position) trees.push({ position, occurrences: group });
    }
    group.push(occurrence);
  }
  const anchor = findAnchor(diagram.occurrences, anchors);
  const place = (occurrences: readonly Occurrence[], otherwise: Point): Point => {
    layOut(occurrences);
    const at =
      anchor && occurrences.includes(anchor.now)
        ? { x: anchor.was.x - anchor.now.x, y: anchor.was.y - anchor.now.y }
        : otherwise;
    shift(occurrences, at.x, at.y);
    return at;
  };

  const origin = place(row, previous?.origin ?? { x: 0, y: 0 });
  const loose = new Map<Point, Point>();
  const placed = [...row];
  for (const { position, occurrences } of trees) {
    const from = previous?.origin ?? origin;
    const at = previous?.loose.get(position) ?? { x: from.x + position.x, y: from.y + position.y };
    loose.set(position, place(occurrences, at));
    stepAside(occurrences, placed);
    for (const occurrence of occurrences) placed.push(occurrence);
  }
  return { ...diagram, origin, loose };
}
