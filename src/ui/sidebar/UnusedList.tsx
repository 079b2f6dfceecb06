import { Trash2 } from 'lucide-react';
import { memo, useMemo, useState, type ReactNode } from 'react';
import { deleteEvents } from '../../model/edits/remove';
import { eventNamed } from '../../model/model';
import { searchEvents } from '../../model/search';
import { unusedOf } from '../../model/trees';
import { counted } from '../../model/words';
import { edit } from '../../store/document';
import { revealEvent, select } from '../../store/view';
import { ChoiceList } from '../check/ChoiceList';
import { ConnectDialog } from '../check/ConnectDialog';
import { Button, Caption, EventIcon, IconButton, openDialog, TextField } from '../kit';
import { useAfterDiagram, useSelectionInModel, type SelectionInModel } from '../shell/useAfterDiagram';

const List = memo(function List({ model, selection }: SelectionInModel): ReactNode {
  const [query, setQuery] = useState('');
  const unused = unusedOf(model);
  const names = useMemo(
    () =>
      query.trim()
        ? searchEvents(model, query)
            .map(({ name }) => name)
            .filter((it) => unused.has(it))
        : [...unused],
    [model, query, unused],
  );
  const chosen = names.findIndex((name) => name === selection.at(-1)?.name);
  const name = names[chosen];
  const remove = (doomed: readonly string[], heir?: string): void => {
    if (edit('Delete', (it) => deleteEvents(it, doomed)) && heir !== undefined) select([{ name: heir }]);
  };
  return (
    <>
      <p className="sidebar-hint muted">No gate has these as an input, so they count in no result.</p>
      <div className="sidebar-search row">
        <TextField
          className="grow"
          label="Find an unused event"
          hideLabel
          placeholder="Find"
          value={query}
          onChange={setQuery}
        />
        <IconButton
          label={`Delete ${counted(names.length, 'unused event')}`}
          icon={Trash2}
          disabled={names.length === 0}
          onClick={() => remove(names)}
        />
      </div>
      <ChoiceList
        label="Unused events"
        items={names}
        chosen={chosen}
        rowHeight={28}
        onChoose={(it) => revealEvent(it)}
      >
        {(it) => (
          <>
            <EventIcon event={eventNamed(model, it)} />
            <Caption wraps model={model} name={it} />
          </>
        )}
      </ChoiceList>
      <div className="sidebar-foot actions">
        <Button
          disabled={name === undefined}
          onClick={() => openDialog(<ConnectDialog events={[name!, ...names.toSpliced(chosen, 1)]} />)}
        >
          Put under a gate…
        </Button>
        <Button
          disabled={name === undefined}
          onClick={() => remove([name!], names[chosen + 1] ?? names[chosen - 1])}
        >
          Delete
        </Button>
      </div>
    </>
  );
});

export function UnusedList(): ReactNode {
  return <List {...useAfterDiagram(useSelectionInModel())} />;
}
