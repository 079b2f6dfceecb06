// What the table shows, and where its cursor is. Its selected rows are the editor's selection, and the
// cursor is on the row with the focus, so that the table and the diagram cannot disagree.
import { create } from 'zustand';
import type { Use } from '../../model/edits/basics';
import { parentsOf } from '../../model/graph';
import { memoize } from '../../model/memo';
import type { Model } from '../../model/types';
import { currentModel, onOpen } from '../../store/document';
import { revealEvent, select, useView } from '../../store/view';
import type { CellRange } from './blocks';
import { columnsOf, type Column } from './columns';
import { arrange, follow, isArranged, type Arrangement } from './rows';

export interface CellPosition {
  readonly row: number;
  readonly column: number;
}

interface TableState {
  readonly arrangement: Arrangement;
  readonly column: Column;
  /** The corner opposite the cursor. It holds only for the selection that it was made with. */
  readonly reach:
    | { readonly selection: readonly Use[]; readonly name: string; readonly column: Column }
    | undefined;
  /** The cell that is being edited, with the text that its editor starts from. */
  readonly editing:
    | { readonly name: string; readonly column: Column; readonly typed?: string | undefined }
    | undefined;
}

const FRESH: TableState = {
  arrangement: { query: '', filter: 'all' },
  column: 'name',
  reach: undefined,
  editing: undefined,
};

export const useTable = create<TableState>(() => FRESH);

onOpen(() => useTable.setState({ ...FRESH, arrangement: { ...FRESH.arrangement } }));

export function rearrange(change: Partial<Arrangement> = {}): void {
  useTable.setState(({ arrangement }) => ({
    arrangement: { ...arrangement, ...change },
    editing: undefined,
  }));
}

let shown: { arrangement: Arrangement; arranged: Model; model: Model; rows: readonly string[] } | undefined;

/** `outdated` tells that the model has been edited since the rows were sorted and filtered. */
function rowsOf(model: Model, arrangement: Arrangement): { rows: readonly string[]; outdated: boolean } {
  if (shown?.arrangement !== arrangement)
    shown = { arrangement, arranged: model, model, rows: arrange(model, arrangement) };
  else if (shown.model !== model)
    shown = { ...shown, model, rows: follow(shown.rows, shown.model, model, arrangement) };
  return { rows: shown.rows, outdated: shown.arranged !== model && isArranged(arrangement) };
}

const indexOf = memoize((rows: readonly string[]) => new Map(rows.map((name, row) => [name, row])));

const selectedIn = memoize((rows: readonly string[]) =>
  memoize((selection: readonly Use[]) => {
    const selected = new Set(selection.map(({ name }) => name));
    return { selected, names: rows.filter((name) => selected.has(name)) };
  }),
);

export interface Sheet {
  readonly model: Model;
  readonly rows: readonly string[];
  readonly columns: readonly Column[];
  readonly outdated: boolean;
  readonly selected: ReadonlySet<string>;
  /** Only rows that are shown: nothing that a filter hides is ever edited. */
  readonly range: CellRange;
  /** Absent while no shown row is selected. */
  readonly cursor: CellPosition | undefined;
  readonly corner: CellPosition | undefined;
}

export function sheetOf(model: Model, selection: readonly Use[], state: TableState): Sheet {
  const { rows, outdated } = rowsOf(model, state.arrangement);
  const columns = columnsOf(model);
  const { selected, names } = selectedIn(rows)(selection);
  const placeOf = (name: string | undefined, column: Column): CellPosition | undefined => {
    const row = name === undefined ? undefined : indexOf(rows).get(name);
    return row === undefined
      ? undefined
      : { row, column: columns.indexOf(columns.includes(column) ? column : 'value') };
  };
  const cursor = placeOf(selection.at(-1)?.name, state.column) ?? placeOf(names[0], state.column);
  const corner =
    (state.reach?.selection === selection && placeOf(state.reach.name, state.reach.column)) || cursor;
  const ends = [cursor?.column ?? 0, corner?.column ?? 0];
  const range = { names, columns: columns.slice(Math.min(...ends), Math.max(...ends) + 1) };
  return { model, rows, columns, outdated, selected, range, cursor, corner };
}

export function currentSheet(): Sheet {
  return sheetOf(currentModel(), useView.getState().selection, useTable.getState());
}

function clamped(
  { rows, columns }: Sheet,
  { row, column }: CellPosition,
): { row: number; name: string | undefined; column: Column } {
  const within = (index: number, { length }: readonly unknown[]): number =>
    Math.max(0, Math.min(length - 1, index));
  return { row: within(row, rows), name: rows[within(row, rows)], column: columns[within(column, columns)]! };
}

/** Selects one cell, and shows its event on the diagram. */
export function moveTo(place: CellPosition): void {
  const sheet = currentSheet();
  const { name, column } = clamped(sheet, place);
  useTable.setState({ column, reach: undefined });
  if (name !== undefined && !(sheet.selected.size === 1 && sheet.selected.has(name))) revealEvent(name);
}

/** Selects these rows, with the cursor on the one named `focus`. */
export function selectRows(
  names: readonly string[],
  focus: string | undefined,
  corner?: { name: string; column: Column },
): void {
  const model = currentModel();
  const ordered = [...names.filter((name) => name !== focus), ...(focus === undefined ? [] : [focus])];
  const selection = ordered.map((name) => ({ name, parent: parentsOf(model, name)[0] }));
  useTable.setState({ reach: corner && { ...corner, selection } });
  select(selection);
}

/** Selects the rectangle between two cells, with the cursor on the first. */
export function selectBetween(from: CellPosition, to: CellPosition): void {
  const sheet = currentSheet();
  const [start, end] = [clamped(sheet, from), clamped(sheet, to)];
  if (end.name === undefined) return;
  useTable.setState({ column: start.column });
  const names = sheet.rows.slice(Math.min(start.row, end.row), Math.max(start.row, end.row) + 1);
  selectRows(names, start.name, { name: end.name, column: end.column });
}

export function toggleRow(place: CellPosition): void {
  const sheet = currentSheet();
  const { name = '', column } = clamped(sheet, place);
  const others = sheet.range.names.filter((other) => other !== name);
  useTable.setState({ column });
  selectRows(others, sheet.selected.has(name) ? others.at(-1) : name);
}
