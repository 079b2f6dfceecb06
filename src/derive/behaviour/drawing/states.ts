import { Graph, layout } from '@dagrejs/dagre';
import { curveBasis, line } from 'd3-shape';
import { COLOURS } from '../../../diagram/colours';
import type { Figure } from '../../../diagram/svg';
import { element, svgDocument, textElement } from '../../../diagram/svg/markup';
import { measureText, truncateText, wrapText } from '../../../diagram/text';
import type { Point } from '../../../model/types';
import type { StateGraph, StateNode, Transition } from '../stateGraph';

const NODE_HEIGHT = 32;
const NAME_SIZE = 13;
const LABEL_SIZE = 10.5;
const LABEL_LINE = 13;
const LEGEND = [
  'A dot marks an initial value, and a loop one that can stay.',
  'Dashed: only in runs with faults. A label names the faults active at that step.',
];
const LEGEND_HEIGHT = 44;

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
)
  .curve(curveBasis)
  .digits(1);

function strokeOf(faulty: boolean): Record<string, string | number | undefined> {
  return {
    stroke: faulty ? COLOURS.warning : COLOURS.text,
    'stroke-width': 1.2,
    'stroke-dasharray': faulty ? '5 3' : undefined,
  };
}

function arrow(points: readonly Point[], faulty: boolean): string {
  const [from, tip] = [points.at(-2)!, points.at(-1)!];
  const degrees = (Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI;
  const transform = `translate(${tip.x.toFixed(1)} ${tip.y.toFixed(1)}) rotate(${degrees.toFixed(1)})`;
  return (
    element('path', { d: curve([...points])!, fill: 'none', ...strokeOf(faulty) }) +
    element('path', { d: 'M0 0L-8 -3.5V3.5Z', transform, fill: faulty ? COLOURS.warning : COLOURS.text })
  );
}

function captionOf({ value, reached }: StateNode): string {
  return truncateText(value, 220, NAME_SIZE) + (reached === 'never' ? ' (never)' : '');
}

function labelOf({ needs }: Transition): string[] {
  return wrapText(needs.join(', '), 150, LABEL_SIZE, { maxLines: 3 });
}

function box(
  state: StateNode,
  { x, y, width }: Point & { width: number },
  loop: Transition | undefined,
): string {
  const never = state.reached === 'never';
  const faulty = state.reached === 'with-faults';
  const top = y - NODE_HEIGHT / 2;
  const outline = never ? { stroke: COLOURS.borderStrong } : strokeOf(faulty);
  const round = [
    { x: x - 7, y: top },
    { x: x - 16, y: top - 22 },
    { x: x + 16, y: top - 22 },
    { x: x + 7, y: top },
  ];
  return (
    (loop ? arrow(round, loop.faulty) : '') +
    element('rect', {
      x: x - width / 2,
      y: top,
      width,
      height: NODE_HEIGHT,
      rx: 10,
      fill: faulty ? COLOURS.warningSoft : COLOURS.paper,
      ...outline,
    }) +
    textElement(captionOf(state), {
      x,
      y: y + 4.5,
      'font-size': NAME_SIZE,
      'text-anchor': 'middle',
      fill: never ? COLOURS.textMuted : COLOURS.text,
    })
  );
}

export function drawStates({ variable, states, transitions }: StateGraph): Figure {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 44, ranksep: 44, marginx: 20, marginy: 26 });
  states.forEach((state, i) => {
    graph.setNode(`${i}`, {
      width: Math.max(56, measureText(captionOf(state), NAME_SIZE) + 24),
      height: NODE_HEIGHT,
    });
    if (!state.initial) return;
    graph.setNode(`start ${i}`, { width: 10, height: 10 });
    graph.setEdge(`start ${i}`, `${i}`, {});
  });
  const changes = transitions.filter(({ from, to }) => from !== to);
  for (const change of changes) {
    const label = labelOf(change);
    const width = Math.max(0, ...label.map((text) => measureText(text, LABEL_SIZE)));
    graph.setEdge(`${change.from}`, `${change.to}`, {
      width,
      height: label.length * LABEL_LINE,
      labeloffset: 9,
      weight: change.faulty ? 1 : 4,
    });
  }
  layout(graph);

  const edges = changes.map((change) => {
    const { points, x, y } = graph.edge(`${change.from}`, `${change.to}`) as Point & { points: Point[] };
    const texts = labelOf(change).map((text, i, { length }) =>
      textElement(text, {
        x,
        y: y + 4 + (i - (length - 1) / 2) * LABEL_LINE,
        'font-size': LABEL_SIZE,
        'text-anchor': 'middle',
        fill: COLOURS.warning,
      }),
    );
    return arrow(points, change.faulty) + texts.join('');
  });
  const nodes = states.map((state, i) => {
    const loop = transitions.find(({ from, to }) => from === i && to === i);
    const drawn = box(state, graph.node(`${i}`) as Point & { width: number }, loop);
    if (!state.initial) return drawn;
    const { x, y } = graph.node(`start ${i}`) as Point;
    const { points } = graph.edge(`start ${i}`, `${i}`) as { points: Point[] };
    return element('circle', { cx: x, cy: y, r: 5, fill: COLOURS.text }) + arrow(points, false) + drawn;
  });
  const size = graph.graph() as { width: number; height: number };
  const width = Math.ceil(Math.max(size.width, ...LEGEND.map((text) => measureText(text, LABEL_SIZE) + 40)));
  const height = Math.ceil(size.height + LEGEND_HEIGHT);
  const legend = LEGEND.map((text, i) =>
    textElement(text, {
      x: 20,
      y: size.height + 14 + i * 15,
      'font-size': LABEL_SIZE,
      fill: COLOURS.textMuted,
    }),
  );
  return {
    svg: svgDocument(
      width,
      height,
      `State diagram of ${variable}`,
      [...edges, ...nodes, ...legend].join('\n'),
    ),
    width,
    height,
  };
}
