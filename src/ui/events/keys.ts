import type { KeyboardEvent } from 'react';
import { clearCells, fillDown, startEditing } from './actions';
import { currentSheet, moveTo, selectBetween, type CellPosition } from './table';

const END = Number.MAX_SAFE_INTEGER;

/** Where a key leads from a cell. With `far`, as with Control held, it leads to the table's edge. */
function destination(
  key: string,
  { row, column }: CellPosition,
  far: boolean,
  page: number,
): CellPosition | undefined {
  const step = far ? END : 1;
  const places: Record<string, CellPosition> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - page, column },
    PageDown: { row: row + page, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? END : row, column: END },
  };
  return places[key];
}

/** What a key does in the table, if anything. `page` is how many rows are in view. */
export function actionFor(event: KeyboardEvent, page: number): (() => void) | undefined {
  const { key, shiftKey } = event;
  const altGraph = event.getModifierState('AltGraph');
  const mod = (event.ctrlKey || event.metaKey) && !altGraph;
  const { cursor, corner, columns } = currentSheet();
  const origin = { row: 0, column: 0 };
  if (event.altKey && !altGraph) return key === 'ArrowDown' ? startEditing : undefined;
  if (mod && key.toLowerCase() === 'a') return () => selectBetween(origin, { row: END, column: END });
  const place = destination(key, (shiftKey ? corner : cursor) ?? origin, mod, page);
  if (!cursor) return place && (() => moveTo(origin));
  if (place) return () => (shiftKey ? selectBetween(cursor, place) : moveTo(place));
  if (key === ' ' && mod)
    return () => selectBetween({ ...cursor, row: 0 }, { ...(corner ?? cursor), row: END });
  if (key === ' ' && shiftKey)
    return () => selectBetween({ ...cursor, column: 0 }, { ...(corner ?? cursor), column: END });
  if (mod) return key.toLowerCase() === 'd' ? fillDown : undefined;
  if (key === 'Tab') {
    // At either end of a row, Tab leaves the table.
    const column = cursor.column + (shiftKey ? -1 : 1);
    return column in columns ? () => moveTo({ ...cursor, column }) : undefined;
  }
  if (key === 'Escape') return () => moveTo(cursor);
  if (key === 'Enter' || key === 'F2') return startEditing;
  if (key === 'Delete' || key === 'Backspace') return clearCells;
  if (key === 'Dead' || key === 'Process') return () => startEditing('');
  return /^.$/u.test(key) ? () => startEditing(key) : undefined;
}
