import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import { appearanceOf, type Annotations, type Appearance } from '../appearance';
import { connectorMarks } from '../connectors';
import { SMALL_SIZE } from '../geometry';
import type { Occurrence, DiagramScope } from '../occurrences';
import { paginate, type PagePlan } from '../pages';
import { toFigure, type Figure } from './figure';
import { element } from './markup';
import { FRINGE, paintDrawing } from './paint';

const POINTS_PER_PIXEL = 0.75;
const SMALLEST_POINTS = 7;

interface PageOptions extends DiagramScope, Annotations {
  /** The printable area, in points. */
  readonly width: number;
  readonly height: number;
}

/** A figure that fits the printable area at its own size. A transfer's number is that of the page it leads to. */
export interface PrintPage extends Figure {
  /** From 1. */
  readonly number: number;
  /** The gate at its top. Absent on a page of loose events. */
  readonly top?: string;
  readonly title: string;
  /** The other pages that have a transfer to this one. */
  readonly from: readonly number[];
}

function titleOf(model: Model, { top, inputs }: PagePlan): string {
  if (top === undefined) return 'Events under no gate';
  return captionOf(model, top) + (inputs ? `, inputs ${inputs.first} to ${inputs.last} of ${inputs.of}` : '');
}

/** Splits the tree into pages on which no text is under 7 points. */
export function renderPages(model: Model, options: PageOptions): PrintPage[] {
  const { width, height, highlight } = options;
  const smallest = SMALLEST_POINTS / SMALL_SIZE;
  // Two points are kept back for rounding up to whole pixels.
  const [across, down] = [width - 2, height - 2];
  const room = [across / smallest - 2 * FRINGE.x, down / smallest - 2 * FRINGE.y] as const;
  const { pages, pageOf } = paginate(model, options, ...room);

  const sources = pages.map(() => new Set<number>());
  const transfers = new Map<string, number>();
  for (const { number, occurrences, continuedOn } of pages) {
    if (continuedOn) sources[continuedOn - 1]!.add(number);
    for (const { event, cut } of occurrences) {
      if (cut !== 'transfer') continue;
      const target = pageOf.get(event.name)!;
      transfers.set(event.name, target);
      if (target !== number) sources[target - 1]!.add(number);
    }
  }

  return pages.map((page) => {
    const { number, top, occurrences, inputs, continuedOn } = page;
    const appearanceOnPage = (occurrence: Occurrence): Appearance => {
      const appearance = appearanceOf({ model, highlight, transfers }, occurrence, options);
      if (inputs && occurrence.cut === 'continued') {
        const lines = ['Further inputs:', `${inputs.last + 1} to ${inputs.of}`];
        return {
          ...appearance,
          lines,
          transfer: continuedOn,
          badges: [],
          probability: undefined,
          problem: undefined,
        };
      }
      return inputs && inputs.first > 1 && !occurrence.parent
        ? { ...appearance, transfer: number }
        : appearance;
    };
    const lines = connectorMarks({ occurrences, highlight, violations: options.violations });
    const block = paintDrawing({ occurrences, appearances: occurrences.map(appearanceOnPage), lines });
    const scale = Math.min(POINTS_PER_PIXEL, across / block.width, down / block.height) / POINTS_PER_PIXEL;
    const content = element('g', { transform: `scale(${scale})` }, block.content);
    const title = titleOf(model, page);
    const figure = toFigure({ content, width: block.width * scale, height: block.height * scale }, title);
    return { ...figure, number, top, title, from: [...sources[number - 1]!].sort((a, b) => a - b) };
  });
}
