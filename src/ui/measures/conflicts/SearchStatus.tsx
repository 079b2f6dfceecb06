import { useEffect, useState, type ReactNode } from 'react';
import { foundIn } from '../../../model/measures/found';
import { conflictCountText, gapsInConflicts } from '../../../model/measures/standing';
import type { Model } from '../../../model/types';
import { cancelConflicts, findConflicts, useSeekingConflicts } from '../../../store/results/conflicts';
import { Banner, Button, Progress, Tag } from '../../kit';
import { showMeasures } from '../focus';

/** A search that ends sooner is not worth a progress bar. */
const SLOW_MILLISECONDS = 1000;

function useIsSlow(isRunning: boolean, model: Model): boolean {
  const [slowSince, setSlowSince] = useState<Model>();
  if (!isRunning && slowSince) setSlowSince(undefined);
  useEffect(() => {
    const timer = isRunning ? setTimeout(() => setSlowSince(model), SLOW_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [isRunning, model]);
  return isRunning && slowSince !== undefined;
}

interface SearchStatusProps {
  readonly model: Model;
  /** Conflicts of an earlier state are on show. */
  readonly hasEarlier: boolean;
}

/** How many conflicts there are, and anything that keeps that from being known. */
export function SearchStatus({ model, hasEarlier }: SearchStatusProps): ReactNode {
  const found = foundIn(model);
  const isRunning = useSeekingConflicts();
  const isSlow = useIsSlow(isRunning, model);
  const gaps = found ? gapsInConflicts(model) : [];
  const count = model.measures?.length ?? 0;
  const law = found?.contradiction?.[0];
  const isStopped = !isRunning && found !== undefined && found.unfinished.length > 0;
  const isClear = found?.conflicts.length === 0 && gaps.length === 0;
  const tone = !found ? 'neutral' : gaps.length > 0 ? 'warning' : isClear ? 'success' : 'conflict';
  const text = found ? conflictCountText(model) : hasEarlier ? 'Out of date' : 'Searching…';
  return (
    <>
      <header className="conflicts-header row">
        <h2 className="section-title">Conflicts</h2>
        <span role="status">{count > 0 && <Tag tone={tone}>{text}</Tag>}</span>
        {/* A formula is unreadable for most of its typing, so this takes no room of its own. */}
        {!isStopped && law === undefined && (
          <span className="muted conflicts-gap" title={gaps.join(' ')}>
            {gaps.join(' ')}
          </span>
        )}
      </header>
      {isSlow && (
        <div className="conflicts-note">
          <Progress label="Searching for conflicts" onCancel={cancelConflicts} />
        </div>
      )}
      {isStopped && (
        <Banner tone="warning" actions={<Button onClick={() => void findConflicts()}>Retry</Button>}>
          {gaps.join(' ')} The goals above these measures stay unknown.
        </Banner>
      )}
      {law !== undefined && (
        <Banner tone="warning" actions={<Button onClick={() => showMeasures({ law })}>Show the law</Button>}>
          {gaps.join(' ')}
        </Banner>
      )}
      {isClear && (
        <p className="conflicts-note muted">
          {count === 0
            ? 'Measures whose demands cannot hold together appear here, with the reason.'
            : `${count === 1 ? 'The demand can' : 'All demands can'} be met${count === 1 ? '' : ' at once'}, so no measure can be overruled.`}
        </p>
      )}
    </>
  );
}
