import { SearchX, Table2 } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useModel } from '../../store/document';
import { useView } from '../../store/view';
import { CommandButton } from '../commands/CommandButton';
import { Button, EmptyState } from '../kit';
import { Grid } from './Grid';
import { rearrange, sheetOf, useTable } from './table';
import { Toolbar } from './Toolbar';
import './events.css';

export function EventsPanel(): ReactNode {
  const sheet = sheetOf(
    useModel(),
    useView(({ selection }) => selection),
    useTable(),
  );
  // The rows are sorted and filtered afresh when the panel is next shown.
  useEffect(() => () => rearrange(), []);
  if (sheet.model.events.size === 0) {
    return (
      <EmptyState icon={Table2} title="No events yet" actions={<CommandButton id="paste-table" />}>
        Every event that you draw is listed here, to be edited as in a spreadsheet.
      </EmptyState>
    );
  }
  return (
    <>
      <Toolbar sheet={sheet} />
      {sheet.rows.length > 0 ? (
        <Grid sheet={sheet} />
      ) : (
        <EmptyState
          icon={SearchX}
          title="No event matches"
          actions={<Button onClick={() => rearrange({ query: '', filter: 'all' })}>Show all events</Button>}
        />
      )}
    </>
  );
}
