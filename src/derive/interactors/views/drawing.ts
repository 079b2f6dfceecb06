import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import { curveBasis, line } from 'd3-shape';
import { element, svgDocument, textElement } from '../../../diagram/svg/markup';
import { measureText } from '../../../diagram/text';
import type { Point } from '../../../model/types';

export const INK = '#1a1f29';
export const FAINT_INK = '#565f70';
export const STROKE = { stroke: INK, 'stroke-width': 1.2 } as const;

export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** Something with a size, drawn around the origin. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly markup: string;
  /** Lines end on its circle, not on its box. */
  readonly round?: boolean;
}

export interface Connector {
  readonly from: string;
  readonly to: string;
  readonly broken?: boolean;
  /** A hollow diamond at the start, or an arrowhead at the end. */
  readonly tip?: 'diamond' | 'arrow';
  /** Sits on the line. */
  readonly label?: Figure;
}

export interface Sheet {
  readonly title: string;
  readonly direction: 'TB' | 'LR';
  readonly figures: ReadonlyMap<string, Figure>;
  readonly connectors: readonly Connector[];
  /** Lines of small print below the graph. */
  readonly legend: readonly string[];
}

/** Layout takes seconds past this many figures and connectors, and nobody could read the result. */
const MAX_DRAWN = 400;

const MARGIN = 16;
const TITLE_SIZE = 13;
const LEGEND_SIZE = 11;
const TIPS = { diamond: 'M0 0L8 -5L16 0L8 5Z', arrow: 'M0 0L10 -4L10 4Z' };
const TIP_LENGTHS = { diamond: 16, arrow: 10 };

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
)
  .curve(curveBasis)
  .digits(1);

function at({ x, y }: Point, markup: string): string {
  return element('g', { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, markup);
}

function toward(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function drawConnector({ broken, tip }: Connector, route: readonly Point[]): string {
  const points = tip === 'arrow' ? route.toReversed() : [...route];
  const [start, next] = points as [Point, Point];
  const angle = (Math.atan2(next.y - start.y, next.x - start.x) * 180) / Math.PI;
  if (tip) points[0] = toward(start, next, TIP_LENGTHS[tip]);
  const path = element('path', {
    d: curve(points)!,
    fill: 'none',
    ...STROKE,
    'stroke-dasharray': broken ? '6 4' : undefined,
  });
  if (!tip) return path;
  const fill = tip === 'arrow' ? INK : '#fff';
  return (
    path +
    at(start, element('path', { d: TIPS[tip], transform: `rotate(${angle.toFixed(1)})`, fill, ...STROKE }))
  );
}

/** Lays a graph out in layers, and draws it in black on white. Nothing if it is too large to read. */
export function drawSheet({ title, direction, figures, connectors, legend }: Sheet): Drawing | undefined {
  if (figures.size + connectors.length > MAX_DRAWN) return undefined;
  // dagre keeps its nodes in a plain object, so names from the design are not used as keys.
  const keys = new Map([...figures.keys()].map((name, i) => [name, `n${i}`]));
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: direction, nodesep: 24, ranksep: direction === 'TB' ? 56 : 36, edgesep: 20 });
  for (const [name, { width, height }] of figures) graph.setNode(keys.get(name)!, { width, height });
  const edges = connectors.map(({ from, to, label }, i) => {
    const edge: EdgeLabel = { width: label?.width ?? 0, height: label?.height ?? 0, labelpos: 'c' };
    graph.setEdge(keys.get(from)!, keys.get(to)!, edge, `e${i}`);
    return edge;
  });
  layout(graph);

  const centreOf = (name: string): Point => graph.node(keys.get(name)!) as Point;
  const onOutline = (name: string, end: Point, next: Point): Point => {
    const { round, width } = figures.get(name)!;
    return round ? toward(centreOf(name), next, width / 2) : end;
  };
  const lines = connectors.map((connector, i) => {
    const { from, to, label } = connector;
    const edge = edges[i]!;
    const points = edge.points!;
    const middle = points.slice(1, -1);
    // A spline only passes through a point that is repeated.
    const through = middle.flatMap((point) =>
      label && point.x === edge.x && point.y === edge.y ? [point, point] : point,
    );
    const route = [
      onOutline(from, points[0]!, points[1]!),
      ...through,
      onOutline(to, points.at(-1)!, points.at(-2)!),
    ];
    return drawConnector(connector, route);
  });
  const labels = connectors.map(({ label }, i) => (label ? at(edges[i] as Point, label.markup) : ''));
  const boxes = [...figures].map(([name, { markup }]) => at(centreOf(name), markup));

  const size = graph.graph();
  const textWidth = Math.max(
    measureText(title, TITLE_SIZE, true),
    ...legend.map((text) => measureText(text, LEGEND_SIZE)),
  );
  const width = Math.max(size.width!, textWidth) + 2 * MARGIN;
  const top = MARGIN + TITLE_SIZE + 16;
  const bottom = top + size.height! + 10;
  const height = bottom + legend.length * 16 + MARGIN;
  const content = [
    textElement(title, {
      x: MARGIN,
      y: MARGIN + TITLE_SIZE - 2,
      'font-size': TITLE_SIZE,
      'font-weight': 'bold',
      fill: INK,
    }),
    at({ x: (width - size.width!) / 2, y: top }, [...lines, ...labels, ...boxes].filter(Boolean).join('\n')),
    ...legend.map((text, i) =>
      textElement(text, { x: MARGIN, y: bottom + 16 * (i + 1), 'font-size': LEGEND_SIZE, fill: FAINT_INK }),
    ),
  ];
  return {
    svg: svgDocument(width, height, title, content.join('\n')),
    width: Math.ceil(width),
    height: Math.ceil(height),
  };
}

const NAME_SIZE = 13;
const DETAIL_SIZE = 11;
const HEAD = 30;
const LINE = 15;

/** A class: its name, over a compartment for each list of details. */
export function classBox(name: string, compartments: readonly (readonly string[])[] = []): Figure {
  const filled = compartments.filter(({ length }) => length > 0);
  const widths = filled.flat().map((text) => measureText(text, DETAIL_SIZE));
  const width = Math.max(48, measureText(name, NAME_SIZE, true), ...widths) + 18;
  const height = filled.reduce((sum, { length }) => sum + length * LINE + 8, HEAD);
  const [x, top] = [-width / 2, -height / 2];
  let markup = element('rect', { x, y: top, width, height, fill: '#fff', ...STROKE });
  markup += textElement(name, {
    y: top + 19.5,
    'text-anchor': 'middle',
    'font-size': NAME_SIZE,
    'font-weight': 'bold',
    fill: INK,
  });
  let y = top + HEAD;
  for (const lines of filled) {
    markup += element('line', { x1: x, x2: -x, y1: y, y2: y, stroke: INK, 'stroke-width': 0.7 });
    for (const text of lines)
      markup += textElement(text, { x: x + 9, y: (y += LINE), 'font-size': DETAIL_SIZE, fill: INK });
    y += 8;
  }
  return { width, height, markup };
}
