import { curveBasis, curveLinear, line } from 'd3-shape';
import { COLOURS } from '../../../diagram/colours';
import { element } from '../../../diagram/svg/markup';
import type { Point } from '../../../model/types';
import { STROKE, type GraphShape } from './shapes';

export interface Connector {
  readonly from: string;
  readonly to: string;
  readonly broken?: boolean;
  /** A hollow diamond at the start, or an arrowhead at the end. */
  readonly tip: 'diamond' | 'arrow';
  /** Sits on the line. */
  readonly label?: GraphShape;
}

export type Placed = GraphShape & Point;

/** How far a line from a shape to itself rises above it. */
export const LOOP_HEIGHT = 26;

const TIPS = {
  diamond: { outline: 'M0 0L8 -5L16 0L8 5Z', length: 16, fill: COLOURS.paper, curve: curveLinear },
  arrow: { outline: 'M0 0L10 -4L10 4Z', length: 10, fill: COLOURS.text, curve: curveBasis },
};

export function at({ x, y }: Point, markup: string): string {
  return element('g', { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, markup);
}

function toward(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Where a line leaves a shape for `next`: on its circle, or on the side of its box. */
function exit(shape: Placed, next: Point): Point {
  const { x, y, width, height, round } = shape;
  if (round) return toward(shape, next, width / 2);
  return {
    x: x + (Math.sign(next.x - x) * width) / 2,
    y: y + (height / 2 - 4) * Math.tanh((next.y - y) / height),
  };
}

export function arrowRoute(from: Placed, via: readonly Point[], to: Placed): Point[] {
  return [exit(from, via[0]!), ...via, exit(to, via.at(-1)!)];
}

/** Its middle point is its top. */
export function loopRoute({ x, y, height }: Placed): Point[] {
  const [foot, top] = [y - height / 2, y - height / 2 - LOOP_HEIGHT];
  return [
    { x: x + 16, y: foot },
    { x: x + 26, y: top },
    { x, y: top },
    { x: x - 26, y: top },
    { x: x - 16, y: foot },
  ];
}

/** The parts of one aggregate share its diamond and one upright bus. `index` keeps the buses of neighbours apart. */
export function busRoute(from: Placed, index: number, via: readonly Point[], to: Placed): Point[] {
  const start = { x: from.x + from.width / 2, y: from.y };
  const bus = start.x + TIPS.diamond.length + 6 + 4 * (index % 3);
  const end = { x: to.x - to.width / 2, y: to.y };
  const last = via.at(-1)!;
  const entry =
    Math.abs(last.y - to.y) < to.height / 2 - 4
      ? [{ ...end, y: last.y }]
      : [{ x: end.x - 10, y: last.y }, { x: end.x - 10, y: end.y }, end];
  return [start, { x: bus, y: from.y }, { x: bus, y: via[0]!.y }, ...via, ...entry];
}

export function drawConnector({ broken, tip }: Connector, route: readonly Point[]): string {
  const { outline, length, fill, curve } = TIPS[tip];
  const points = tip === 'arrow' ? route.toReversed() : route;
  const [start, next] = points as [Point, Point];
  const angle = (Math.atan2(next.y - start.y, next.x - start.x) * 180) / Math.PI;
  const trace = line<Point>(
    ({ x }) => x,
    ({ y }) => y,
  )
    .curve(curve)
    .digits(1);
  const d = trace(points.with(0, toward(start, next, length)))!;
  return (
    element('path', { d, fill: 'none', ...STROKE, 'stroke-dasharray': broken ? '4 3' : undefined }) +
    at(start, element('path', { d: outline, transform: `rotate(${angle.toFixed(1)})`, fill, ...STROKE }))
  );
}
