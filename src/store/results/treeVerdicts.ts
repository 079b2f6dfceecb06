// The verdicts of the named trees that are no goals. They are found after the goals', in the same three steps.
import { create } from 'zustand';
import { unchecked } from '../../analysis/check/results';
import type { GoalCheck } from '../../analysis/check/types';
import { NOT_SEARCHED, safeTops, stillOpen } from '../../analysis/doubts/results';
import { sameDoubts } from '../../analysis/doubts/suspects';
import type { DoubtSearch } from '../../analysis/doubts/types';
import { runCheck, type CheckQuestion, type CheckRun } from '../../api/check/runCheck';
import { searchDoubts, type DoubtQuestion } from '../../api/check/searchDoubts';
import { sameList, sameLogic } from '../../model/changes';
import { goalsOf } from '../../model/graph';
import { memoize } from '../../model/memo';
import { namedTreesOf } from '../../model/trees';
import type { Model } from '../../model/types';
import { whyNot } from '../../worker/outcome';
import { openTreeOf } from '../canvas/pageChoice';
import { useCanvas } from '../canvas/state';
import { currentModel, useDocument } from '../document';
import { useGoal } from '../goal';
import { notify } from '../notices';
import { useCheck } from './check';
import { createJob, valueOf } from './job';
import { SOLVER_GRACE_MILLISECONDS, treeQueue } from './queues';

/** Leaves the processor to the goals' doubts, and to the next edit. */
const DELAY_MILLISECONDS = 400;

interface TreeVerdicts {
  /** By top. Only ever those of the open model. */
  readonly verdicts: ReadonlyMap<string, GoalCheck>;
  readonly search: DoubtSearch;
  /** The part of it that the model does not answer. */
  readonly open: DoubtSearch;
  readonly phase: 'idle' | 'checking' | 'doubting';
}

export const useTreeVerdicts = create<TreeVerdicts>(() => ({
  verdicts: new Map(),
  search: NOT_SEARCHED,
  open: NOT_SEARCHED,
  phase: 'idle',
}));

export const innerTreesOf = memoize((model: Model): readonly string[] => {
  const goals = new Set(goalsOf(model));
  return [...namedTreesOf(model).keys()].filter((top) => !goals.has(top));
});

const checkJob = createJob<CheckQuestion, CheckRun, CheckRun>({
  async run(question, { signal, dropped, onUpdate }) {
    const stages = { check: { queue: treeQueue, signal }, confirm: { queue: treeQueue, signal } };
    const value = await runCheck(question, stages, onUpdate);
    const stop = value.stop ?? value.unconfirmed;
    if (stop && stop.status !== 'cancelled' && !dropped.aborted)
      notify('warning', `The check of the other trees did not finish. ${whyNot(stop)}`);
    return { status: 'done', value };
  },
  holds: ({ model }, open) => sameList(innerTreesOf(model), innerTreesOf(open)) && sameLogic(model, open),
  whenStale: 'drop',
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

/** The check, if it has run to its end for the open model. */
function finished(): CheckRun | undefined {
  const run = valueOf(checkJob.current());
  return run && !run.stop && !run.unconfirmed ? run : undefined;
}

const doubtJob = createJob<DoubtQuestion, DoubtSearch>({
  run: async (question, { signal }) => ({
    status: 'done',
    value: await searchDoubts(question, { queue: treeQueue, signal }),
  }),
  holds({ model, safe }, open) {
    const run = finished();
    return run !== undefined && sameList(safe, safeTops(run.goals)) && sameDoubts(model, open);
  },
  watches: [checkJob.useStore],
  whenStale: 'drop',
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

/** A tree without a verdict stays the same object, so that the others' progress redraws nothing. */
const withoutVerdict = memoize(
  (model: Model) => new Map(innerTreesOf(model).map((top) => [top, unchecked(top)])),
);

/** The open tree, and the one that the panels are about, are listed and marked as the goals are. */
function listTreesInView(): void {
  const model = currentModel();
  const { model: checked, trees: before } = useCheck.getState();
  const inner = checked ? innerTreesOf(model) : [];
  const inView =
    inner.length > 0 ? [openTreeOf(model, useCanvas.getState().page), useGoal.getState().chosen] : [];
  const { verdicts } = useTreeVerdicts.getState();
  const trees = [...new Set(inView)].flatMap((top) =>
    top !== undefined && inner.includes(top) ? [verdicts.get(top) ?? withoutVerdict(model).get(top)!] : [],
  );
  if (!sameList(trees, before)) useCheck.setState({ trees });
}

function show(): void {
  const answer = checkJob.current();
  const goals = (valueOf(answer) ?? answer?.progress)?.goals ?? [];
  const search = valueOf(doubtJob.current());
  const [checking, doubting] = [checkJob, doubtJob].map((job) => job.useStore.getState().asked !== undefined);
  useTreeVerdicts.setState({
    verdicts: new Map(goals.map((goal) => [goal.top, goal])),
    search: search ?? NOT_SEARCHED,
    open: search ? stillOpen(currentModel(), search) : NOT_SEARCHED,
    phase: checking ? 'checking' : doubting ? 'doubting' : 'idle',
  });
  listTreesInView();
}

/** Starts whichever step is due. */
function follow(): void {
  const model = currentModel();
  const { model: checked, phase, stop } = useCheck.getState();
  if (checked === null) return;
  const { page } = useCanvas.getState();
  const tops = innerTreesOf(model).toSorted((a, b) => Number(b === page) - Number(a === page));
  const run = finished();
  if (run) {
    if (!doubtJob.current())
      void doubtJob.start({ model, safe: safeTops(run.goals) }, { delay: DELAY_MILLISECONDS });
  } else if (tops.length > 0 && phase === 'idle' && !stop && sameLogic(checked, model) && !checkJob.current())
    // The open tree comes first.
    void checkJob.start({ model, tops }, { delay: DELAY_MILLISECONDS });
  show();
}

export function cancelTreeVerdicts(): void {
  for (const job of [checkJob, doubtJob]) job.drop();
}

/** So that what was stopped is tried again. */
function forgetUnfinished(): void {
  if (!finished() && !checkJob.useStore.getState().asked) checkJob.clear();
  if (!valueOf(doubtJob.current())?.complete && !doubtJob.useStore.getState().asked) doubtJob.clear();
}

checkJob.useStore.subscribe(({ answer }) =>
  answer?.outcome?.status === 'done' && !answer.stale ? follow() : show(),
);
doubtJob.useStore.subscribe(show);

useCheck.subscribe(({ phase }, previous) => {
  if (phase === previous.phase) return;
  if (phase === 'starting') forgetUnfinished();
  follow();
});

useCanvas.subscribe(({ page }, previous) => page !== previous.page && listTreesInView());
useGoal.subscribe(listTreesInView);

useDocument.subscribe(({ model }, previous) => model !== previous.model && follow());
