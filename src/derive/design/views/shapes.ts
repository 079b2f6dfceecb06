import { COLOURS } from '../../../diagram/colours';
import { element, textElement } from '../../../diagram/svg/markup';
import { measureText } from '../../../diagram/text';

export const STROKE = { stroke: COLOURS.text, 'stroke-width': 1.2 } as const;

/** Something with a size, drawn around the origin. */
export interface GraphShape {
  readonly width: number;
  readonly height: number;
  readonly markup: string;
  /** Lines end on its circle, not on its box. */
  readonly round?: boolean;
}

const NAME_SIZE = 13;
const DETAIL_SIZE = 11;
const HEAD = 30;
const LINE = 15;

/** A class: its name, over a compartment for each list of details. */
export function classBox(name: string, compartments: readonly (readonly string[])[] = []): GraphShape {
  const filled = compartments.filter(({ length }) => length > 0);
  const widths = filled.flat().map((text) => measureText(text, DETAIL_SIZE));
  const width = Math.max(48, measureText(name, NAME_SIZE, true), ...widths) + 18;
  const height = filled.reduce((sum, { length }) => sum + length * LINE + 8, HEAD);
  const [x, top] = [-width / 2, -height / 2];
  let markup = element('rect', { x, y: top, width, height, fill: COLOURS.paper, ...STROKE });
  markup += textElement(name, {
    y: top + 19.5,
    'text-anchor': 'middle',
    'font-size': NAME_SIZE,
    'font-weight': 'bold',
    fill: COLOURS.text,
  });
  let y = top + HEAD;
  for (const lines of filled) {
    markup += element('line', { x1: x, x2: -x, y1: y, y2: y, stroke: COLOURS.text, 'stroke-width': 0.7 });
    for (const text of lines)
      markup += textElement(text, { x: x + 9, y: (y += LINE), 'font-size': DETAIL_SIZE, fill: COLOURS.text });
    y += 8;
  }
  return { width, height, markup };
}
