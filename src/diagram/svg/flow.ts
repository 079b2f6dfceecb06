// Lets the text of a drawing run on over sheets.
import type { Size } from '../packing';
import type { SvgBlock } from './paint';
import { rowsBlock, type TableRow } from './tables';

/** Rows, which may be parted anywhere, or a block, which stays whole. */
export type Passage = readonly TableRow[] | SvgBlock;

/** Breaks a row that is higher than this into several. */
function shortened(row: TableRow, width: number, height: number): TableRow[] {
  if (rowsBlock([row], width).height <= height) return [row];
  const characters = Array.from(row.text);
  const half = Math.floor(characters.length / 2);
  const space = characters.lastIndexOf(' ', half);
  const at = space > half / 2 ? space : half;
  if (at === 0) return [row];
  const first = { ...row, text: characters.slice(0, at).join('') };
  const rest = { heading: '', bold: row.bold, text: characters.slice(at).join('') };
  return [first, rest].flatMap((each) => shortened(each, width, height));
}

/** Keeps each row that has a heading together with the rows under it that have none, where they are few. */
function paragraphsOf(rows: readonly TableRow[], { width, height }: Size): TableRow[][] {
  const paragraphs: TableRow[][] = [];
  const most = height / 4;
  for (const row of rows.flatMap((each) => shortened(each, width, most))) {
    const last = paragraphs.at(-1);
    if (last && !row.heading && rowsBlock([...last, row], width).height <= most) last.push(row);
    else paragraphs.push([row]);
  }
  return paragraphs;
}

/** The blocks of each sheet. The first sheet has only `firstHeight` left, and may get none. */
export function flow(passages: readonly Passage[], room: Size, firstHeight: number): SvgBlock[][] {
  const sheets: SvgBlock[][] = [[]];
  let free = firstHeight;
  const turn = (): void => {
    sheets.push([]);
    free = room.height;
  };
  const put = (block: SvgBlock): void => {
    if (block.height === 0) return;
    if (block.height > free) turn();
    sheets.at(-1)!.push(block);
    free -= block.height;
  };
  const heightOf = (rows: readonly TableRow[]): number => rowsBlock(rows, room.width).height;
  const blank = { heading: '', text: '' };
  /** What a table takes beyond its rows. */
  const padding = 2 * heightOf([blank]) - heightOf([blank, blank]);
  for (const passage of passages) {
    if ('content' in passage) {
      put(passage);
      continue;
    }
    let [rows, height]: [TableRow[], number] = [[], padding];
    for (const paragraph of paragraphsOf(passage, room)) {
      const needed = heightOf(paragraph) - padding;
      if (height + needed > free) {
        put(rowsBlock(rows, room.width));
        turn();
        [rows, height] = [[], padding];
      }
      rows.push(...paragraph);
      height += needed;
    }
    put(rowsBlock(rows, room.width));
  }
  return sheets;
}
