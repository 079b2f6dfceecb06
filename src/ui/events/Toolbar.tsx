import { ChevronDown, ChevronsDown, ChevronsUp, ClipboardCopy, ListRestart, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../model/words';
import { usePreferences } from '../../store/preferences';
import { Button, IconButton, MenuButton, openDialog, SelectField, TextField } from '../kit';
import { clearCells, copyWithHeaders, deleteRows, fillDown } from './actions';
import { TITLES } from './columns';
import { EditDialog } from './EditDialog';
import { sortBy } from './Header';
import { FILTERS, type Arrangement } from './rows';
import { rearrange, useTable, type Sheet } from './table';

const FILTER_CHOICES = Object.entries(FILTERS).map(([value, { title }]) => ({
  value: value as Arrangement['filter'],
  label: title,
}));

function HeightButton(): ReactNode {
  const tall = usePreferences(({ panelHeight }) => (panelHeight ?? 0) > innerHeight / 2);
  const panelHeight = tall ? usePreferences.getInitialState().panelHeight : Math.round(innerHeight * 0.65);
  return (
    <IconButton
      className="only-below"
      label={tall ? 'Show fewer rows' : 'Show more rows'}
      icon={tall ? ChevronsDown : ChevronsUp}
      onClick={() => usePreferences.setState({ panelHeight })}
    />
  );
}

export function Toolbar({
  sheet: { model, rows, columns, range, cursor, outdated },
}: {
  readonly sheet: Sheet;
}): ReactNode {
  const { query, filter } = useTable(({ arrangement }) => arrangement);
  const { names } = range;
  const column = columns[cursor?.column ?? 0]!;
  const total = counted(model.events.size, 'event');
  const choices = [
    { label: `Sort by ${TITLES[column]}`, run: () => sortBy(column) },
    { label: 'Fill down', run: fillDown },
    { label: 'Clear the cells', run: () => clearCells() },
    { label: `Delete ${counted(names.length, 'event')}`, run: deleteRows },
  ];
  return (
    <div className="toolbar">
      <TextField
        className="events-query"
        label="Filter the events"
        hideLabel
        placeholder="Filter by name, label or note"
        value={query}
        onChange={(text) => rearrange({ query: text })}
      />
      <SelectField
        label="Events to show"
        hideLabel
        value={filter}
        options={FILTER_CHOICES}
        onChange={(value) => rearrange({ filter: value })}
      />
      <span className="muted ellipsis events-count">
        {rows.length < model.events.size && `${rows.length.toLocaleString('en-US')} of `}
        {total}
        {names.length > 1 && `, ${names.length.toLocaleString('en-US')} selected`}
      </span>
      {outdated && (
        <Button
          variant="quiet"
          icon={ListRestart}
          title="Rows keep their places while you edit."
          onClick={() => rearrange()}
        >
          Sort and filter again
        </Button>
      )}
      <span className="grow" />
      <Button
        variant="quiet"
        icon={Pencil}
        disabled={!cursor}
        onClick={() => openDialog(<EditDialog names={names} />)}
      >
        Edit selected…
      </Button>
      <Button
        variant="quiet"
        icon={ClipboardCopy}
        disabled={rows.length === 0}
        title="Copies the selected rows, or all that are shown. Edit them in a spreadsheet, and paste them back."
        onClick={copyWithHeaders}
      >
        Copy with headers
      </Button>
      <MenuButton choices={choices}>
        <Button variant="quiet" disabled={!cursor}>
          More <ChevronDown />
        </Button>
      </MenuButton>
      <HeightButton />
    </div>
  );
}
