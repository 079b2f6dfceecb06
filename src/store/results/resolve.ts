// Resolve in the editor: it runs when asked, and its answer goes with the first edit that could change it.
import {
  withPriorities,
  type Pair,
  type Resolution,
  type Resolved,
} from '../../analysis/measures/resolve/types';
import { resolveModel } from '../../api/measures/resolveModel';
import { sameLogic } from '../../model/changes';
import type { Model } from '../../model/types';
import { currentModel, edit } from '../document';
import { showPanel } from '../view';
import { chooseViolation, showGoal, useCheck } from './check';
import { runCheck } from './checkRun';
import { leaveDoubts } from './chosenDoubt';
import { createJob } from './job';
import { confirmQueue, rewarmAfter, SOLVER_GRACE_MILLISECONDS, solverQueue } from './queues';

const job = createJob<Model, Resolved, string>({
  async run(model, { signal, dropped, onUpdate }) {
    const stages = {
      check: { queue: solverQueue, signal },
      confirm: { queue: confirmQueue, signal: AbortSignal.any([signal, dropped]) },
    };
    return { status: 'done', value: await rewarmAfter(signal, resolveModel(model, {}, stages, onUpdate)) };
  },
  holds: sameLogic,
  whenStale: 'drop',
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

export const useResolve = job.useStore;
export const cancelResolve = job.cancel;

export function startResolve(): void {
  void job.start(currentModel());
}

/** One undo step. Resolve then runs again, so that what remains is shown of the model as it now is. */
export function applyResolution(resolution: Resolution): void {
  if (job.current() && edit('Apply priorities', (model) => withPriorities(model, resolution))) startResolve();
}

/** Lights a violation in the tree, after a check if there is no current one. */
export function showPair({ goal, fault }: Pair): void {
  const light = (): boolean => {
    const { goals, stale } = useCheck.getState();
    const violation = goals.find(({ top }) => top === goal)?.violations.find((it) => it.fault === fault);
    if (violation && !stale) chooseViolation(goal, violation);
    return violation !== undefined && !stale;
  };
  showPanel('violations');
  leaveDoubts();
  if (light()) return;
  runCheck({ lightsFirst: false });
  const stop = useCheck.subscribe(({ phase }) => {
    if (phase !== 'idle' && phase !== 'confirming') return;
    stop();
    // A goal that fails without a fault lists no other violation.
    if (!light()) showGoal(goal);
  });
}
