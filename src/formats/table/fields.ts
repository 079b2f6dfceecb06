// One row's cells, by what their columns mean.
import { InputError, type Place } from '../../model/errors';
import { quote } from '../notices';
import { HEADERS, NOTHING, PROSE, REPEATABLE, TYPED, type Heading, type TableColumn } from './columns';
import type { Fields } from './eventRecord';
import { headerPlace, type Layout } from './layout';
import { numberReader } from './numberStyle';
import type { Row } from './rows';
import { factorOf, isNumeric, UNITS } from './units';

/** Stands for a formula whose value was not saved, as when a script wrote the workbook. */
export const UNCALCULATED = '#UNCALCULATED!';

/** What a spreadsheet leaves of a formula that failed, as when it took `-A1` for one. */
const SPREADSHEET_ERROR = /^#(NAME\?|REF!|VALUE!|DIV\/0!|N\/A|NUM!|NULL!|SPILL!|CALC!)$/;

function checkHeadings(layout: Layout): void {
  const place = headerPlace(layout);
  const seen = new Map<TableColumn, string>();
  for (const { header: title, heading } of layout.columns) {
    if (!heading || REPEATABLE.includes(heading.column)) continue;
    const { column } = heading;
    const first = seen.get(column);
    if (first !== undefined)
      throw new InputError(
        `The columns ${quote(first)} and ${quote(title)} could both be the ${HEADERS[column][0]}. Only one can be.`,
        place,
      );
    seen.set(column, title);
    if (factorOf(heading) === undefined)
      throw new InputError(
        `The unit of the column ${quote(title)} is not known. The units are ${UNITS[column]!.map((unit) => unit.title).join(', ')}.`,
        place,
      );
  }
}

/** In text, a row of another width than the header may have a delimiter within a cell. */
function checkWidth({ grid, header, columns }: Layout, { line, cells }: Row): void {
  const { delimiter, place, rows } = grid;
  if (delimiter === undefined || header === -1 || cells.length === rows[header]!.cells.length) return;
  const width = Math.max(rows[header]!.cells.length, columns.findLastIndex((column) => column.header) + 1);
  if (cells.length === width) return;
  const isSplitNumber = (cell: string, i: number): boolean => {
    const column = columns[i]?.heading?.column;
    return (
      column !== 'k' &&
      isNumeric(column) &&
      /^\d+$/.test(cell) &&
      /^\d+(e[+-]?\d+)?$/i.test(cells[i + 1] ?? '')
    );
  };
  const at = delimiter === ',' ? cells.findIndex(isSplitNumber) : -1;
  if (at !== -1)
    throw new InputError(
      `"${cells[at]},${cells[at + 1]}" may be one number or two cells. Use a decimal point, or quote the number.`,
      { ...place, line },
    );
  const spills = (i: number): boolean =>
    columns[i]!.heading?.column === 'inputs' || columns[i]!.source === 'user';
  if (cells.some((cell, i) => i >= width && cell && !spills(i)))
    throw new InputError(
      `This row has ${cells.length} cells, but the header has ${width}. Put text that holds ${quote(delimiter)} in quotes.`,
      { ...place, line },
    );
}

function spreadsheetError(cell: string, { column }: Heading, place: Place): InputError {
  const cause =
    cell === UNCALCULATED
      ? 'a formula with no saved value. Open the workbook in a spreadsheet program, and save it again'
      : `the spreadsheet error ${cell}`;
  return new InputError(`The ${HEADERS[column][0]} is ${cause}.`, place);
}

export function fieldsOf(layout: Layout): Fields[] {
  checkHeadings(layout);
  const { grid, columns, body, translate } = layout;
  const numeric = columns.map(({ heading }) => isNumeric(heading?.column));
  const levels = columns.flatMap(({ heading }, i) => (heading?.column === 'level' ? i : []));
  const readNumber = numberReader(
    body.flatMap(({ cells, numbers }) => cells.filter((_, i) => numeric[i] && numbers?.[i] === undefined)),
  );
  return body.map((row) => {
    checkWidth(layout, row);
    const place = { ...grid.place, line: row.line };
    const fields: Fields = { place, row, text: {}, numbers: {}, inputs: [], parents: [] };
    row.cells.forEach((cell, i) => {
      const heading = columns[i]?.heading;
      if (cell === '' || !heading) return;
      const { column } = heading;
      const hasFailed = Number.isNaN(row.numbers?.[i])
        ? !PROSE.includes(column)
        : numeric[i] && SPREADSHEET_ERROR.test(cell);
      if (hasFailed) throw spreadsheetError(cell, heading, place);
      if (column === 'inputs') fields.inputs.push(cell);
      else if (column === 'parent') fields.parents.push(cell);
      // With a column for each level, the text stands in that of its own level.
      else if (column === 'level' && levels.length > 1) {
        (fields.path ??= [])[levels.indexOf(i)] = cell;
        fields.text.level = String(levels.indexOf(i));
        fields.text[columns.some((it) => it.heading?.column === 'name') ? 'label' : 'name'] = cell;
      } else if (!numeric[i]) fields.text[column] = TYPED.includes(column) ? translate(cell) : cell;
      else if (column === 'value' && /^(true|false)$/i.test(cell)) fields.text.state ??= cell;
      else if (column === 'k' && /^\d+ ?(\/|of|oo) ?\d+$/.test(cell)) fields.text.gate ??= cell;
      else if (!NOTHING.test(cell))
        fields.numbers[column] = readNumber(cell, row.numbers?.[i], heading, place);
    });
    return fields;
  });
}
