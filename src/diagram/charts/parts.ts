// What the charts share. Each part has a class, by which a page can recolour it for a dark theme.
import { COLOURS } from '../colours';
import { element, escapeText, svgDocument, textElement, type Attributes } from '../svg/markup';
import { truncateText } from '../text';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Chart extends Size {
  readonly svg: string;
}

export const TEXT_SIZE = 11;
export const MARGIN = 10;
/** Where the plot may begin, under the title. */
export const TOP = 28;

export function label(text: string, x: number, y: number, anchor: 'start' | 'middle' | 'end'): string {
  return textElement(text, { class: 'chart-label', x, y, 'text-anchor': anchor, fill: COLOURS.textMuted });
}

export function rule(x1: number, y1: number, x2: number, y2: number, kind: 'axis' | 'grid'): string {
  const stroke = kind === 'axis' ? COLOURS.line : COLOURS.border;
  return element('line', { class: `chart-${kind}`, x1, y1, x2, y2, stroke });
}

/** `tip` is its tooltip. */
export function bar(box: Attributes, tip: string): string {
  return element('rect', { class: 'chart-bar', ...box, fill: COLOURS.accent }, titleOf(tip));
}

function titleOf(text: string): string {
  return element('title', {}, escapeText(text));
}

export function chart({ width, height }: Size, title: string, parts: readonly string[]): Chart {
  const heading = textElement(truncateText(title, width - 2 * MARGIN, TEXT_SIZE, true), {
    class: 'chart-title',
    x: MARGIN,
    y: 18,
    'font-weight': 'bold',
    fill: COLOURS.text,
  });
  const content = element('g', { 'font-size': TEXT_SIZE }, heading + parts.join(''));
  return { svg: svgDocument(width, height, title, content), width, height };
}
