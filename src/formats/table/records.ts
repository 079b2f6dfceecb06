import { InputError, type Place } from '../../model/errors';
import { MAX_EVENTS } from '../../model/soundness';
import { definedTwice } from '../draft';
import { caution, listNames, quote } from '../notices';
import type { Notice } from '../types';
import { HEADERS, NUMERIC_COLUMNS, readHeader, type TableColumn, type Heading } from './columns';
import { numberReader } from './numberStyle';
import type { Row } from './rows';

/** What a table says of one event. Empty cells are absent. */
export interface EventRecord {
  readonly name: string;
  readonly place: Place;
  readonly text: Partial<Record<TableColumn, string>>;
  readonly numbers: Partial<Record<TableColumn, number>>;
  /** The cells that list its inputs and its parents. */
  readonly inputs: string[];
  readonly parents: string[];
}

interface Sheet {
  readonly file: string;
  readonly delimiter: string;
  readonly header: Row;
  readonly rows: readonly Row[];
}

/** What people put in a cell to say that it is empty. */
export const NOTHING = /^(-+|–|—|n\/?a|n\.a\.|none|null|tbd|\?)$/i;

/** What a spreadsheet leaves of a formula that failed, as when it took `-A1` for one. */
const SPREADSHEET_ERROR = /^#(NAME\?|REF!|VALUE!|DIV\/0!|N\/A|NUM!)$/;

function checkWidth(
  { file, delimiter, header }: Sheet,
  headings: (Heading | undefined)[],
  { line, cells }: Row,
): void {
  if (cells.length === header.cells.length) return;
  const isSplitNumber = (cell: string, i: number): boolean =>
    NUMERIC_COLUMNS.some((column) => column !== 'k' && column === headings[i]?.column) &&
    /^\d+$/.test(cell) &&
    /^\d+(e[+-]?\d+)?$/i.test(cells[i + 1] ?? '');
  const at = delimiter === ',' ? cells.findIndex(isSplitNumber) : -1;
  if (at !== -1)
    throw new InputError(
      `"${cells[at]},${cells[at + 1]}" may be one number or two cells. Use a decimal point, or quote the number.`,
      { file, line },
    );
  const spills = headings[header.cells.findLastIndex(Boolean)]?.column === 'inputs';
  if (!spills && cells.slice(header.cells.length).some(Boolean))
    throw new InputError(
      `This row has ${cells.length} cells, but the header has ${header.cells.length}. Put text that holds ${quote(delimiter)} in quotes.`,
      { file, line },
    );
}

/** A shared event stands once under each of its parents, and its rows must agree. */
function merge(first: EventRecord, next: EventRecord): void {
  const it = `The event ${quote(next.name)}`;
  if (next.parents.length === 0 || next.inputs.length > 0) throw definedTwice(it, next.place, first.place);
  for (const field of ['text', 'numbers'] as const) {
    for (const [column, value] of Object.entries(next[field]) as [TableColumn, string | number][]) {
      if ((first[field][column] ?? value) !== value)
        throw new InputError(
          `${it} has another ${HEADERS[column][0]} on line ${first.place.line}.`,
          next.place,
        );
    }
    Object.assign(first[field], next[field]);
  }
  for (const parent of next.parents) first.parents.push(parent);
}

export function readRecords(sheet: Sheet): { records: EventRecord[]; notices: Notice[] } {
  const { file, header } = sheet;
  const headings = readHeader(header.cells, { file, line: header.line });
  const last = header.cells.findLastIndex(Boolean);
  const headingAt = (i: number): Heading | undefined =>
    i > last && headings[last]?.column === 'inputs' ? headings[last] : headings[i];
  const isNumeric = headings.map((heading) => NUMERIC_COLUMNS.some((column) => column === heading?.column));
  // A table that was printed in pages repeats its header.
  const rows = sheet.rows.filter(
    ({ cells }) => !header.cells.every((cell, i) => cell === cells[i]) || last === 0,
  );
  const readNumber = numberReader(rows.flatMap(({ cells }) => cells.filter((_, i) => isNumeric[i])));
  const records = new Map<string, EventRecord>();
  const unused = new Set<string>();
  const nameAt = headings.findIndex((heading) => heading?.column === 'name');

  for (const row of rows) {
    checkWidth(sheet, headings, row);
    const place = { file, line: row.line };
    if (!row.cells[nameAt]) {
      const hint =
        row === rows[0] ? ' If it holds units, move them into the header, as in "rate (1/h)".' : '';
      throw new InputError(`This row has no name.${hint}`, place);
    }
    const fields: Omit<EventRecord, 'name' | 'place'> = { text: {}, numbers: {}, inputs: [], parents: [] };
    row.cells.forEach((cell, i) => {
      const heading = headingAt(i);
      if (cell === '') return;
      if (!heading) return void unused.add(header.cells[i] || `number ${i + 1}`);
      const { column } = heading;
      if (column === 'inputs') fields.inputs.push(cell);
      else if (column === 'parent') fields.parents.push(cell);
      else if (!isNumeric[i]) fields.text[column] = cell;
      else if (SPREADSHEET_ERROR.test(cell))
        throw new InputError(`The ${HEADERS[column][0]} is the spreadsheet error ${cell}.`, place);
      else if (column === 'value' && /^(true|false)$/i.test(cell)) fields.text.state ??= cell;
      else if (!NOTHING.test(cell)) fields.numbers[column] = readNumber(cell, heading, place);
    });
    const name = row.cells[nameAt];
    const record = { name, place, ...fields };
    const first = records.get(name);
    if (first) merge(first, record);
    else records.set(name, record);
    if (records.size > MAX_EVENTS)
      throw new InputError(`The table has over ${MAX_EVENTS} events, which is the limit.`, place);
  }
  const notices = unused.size > 0 ? [caution(`Columns that were not used: ${listNames(unused)}.`)] : [];
  return { records: [...records.values()], notices };
}
