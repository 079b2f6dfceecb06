// Cells on the clipboard, as spreadsheets put them there: rows of text parted by tabs.
import Papa from 'papaparse';
import { listNames } from '../../formats/notices';
import { parseNumber } from '../../formats/numbers';
import { restoreCell } from '../../formats/table/cells';
import { rateHeader } from '../../formats/table/headers';
import { writeTable } from '../../formats/table/rows';
import { InputError } from '../../model/errors';
import { eventNamed, isLatent } from '../../model/model';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { cellValue, columnsOf, isDerived, TITLES, type Column } from './columns';
import type { Cells, Writes } from './writeCells';

export type Block = readonly (readonly string[])[];

/** Some of the table's rows, crossed with a run of its columns. */
export interface CellRange {
  readonly names: readonly string[];
  readonly columns: readonly Column[];
}

/** A title may stand above a header. */
const HEADER_WITHIN = 5;

function clipText(rows: readonly (readonly (string | number)[])[]): string {
  // The byte-order mark is for files. A last line end would follow one cell into a text field.
  const text = writeTable(rows, '\t').replace(/^\ufeff/, '');
  return rows.length === 1 ? text.replace(/\r\n$/, '') : text;
}

export function copyBlock(model: Model, { names, columns }: CellRange): string {
  return clipText(
    names.map((name) => columns.map((column) => cellValue(model, eventNamed(model, name), column))),
  );
}

/** Whole rows under their headers. What is worked out is left out, so that all of it can be edited and pasted back. */
export function copyTable(model: Model, names: readonly string[]): string {
  const events = names.map((name) => eventNamed(model, name));
  const columns = columnsOf(model).filter((column) =>
    column === 'latent' ? events.some(isLatent) : column !== 'uses',
  );
  const rows = events.map((event) =>
    columns.map((column) => (column === 'value' && isDerived(event) ? '' : cellValue(model, event, column))),
  );
  return clipText([columns.map((column) => TITLES[column]), ...rows]);
}

/** Unlike a table's, a block's empty rows count. */
export function parseBlock(text: string): Block {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Spreadsheets quote only cells with tabs or line ends, so a stray quote is part of the text.
  const rows = errors.length > 0 || lines === '' ? lines.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(restoreCell));
}

/** Whether the cells say by themselves which events and columns they are for, wherever they are pasted. */
export function isTable(model: Model, block: Block, first: Column | undefined): boolean {
  const isHeader = (row: readonly string[]): boolean =>
    !model.events.has(row[0]!) && rateHeader(row.length > 1 ? row : row[0]!.split(/[,;]/)) > 1;
  if (block.slice(0, HEADER_WITHIN).some(isHeader)) return true;
  // Names with probabilities beside them, which by position would land among the labels or types.
  const isProbability = (name: string, cell: string): boolean =>
    parseNumber(cell.replace(/%$/, '')) !== undefined && cell !== model.events.get(name)?.label;
  return (
    first === 'name' &&
    model.events.has(block[0]![0]!) &&
    block.some(([name, ...cells]) => cells.length < 3 && cells.some((cell) => isProbability(name!, cell)))
  );
}

function rowsFor(
  model: Model,
  rows: readonly string[],
  { names, columns }: CellRange,
  block: Block,
): readonly string[] {
  const top = rows.indexOf(names[0]!);
  const targets =
    block.length === 1 || block.length === names.length ? names : rows.slice(top, top + block.length);
  const pasted = block.map(([name]) => name!);
  // Rows that were sorted elsewhere would swap their events' names, and with them their places in the tree.
  if (columns[0] === 'name' && pasted.some((name, i) => name !== targets[i] && model.events.has(name))) {
    const unknown = pasted.filter((name) => !model.events.has(name));
    if (unknown.length > 0)
      throw new InputError(
        `The rows name events in another order than the table’s, but the model has no ${listNames(unknown)}.`,
      );
    if (new Set(pasted).size < pasted.length) throw new InputError('The rows name an event twice.');
    return pasted;
  }
  if (targets.length < block.length)
    throw new InputError(
      `The clipboard has ${counted(block.length, 'row')}, but the table has only ${targets.length} from here on.`,
    );
  return targets;
}

/** Lays a block over the table from the selection's corner. One cell, or one row, fills the selection. */
export function placeBlock(
  model: Model,
  rows: readonly string[],
  selection: CellRange,
  pasted: Block,
): Writes {
  const all = columnsOf(model);
  const width = pasted.reduce((most, row) => Math.max(most, row.length), 0);
  const left = all.indexOf(selection.columns[0]!);
  const isOneCell = width === 1 && pasted.length === 1;
  const columns = isOneCell ? selection.columns : all.slice(left, left + width);
  if (columns.length < width)
    throw new InputError(
      `The clipboard has ${width} columns, but the table has only ${columns.length} from here on.`,
    );
  const isHeaded =
    pasted.length > 1 &&
    pasted[0]!.every((cell, i) => cell.toLowerCase() === TITLES[columns[i]!].toLowerCase());
  const block = isHeaded ? pasted.slice(1) : pasted;
  const cellsOf = (row: readonly string[]): Cells =>
    Object.fromEntries(columns.map((column, i) => [column, row[isOneCell ? 0 : i] ?? '']));
  return new Map(
    rowsFor(model, rows, selection, block).map((name, i) => [name, cellsOf(block[i] ?? block[0]!)]),
  );
}
