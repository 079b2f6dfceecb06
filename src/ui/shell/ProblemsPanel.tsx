import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismissImportWarning } from '../../model/edits/settings';
import { problemsOf, type Problem } from '../../model/problems';
import { edit, useModel } from '../../store/document';
import { revealEvent } from '../../store/view';
import { Button, EmptyState, ToneIcon, VirtualList } from '../kit';

function ImportWarningRow({ warning }: { readonly warning: string }): ReactNode {
  return (
    <div className="list-row import-warning">
      <ToneIcon tone="warning" />
      <span className="grow">From the import: {warning}</span>
      <Button
        title="Stop showing this beside results and in exports"
        onClick={() => edit('Dismiss a warning', (model) => dismissImportWarning(model, warning))}
      >
        Dismiss
      </Button>
    </div>
  );
}

function ProblemRow({ severity, message, events: [event] }: Problem): ReactNode {
  return (
    <button type="button" className="list-row" onClick={() => event !== undefined && revealEvent(event)}>
      <ToneIcon tone={severity} />
      <span className="grow">{message}</span>
      <span className="muted">{severity === 'error' ? 'Blocks the goals that it touches' : 'Warning'}</span>
    </button>
  );
}

export function ProblemsPanel(): ReactNode {
  const model = useModel();
  const rows = [...(model.importWarnings ?? []), ...problemsOf(model)];
  if (rows.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="Nothing is unfinished">
        Empty gates, impossible votes and incomplete dependencies would be listed here.
      </EmptyState>
    );
  }
  return (
    <VirtualList items={rows}>
      {(row) => (typeof row === 'string' ? <ImportWarningRow warning={row} /> : <ProblemRow {...row} />)}
    </VirtualList>
  );
}
