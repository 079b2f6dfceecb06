import { useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import { createJob, type RunControls } from '../../store/results/job';
import { browserQueue } from '../../worker/browser';
import { CANCELLED, type JobOutcome } from '../../worker/outcome';

export const queue = browserQueue('files');

type Work<T> = (controls: RunControls<number>) => Promise<JobOutcome<T>>;

/** The file that is being read or written. Its progress is the share that is done. */
export const fileJob = createJob<{ label: string; work: Work<unknown> }, unknown, number>({
  run: ({ work }, controls) => work(controls),
  holds: null,
  outlivesDocument: true,
});

/** Shows the job's progress until it ends. It takes the place of one that is still running. */
export async function runFileJob<T>(label: string, work: Work<T>): Promise<JobOutcome<T>> {
  const outcome = (await fileJob.start({ label, work })) as JobOutcome<T> | undefined;
  if (!outcome) return CANCELLED;
  // The store would else hold on to a large file.
  if (!fileJob.useStore.getState().asked) fileJob.clear();
  return outcome;
}

/** Says why something was not opened. */
export function refuse(reason: string): false {
  notify(
    'error',
    `${reason}${useDocument.getState().origin.kind === 'start' ? '' : ' The open model is unchanged.'}`,
  );
  return false;
}
