import { useMemo, type ReactNode } from 'react';
import { pairsOf } from '../../derive/behaviour/tree/pairing';
import type { Dcca } from '../../derive/behaviour/types';
import { setText, sizeTitle } from '../../derive/behaviour/wording';
import { useModel } from '../../store/document';
import { useBehaviour } from '../../store/results/behaviour';
import { ChoiceList } from '../check/ChoiceList';

export interface SetsProps {
  readonly dcca: Dcca;
  readonly stale: boolean;
}

/** The label of the event that stands for each fault, where it has one. */
export function useFaultLabels(faults: readonly string[]): ReadonlyMap<string, string> {
  const model = useModel();
  return useMemo(
    () =>
      new Map(
        [...pairsOf(model, faults)].map(([event, fault]) => [fault, model.events.get(event)?.label ?? '']),
      ),
    [model, faults],
  );
}

export function showWitness(shown: readonly string[] | undefined): void {
  useBehaviour.setState({ shown });
}

export function FaultNames({
  set,
  labels,
}: {
  readonly set: readonly string[];
  readonly labels: ReadonlyMap<string, string>;
}): ReactNode {
  const described = set.every((fault) => labels.get(fault));
  return (
    <span className="behaviour-set grow">
      <span className="mono">{setText(set)}</span>
      {described && set.length > 0 && (
        <span className="muted">{set.map((fault) => labels.get(fault)).join(' + ')}</span>
      )}
    </span>
  );
}

export function SetList({ dcca: { criticalSets, faults }, stale }: SetsProps): ReactNode {
  const shown = useBehaviour((state) => state.shown);
  const labels = useFaultLabels(faults);
  const { firsts, chosen } = useMemo(() => {
    const key = JSON.stringify(shown);
    return {
      firsts: new Set(criticalSets.filter((set, i) => set.length !== criticalSets[i - 1]?.length)),
      chosen: criticalSets.findIndex(
        (set) => set.length === shown?.length && set[0] === shown[0] && JSON.stringify(set) === key,
      ),
    };
  }, [criticalSets, shown]);
  if (criticalSets.length === 0) return null;
  return (
    <>
      <ChoiceList
        label="Minimal critical sets"
        items={criticalSets}
        chosen={stale ? -1 : chosen}
        rowHeight={40}
        onChoose={showWitness}
        isDisabled={() => stale}
      >
        {(set) => (
          <>
            <span className={firsts.has(set) ? 'behaviour-size' : 'behaviour-size repeated'}>
              {sizeTitle(set.length)}
            </span>
            <FaultNames {...{ set, labels }} />
          </>
        )}
      </ChoiceList>
      {!stale && !shown && (
        <p className="behaviour-hint muted">Choose a set to see its shortest run to the hazard.</p>
      )}
    </>
  );
}
