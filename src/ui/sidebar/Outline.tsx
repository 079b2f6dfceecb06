import { ChevronDown, ChevronRight } from 'lucide-react';
import {
  memo,
  useId,
  useLayoutEffect,
  useMemo,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { create } from 'zustand';
import type { Use } from '../../model/edits/basics';
import { goalsOf } from '../../model/graph';
import { captionOf, eventNamed } from '../../model/model';
import { typeTitle } from '../../model/words';
import { openTreeOf } from '../../store/canvas/pageChoice';
import { useCanvas } from '../../store/canvas/state';
import { currentModel, onOpen } from '../../store/document';
import { revealEvent, select, useView } from '../../store/view';
import { focusDiagram } from '../canvas/frame';
import { Caption, EventIcon, VirtualList } from '../kit';
import { useSelectionInModel, useAfterDiagram, type SelectionInModel } from '../shell/useAfterDiagram';
import { keyOf, openedTo, outlineRows, type OutlineRow } from './outlineRows';

/** Deeper rows give their level as a number, and keep their width for the label. */
const DEEPEST_INDENT = 4;
const INDENT = 9;

/** Each open gate, with the gate that it is open under. */
const useOpened = create<{ readonly opened: ReadonlyMap<string, string | undefined> }>(() => ({
  opened: new Map(),
}));

onOpen(({ model }) => {
  const goals = goalsOf(model);
  useOpened.setState({ opened: new Map(goals.length <= 3 ? goals.map((goal) => [goal, undefined]) : []) });
});

function openTo(use: Use | undefined, tree: string | undefined): void {
  const opened = use && openedTo(currentModel(), useOpened.getState().opened, use, tree);
  if (opened) useOpened.setState({ opened });
}

function toggle({ name, parent, open }: OutlineRow): void {
  const opened = new Map(useOpened.getState().opened);
  if (open) opened.delete(name);
  else opened.set(name, parent);
  useOpened.setState({ opened });
}

function go(row: OutlineRow | undefined): void {
  if (row) revealEvent(row.name, row.parent);
}

function onRowClick(event: MouseEvent, row: OutlineRow): void {
  if (!event.ctrlKey && !event.metaKey && !event.shiftKey) return go(row);
  const { selection } = useView.getState();
  const others = selection.filter((use) => keyOf(use) !== row.key);
  select(others.length < selection.length ? others : [...selection, { name: row.name, parent: row.parent }]);
}

const Rows = memo(function Rows({ model, selection }: SelectionInModel): ReactNode {
  const id = useId();
  const { opened } = useOpened();
  const tree = openTreeOf(
    model,
    useCanvas((canvas) => canvas.page),
  );
  useLayoutEffect(() => openTo({ name: '', parent: tree }, tree), [tree]);
  useLayoutEffect(() => openTo(selection.at(-1), tree), [selection, tree]);
  const rows = useMemo(() => outlineRows(model, opened, tree), [model, opened, tree]);
  const selected = new Set(selection.map(keyOf));
  const focused = [...selected].at(-1);
  const current = rows.findIndex(({ key }) => key === focused);
  const goals = new Set(goalsOf(model));

  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[current];
    const actions: Record<string, () => void> = {
      ArrowDown: () => go(rows[current + 1]),
      ArrowUp: () => go(rows[current - 1]),
      ArrowRight: () => (row?.open === false ? toggle(row) : go(rows[current + 1])),
      ArrowLeft: () =>
        row?.open
          ? toggle(row)
          : go(rows.slice(0, Math.max(0, current)).findLast(({ name }) => name === row?.parent)),
      Home: () => go(rows[0]),
      End: () => go(rows.at(-1)),
      Enter: focusDiagram,
    };
    if (!actions[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]?.();
  };

  if (rows.length === 0)
    return <p className="sidebar-hint muted">The goals that you draw are listed here.</p>;
  return (
    <VirtualList
      className="outline"
      role="tree"
      aria-label="Outline"
      aria-multiselectable
      aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
      tabIndex={0}
      items={rows}
      rowHeight={26}
      current={current}
      onKeyDown={onKeyDown}
    >
      {(row, index) => {
        const event = eventNamed(model, row.name);
        const goal = goals.has(row.name);
        return (
          <div
            id={`${id}-${index}`}
            className={goal ? 'list-row goal' : 'list-row'}
            role="treeitem"
            aria-label={`${captionOf(model, event.name)}, ${goal ? 'goal, ' : ''}${typeTitle(event)}`}
            aria-level={row.depth + 1}
            aria-posinset={row.place}
            aria-setsize={row.siblings}
            aria-expanded={row.open}
            aria-selected={selected.has(row.key)}
            title={captionOf(model, event.name)}
            style={{ paddingLeft: 4 + INDENT * Math.min(row.depth, DEEPEST_INDENT) }}
            data-level={row.depth > DEEPEST_INDENT ? row.depth + 1 : undefined}
            onClick={(click) => onRowClick(click, row)}
          >
            <span
              className="twisty muted"
              onClick={(click) => {
                if (row.open === undefined) return;
                click.stopPropagation();
                toggle(row);
              }}
            >
              {row.open !== undefined && (row.open ? <ChevronDown /> : <ChevronRight />)}
            </span>
            <EventIcon event={event} />
            <Caption wraps model={model} name={event.name} />
          </div>
        );
      }}
    </VirtualList>
  );
});

export function Outline(): ReactNode {
  return <Rows {...useAfterDiagram(useSelectionInModel())} />;
}
