import { browserQueue } from '../../worker/browser';
import type { Job } from '../../worker/queue';

export const solverQueue = browserQueue('check');

/** Without Z3, so that cancelling it costs nothing and it never delays the next check. */
export const confirmQueue = browserQueue('confirm');

/** Apart from the check, so that it never delays one. It starts its own Z3 only for a model that needs it. */
export const doubtQueue = browserQueue('doubts');

/** Replacing Z3's worker takes about this long, so a job that is no longer wanted gets as long to end by itself. */
const GRACE_MILLISECONDS = 1500;

export function warmSolver(): void {
  solverQueue.run('check', 'warmUp', null);
}

/** The caller must ignore whatever the job still sends. */
export function abandon(job: Job<unknown>, warmAgain: () => void = warmSolver): void {
  const timer = setTimeout(() => {
    job.cancel();
    warmAgain();
  }, GRACE_MILLISECONDS);
  void job.outcome.then(() => clearTimeout(timer));
}
