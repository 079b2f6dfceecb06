import { InputError } from '../../model/errors';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { listNames, quote, remark } from '../notices';
import { joinNames, protectCell, restoreCell } from '../table/cells';
import { HEADERS, PROSE, type TableColumn } from '../table/columns';
import { eventTable } from '../table/write';
import type { Bytes, Notice, WrittenFile } from '../types';
import { clipped, stableJson } from './writeText';
import { MOST_CHARACTERS, type Sheet, type Value } from './writeTypes';

const limit = (): string => `the ${counted(MOST_CHARACTERS, 'character')} that a cell of a workbook holds`;

/** A text cell cannot run as a formula, so it needs the apostrophe only where reading would change it. */
function guarded(text: string): string {
  const json = stableJson(text);
  if (json) return `'${json}`;
  const safe = protectCell(text);
  return safe === `'${text}` && restoreCell(text) === text ? text : safe;
}

/** Escapes make a cell longer than its text, by a share that is not known beforehand. */
function shortened(text: string): string {
  for (let most = MOST_CHARACTERS; ; most = Math.floor(most * 0.9)) {
    const cell = guarded(clipped(text, most));
    if (cell.length <= MOST_CHARACTERS) return cell;
  }
}

/** The names over as few cells as hold them. No name is split. */
function spread(names: readonly string[]): string[] {
  const cells: string[] = [];
  for (const name of names) {
    const text = stableJson(name) ?? joinNames([name]);
    const joined = cells.length > 0 && `${cells.at(-1)}; ${text}`;
    if (joined && joined.length <= MOST_CHARACTERS) cells[cells.length - 1] = joined;
    else cells.push(text);
  }
  return cells;
}

/** The table of the `.csv` export, in which long lists of inputs go on under "inputs 2", "inputs 3" and so on. */
export function eventsSheet(model: Model): { readonly sheet: Sheet; readonly notices: readonly Notice[] } {
  const { columns, rows } = eventTable(model);
  const inputs = [...model.events.values()].map((event) =>
    event.kind === 'gate' ? spread(event.inputs) : [],
  );
  const spill = inputs.reduce((most, { length }) => Math.max(most, length), 1);
  const overInputs = (cell: (index: number) => string): string[] =>
    Array.from({ length: spill }, (_, index) => cell(index));
  const cut = new Set<string>();

  const cellOf = (value: Value | undefined, column: TableColumn, name: string): Value => {
    if (typeof value !== 'string') return value ?? '';
    const cell = guarded(value);
    if (cell.length <= MOST_CHARACTERS) return cell;
    if (!PROSE.includes(column))
      throw new InputError(
        `The name ${quote(value)} is longer than ${limit()}. Use .csv or .faultline instead.`,
      );
    cut.add(name);
    return shortened(value);
  };
  const sheet: Sheet = {
    name: 'Events',
    header: columns.flatMap((column) => {
      const [title] = HEADERS[column];
      return column === 'inputs' ? overInputs((i) => (i === 0 ? title : `${title} ${i + 1}`)) : title;
    }),
    rows: rows.map((row, at) =>
      columns.flatMap((column) =>
        (column === 'inputs' ? overInputs((i) => inputs[at]![i] ?? '') : [row[column]]).map((value) =>
          cellOf(value, column, String(row.name)),
        ),
      ),
    ),
  };
  const notices = cut.size > 0 ? [remark(`Labels or notes were cut to ${limit()}: ${listNames(cut)}.`)] : [];
  return { sheet, notices };
}

/** Loads the library only now, so that nothing else waits for it. */
export async function writeWorkbookOf(
  sheets: readonly Sheet[],
  notices: readonly Notice[],
): Promise<WrittenFile<Bytes>> {
  const { writeSheets } = await import('./writeSheets');
  const written = await writeSheets(sheets);
  return { ...written, notices: [...notices, ...written.notices] };
}

export async function writeWorkbook(model: Model): Promise<WrittenFile<Bytes>> {
  const { sheet, notices } = eventsSheet(model);
  return writeWorkbookOf([sheet], notices);
}
