import { CircleCheck, Hourglass, RefreshCw, Scissors, TriangleAlert } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { isTruncated } from '../../analysis/numbers/basics';
import { shareNotes } from '../../analysis/numbers/shares';
import type { CutSetResult } from '../../analysis/numbers/types';
import { countText, cutSetNotes, unfinishedText } from '../../analysis/numbers/wording';
import { cutSets } from '../../store/results/numbers/cutSets';
import { Button, openDialog, Tag } from '../kit';
import { LatentFaults } from './LatentFaults';
import { LimitsDialog } from './LimitsDialog';

function Status({
  result,
  running,
}: {
  readonly result: CutSetResult;
  readonly running: boolean;
}): ReactNode {
  const tags = [
    [!result.complete && running, 'info', Hourglass, 'Searching'],
    [!result.complete && !running, 'warning', TriangleAlert, 'Unfinished'],
    [result.inconsistent, 'warning', TriangleAlert, 'Inconsistent'],
    [isTruncated(result.truncation), 'warning', Scissors, 'Truncated'],
    [result.inconsistent === undefined, 'warning', TriangleAlert, 'Conflicts unchecked'],
    [true, 'success', CircleCheck, 'Complete'],
  ] as const;
  const [, tone, icon, text] = tags.find(([applies]) => applies)!;
  return <Tag {...{ tone, icon }}>{text}</Tag>;
}

/** One order past what is proved, or tighter than the truncation that did not fit. */
function offerTruncation({ truncation, completeToOrder }: CutSetResult): void {
  const maxOrder = truncation.maxOrder ? truncation.maxOrder - 1 : Math.max(2, completeToOrder + 1);
  openDialog(<LimitsDialog proposed={{ ...truncation, maxOrder }} />);
}

export function CutSetSummary({
  result,
  busy,
}: {
  readonly result: CutSetResult;
  readonly busy: ReactNode;
}): ReactNode {
  const searching = Boolean(busy) && !result.complete && !result.stop;
  const notes = cutSetNotes(result).filter((note) => !searching || note !== unfinishedText(result));
  return (
    <div className="numbers-summary" role="group" aria-label="Summary of the cut sets" tabIndex={0}>
      <div className="numbers-headline" role="status">
        <h3>{countText(result)}</h3>
        <Status result={result} running={searching} />
      </div>
      {busy}
      {!searching && !result.complete && (
        <div className="row">
          <Button variant="primary" icon={Scissors} onClick={() => offerTruncation(result)}>
            Truncated analysis…
          </Button>
          {!busy && result.stop?.cause !== 'memory' && (
            <Button icon={RefreshCw} onClick={cutSets.run}>
              Try again
            </Button>
          )}
        </div>
      )}
      {result.latent && !searching && <LatentFaults latent={result.latent} />}
      {[...notes, ...shareNotes(result, result.sets)].map((note) => (
        <p key={note} className="field-hint">
          {note}
        </p>
      ))}
      {result.count > 0n && (
        <dl className="numbers-terms">
          {result.byOrder.map(({ order, count }) => (
            <Fragment key={order}>
              <dt>Order {order}</dt>
              <dd className="numeric">{count.toLocaleString('en-US')}</dd>
            </Fragment>
          ))}
        </dl>
      )}
    </div>
  );
}
