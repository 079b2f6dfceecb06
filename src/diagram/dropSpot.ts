import type { Point } from '../model/types';
import {
  BOX_WIDTH,
  boxOf,
  COLUMN,
  COLUMN_GAP,
  grown,
  HEADROOM,
  heightOf,
  overlap,
  ROW_GAP,
} from './geometry';
import type { Occurrence } from './occurrences';

/** Where something that is dragged would land. */
export type DropSpot =
  | { readonly kind: 'under'; readonly target: Occurrence }
  | { readonly kind: 'beside'; readonly target: Occurrence; readonly gate: string; readonly after: boolean }
  | { readonly kind: 'blank' };

function within(occurrence: Occurrence, { x, y }: Point, across: number, down: number): boolean {
  return overlap(grown(boxOf(occurrence), across, down), { left: x, right: x, top: y, bottom: y });
}

export function occurrenceAt(occurrences: readonly Occurrence[], point: Point): Occurrence | undefined {
  return occurrences.find(
    (it) => Math.abs(it.x - point.x) <= COLUMN / 2 && within(it, point, COLUMN_GAP, HEADROOM),
  );
}

function beside(target: Occurrence, point: Point): DropSpot | undefined {
  const gate = target.parent?.event;
  // An overruling always stands last.
  return gate && { kind: 'beside', target, gate: gate.name, after: point.x > target.x && !target.overruling };
}

/** The middle of a gate and the space under it take inputs. The edges of boxes and the ends of rows take siblings. */
export function dropSpotAt(occurrences: readonly Occurrence[], point: Point): DropSpot {
  const hit = occurrenceAt(occurrences, point);
  if (hit) {
    const middle = Math.abs(point.x - hit.x) < BOX_WIDTH * 0.32;
    return (
      (hit.event.kind === 'gate' && middle ? undefined : beside(hit, point)) ?? { kind: 'under', target: hit }
    );
  }
  const near = occurrences
    .filter(({ x }) => Math.abs(x - point.x) < COLUMN * 1.25)
    .sort((a, b) => Math.abs(a.x - point.x) - Math.abs(b.x - point.x));
  const above = near.find((it) => {
    const under = point.y - it.y - heightOf(it);
    const reach = it.children.length > 0 ? ROW_GAP : 3 * ROW_GAP;
    return it.event.kind === 'gate' && Math.abs(it.x - point.x) < COLUMN / 2 && under > 0 && under < reach;
  });
  if (above) return { kind: 'under', target: above };
  const neighbour = near.find((it) => it.parent && within(it, point, COLUMN, HEADROOM));
  return (neighbour && beside(neighbour, point)) ?? { kind: 'blank' };
}
