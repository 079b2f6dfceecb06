import type { Model } from '../../model/types';
import type { Size } from '../packing';
import { PAPERS, type Paper } from '../paper';
import { toFigure, type Figure } from './figure';
import { padded } from './frame';
import { legendBlock } from './legend';
import { svgDocument } from './markup';
import { explainingRows } from './notes';
import { moved } from './paint';
import { POINTS_PER_PIXEL, POINTS_PER_UNIT, scaled } from './printPages';
import type { SheetOptions } from './sheet';
import { planSheets, type SheetSet } from './sheetSet';
import type { TableRow } from './tables';

const POINTS_PER_MILLIMETRE = 72 / 25.4;
/** About 10 mm, which any printer leaves. */
const MARGIN = 42;

export interface PaperSheets {
  readonly count: number;
  readonly landscape: boolean;
  /** From 1. Only the first has the metadata. */
  readonly draw: (number: number) => Figure;
}

const unitsOf = (millimetres: number): number =>
  Math.floor((millimetres * POINTS_PER_MILLIMETRE) / POINTS_PER_UNIT);
const pixelsOf = (millimetres: number): number =>
  Math.round((millimetres * POINTS_PER_MILLIMETRE) / POINTS_PER_PIXEL);

/** Fewest sheets first, then fewest transfers, then least stacking. */
function byCost(a: SheetSet, b: SheetSet): number {
  const stacked = ({ pages }: SheetSet): number =>
    pages.flat().filter(({ cell }) => cell.shape.stack > 1).length;
  return a.count - b.count || a.pages.flat().length - b.pages.flat().length || stacked(a) - stacked(b);
}

/** The annotated drawing on numbered sheets of the paper's true size, all upright or all on their side. */
export function renderSheets(model: Model, options: SheetOptions, paper: Paper): PaperSheets {
  const upright = PAPERS[paper];
  const [best] = [upright, { width: upright.height, height: upright.width }]
    .map(({ width, height }) => {
      const frame = { width: unitsOf(width) - 2 * MARGIN, height: unitsOf(height) - 2 * MARGIN };
      return { width, height, set: planSheets(model, options, frame, 'loose') };
    })
    .sort((a, b) => byCost(a.set, b.set));
  const { width, height, set } = best!;
  return {
    count: set.count,
    landscape: width > height,
    draw: (number) => ({
      svg: svgDocument(
        unitsOf(width),
        unitsOf(height),
        `Fault tree: ${model.title}, sheet ${number} of ${set.count}`,
        `${number === 1 ? (options.metadata ?? '') : ''}\n${moved(MARGIN, MARGIN, set.draw(number).content)}`,
        { width: `${width}mm`, height: `${height}mm` },
      ),
      width: pixelsOf(width),
      height: pixelsOf(height),
    }),
  };
}

export interface ReportSheets {
  readonly sheets: readonly Figure[];
  readonly pages: SheetSet['pages'];
  readonly legend: Figure;
  readonly notes: readonly TableRow[];
}

/** The same sheets for the pages of a report, which has chapters for the findings. `room` is in points. */
export function renderReportSheets(model: Model, options: SheetOptions, room: Size): ReportSheets {
  // One unit on each side is for the frame's own line.
  const frame = {
    width: Math.floor(room.width / POINTS_PER_UNIT) - 2,
    height: Math.floor(room.height / POINTS_PER_UNIT) - 2,
  };
  const { pages, appearances, draw } = planSheets(model, options, frame, 'bound');
  const scale = POINTS_PER_UNIT / POINTS_PER_PIXEL;
  const sheets = pages.map((_, i) => {
    const { content, width, height } = padded(draw(i + 1), 1, 1);
    const block = { content: scaled(scale, content), width: width * scale, height: height * scale };
    return toFigure(block, `Sheet ${i + 1} of ${pages.length}`);
  });
  return {
    sheets,
    pages,
    legend: toFigure(legendBlock(appearances, room.width / POINTS_PER_PIXEL), 'Legend'),
    notes: explainingRows(model, appearances, options),
  };
}
