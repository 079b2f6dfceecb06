import type { ReactNode } from 'react';
import { eventCaption } from '../../analysis/check/wording';
import { CHANGE_WORDS, type Change, type Difference } from '../../analysis/compare/difference';
import type { SideName } from '../../model/revision/types';
import type { Question } from '../../store/results/compare';
import { EmptyState, VirtualList } from '../kit';

/** A cut set, in the names of the tree that it comes from. */
export interface ChosenSet {
  readonly side: SideName;
  readonly set: readonly string[];
}

interface Props {
  readonly question: Question;
  readonly difference: Difference;
  readonly change: Change;
  readonly chosen: ChosenSet | undefined;
  readonly onChoose: (chosen: ChosenSet | undefined) => void;
}

export function DifferenceList({ question, difference, change, chosen, onChoose }: Props): ReactNode {
  const { sets } = difference[change];
  const side = change === 'removed' ? 'original' : 'revised';
  if (sets.length === 0) return <EmptyState title="There are none" />;
  return (
    <VirtualList items={sets} role="group" aria-label={CHANGE_WORDS[change].title}>
      {(set) => (
        <button
          type="button"
          className="list-row"
          aria-current={set === chosen?.set}
          onClick={() => onChoose(set === chosen?.set ? undefined : { side, set })}
        >
          <span className="compare-order muted">Order {set.length}</span>
          <span className="grow">
            {set.map((name) => eventCaption(question[side].model, name)).join(' ∧ ') || 'No fault is needed'}
          </span>
        </button>
      )}
    </VirtualList>
  );
}
