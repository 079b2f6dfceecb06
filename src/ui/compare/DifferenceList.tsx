import { useState, type ReactNode } from 'react';
import { eventCaption } from '../../analysis/check/wording';
import {
  CHANGE_WORDS,
  CHANGES,
  describeDifference,
  type Change,
  type Difference,
} from '../../analysis/compare/difference';
import { listMore, type Question, type SideName } from '../../store/results/compare';
import { Banner, Button, EmptyState, Segmented, VirtualList } from '../kit';

/** A cut set, in the names of the tree that it comes from. */
export interface Chosen {
  readonly side: SideName;
  readonly set: readonly string[];
}

interface Props {
  readonly question: Question;
  readonly difference: Difference;
  readonly chosen: Chosen | undefined;
  readonly onChoose: (chosen: Chosen | undefined) => void;
  /** Controls for the end of the toolbar. */
  readonly children: ReactNode;
}

export function DifferenceList({ question, difference, chosen, onChoose, children }: Props): ReactNode {
  const [change, setChange] = useState<Change>(CHANGES.find((it) => difference[it].count > 0n) ?? 'common');
  const { count, sets } = difference[change];
  const side = change === 'removed' ? 'original' : 'revised';
  const options = CHANGES.map((value) => ({
    value,
    label: `${CHANGE_WORDS[value].title} (${difference[value].count.toLocaleString('en-US')})`,
  }));
  const tone =
    difference.newWays.count > 0n
      ? 'error'
      : difference.inconsistent.length > 0
        ? 'warning'
        : difference.relation === 'identical'
          ? 'success'
          : 'info';
  return (
    <>
      <Banner tone={tone}>
        <strong>{describeDifference(difference)}</strong>
      </Banner>
      <div className="toolbar">
        <Segmented label="Cut sets to list" value={change} options={options} onChange={setChange} />
        <span className="grow muted ellipsis">{CHANGE_WORDS[change].meaning}</span>
        {sets.length < count && (
          <Button onClick={() => listMore(change)}>List more than {sets.length}</Button>
        )}
        {children}
      </div>
      {sets.length === 0 ? (
        <EmptyState title="There are none" />
      ) : (
        <VirtualList key={change} items={sets} role="group" aria-label={CHANGE_WORDS[change].title}>
          {(set) => (
            <button
              type="button"
              className="list-row"
              aria-current={set === chosen?.set}
              onClick={() => onChoose(set === chosen?.set ? undefined : { side, set })}
            >
              <span className="compare-order muted">Order {set.length}</span>
              <span className="grow">
                {set.map((name) => eventCaption(question[side].model, name)).join(' ∧ ') ||
                  'No fault is needed'}
              </span>
            </button>
          )}
        </VirtualList>
      )}
    </>
  );
}
