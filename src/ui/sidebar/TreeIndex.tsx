import { ChevronDown, ChevronRight, FolderPen } from 'lucide-react';
import { memo, useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { captionOf } from '../../model/model';
import { treeIndex, type IndexEntry, type IndexSection } from '../../model/treeIndex';
import { treeTopsOf } from '../../model/trees';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { openTree } from '../../store/canvas/pages';
import { useCanvas } from '../../store/canvas/state';
import { openTreeOf } from '../../store/canvas/pageChoice';
import { chooseGoal } from '../../store/goal';
import { cancelTreeVerdicts, useTreeVerdicts } from '../../store/results/treeVerdicts';
import { revealEvent } from '../../store/view';
import { focusDiagram } from '../canvas/frame';
import { IconButton, openDialog, Progress, TextField, VirtualList } from '../kit';
import { useAfterDiagram, useSelectionInModel } from '../shell/useAfterDiagram';
import { GroupDialog } from './GroupDialog';
import { useLists } from './lists';
import { TreeVerdict } from './TreeVerdict';

interface Row {
  readonly key: string;
  readonly section: IndexSection;
  /** Absent in the row of the heading. */
  readonly entry?: IndexEntry;
}

function rowsOf(sections: readonly IndexSection[], closed: ReadonlySet<string>): Row[] {
  return sections.flatMap((section) => {
    const key = JSON.stringify([section.isGroup, section.heading]);
    const entries = closed.has(key) ? [] : section.entries;
    return [
      { key, section },
      ...entries.map((entry) => ({ key: JSON.stringify(entry.top), section, entry })),
    ];
  });
}

function open({ top, match }: IndexEntry): void {
  openTree(top);
  chooseGoal(top);
  if (match !== undefined) revealEvent(match);
}

function EntryText({ model, entry }: { readonly model: Model; readonly entry: IndexEntry }): ReactNode {
  const { top, title, label, isGoal, match } = entry;
  const detail = match === undefined ? label : `Has “${captionOf(model, match)}”`;
  return (
    <>
      <span className={isGoal ? 'tree-name goal' : 'tree-name'}>{title}</span>
      <TreeVerdict top={top} />
      {detail && (
        <span className="tree-label muted ellipsis" title={detail}>
          {detail}
        </span>
      )}
    </>
  );
}

function TreesProgress(): ReactNode {
  const { verdicts, phase } = useTreeVerdicts();
  if (phase === 'idle') return null;
  const done = [...verdicts.values()].filter(({ verdict }) => verdict !== 'unknown').length;
  return (
    <div className="sidebar-foot">
      <Progress
        label={phase === 'checking' ? 'Other trees' : 'Doubts'}
        fraction={phase === 'checking' && verdicts.size > 0 ? done / verdicts.size : undefined}
        onCancel={cancelTreeVerdicts}
      />
    </div>
  );
}

const NONE_CLOSED: ReadonlySet<string> = new Set();

const Index = memo(function Index({ model }: { readonly model: Model }): ReactNode {
  const id = useId();
  const query = useLists((lists) => lists.query);
  const form = useRef<HTMLFormElement>(null);
  const searching = useLists((lists) => lists.searching);
  useEffect(() => {
    if (!searching) return;
    form.current?.querySelector('input')?.focus();
    useLists.setState({ searching: false });
  }, [searching]);
  const page = useCanvas((canvas) => canvas.page);
  const [closed, setClosed] = useState(NONE_CLOSED);
  /** The row that the keys are at, for as long as the same page is open. */
  const [cursor, setCursor] = useState<{ key: string; page: string | undefined }>();
  const sections = useMemo(() => treeIndex(model, query), [model, query]);
  const rows = useMemo(() => rowsOf(sections, closed), [sections, closed]);
  const shown = openTreeOf(model, page);
  const at = cursor && cursor.page === page ? cursor.key : JSON.stringify(shown);
  const current = rows.findIndex(({ key }) => key === at);
  const entries = sections.flatMap((section) => section.entries);
  const heading = rows[current]?.entry ? undefined : rows[current]?.section;
  const subject = heading?.entries ?? (query.trim() ? entries : entries.filter(({ top }) => top === shown));

  const go = (row: Row | undefined): void => {
    if (row?.entry) open(row.entry);
    if (row) setCursor({ key: row.key, page: useCanvas.getState().page });
  };
  const fold = ({ key }: Row, close = !closed.has(key)): void =>
    setClosed(new Set(close ? [...closed, key] : [...closed].filter((it) => it !== key)));
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[current];
    const head = rows.find(({ section }) => section === row?.section);
    const action = {
      ArrowDown: () => go(rows[current + 1]),
      ArrowUp: () => go(rows[current - 1]),
      ArrowRight: () => head && fold(head, false),
      ArrowLeft: () => (head && row === head ? fold(head, true) : go(head)),
      Home: () => go(rows[0]),
      End: () => go(rows.at(-1)),
      Enter: () => (head && row === head ? fold(head) : focusDiagram()),
    }[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  };
  const search = (text: string): void => {
    useLists.setState({ query: text });
    setClosed(NONE_CLOSED);
    setCursor(undefined);
  };

  return (
    <>
      <form
        ref={form}
        className="sidebar-search row"
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          go(rows.find(({ entry }) => entry));
          document.getElementById(id)?.focus();
        }}
      >
        <TextField
          className="grow"
          label="Find a tree"
          hideLabel
          placeholder={`Find in ${counted(treeTopsOf(model).size, 'tree')}`}
          value={query}
          onChange={search}
        />
        <IconButton
          label={heading?.isGroup ? 'Rename the group…' : `Group ${counted(subject.length, 'tree')}…`}
          icon={FolderPen}
          disabled={subject.length === 0}
          onClick={() => openDialog(<GroupDialog tops={subject.map(({ top }) => top)} />)}
        />
      </form>
      {rows.length === 0 && (
        <p className="sidebar-hint muted">No tree has these words, nor an event that has.</p>
      )}
      <VirtualList
        id={id}
        className="tree-index"
        role="tree"
        aria-label="Trees"
        aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
        tabIndex={0}
        items={rows}
        rowHeight={40}
        current={current}
        onKeyDown={onKeyDown}
      >
        {(row, index) => {
          const { key, section, entry } = row;
          return (
            <div
              id={`${id}-${index}`}
              className={entry ? 'list-row tree-entry' : 'list-row tree-heading'}
              role="treeitem"
              aria-level={entry ? 2 : 1}
              aria-expanded={entry ? undefined : !closed.has(key)}
              aria-selected={index === current}
              onClick={() => {
                go(row);
                if (!entry) fold(row);
              }}
            >
              {entry ? (
                <EntryText model={model} entry={entry} />
              ) : (
                <>
                  <span className="twisty muted">{closed.has(key) ? <ChevronRight /> : <ChevronDown />}</span>
                  <span className="grow ellipsis">{section.heading}</span>
                  <span className="muted">{section.entries.length.toLocaleString('en-US')}</span>
                </>
              )}
            </div>
          );
        }}
      </VirtualList>
      <TreesProgress />
    </>
  );
});

export function TreeIndex(): ReactNode {
  return <Index model={useAfterDiagram(useSelectionInModel()).model} />;
}
