import { create } from 'zustand';
import { browserQueue } from '../../worker/browser';
import type { Job, JobOutcome } from '../../worker/queue';

interface RunningJob {
  readonly label: string;
  readonly fraction?: number;
  readonly cancel: () => void;
}

export const queue = browserQueue('files');

/** The file that is being read or written, if there is one. */
export const useFileJob = create<{ readonly running?: RunningJob }>(() => ({}));

/** Shows the job's progress until it ends. It takes the place of one that is still running. */
export async function runFileJob<T>(
  label: string,
  start: (onProgress: (fraction: number) => void) => Job<T>,
): Promise<JobOutcome<T>> {
  useFileJob.getState().running?.cancel();
  const job = start((fraction) => useFileJob.setState({ running: { label, cancel, fraction } }));
  const cancel = (): void => job.cancel();
  useFileJob.setState({ running: { label, cancel } });
  const outcome = await job.outcome;
  if (useFileJob.getState().running?.cancel === cancel) useFileJob.setState({ running: undefined });
  return outcome;
}
