import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useId,
  useRef,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { memoize } from '../../model/memo';
import { eventNamed } from '../../model/model';
import { useWindowSize } from '../kit/windowSize';
import { clearCells, paste, selectedText, startEditing } from './actions';
import { CellContent } from './CellContent';
import { CellEditor } from './CellEditor';
import { cellText, isNumeric, TITLES, type Column } from './columns';
import { Header } from './Header';
import { actionFor } from './keys';
import {
  currentSheet,
  moveTo,
  selectBetween,
  toggleRow,
  useTable,
  type CellPosition,
  type Sheet,
} from './table';
import { holds } from './writeCells';

const WIDTHS: Partial<Record<Column, string>> = {
  label: 'minmax(200px, 3fr)',
  type: '160px',
  k: '64px',
  value: '108px',
  model: '126px',
  uses: 'minmax(110px, 1fr)',
  note: 'minmax(140px, 2fr)',
  source: 'minmax(140px, 2fr)',
  latent: '72px',
};

const nameWidth = memoize((rows: readonly string[]): number =>
  Math.min(280, 20 + 7.3 * rows.reduce((most, { length }) => Math.max(most, length), 10)),
);

function placeAt(target: EventTarget): CellPosition | undefined {
  const cell = target instanceof Element && !target.matches('textarea') && target.closest('[role=gridcell]');
  if (!cell) return undefined;
  return { row: Number(cell.parentElement!.ariaRowIndex) - 2, column: Number(cell.ariaColIndex) - 1 };
}

/** These events go to where the page's text selection is, which need not be the element with the focus. */
function useClipboard(grid: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const stop = new AbortController();
    const onClipboard = (event: ClipboardEvent): void => {
      if (document.activeElement !== grid.current || !event.clipboardData) return;
      event.preventDefault();
      if (event.type === 'paste') return paste(event.clipboardData.getData('text/plain'));
      if (!currentSheet().cursor) return;
      event.clipboardData.setData('text/plain', selectedText());
      if (event.type === 'cut') clearCells('Cut cells');
    };
    for (const type of ['copy', 'cut', 'paste'] as const) document.addEventListener(type, onClipboard, stop);
    return () => stop.abort();
  }, [grid]);
}

export function Grid({ sheet }: { readonly sheet: Sheet }): ReactNode {
  const grid = useRef<HTMLDivElement>(null);
  const { model, rows, columns, selected, range, cursor, corner } = sheet;
  const id = useId();
  const dragging = useRef(false);
  const editing = useTable((state) => state.editing);
  // As in the style sheet. The header is as high as a row.
  const rowHeight = useWindowSize(({ target }) => target);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => grid.current,
    estimateSize: () => rowHeight,
    overscan: 4,
    paddingStart: rowHeight,
    scrollPaddingStart: rowHeight,
    // The cursor's row holds the editor, and is what a screen reader is on.
    rangeExtractor: (view) =>
      [...new Set([...defaultRangeExtractor(view), ...(cursor ? [cursor.row] : [])])].sort((a, b) => a - b),
  });
  useEffect(() => virtualizer.measure(), [rowHeight, virtualizer]);
  useClipboard(grid);
  // Selecting everything is no reason to leave the rows in view.
  const followed =
    range.names.length === rows.length && rows.length > 1 && !editing ? undefined : editing ? cursor : corner;
  const [row, column] = [followed?.row, followed?.column];
  const arrangement = useTable((state) => state.arrangement);
  const arranged = useRef(arrangement);
  useEffect(() => {
    // Whoever sorts wants to see what comes first, and not where the cursor went.
    if (arranged.current !== arrangement) virtualizer.scrollToOffset(0);
    else if (row !== undefined) virtualizer.scrollToIndex(row);
    arranged.current = arrangement;
  }, [row, editing, arrangement, virtualizer]);
  useEffect(() => {
    const header =
      column === undefined
        ? undefined
        : grid.current?.querySelectorAll<HTMLElement>('[role=columnheader]')[column];
    const { scrollLeft = 0, clientWidth = 0 } = grid.current ?? {};
    if (header)
      grid.current?.scrollTo({
        left: Math.min(
          header.offsetLeft,
          Math.max(scrollLeft, header.offsetLeft + header.offsetWidth - clientWidth),
        ),
      });
  }, [column]);

  const focusTable = (): void => grid.current?.focus({ preventScroll: true });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    const action = actionFor(
      event,
      Math.max(1, Math.floor(event.currentTarget.clientHeight / rowHeight) - 2),
    );
    if (!action) return;
    event.preventDefault();
    action();
  };
  const onMouseDown = (event: MouseEvent): void => {
    const place = placeAt(event.target);
    if (!place || event.button !== 0) return;
    event.preventDefault();
    focusTable();
    dragging.current = !event.ctrlKey && !event.metaKey;
    addEventListener('mouseup', () => (dragging.current = false), { once: true });
    if (!dragging.current) toggleRow(place);
    else if (event.shiftKey && cursor) selectBetween(cursor, place);
    else moveTo(place);
  };
  const onMouseOver = (event: MouseEvent): void => {
    const place = dragging.current && placeAt(event.target);
    if (place && cursor && (place.row !== corner?.row || place.column !== corner.column))
      selectBetween(cursor, place);
  };

  const widths = columns.map(
    (it) => WIDTHS[it] ?? `${it === 'name' ? nameWidth(rows) : Math.max(90, 36 + 6.5 * TITLES[it].length)}px`,
  );
  return (
    <div
      ref={grid}
      className="events-grid"
      role="grid"
      tabIndex={0}
      aria-label="Events"
      aria-multiselectable
      aria-rowcount={rows.length + 1}
      aria-activedescendant={cursor && `${id}-${cursor.row}-${cursor.column}`}
      onDoubleClick={(event) => placeAt(event.target) && startEditing()}
      {...{ onKeyDown, onMouseDown, onMouseOver }}
    >
      <div
        role="rowgroup"
        className="events-sheet"
        style={{ height: virtualizer.getTotalSize(), gridTemplateColumns: widths.join(' ') }}
      >
        <Header columns={columns} />
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const event = eventNamed(model, rows[index]!);
          const isSelected = selected.has(event.name);
          return (
            <div
              key={index}
              role="row"
              className="events-row"
              aria-rowindex={index + 2}
              aria-selected={isSelected}
              style={{ top: start }}
            >
              {columns.map((it, i) => {
                const isCursor = cursor?.row === index && cursor.column === i;
                return (
                  <div
                    key={it}
                    id={`${id}-${index}-${i}`}
                    role="gridcell"
                    className={isNumeric(it) ? 'numeric' : undefined}
                    data-column={it}
                    data-cursor={isCursor || undefined}
                    aria-colindex={i + 1}
                    aria-selected={isSelected && range.columns.includes(it)}
                    aria-readonly={!holds(event, it) || undefined}
                  >
                    <CellContent model={model} event={event} column={it} />
                    {editing?.name === event.name && editing.column === it && (
                      <CellEditor {...editing} value={cellText(model, event, it)} focusTable={focusTable} />
                    )}
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
    </div>
  );
}
