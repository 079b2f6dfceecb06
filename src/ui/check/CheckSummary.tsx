import { CircleHelp, MessageSquareText, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Changes } from '../../analysis/check/changes';
import { violationsOf } from '../../analysis/check/numbering';
import { isSettled } from '../../analysis/check/results';
import { summaryText } from '../../analysis/check/wording';
import { isBeyondDoubt } from '../../analysis/doubts/results';
import { totalsWithLatentText } from '../../analysis/latent/wording';
import { dataCaveatsOf } from '../../model/caveats';
import { captionOf } from '../../model/model';
import { counted } from '../../model/words';
import { useDocument, useModel } from '../../store/document';
import { useCheck } from '../../store/results/check';
import { cancelCheck, runCheck, setLive } from '../../store/results/checkRun';
import { showDoubts } from '../../store/results/chosenDoubt';
import { useDoubts } from '../../store/results/doubts';
import { showPanel } from '../../store/view';
import { Button, Checkbox, Progress, ToneIcon, type Tone } from '../kit';

function Running(): ReactNode {
  const { goals, checking, stale } = useCheck();
  const model = useModel();
  const found = stale ? 0 : goals.reduce((sum, goal) => sum + violationsOf(goal).length, 0);
  const label =
    checking === null
      ? `${stale ? 'The results are stale. ' : ''}Starting the check…`
      : `Checking "${captionOf(model, checking)}": ${counted(found, 'violation')} so far`;
  const fraction =
    checking !== null && goals.length > 1 ? goals.filter(isSettled).length / goals.length : undefined;
  return <Progress label={label} fraction={fraction} onCancel={cancelCheck} />;
}

function Line({
  tone,
  title,
  children,
}: {
  readonly tone: Tone;
  readonly title: string;
  readonly children: string;
}): ReactNode {
  return (
    <>
      <ToneIcon tone={tone} />
      <strong>{title}</strong>
      <span className="muted ellipsis" title={children}>
        {children}
      </span>
    </>
  );
}

function Outcome({ changes }: { readonly changes: readonly Changes[] }): ReactNode {
  const { goals: all, gates, stale, stop, live } = useCheck();
  const { open, searching } = useDoubts();
  const warned = useDocument(({ model }) => dataCaveatsOf(model).length > 0);
  if (stale || stop) {
    const tone = !stale && stop?.crashed ? 'error' : 'warning';
    return (
      <>
        <Line tone={tone} title={stale ? 'The results are stale.' : 'The check did not finish.'}>
          {stale || !stop
            ? 'The logic has changed since the check.'
            : `${stop.message} What it found is kept.`}
        </Line>
        {!(stale && live) && <Button onClick={() => runCheck()}>Check again</Button>}
      </>
    );
  }
  const goals = all.filter(({ top }) => !gates.includes(top));
  const safe = goals.length > 0 && goals.every(({ verdict }) => verdict === 'safe');
  const violated = goals.some((goal) => violationsOf(goal).length > 0);
  const added = changes.reduce((sum, { added: it }) => sum + it.size, 0);
  const gone = changes.reduce((sum, { gone: it }) => sum + it.length, 0);
  const totals = goals.length > 0 && totalsWithLatentText(goals);
  const details = [
    totals && `${totals}.`,
    added + gone > 0 && `Since the last edit: ${added} new, ${gone} gone.`,
  ];
  if (safe && searching) {
    return (
      <Line tone="neutral" title="Safe as drawn.">
        Looking for slips in the model…
      </Line>
    );
  }
  return (
    <Line
      tone={safe && isBeyondDoubt(open) && !warned ? 'success' : violated ? 'error' : 'warning'}
      title={`${summaryText(goals, open)}.`}
    >
      {details.filter(Boolean).join(' ')}
    </Line>
  );
}

function DoubtsButton(): ReactNode {
  const { search, open } = useDoubts();
  const count = open.doubts.length;
  return (
    search.doubts.length > 0 && (
      <Button icon={count > 0 ? CircleHelp : MessageSquareText} onClick={() => showDoubts()}>
        {count > 0 ? counted(count, 'doubt') : counted(search.doubts.length, 'answered doubt')}
      </Button>
    )
  );
}

/** The panel's toolbar: progress or the outcome, and the live check's switch. */
export function CheckSummary({ changes }: { readonly changes: readonly Changes[] }): ReactNode {
  const { phase, live } = useCheck();
  const ofImport = useDocument(({ model }) => model.dataWarnings?.length ?? 0);
  return (
    <div className="toolbar check-toolbar">
      <div className="row grow" role="status" aria-label="Outcome of the check">
        {phase === 'starting' || phase === 'checking' ? <Running /> : <Outcome changes={changes} />}
      </div>
      <DoubtsButton />
      {ofImport > 0 && (
        <Button icon={TriangleAlert} onClick={() => showPanel('problems')}>
          {counted(ofImport, 'warning')} from the import
        </Button>
      )}
      <Checkbox label="Live check" checked={live} onChange={setLive} />
    </div>
  );
}
