import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from '@dagrejs/dagre';
import { COLOURS } from '../../../diagram/colours';
import type { Figure } from '../../../diagram/svg';
import { svgDocument, textElement } from '../../../diagram/svg/markup';
import { measureText } from '../../../diagram/text';
import type { Point } from '../../../model/types';
import {
  arrowRoute,
  at,
  busRoute,
  drawConnector,
  LOOP_HEIGHT,
  loopRoute,
  type Connector,
  type Placed,
} from './connectors';
import { type GraphShape } from './shapes';

/** A whole sheet. */
export type Drawing = Figure;

interface Sheet {
  readonly title: string;
  readonly shapes: ReadonlyMap<string, GraphShape>;
  readonly connectors: readonly Connector[];
  /** Lines of small print below the graph. */
  readonly legend: readonly string[];
}

/** Layout takes seconds past this many shapes and connectors, and nobody could read the result. */
const MAX_DRAWN = 400;

const MARGIN = 16;
const TITLE_SIZE = 13;
const LEGEND_SIZE = 11;

/** Lays the graph out in layers, from left to right. */
function drawGraph({ shapes, connectors }: Sheet): GraphShape {
  // dagre keeps its nodes in a plain object, so names from the design are not used as keys.
  const keys = new Map([...shapes.keys()].map((name, i) => [name, i]));
  const keyOf = (name: string): string => `n${keys.get(name)}`;
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 18, ranksep: 44, edgesep: 16 });
  for (const [name, { width, height }] of shapes) {
    const loops = connectors.some(({ from, to }) => from === name && to === name);
    graph.setNode(keyOf(name), { width, height: height + (loops ? 2 * LOOP_HEIGHT + 16 : 0) });
  }
  const edges = connectors.map(({ from, to, label }, i) => {
    const edge: EdgeLabel = { width: label?.width ?? 0, height: label?.height ?? 0, labelpos: 'c' };
    if (from !== to) graph.setEdge(keyOf(from), keyOf(to), edge, `e${i}`);
    return edge;
  });
  layout(graph);

  const placed = (name: string): Placed => {
    const { x, y } = graph.node(keyOf(name)) as Point;
    return { ...shapes.get(name)!, x, y };
  };
  const routeOf = ({ from, to, tip, label }: Connector, edge: EdgeLabel): Point[] => {
    if (from === to) return loopRoute(placed(from));
    // A spline passes through a point only if it is repeated.
    const via = edge
      .points!.slice(1, -1)
      .flatMap((point) => (label && point.x === edge.x ? [point, point] : point));
    return tip === 'arrow'
      ? arrowRoute(placed(from), via, placed(to))
      : busRoute(placed(from), keys.get(from)!, via, placed(to));
  };
  const routes = connectors.map((connector, i) => routeOf(connector, edges[i]!));
  const markup = [
    ...connectors.map((connector, i) => drawConnector(connector, routes[i]!)),
    ...connectors.flatMap(({ from, to, label }, i) =>
      label ? at(from === to ? routes[i]![2]! : (edges[i] as Point), label.markup) : [],
    ),
    ...[...shapes].map(([name, shape]) => at(placed(name), shape.markup)),
  ];
  return { width: graph.graph().width!, height: graph.graph().height!, markup: markup.join('\n') };
}

/** A graph in black on white, with its title and legend. Nothing if it is too large to read. */
export function drawSheet(sheet: Sheet): Drawing | undefined {
  const { title, legend, shapes, connectors } = sheet;
  if (shapes.size + connectors.length > MAX_DRAWN) return undefined;
  const graph = drawGraph(sheet);
  const textWidths = [
    measureText(title, TITLE_SIZE, true),
    ...legend.map((text) => measureText(text, LEGEND_SIZE)),
  ];
  const width = Math.ceil(Math.max(graph.width, ...textWidths)) + 2 * MARGIN;
  const top = MARGIN + TITLE_SIZE + 16;
  const bottom = Math.ceil(top + graph.height) + 10;
  const height = bottom + legend.length * 16 + MARGIN;
  const content = [
    textElement(title, {
      x: MARGIN,
      y: MARGIN + TITLE_SIZE - 2,
      'font-size': TITLE_SIZE,
      'font-weight': 'bold',
      fill: COLOURS.text,
    }),
    at({ x: (width - graph.width) / 2, y: top }, graph.markup),
    ...legend.map((text, i) =>
      textElement(text, {
        x: MARGIN,
        y: bottom + 16 * (i + 1),
        'font-size': LEGEND_SIZE,
        fill: COLOURS.textMuted,
      }),
    ),
  ];
  return { svg: svgDocument(width, height, title, content.join('\n')), width, height };
}
