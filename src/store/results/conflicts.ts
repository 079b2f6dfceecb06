// Keeps the open model's conflicts found. They are put on the model itself, with no undo step, so that the
// diagram and every analysis have them.
import { searchConflicts } from '../../api/measures/withConflicts';
import { foundIn, withFound, type FoundConflicts } from '../../model/measures/found';
import { arithmeticOf } from '../../model/measures/reading';
import type { Model } from '../../model/types';
import { currentModel, useDocument } from '../document';
import { createJob } from './job';
import { rewarmAfter, SOLVER_GRACE_MILLISECONDS, solverQueue } from './queues';

const job = createJob<Model, FoundConflicts>({
  run: async (model, { signal }) => ({
    status: 'done',
    value: await rewarmAfter(signal, searchConflicts(model, { queue: solverQueue, signal })),
  }),
  holds: (model, open) => arithmeticOf(model).key === arithmeticOf(open).key,
  whenStale: 'drop',
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

/** Searches again, as after a search that was stopped. */
export async function findConflicts(): Promise<void> {
  const outcome = await job.start(currentModel());
  if (outcome?.status === 'done') useDocument.setState({ model: withFound(currentModel(), outcome.value) });
}

/** A stopped search blocks goals until it is run again, and whoever asks for a verdict wants that. */
export function retryUnfinishedSearch(): void {
  if (foundIn(currentModel())?.unfinished.length && !job.useStore.getState().asked) void findConflicts();
}

export const cancelConflicts = job.cancel;

export function useSeekingConflicts(): boolean {
  return job.useStore(({ asked }) => asked !== undefined);
}

useDocument.subscribe(() => {
  if (!foundIn(currentModel()) && !job.useStore.getState().asked) void findConflicts();
});
