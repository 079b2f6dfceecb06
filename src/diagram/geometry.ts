import { memoize } from '../model/memo';
import { caption } from '../model/model';
import type { TreeEvent } from '../model/types';
import type { Occurrence } from './occurrences';
import { wrapText } from './text';

export const BOX_WIDTH = 132;
export const COLUMN_GAP = 14;
export const COLUMN = BOX_WIDTH + COLUMN_GAP;
export const LABEL_SIZE = 12;
/** Names, numbers and badges. No text on a diagram is smaller. */
export const SMALL_SIZE = 10.5;
export const LINE_HEIGHT = 14;
/** The strip under a label that holds the event's name. */
export const NAME_HEIGHT = 15;
/** The line from a box to its symbol. */
export const STEM = 9;
export const SYMBOL_HEIGHT = 38;
/** From the foot of a row's lowest symbol to the next row's boxes. */
export const ROW_GAP = 38;
/** How far a bus runs above the boxes that hang from it. */
export const BUS_RISE = 20;
/** How far badges and tabs rise above a box. */
export const HEADROOM = 16;

const MAX_LINES = 10;

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const linesOf = memoize((event: TreeEvent): readonly string[] =>
  wrapText(caption(event), BOX_WIDTH - 12, LABEL_SIZE, { maxLines: MAX_LINES }),
);

export function showsName({ name, label }: TreeEvent): boolean {
  return Boolean(label) && label !== name;
}

export const boxHeightOf = memoize(
  (event: TreeEvent): number =>
    Math.max(2, linesOf(event).length) * LINE_HEIGHT + 8 + (showsName(event) ? NAME_HEIGHT : 0),
);

/** The basic event that conditions an inhibit gate stands beside it, in an oval, as in NUREG-0492. */
export function isCondition({ event, parent, index }: Occurrence): boolean {
  if (index !== 1 || event.kind !== 'basic' || parent?.event.kind !== 'gate') return false;
  return parent.event.type === 'inhibit' && parent.event.inputs.length === 2;
}

/** From the top of the box to the foot of the symbol, or of another tree's name under it. */
export function heightOf(occurrence: Occurrence): number {
  const bare = occurrence.cut === 'working' || isCondition(occurrence);
  return (
    occurrence.boxHeight + (bare ? 0 : STEM + SYMBOL_HEIGHT) + (occurrence.cut === 'tree' ? NAME_HEIGHT : 0)
  );
}

export function boxOf(occurrence: Occurrence): Box {
  const { x, y } = occurrence;
  return { left: x - BOX_WIDTH / 2, top: y, right: x + BOX_WIDTH / 2, bottom: y + heightOf(occurrence) };
}

export function boundsOf(occurrences: readonly Occurrence[]): Box {
  if (occurrences.length === 0) return { left: 0, top: 0, right: 0, bottom: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const occurrence of occurrences) {
    left = Math.min(left, occurrence.x);
    right = Math.max(right, occurrence.x);
    top = Math.min(top, occurrence.y);
    bottom = Math.max(bottom, occurrence.y + heightOf(occurrence));
  }
  return { left: left - BOX_WIDTH / 2, top, right: right + BOX_WIDTH / 2, bottom };
}

export function grown({ left, top, right, bottom }: Box, x: number, y = x): Box {
  return { left: left - x, top: top - y, right: right + x, bottom: bottom + y };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
