import { GitFork, Link2, ListChecks, Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Outline } from '../../derive/behaviour/outline';
import { hazardGoal } from '../../derive/behaviour/tree/pairing';
import type { NeedlessSet } from '../../derive/behaviour/types';
import { setText, treeText } from '../../derive/behaviour/wording';
import { goalsOf } from '../../model/graph';
import { captionOf } from '../../model/model';
import { counted } from '../../model/words';
import { useModel } from '../../store/document';
import {
  cancelBehaviour,
  checkDrawnTree,
  editBehaviour,
  useSearch,
  useTreeComparison,
  type TreeComparison,
} from '../../store/results/behaviour';
import { Banner, Button, EmptyState, EventPicker, openDialog, Progress, Tag, VirtualList } from '../kit';
import { addMissing, showNeedless } from './actions';
import { PairingDialog } from './PairingDialog';
import { FaultNames, showWitness, useFaultLabels } from './SetList';

type Finding = { readonly missing: readonly string[] } | { readonly needless: NeedlessSet };

function Findings({ comparison: { check, dcca } }: { readonly comparison: TreeComparison }): ReactNode {
  const model = useModel();
  const labels = useFaultLabels(dcca.faults);
  const { goal, verdict, missing, needless, unpairedEvents } = check;
  const findings = useMemo(
    (): Finding[] => [
      ...missing.map((set) => ({ missing: set })),
      ...needless.map((set) => ({ needless: set })),
    ],
    [missing, needless],
  );
  const tone =
    verdict === 'incomplete'
      ? 'error'
      : verdict === 'complete' && dcca.warnings.length === 0
        ? 'success'
        : 'warning';
  const addAll = missing.length > 1 && (
    <Button onClick={() => addMissing(goal, dcca, missing)}>Add all {missing.length}</Button>
  );
  return (
    <>
      <Banner tone={tone} actions={addAll}>
        {treeText(check)}
      </Banner>
      {unpairedEvents.length > 0 && (
        <Banner tone="neutral">
          No fault stands for {counted(unpairedEvents.length, 'basic event')}, such as “
          {captionOf(model, unpairedEvents[0]!)}”. Pair the events that the state machine knows by another
          name.
        </Banner>
      )}
      <VirtualList role="list" aria-label="Findings" items={findings} rowHeight={44}>
        {(finding) => (
          <div role="listitem" className="behaviour-finding">
            {'missing' in finding ? (
              <>
                <Tag tone="error">Missing</Tag>
                <FaultNames set={finding.missing} labels={labels} />
                <Button variant="quiet" onClick={() => showWitness(finding.missing)}>
                  Show the run
                </Button>
                <Button icon={Plus} onClick={() => addMissing(goal, dcca, [finding.missing])}>
                  Add to the tree
                </Button>
              </>
            ) : (
              <>
                <Tag tone="warning">Needless</Tag>
                <span className="behaviour-set grow">
                  <span className="mono">{setText(finding.needless.faults)}</span>
                  <span className="muted">
                    {finding.needless.events.map((event) => captionOf(model, event)).join(' + ')}
                  </span>
                </span>
                <Button onClick={() => showNeedless(goal, finding.needless)}>Show on the diagram</Button>
              </>
            )}
          </div>
        )}
      </VirtualList>
    </>
  );
}

function Verdict(): ReactNode {
  const search = useSearch();
  const { comparison, comparing } = useTreeComparison();
  if (comparing) {
    return (
      <div className="toolbar">
        <Progress label="Comparing the cut sets" onCancel={cancelBehaviour} />
      </div>
    );
  }
  if (comparison && !comparison.stale) return <Findings comparison={comparison} />;
  if (search?.activity !== undefined) return null;
  const again = comparison && <Button onClick={() => void checkDrawnTree()}>Check again</Button>;
  return (
    <EmptyState
      icon={ListChecks}
      title={comparison ? 'The last check is out of date' : 'Not checked yet'}
      actions={again}
    >
      Check my tree lists the critical sets that the tree misses, and the cut sets that no run bears out.
    </EmptyState>
  );
}

export function TreeCheckPanel({ outline }: { readonly outline: Outline | undefined }): ReactNode {
  const model = useModel();
  const goal = hazardGoal(model, outline?.hazard?.trim());
  if (goal === undefined && goalsOf(model).length === 0) {
    return (
      <EmptyState icon={GitFork} title="There is no tree to check">
        Draw one in the Tree view, or generate one from the critical sets.
      </EmptyState>
    );
  }
  return (
    <>
      <div className="toolbar">
        <span className="muted">Goal</span>
        <EventPicker
          label="Goal that stands for the hazard"
          hideLabel
          className="grow"
          placeholder="Choose the gate that stands for the hazard…"
          model={model}
          value={goal}
          filter={({ kind }) => kind === 'gate'}
          onChange={(name) => editBehaviour('Choose the goal for the hazard', { goal: name })}
        />
        <Button
          icon={Link2}
          disabled={!outline || goal === undefined}
          onClick={() => openDialog(<PairingDialog goal={goal!} faults={outline!.faults} />)}
        >
          Pair events…
        </Button>
      </div>
      {goal !== undefined && <Verdict />}
    </>
  );
}
