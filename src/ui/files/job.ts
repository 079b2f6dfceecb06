import { create } from 'zustand';
import { browserLane } from '../../worker/browser';
import type { Job, Outcome } from '../../worker/lane';

interface RunningJob {
  readonly label: string;
  readonly fraction?: number;
  readonly cancel: () => void;
}

export const lane = browserLane('files');

/** The file that is being read or written, if there is one. */
export const useFileJob = create<{ readonly running?: RunningJob }>(() => ({}));

/** Shows the job's progress until it ends. It takes the place of one that is still running. */
export async function runFileJob<T>(
  label: string,
  start: (onProgress: (fraction: number) => void) => Job<T>,
): Promise<Outcome<T>> {
  useFileJob.getState().running?.cancel();
  const job = start((fraction) => useFileJob.setState({ running: { label, cancel, fraction } }));
  const cancel = (): void => job.cancel();
  useFileJob.setState({ running: { label, cancel } });
  const outcome = await job.outcome;
  if (useFileJob.getState().running?.cancel === cancel) useFileJob.setState({ running: undefined });
  return outcome;
}
