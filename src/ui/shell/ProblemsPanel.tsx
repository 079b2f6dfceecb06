import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { fromImport, openImportWarnings } from '../../model/caveats';
import { dismissDataWarning } from '../../model/edits/settings';
import { listedProblemsOf, type Problem } from '../../model/problems';
import { edit, useModel } from '../../store/document';
import { showDoubts } from '../../store/results/chosenDoubt';
import { revealEvent } from '../../store/view';
import { Button, EmptyState, Tag, ToneIcon, VirtualList } from '../kit';
import { showMeasures } from '../measures/focus';
import { bringUpList } from '../sidebar/lists';

/** A warning about the numbers can be dismissed. One about the logic is a doubt, and takes a reason. */
function ImportWarningRow({ warning }: { readonly warning: string }): ReactNode {
  const text = fromImport(warning);
  return (
    <div className="list-row import-warning">
      <ToneIcon tone="warning" />
      <span className="grow">{text}</span>
      {useModel().dataWarnings?.includes(warning) ? (
        <Button
          title="Stop showing this beside results and in exports"
          onClick={() => edit('Dismiss a warning', (model) => dismissDataWarning(model, warning))}
        >
          Dismiss
        </Button>
      ) : (
        <Button
          title="Say why the model is right, or how you have mended it"
          onClick={() => showDoubts({ kind: 'import', events: [], warning: text })}
        >
          Answer…
        </Button>
      )}
    </div>
  );
}

function ProblemRow({ severity, message, events: [event], unused, place }: Problem): ReactNode {
  const show = (): void => {
    if (place) return showMeasures(place);
    if (unused) bringUpList('unused');
    if (event !== undefined) revealEvent(event);
  };
  return (
    <button type="button" className="list-row" onClick={show}>
      <ToneIcon tone={severity} />
      <span className="grow">{message}</span>
      <span className="muted">{severity === 'error' ? 'Blocks the goals that it touches' : 'Warning'}</span>
    </button>
  );
}

export function ProblemCount(): ReactNode {
  const model = useModel();
  const problems = listedProblemsOf(model);
  const count = problems.length + openImportWarnings(model).length;
  return count > 0 && <Tag tone={problems[0]?.severity ?? 'warning'}>{count}</Tag>;
}

export function ProblemsPanel(): ReactNode {
  const model = useModel();
  const rows = [...openImportWarnings(model), ...listedProblemsOf(model)];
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
