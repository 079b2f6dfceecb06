import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { buildDiagram } from '../diagram';
import { drawDiagram, toFigure, type Figure, type FigureOptions } from './figure';
import { findingRows, type Findings } from './findings';
import { legendBlock } from './legend';
import { noteRows, type NoteOptions } from './notes';
import { moved, paint, type SvgBlock } from './paint';
import { rowsBlock } from './tables';
import { titleBlock } from './titleBlock';

const MARGIN = 16;
const MIN_WIDTH = 720;
/** Text is kept to a readable measure, however wide the tree. */
const MAX_TEXT_WIDTH = 1400;

export interface SheetOptions extends FigureOptions, Findings, NoteOptions {
  /** As it is to be printed, such as `2031-05-17`. */
  readonly date: string;
  /** A `<metadata>` element that carries the model. It is inserted as it is. */
  readonly metadata?: string;
}

/** Blocks one under another in a frame, with a rule between each two. */
function framed(blocks: readonly SvgBlock[], width: number): SvgBlock {
  let y = MARGIN;
  let [content, rules] = ['', ''];
  for (const block of blocks.filter(({ height }) => height > 0)) {
    if (y > MARGIN) rules += `M${MARGIN} ${y}h${width}`;
    content += `${moved(MARGIN, y, block.content)}\n`;
    y += block.height;
  }
  content += paint([
    { d: rules, stroke: 'line', width: 0.6 },
    { d: `M${MARGIN} ${MARGIN}h${width}V${y}H${MARGIN}z`, stroke: 'text', width: 1.2 },
  ]);
  return { content, width: width + 2 * MARGIN, height: y + MARGIN };
}

function padded({ content, width, height }: SvgBlock, x: number, y: number): SvgBlock {
  return { content: moved(x, y, content), width: width + 2 * x, height: height && height + 2 * y };
}

/** The annotated drawing of a whole model, a branch or a chain: title block, verdicts, diagram and legend. */
export function renderSvg(model: Model, options: SheetOptions): Figure {
  const { date, metadata = '', highlight, minimal, top } = options;
  const diagram = buildDiagram(model, options);
  const drawing = drawDiagram(diagram, options);
  const whole = top === undefined && !(minimal && highlight);
  const goals = whole ? goalsOf(model) : diagram.occurrences.slice(0, 1).map(({ event }) => event.name);
  const width = Math.max(MIN_WIDTH, Math.ceil(drawing.width) + 2 * MARGIN);
  const textWidth = Math.min(width, MAX_TEXT_WIDTH);
  const sheet = framed(
    [
      titleBlock(model, { goals, date }, textWidth),
      rowsBlock(findingRows(model, goals, options), textWidth),
      padded(drawing, Math.round((width - drawing.width) / 2), 14),
      padded(legendBlock(drawing.appearances, textWidth - 20), 10, 6),
      rowsBlock(noteRows(model, drawing.appearances, options), textWidth),
    ],
    width,
  );
  return toFigure({ ...sheet, content: `${metadata}\n${sheet.content}` }, `Fault tree: ${model.title}`);
}
