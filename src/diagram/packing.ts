// Packs rectangles onto sheets, in shelves of piles, so that they can be read from left to right and then down.

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The share of a sheet that an item has to itself. It is at least as large as the item's shape. */
export interface Cell<Shape> extends Size {
  /** The item's place in the list that was packed. */
  readonly item: number;
  readonly shape: Shape;
  readonly x: number;
  readonly y: number;
}

type Pile<Shape> = { readonly item: number; readonly shape: Shape }[];
type Shelf<Shape> = Pile<Shape>[];

/** An item goes back no further than this many sheets, so that it stays near those that it belongs with. */
const OPEN_SHEETS = 5;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const pileWidth = (pile: Pile<Size>): number => Math.max(...pile.map(({ shape }) => shape.width));
const pileHeight = (pile: Pile<Size>): number => sum(pile.map(({ shape }) => shape.height));
const shelfWidth = (shelf: Shelf<Size>): number => sum(shelf.map(pileWidth));
const shelfHeight = (shelf: Shelf<Size>): number => Math.max(...shelf.map(pileHeight));

/** Puts an item where it makes the sheet's shelves least higher, if it fits at all. */
function place<Shape extends Size>(
  shelves: Shelf<Shape>[],
  item: number,
  shapes: readonly Shape[],
  room: Size,
): boolean {
  const free = room.height - sum(shelves.map(shelfHeight));
  for (const shape of shapes) {
    const entry = { item, shape };
    const ways = [{ growth: shape.height, put: () => shelves.push([[entry]]) }];
    for (const shelf of shelves) {
      const [spare, height] = [room.width - shelfWidth(shelf), shelfHeight(shelf)];
      if (shape.width <= spare)
        ways.push({ growth: Math.max(0, shape.height - height), put: () => shelf.push([entry]) });
      for (const pile of shelf)
        if (shape.width <= pileWidth(pile) + spare && pileHeight(pile) + shape.height <= height)
          ways.push({ growth: 0, put: () => pile.push(entry) });
    }
    const best = ways.reduce((a, b) => (b.growth < a.growth ? b : a));
    if (best.growth > free) continue;
    best.put();
    return true;
  }
  return false;
}

/** Shares out the width that a shelf has to spare, and the height that a pile has. */
function cellsOf<Shape extends Size>(shelves: readonly Shelf<Shape>[], room: Size): Cell<Shape>[] {
  const cells: Cell<Shape>[] = [];
  let top = 0;
  for (const shelf of shelves) {
    let x = 0;
    for (const pile of shelf) {
      const width = pileWidth(pile) + (room.width - shelfWidth(shelf)) / shelf.length;
      let y = top;
      for (const { item, shape } of pile) {
        const height = shape.height + (shelfHeight(shelf) - pileHeight(pile)) / pile.length;
        cells.push({ item, shape, x, y, width, height });
        y += height;
      }
      x += width;
    }
    top += shelfHeight(shelf);
  }
  return cells;
}

export interface Item<Shape> {
  /** The best first. */
  readonly shapes: readonly Shape[];
  /** An earlier item, before whose sheet this one must not come. */
  readonly after: number | undefined;
}

/** The first item is at the top left of the first sheet. */
export function pack<Shape extends Size>(items: readonly Item<Shape>[], room: Size): Cell<Shape>[][] {
  const sheets: Shelf<Shape>[][] = [];
  const sheetOf: number[] = [];
  items.forEach(({ shapes, after }, item) => {
    let at = Math.max(sheets.length - OPEN_SHEETS, after === undefined ? 0 : sheetOf[after]!);
    while (at < sheets.length && !place(sheets[at]!, item, shapes, room)) at++;
    if (at === sheets.length) sheets.push([[[{ item, shape: shapes[0]! }]]]);
    sheetOf.push(at);
  });
  return sheets.map((shelves) => cellsOf(shelves, room));
}
