import { browserLane } from '../worker/browser';
import type { Job } from '../worker/lane';

export const solverLane = browserLane('check');

/** Without Z3, so that cancelling it costs nothing and it never delays the next check. */
export const confirmLane = browserLane('confirm');

/** Replacing Z3's worker takes about this long, so a job that is no longer wanted gets as long to end by itself. */
const GRACE_MILLISECONDS = 1500;

export function warmSolver(): void {
  solverLane.run('check', 'warmUp', null);
}

/** The caller must ignore whatever the job still sends. */
export function abandon(job: Job<unknown>): void {
  const timer = setTimeout(() => {
    job.cancel();
    warmSolver();
  }, GRACE_MILLISECONDS);
  void job.outcome.then(() => clearTimeout(timer));
}
