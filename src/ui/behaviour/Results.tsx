import { Activity, GitFork, ListChecks } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Outline } from '../../derive/behaviour/outline';
import type { Dcca, DccaRequest } from '../../derive/behaviour/types';
import { searchText } from '../../derive/behaviour/wording';
import { counted } from '../../model/words';
import {
  cancelBehaviour,
  checkDrawnTree,
  findSets,
  useBehaviour,
  useSearch,
  type BehaviourTab,
  type Search,
} from '../../store/results/behaviour';
import { Banner, Button, EmptyState, Progress, Segmented, type Choice, type Tone, Warnings } from '../kit';
import { generateFromSets } from './actions';
import { FmeaTable } from './FmeaTable';
import { SetList } from './SetList';
import { StateDiagram } from './StateDiagram';
import { TreeCheckPanel } from './TreeCheckPanel';

const TABS: readonly Choice<BehaviourTab>[] = [
  { value: 'sets', label: 'Critical sets' },
  { value: 'fmea', label: 'FMEA' },
  { value: 'tree', label: 'My tree' },
  { value: 'states', label: 'States' },
];

function toneOf({ error, complete, criticalSets, warnings }: Dcca): Tone {
  if (error || criticalSets[0]?.length === 0) return 'error';
  if (!complete) return 'warning';
  if (criticalSets.length > 0) return 'info';
  return warnings.length > 0 ? 'warning' : 'success';
}

function Status({
  search: { dcca, activity, stale },
  quiet,
}: {
  readonly search: Search;
  readonly quiet: boolean;
}): ReactNode {
  if (activity !== undefined) {
    return (
      <div className="toolbar">
        <Progress
          label={`${activity}; ${counted(dcca.criticalSets.length, 'set')} so far`}
          onCancel={cancelBehaviour}
        />
      </div>
    );
  }
  if (stale) {
    return (
      <Banner tone="warning" actions={<Button onClick={() => void findSets()}>Search again</Button>}>
        Out of date: the state machine, the hazard or the faults have changed.
      </Banner>
    );
  }
  return (
    <>
      {!(quiet && dcca.complete) && <Banner tone={toneOf(dcca)}>{searchText(dcca)}</Banner>}
      <Warnings label="Warnings" warnings={dcca.warnings} />
    </>
  );
}

export function Results({
  request,
  outline,
}: {
  readonly request: DccaRequest;
  readonly outline: Outline | undefined;
}): ReactNode {
  const search = useSearch();
  const tab = useBehaviour((state) => state.tab);
  const running = search?.activity !== undefined;
  const List = tab === 'sets' ? SetList : FmeaTable;
  return (
    <>
      <div className="toolbar">
        <Segmented
          label="Result"
          value={tab}
          options={TABS}
          onChange={(next) => useBehaviour.setState({ tab: next })}
        />
        <span className="grow" />
        <Button icon={GitFork} disabled={running} onClick={() => void generateFromSets()}>
          Generate tree
        </Button>
        <Button icon={ListChecks} disabled={running} onClick={() => void checkDrawnTree()}>
          Check my tree
        </Button>
      </div>
      {search && (tab !== 'states' || running) && <Status search={search} quiet={tab === 'tree'} />}
      {tab === 'states' && <StateDiagram {...{ request, outline }} />}
      {tab === 'tree' && <TreeCheckPanel outline={outline} />}
      {(tab === 'sets' || tab === 'fmea') &&
        (search ? (
          !search.dcca.error && <List dcca={search.dcca} stale={search.stale} />
        ) : (
          <EmptyState icon={Activity} title="No search yet">
            Find critical sets lists every smallest set of faults with which some run, of any length, reaches
            the hazard.
          </EmptyState>
        ))}
    </>
  );
}
