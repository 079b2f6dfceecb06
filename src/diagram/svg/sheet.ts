import type { Findings } from '../../model/findings';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { buildDiagram } from '../diagram';
import { branchesOf, type DiagramScope } from '../occurrences';
import { drawDiagram, toFigure, type Figure, type FigureOptions } from './figure';
import { findingRows } from './findings';
import { framed, padded } from './frame';
import { legendBlock } from './legend';
import { noteRows, type NoteOptions } from './notes';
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

/** The goals that a drawing is about: all of them, or the top of its branch or chain. */
export function goalsShown(model: Model, scope: DiagramScope): readonly string[] {
  const { top, minimal, highlight } = scope;
  return top === undefined && !(minimal && highlight)
    ? goalsOf(model)
    : branchesOf(model, scope).tops.slice(0, 1);
}

/** The annotated drawing of a whole model, a branch or a chain: title block, verdicts, diagram and legend. */
export function renderSvg(model: Model, options: SheetOptions): Figure {
  const { date, metadata = '' } = options;
  const diagram = buildDiagram(model, options);
  const drawing = drawDiagram(diagram, options);
  const goals = goalsShown(model, options);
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
  const { content, ...size } = padded(sheet, MARGIN, MARGIN);
  return toFigure({ ...size, content: `${metadata}\n${content}` }, `Fault tree: ${model.title}`);
}
