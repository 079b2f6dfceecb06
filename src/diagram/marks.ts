import type { Colour } from './colours';
import { SMALL_SIZE } from './geometry';

export interface PathMark {
  readonly d: string;
  readonly fill?: Colour;
  readonly stroke?: Colour;
  readonly width?: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
}

export interface TextMark {
  readonly text: string;
  readonly x: number;
  /** The baseline. */
  readonly y: number;
  readonly size: number;
  readonly fill: Colour;
  readonly anchor?: 'start' | 'end';
  readonly bold?: boolean;
  /** The text is squeezed to this width, whatever the font. */
  readonly held?: number;
}

/** All that a diagram is made of. The canvas and the SVG writer each paint these, and know no shapes. */
export type Mark = PathMark | TextMark;

export const THIN = 1.2;
export const MEDIUM = 1.8;
export const HEAVY = 2.6;
export const DASHES = '6 4';
/** The opacity of the lines and shapes that are off every chain. */
export const DIMMED = 0.55;

/** Text only turns grey, so that it stays readable in print. */
export function dimmed(mark: Mark): Mark {
  return 'text' in mark ? { ...mark, fill: 'textMuted' } : { ...mark, opacity: DIMMED * (mark.opacity ?? 1) };
}

export function small(text: string, x: number, y: number, style: Partial<TextMark> = {}): Mark {
  return { text, x, y, size: SMALL_SIZE, fill: 'textMuted', ...style };
}

const round = (value: number): number => Math.round(value * 100) / 100;

export function roundedRectangle(
  left: number,
  top: number,
  width: number,
  height: number,
  r: number,
): string {
  const [across, down] = [round(width - 2 * r), round(height - 2 * r)];
  const corner = (x: number, y: number): string => `a${r} ${r} 0 0 1 ${x} ${y}`;
  return `M${round(left + r)} ${round(top)}h${across}${corner(r, r)}v${down}${corner(-r, r)}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}z`;
}

export function circle(x: number, y: number, r: number): string {
  return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}
