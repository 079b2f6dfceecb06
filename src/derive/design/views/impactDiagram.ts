import { COLOURS } from '../../../diagram/colours';
import { element, textElement } from '../../../diagram/svg/markup';
import { measureText } from '../../../diagram/text';
import type { Connector } from './connectors';
import { drawSheet, type Drawing } from './drawing';
import type { ImpactGraph, Source, ImpactStage } from './impact';
import { classBox, STROKE, type GraphShape } from './shapes';

const RADIUS = 11;

function circle(radius: number, content: string): GraphShape {
  const markup = element('circle', { r: radius, fill: COLOURS.paper, ...STROKE }) + content;
  return { width: 2 * radius, height: 2 * radius, round: true, markup };
}

function circledNumber(n: number): GraphShape {
  const text = textElement(String(n), {
    y: 4.5,
    'text-anchor': 'middle',
    'font-size': 13,
    'font-weight': 'bold',
    fill: COLOURS.text,
  });
  return circle(Math.max(RADIUS, measureText(String(n), 13, true) / 2 + 5), text);
}

/** ⊕ and ⊗ are drawn as lines, since not every font has them. */
function junction(k: number, n: number): GraphShape {
  if (k > 1 && k !== n) return circledNumber(k);
  const d = `M${-RADIUS} 0H${RADIUS}M0 ${-RADIUS}V${RADIUS}`;
  return circle(RADIUS, element('path', { d, transform: k === 1 ? undefined : 'rotate(45)', ...STROKE }));
}

const ARROWS = 'Solid: an output feeds another part. Broken: it defines an output of the aggregate.';
const CIRCLES = 'Circled n: n instances must fail. Circled ×: all must fail. Circled +: any one suffices.';

/** `caveat` is printed under the drawing, so that it travels with an export. */
export function drawImpact(
  analysis: string,
  stage: ImpactStage,
  { classes, arrows }: ImpactGraph,
  caveat?: string,
): Drawing | undefined {
  const shapes = new Map(classes.map((name) => [name, classBox(name)]));
  const connectors: Connector[] = [];
  const connect = (source: Source, to: string, broken: boolean): void => {
    if ('type' in source) {
      const label = source.count === undefined ? undefined : circledNumber(source.count);
      connectors.push({ from: source.type, to, broken, tip: 'arrow', label });
      return;
    }
    const from = `junction ${shapes.size}`;
    shapes.set(from, junction(source.k, source.inputs.length));
    connectors.push({ from, to, broken, tip: 'arrow' });
    for (const input of source.inputs) connect(input, from, broken);
  };
  for (const { from, to, broken } of arrows) connect(from, to, broken);
  return drawSheet({
    title: `Impact structure of ${analysis}: ${stage}`,

    shapes,
    connectors,
    legend: [ARROWS, ...(stage === 'compose' ? [CIRCLES] : []), ...(caveat ? [caveat] : [])],
  });
}
