import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { problemsOf } from '../../model/problems';
import { useModel } from '../../store/document';
import { revealEvent } from '../../store/view';
import { EmptyState, ToneIcon, VirtualList } from '../kit';

export function ProblemsPanel(): ReactNode {
  const problems = problemsOf(useModel());
  if (problems.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="Nothing is unfinished">
        Empty gates, impossible votes and incomplete dependencies would be listed here.
      </EmptyState>
    );
  }
  return (
    <VirtualList items={problems}>
      {({ severity, message, events: [event] }) => (
        <button type="button" className="list-row" onClick={() => event !== undefined && revealEvent(event)}>
          <ToneIcon tone={severity} />
          <span className="grow">{message}</span>
          <span className="muted">
            {severity === 'error' ? 'Blocks the goals that it touches' : 'Warning'}
          </span>
        </button>
      )}
    </VirtualList>
  );
}
