import { Plus, Trash2 } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { today } from '../../model/date';
import { addRevision, setAssumptions, setHistory } from '../../model/edits/control';
import type { HistoryEntry, Model } from '../../model/types';
import { edit } from '../../store/document';
import { Button, IconButton, Section, TextField } from '../kit';

interface ListProps<T> {
  readonly title: string;
  /** As in "assumption". */
  readonly noun: string;
  readonly adding: string;
  readonly items: readonly T[];
  readonly add: (model: Model) => Model;
  readonly put: (model: Model, items: readonly T[]) => Model;
  /** Stands above the rows. */
  readonly head: ReactNode;
  /** The fields of a row. `isNew` says that it was just added, and so takes the focus. */
  readonly children: (
    item: T,
    row: { number: number; isNew: boolean; change: (item: T, field: string) => void },
  ) => ReactNode;
}

function EditedList<T>({ title, noun, adding, items, add, put, head, children }: ListProps<T>): ReactNode {
  const [added, setAdded] = useState<number>();
  const addButton = useRef<HTMLButtonElement>(null);
  const onAdd = (): void => {
    setAdded(items.length);
    edit(adding, add);
  };
  const remove = (index: number): void => {
    edit(`Remove the ${noun}`, (model) => put(model, items.toSpliced(index, 1)));
    addButton.current?.focus();
  };
  return (
    <Section
      title={title}
      action={
        <Button ref={addButton} icon={Plus} onClick={onAdd}>
          {adding}
        </Button>
      }
    >
      {head}
      {items.map((item, i) => (
        <div key={i} className={`control-row ${noun}`}>
          {children(item, {
            number: i + 1,
            isNew: i === added,
            change: (next, field) =>
              edit(`Change the ${noun}`, (model) => put(model, items.with(i, next)), `${noun} ${i} ${field}`),
          })}
          <IconButton label={`Remove ${noun} ${i + 1}`} icon={Trash2} onClick={() => remove(i)} />
        </div>
      ))}
    </Section>
  );
}

const COLUMNS: readonly (readonly [keyof HistoryEntry, string])[] = [
  ['revision', 'Revision'],
  ['date', 'Date'],
  ['by', 'By'],
  ['change', 'What changed'],
];

export function HistoryList({ model: { history = [] } }: { readonly model: Model }): ReactNode {
  const head =
    history.length === 0 ? (
      <p className="field-hint">None yet. The last entry gives the model its revision.</p>
    ) : (
      <div className="control-row revision field-hint" aria-hidden>
        {COLUMNS.map(([field, title]) => (
          <span key={field}>{title}</span>
        ))}
      </div>
    );
  return (
    <EditedList
      title="Revision history"
      noun="revision"
      adding="Add a revision"
      items={history}
      add={(model) => addRevision(model, today())}
      put={setHistory}
      head={head}
    >
      {(entry, { number, isNew, change }) =>
        COLUMNS.map(([field, title]) => (
          <TextField
            key={field}
            label={`${title}, entry ${number}`}
            hideLabel
            multiline={field === 'change'}
            autoFocus={isNew && field === (entry.revision ? 'change' : 'revision')}
            value={entry[field]}
            onChange={(text) => change({ ...entry, [field]: text }, field)}
          />
        ))
      }
    </EditedList>
  );
}

export function AssumptionList({ model: { assumptions = [] } }: { readonly model: Model }): ReactNode {
  return (
    <EditedList
      title="Assumptions"
      noun="assumption"
      adding="Add an assumption"
      items={assumptions}
      add={(model) => setAssumptions(model, [...assumptions, ''])}
      put={setAssumptions}
      head={
        assumptions.length === 0 && (
          <p className="field-hint">None yet. State what the analysis takes for granted.</p>
        )
      }
    >
      {(text, { number, isNew, change }) => (
        <>
          <span className="muted" aria-hidden>
            {number}.
          </span>
          <TextField
            label={`Assumption ${number}`}
            hideLabel
            multiline
            autoFocus={isNew}
            value={text}
            onChange={(next) => change(next, 'text')}
          />
        </>
      )}
    </EditedList>
  );
}
