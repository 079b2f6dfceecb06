import { InputError } from '../model/errors';
import { parseTable, writeTable } from './table/rows';
import { decodeText } from './text';
import type { SourceFile } from './types';

const HEADERS = [/^(original|old)\b/i, /^(new|revised|derived)\b/i] as const;

function rateHeader(cells: readonly string[]): number {
  return Number(HEADERS.every((header) => cells.some((cell) => header.test(cell))));
}

/** Reads a table of two columns, `original` and `new`. Without a header they are taken in that order. */
export function readPairs(source: SourceFile): Map<string, string> {
  const { rows, header } = parseTable(decodeText(source), rateHeader);
  const [left = 0, right = 1] =
    header < 0 ? [] : HEADERS.map((title) => rows[header]!.cells.findIndex((cell) => title.test(cell)));
  const pairs = new Map<string, string>();
  const partners = new Map<string, string>();
  for (const { line, cells } of rows.slice(header + 1)) {
    const [from, to] = [cells[left], cells[right]];
    const refuse = (reason: string): InputError => new InputError(reason, { file: source.name, line });
    if (!from || !to) throw refuse('A pair needs two names: the original event and the new one.');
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
