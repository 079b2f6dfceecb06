import { InputError } from '../model/errors';
import { parseTable, writeTable } from './table/rows';
import { decodeText } from './text';
import type { SourceFile } from './types';

/** A whole cell such as `Original`, `old_name` or `New event (rev. B)`, but not the event `old pump`. */
function titled(words: string): RegExp {
  return new RegExp(
    String.raw`^(${words})([\s_-]*(basic|event|fault|name|id|tree|model|design)s?)*\s*(\(.*\))?:?$`,
    'i',
  );
}

const HEADERS = [titled('original|old|before|from'), titled('new|revised|derived|after|to')] as const;

function rateHeader(cells: readonly string[]): number {
  return Number(HEADERS.every((header) => cells.some((cell) => header.test(cell))));
}

/** Reads a table of two columns, `original` and `new`. Without a header they are taken in that order. */
export function readPairs(source: SourceFile): Map<string, string> {
  const { rows, header } = parseTable(decodeText(source), rateHeader);
  if (rows.length === 0) throw new InputError('The file is empty.', { file: source.name, line: 1 });
  const [left = 0, right = 1] =
    header < 0 ? [] : HEADERS.map((title) => rows[header]!.cells.findIndex((cell) => title.test(cell)));
  const pairs = new Map<string, string>();
  const partners = new Map<string, string>();
  for (const { line, cells } of rows.slice(header + 1)) {
    const [from, to] = [cells[left], cells[right]];
    const refuse = (reason: string): InputError => new InputError(reason, { file: source.name, line });
    if (!from || !to)
      throw refuse(
        `A pair needs two names: the original event and the new one.${header < 0 ? ' If this line is a title, put the header "original,new" under it.' : ''}`,
      );
    if (header < 0 && cells.filter(Boolean).length > 2)
      throw refuse('There are more than two columns. Name two of them "original" and "new".');
    if ((pairs.get(from) ?? to) !== to)
      throw refuse(`"${from}" is paired with both "${pairs.get(from)}" and "${to}".`);
    if ((partners.get(to) ?? from) !== from)
      throw refuse(`"${to}" is paired with both "${partners.get(to)}" and "${from}".`);
    pairs.set(from, to);
    partners.set(to, from);
  }
  return pairs;
}

export function writePairs(pairs: ReadonlyMap<string, string>): string {
  return writeTable([['original', 'new'], ...pairs]);
}
