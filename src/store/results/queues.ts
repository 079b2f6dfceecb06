import { browserQueue } from '../../worker/browser';

export const solverQueue = browserQueue('check');

/** Without Z3, so that cancelling it costs nothing and it never delays the next check. */
export const confirmQueue = browserQueue('confirm');

/** Apart from the check, so that it never delays one. It starts its own Z3 only for a model that needs it. */
export const doubtQueue = browserQueue('doubts');

/** For the verdicts of named trees that are no goals, which must delay neither the goals' nor their doubts. */
export const treeQueue = browserQueue('trees');

/** Replacing Z3's worker takes about this long, so a job that is no longer wanted gets as long to end by itself. */
export const SOLVER_GRACE_MILLISECONDS = 1500;

export function warmSolver(): void {
  void solverQueue.run('check', 'warmUp', null);
}

/** Work that was stopped has taken Z3 with it, so the next is started ahead of need. */
export function rewarmAfter<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return work.finally(() => signal.aborted && warmSolver());
}
