import type { Model } from '../../model/types';
import { appearanceOf, type Appearance } from '../appearance';
import { arrowMarks } from '../arrows';
import { connectorMarks } from '../connectors';
import { continuedGate, furtherInputs } from '../continuation';
import { boundsOf, SMALL_SIZE } from '../geometry';
import type { Size } from '../packing';
import { paginate, type Pagination, type PlacedPart } from '../pages';
import { extentOf, marginMarks } from '../partMargins';
import { isContinuation } from '../parts';
import { toFigure, type Figure, type FigureOptions } from './figure';
import { element } from './markup';
import { FRINGE, moved, paint, paintDrawing, type SvgBlock } from './paint';

export const POINTS_PER_PIXEL = 0.75;
/** The points that one unit of a drawing takes on paper, so that its smallest text has 7. */
export const POINTS_PER_UNIT = 7 / SMALL_SIZE;

export function scaled(scale: number, content: string): string {
  return scale === 1 ? content : element('g', { transform: `scale(${scale})` }, content);
}

/** Draws the pages of one pagination. `noun` is what a transfer calls them. */
export class PagePainter {
  private readonly transfers = new Map<string, number>();

  constructor(
    private readonly model: Model,
    private readonly pagination: Pagination,
    private readonly options: FigureOptions,
    private readonly noun: 'Sheet' | 'Part',
  ) {
    for (const [{ event, cut }, { mark }] of pagination.targets)
      if (cut === 'transfer') this.transfers.set(event.name, mark!);
  }

  appearances(part: PlacedPart): Appearance[] {
    const { model, transfers, options, pagination } = this;
    return part.occurrences.map((occurrence) => {
      const appearance = appearanceOf(
        { model, highlight: options.highlight, transfers },
        occurrence,
        options,
      );
      const target = pagination.targets.get(occurrence);
      if (!occurrence.parent)
        return { ...(isContinuation(part) ? continuedGate(appearance) : appearance), transfer: part.mark };
      if (!target) return appearance;
      const leadsTo = pagination.pages.length > 1 ? `${this.noun} ${target.page}` : undefined;
      if (occurrence.cut === 'transfer') return { ...appearance, leadsTo };
      const lines = ['Further inputs:', `${target.inputs?.first} to ${target.inputs?.of}`];
      return { ...furtherInputs(appearance, part.further(), options), lines, transfer: target.mark, leadsTo };
    });
  }

  private part(part: PlacedPart): string {
    const { model, transfers, options, pagination } = this;
    const { occurrences, cell, usedOn } = part;
    const { headings, pages } = pagination;
    const diagram = {
      ...options,
      model,
      highlight: options.highlight,
      occurrences,
      transfers,
      parents: new Map(),
      further: part.further(),
    };
    const lines = [
      ...connectorMarks(diagram),
      ...arrowMarks(diagram),
      ...marginMarks(part, headings, this.noun.toLowerCase(), pages.length > 1 ? usedOn : []),
    ];
    const { content } = paintDrawing({ occurrences, appearances: this.appearances(part), lines });
    const [boxes, extent] = [boundsOf(occurrences), extentOf(part, headings)];
    const x = cell.x + Math.round((cell.width - cell.shape.width) / 2) + boxes.left - FRINGE.x - extent.left;
    return moved(Math.round(x), Math.round(cell.y) + boxes.top - FRINGE.y - extent.top, content);
  }

  /** The parts of a page, with a faint rule between each two. It is as large as they are, without the room to spare. */
  page(parts: readonly PlacedPart[]): SvgBlock {
    const cells = parts.map(({ cell }) => cell);
    const rules = cells.map(({ x, y, width, height }) => {
      const corner = `M${Math.round(x)} ${Math.round(y)}`;
      return (
        (x > 0 ? `${corner}v${Math.round(height)}` : '') + (y > 0 ? `${corner}h${Math.round(width)}` : '')
      );
    });
    const across = Math.max(0, ...cells.map(({ x, width }) => x + width));
    const width = cells.length === 1 ? cells[0]!.shape.width : across;
    const ruled = cells.length > 1 ? paint([{ d: rules.join(''), stroke: 'borderStrong', width: 0.6 }]) : '';
    return {
      content: moved(
        Math.round((width - across) / 2),
        0,
        ruled + parts.map((part) => this.part(part)).join('\n'),
      ),
      width,
      height: Math.max(0, ...cells.map(({ y, height }) => y + height)),
    };
  }
}

/** Bare figures that each fit a room, given in points, with no text under 7 points. Transfers call them parts. */
export function renderPages(model: Model, { width, height, ...options }: FigureOptions & Size): Figure[] {
  // Two points are kept back for rounding up to whole pixels.
  const [across, down] = [width - 2, height - 2];
  const pagination = paginate(model, options, {
    width: across / POINTS_PER_UNIT,
    height: down / POINTS_PER_UNIT,
  });
  const painter = new PagePainter(model, pagination, options, 'Part');
  return pagination.pages.map((parts) => {
    const block = painter.page(parts);
    const scale = Math.min(POINTS_PER_PIXEL, across / block.width, down / block.height) / POINTS_PER_PIXEL;
    return toFigure(
      { content: scaled(scale, block.content), width: block.width * scale, height: block.height * scale },
      options.highlight?.title ?? model.title,
    );
  });
}
