import { ListTree, RefreshCw, TriangleAlert } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { Query } from '../../analysis/numbers/types';
import { PHASE_TITLES } from '../../analysis/numbers/wording';
import { goalsOf } from '../../model/graph';
import { foundIn } from '../../model/measures/found';
import { captionOf } from '../../model/model';
import { blockersOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { useModel } from '../../store/document';
import { chooseGoal, currentGoal, useGoal } from '../../store/goal';
import { cancelConflicts } from '../../store/results/conflicts';
import type { Analysis, AnalysisState } from '../../store/results/numbers/analysis';
import { pauseFor } from '../../store/results/numbers/settings';
import { showPanel } from '../../store/view';
import { Banner, Button, EmptyState, EventPicker, Progress } from '../kit';
import './numbers.css';

function GatePicker({ model, top }: { readonly model: Model; readonly top: string | undefined }): ReactNode {
  return (
    <div className="numbers-picker">
      <EventPicker
        label="Goal or gate"
        hideLabel
        model={model}
        first={goalsOf(model)}
        value={top}
        filter={({ kind }) => kind === 'gate'}
        onChange={chooseGoal}
      />
    </div>
  );
}

function progressLabel({ progress, result }: AnalysisState<unknown>): string {
  if (progress) return `${PHASE_TITLES[progress.phase]} (${Math.ceil(progress.memory / 2 ** 20)} MB)`;
  return result ? 'Working' : 'Solving';
}

interface AnalysisFrameProps<Result> {
  readonly analysis: Analysis<Result>;
  /** For the toolbar, after the choice of gate and at its far end. */
  readonly tools: ReactNode;
  readonly endTools: ReactNode;
  readonly children: (result: Result, query: Query, running: ReactNode) => ReactNode;
}

/** What both panels do: choose a gate, analyse it while they are open, and say why there is no current result. */
export function AnalysisFrame<Result>({
  analysis,
  tools,
  endTools,
  children,
}: AnalysisFrameProps<Result>): ReactNode {
  const { useStore, run, cancel } = analysis;
  const model = useModel();
  const state = useStore();
  const { query, result, stale, quick, running, progress, refusal } = state;
  const top = currentGoal(
    model,
    useGoal(({ chosen }) => chosen),
  );
  const blocker = top === undefined ? undefined : blockersOf(model, top)[0]?.message;
  const ready = top !== undefined && blocker === undefined;

  useEffect(() => {
    if (ready && !useStore.getState().query) run();
  }, [ready, query, run, useStore]);
  useEffect(() => {
    if (!ready || !stale || !quick) return undefined;
    const timer = setTimeout(run, pauseFor(model));
    return () => clearTimeout(timer);
  }, [ready, stale, quick, model, run]);

  if (top === undefined)
    return (
      <EmptyState icon={ListTree} title="There is no goal yet">
        Draw a gate with some inputs, and its results appear here.
      </EmptyState>
    );

  const busy = running && (
    <Progress label={progressLabel(state)} fraction={progress?.fraction} onCancel={cancel} />
  );
  const again = (
    <Button icon={RefreshCw} onClick={run}>
      Analyse again
    </Button>
  );
  const body = (): ReactNode => {
    if (blocker !== undefined && !foundIn(model))
      return (
        <div className="empty numbers-wait">
          <Progress label="Searching for conflicts" onCancel={cancelConflicts} />
        </div>
      );
    if (blocker !== undefined)
      return (
        <EmptyState
          icon={TriangleAlert}
          title={`"${captionOf(model, top)}" cannot be analysed yet`}
          actions={<Button onClick={() => showPanel('problems')}>Show the problems</Button>}
        >
          {blocker}
        </EmptyState>
      );
    if (refusal !== null)
      return (
        <EmptyState icon={TriangleAlert} title="There is no result" actions={again}>
          {refusal}
        </EmptyState>
      );
    if (result === null || !query) return <div className="empty numbers-wait">{busy}</div>;
    return (
      <div className="numbers-body" data-stale={stale}>
        <div className="numbers-columns" inert={stale}>
          {children(result, query, busy)}
        </div>
        {stale && (
          <Banner tone="warning" actions={again}>
            <strong>Stale.</strong> The model has changed since this result.
          </Banner>
        )}
      </div>
    );
  };
  return (
    <>
      <div className="toolbar numbers-toolbar">
        <GatePicker model={model} top={top} />
        {tools}
        <span className="grow" />
        {endTools}
      </div>
      {body()}
    </>
  );
}
