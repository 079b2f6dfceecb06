import type { Model } from '../model/types';
import type { DiagramOptions } from './diagram';
import { layOutStacked } from './layout';
import type { Occurrence } from './occurrences';
import { pack, type Cell, type Size } from './packing';
import { extentOf, type Headings } from './partMargins';
import { cutIntoParts, isContinuation, shapesOf, type Part, type PartOptions, type Shape } from './parts';

export interface PlacedPart extends Part {
  /** From 1. */
  readonly page: number;
  readonly cell: Cell<Shape>;
  /** The number in the triangles that lead to it. No other part has it. */
  readonly mark: number | undefined;
  /** The pages that have such a triangle. */
  readonly usedOn: readonly number[];
}

export interface Pagination {
  readonly pages: readonly (readonly PlacedPart[])[];
  /** The part that each transfer leads to. */
  readonly targets: ReadonlyMap<Occurrence, PlacedPart>;
  readonly headings: Headings;
}

export interface PageOptions extends DiagramOptions {
  /** A gate that has a heading starts a part. */
  readonly headings?: Headings;
}

export const STACKS =
  'Boxes that stand in a column, joined by a line on their left, are all inputs of the same gate.';

export function hasStacks(pages: Pagination['pages']): boolean {
  return pages.some((parts) => parts.some(({ cell }) => cell.shape.stack > 1));
}

/** Its area, and a little more for each box stacked, since a long column is harder to read than a row. */
const cost = ({ width, height, stack }: Shape): number => width * height * stack ** 0.25;

/** Stacks inputs only where a part would not fit otherwise, unless stacking them everywhere saves a page. */
function packParts(parts: readonly Part[], options: PartOptions): Cell<Shape>[][] {
  const flat = parts.map((part) => {
    const shapes = [...shapesOf(part, options)];
    if (shapes.length > 0) return shapes;
    // Not even one input fits under its gate. The page is then drawn smaller.
    layOutStacked(part.occurrences, 1);
    return [{ ...options.measure(part), stack: 1 }];
  });
  // On a sheet before its goal's, a branch would seem to belong to another goal. A gate's runs stay in order.
  let goal: number | undefined;
  const items = parts.map((part, i) => {
    const after = isContinuation(part) ? i - 1 : part.used ? goal : undefined;
    if (!part.used) goal = i;
    return { shapes: flat[i]!, after };
  });
  const dense = items.map(({ shapes, after }) => ({
    shapes: shapes.toSorted((a, b) => cost(a) - cost(b)),
    after,
  }));
  const [plain, compact] = [pack(items, options.room), pack(dense, options.room)];
  return compact.length < plain.length ? compact : plain;
}

/** Splits a scope into pages, each of which holds as many parts as fit in the room. */
export function paginate(
  model: Model,
  { headings = new Map(), ...scope }: PageOptions,
  room: Size,
): Pagination {
  const measure = (part: Part): Size => {
    const { left, top, right, bottom } = extentOf(part, headings);
    return { width: right - left, height: bottom - top };
  };
  const options: PartOptions = { ...scope, room, measure, starts: new Set(headings.keys()) };
  const parts = cutIntoParts(model, options);
  const cells = packParts(parts, options);

  let marks = 0;
  const pages = cells.map((page, i) =>
    page.map((cell) => {
      const part = parts[cell.item]!;
      layOutStacked(part.occurrences, cell.shape.stack);
      return {
        ...part,
        cell,
        page: i + 1,
        mark: part.used ? ++marks : undefined,
        usedOn: new Array<number>(),
      };
    }),
  );
  const inOrder = pages.flat().sort((a, b) => a.cell.item - b.cell.item);
  const homes = new Map(inOrder.toReversed().map((part) => [part.top, part]));
  const targets = new Map<Occurrence, PlacedPart>();
  for (const { occurrences, page, cell } of pages.flat())
    for (const occurrence of occurrences) {
      const { cut, event } = occurrence;
      if (cut !== 'transfer' && cut !== 'continued') continue;
      const target = cut === 'transfer' ? homes.get(event.name)! : inOrder[cell.item + 1]!;
      targets.set(occurrence, target);
      if (target.usedOn.at(-1) !== page) target.usedOn.push(page);
    }
  return { pages, targets, headings };
}
