import type { Mark } from '../marks';
import { FALLBACK_STRETCH, wrapText } from '../text';
import { paint, type SvgBlock } from './paint';

export const PAD = 10;
export const HEADING_SIZE = 10.5;

export interface Cell {
  readonly heading: string;
  readonly text: string;
  /** Cells with no width share what is left. */
  readonly width?: number;
  readonly bold?: boolean;
}

/** The title block of an engineering drawing: cells side by side, each under its heading. */
export function cellsBlock(cells: readonly Cell[], width: number): SvgBlock {
  const fixed = cells.reduce((sum, cell) => sum + (cell.width ?? 0), 0);
  const share = (width - fixed) / cells.filter((cell) => cell.width === undefined).length;
  const marks: Mark[] = [];
  const rules: number[] = [];
  let [x, height] = [0, 0];
  for (const { heading, text, width: cellWidth = share, bold } of cells) {
    const lines = wrapText(text, cellWidth - 2 * PAD, 13, { bold, maxLines: 6 });
    marks.push({ text: heading, x: x + PAD, y: 17, size: HEADING_SIZE, fill: 'textMuted', anchor: 'start' });
    lines.forEach((line, i) =>
      marks.push({ text: line, x: x + PAD, y: 35 + i * 16, size: 13, fill: 'text', anchor: 'start', bold }),
    );
    height = Math.max(height, 30 + lines.length * 16);
    if (x > 0) rules.push(Math.round(x));
    x += cellWidth;
  }
  marks.push({ d: rules.map((at) => `M${at} 0V${height}`).join(''), stroke: 'line', width: 0.6 });
  return { content: paint(marks), width, height };
}

export interface TableRow {
  readonly heading: string;
  readonly text: string;
  readonly bold?: boolean;
  /** Its heading stands out, as a violation's tab does on the diagram. */
  readonly alarm?: boolean;
  /** It goes on from the row above, with no gap. */
  readonly tight?: boolean;
}

/** Paragraphs, each beside its heading. */
export function rowsBlock(rows: readonly TableRow[], width: number): SvgBlock {
  const indent = 114;
  const marks: Mark[] = [];
  let y = 4;
  for (const { heading, text, bold, alarm, tight } of rows) {
    if (!tight) y += 4;
    if (heading)
      marks.push({
        text: heading,
        x: PAD,
        y: y + 12,
        size: HEADING_SIZE,
        fill: alarm ? 'danger' : 'textMuted',
        bold: alarm,
        anchor: 'start',
      });
    for (const line of wrapText(text, (width - indent - PAD) / FALLBACK_STRETCH, 12, { bold })) {
      marks.push({ text: line, x: indent, y: y + 12, size: 12, fill: 'text', anchor: 'start', bold });
      y += 16;
    }
  }
  return { content: paint(marks), width, height: rows.length > 0 ? y + 8 : 0 };
}
