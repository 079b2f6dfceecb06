import type { Appearance } from '../appearance';
import { COLOURS } from '../colours';
import { grown, boundsOf, HEADROOM, type Box } from '../geometry';
import { DASHES, type Mark } from '../marks';
import { occurrenceMarks } from '../occurrenceMarks';
import type { Occurrence } from '../occurrences';
import { element, textElement } from './markup';

/** Markup whose top left corner is the origin. */
export interface SvgBlock {
  readonly content: string;
  readonly width: number;
  readonly height: number;
}

function paintMark(mark: Mark): string {
  if ('text' in mark) {
    const { text, x, y, size, fill, anchor = 'middle', bold, held } = mark;
    const weight = bold ? 'bold' : undefined;
    return textElement(text, {
      x,
      y,
      'font-size': size,
      'font-weight': weight,
      'text-anchor': anchor,
      textLength: held,
      lengthAdjust: held && 'spacingAndGlyphs',
      fill: COLOURS[fill],
    });
  }
  const { d, fill, stroke, width, dashed, opacity } = mark;
  return element('path', {
    d,
    fill: fill ? COLOURS[fill] : 'none',
    stroke: stroke && COLOURS[stroke],
    'stroke-width': width,
    'stroke-linecap': stroke && !fill && !dashed ? 'round' : undefined,
    'stroke-dasharray': dashed ? DASHES : undefined,
    opacity,
  });
}

export function paint(marks: readonly Mark[]): string {
  return marks.map(paintMark).join('');
}

export function moved(x: number, y: number, content: string): string {
  return element('g', { transform: `translate(${x} ${y})` }, content);
}

/** Room for badges, tabs and probabilities, which reach past the boxes. */
export const FRINGE = { x: 10, y: HEADROOM + 2 };

export interface TreeDrawing {
  readonly occurrences: readonly Occurrence[];
  /** One for each occurrence. */
  readonly appearances: readonly Appearance[];
  /** Painted under the occurrences. */
  readonly lines: readonly Mark[];
}

export function paintDrawing({ occurrences, appearances, lines }: TreeDrawing): SvgBlock {
  const box: Box = grown(boundsOf(occurrences), FRINGE.x, FRINGE.y);
  const nodes = occurrences.map(({ event, x, y }, i) => {
    const appearance = appearances[i]!;
    const attributes = {
      transform: `translate(${x} ${y})`,
      'data-event': event.name,
      'data-violations': appearance.violations?.join(' '),
      'data-tone': appearance.tone === 'plain' ? undefined : appearance.tone,
    };
    return element('g', attributes, paint(occurrenceMarks(appearance)));
  });
  const content = element(
    'g',
    { transform: `translate(${-box.left} ${-box.top})`, 'stroke-linejoin': 'round' },
    `\n${paint(lines)}\n${nodes.join('\n')}\n`,
  );
  return { content, width: box.right - box.left, height: box.bottom - box.top };
}
