import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ModelChange, Sides, TouchedGoal } from '../../model/revision/types';
import { changeTitle, changeValues, touchedCaption, touchTitle } from '../../model/revision/wording';
import type { Model } from '../../model/types';
import { compareTouched, type Question } from '../../store/results/compare';
import { EmptyState, VirtualList } from '../kit';

interface ChangeListProps {
  readonly label: string;
  readonly changes: readonly ModelChange[];
  readonly chosen: ModelChange | undefined;
  readonly onChoose: (change: ModelChange | undefined) => void;
}

export function ChangeList({ label, changes, chosen, onChoose }: ChangeListProps): ReactNode {
  if (changes.length === 0) return <EmptyState title="There are none" />;
  return (
    <VirtualList items={changes} role="group" aria-label={label}>
      {(change) => {
        const { original, revised } = changeValues(change);
        return (
          <button
            type="button"
            className="list-row change-row"
            aria-current={change === chosen}
            onClick={() => onChoose(change === chosen ? undefined : change)}
          >
            <span>{change.caption}</span>
            <strong>{changeTitle(change)}</strong>
            <span className="change-values">
              {original && <span className="muted">{original}</span>}
              {original && revised && <ArrowRight role="img" aria-hidden={false} aria-label="became" />}
              {revised && <span>{revised}</span>}
            </span>
          </button>
        );
      }}
    </VirtualList>
  );
}

interface TouchedListProps {
  readonly label: string;
  readonly touched: readonly TouchedGoal[];
  readonly question: Question;
}

/** Choosing a goal that both models have compares it. */
export function TouchedList({
  label,
  touched,
  question: { original, revised },
}: TouchedListProps): ReactNode {
  const models: Sides<Model> = { original: original.model, revised: revised.model };
  return (
    <VirtualList items={touched} role="group" aria-label={label}>
      {(goal) => {
        const cells = (
          <>
            <span className="compare-touch muted">{touchTitle(goal)}</span>
            <span className="grow">{touchedCaption(goal, models)}</span>
          </>
        );
        return goal.original === undefined || goal.revised === undefined ? (
          <div className="list-row compare-inert">{cells}</div>
        ) : (
          <button
            type="button"
            className="list-row"
            aria-current={goal.original === original.top && goal.revised === revised.top}
            onClick={() => compareTouched(goal)}
          >
            {cells}
          </button>
        );
      }}
    </VirtualList>
  );
}
