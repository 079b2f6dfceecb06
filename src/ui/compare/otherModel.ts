// Brings a file or a snapshot to one side of the comparison.
import { withConflicts } from '../../api/measures/withConflicts';
import { openImportWarnings } from '../../model/caveats';
import { foundIn, noneFound, withFound } from '../../model/measures/found';
import type { Model } from '../../model/types';
import { notify } from '../../store/notices';
import type { OtherModel } from '../../store/results/compare';
import { solverQueue } from '../../store/results/queues';
import { snapshotModel } from '../../store/storage/actions';
import type { Snapshot } from '../../store/storage/layout';
import { formatTime } from '../../store/storage/state';
import { whyNot } from '../../worker/outcome';
import { queue, runFileJob } from '../files/job';
import { snapshotTitle } from '../storage/wording';

/** A search that is cancelled leaves the goals above its measures unknown. */
async function ready(model: Model): Promise<Model> {
  if (foundIn(model)) return model;
  const outcome = await runFileJob('Searching for conflicts', async ({ signal }) => ({
    status: 'done',
    value: await withConflicts(model, { queue: solverQueue, signal }),
  }));
  return outcome.status === 'done' ? outcome.value : withFound(model, noneFound(model, whyNot(outcome)));
}

/** Undefined if nothing was read. The reason has then been shown. */
export async function modelInFiles(files: readonly File[]): Promise<OtherModel | undefined> {
  const name = files[0]?.name;
  if (name === undefined) return undefined;
  const outcome = await runFileJob(`Reading ${name}`, (controls) =>
    queue.run('files', 'read', { files, base: undefined }, controls),
  );
  if (outcome.status !== 'done') {
    if (outcome.status !== 'cancelled') notify('error', whyNot(outcome));
    return undefined;
  }
  const { model, notices } = outcome.value;
  // The warnings that the model keeps stand beside its tree.
  for (const { message, affectsResults } of notices)
    if (affectsResults && !openImportWarnings(model).includes(message)) notify('warning', message);
  return { name, model: await ready(model) };
}

export async function modelInSnapshot(snapshot: Snapshot): Promise<OtherModel> {
  return {
    name: `${snapshotTitle(snapshot)} (snapshot of ${formatTime(snapshot.savedAt)})`,
    model: await ready(await snapshotModel(snapshot)),
    isSnapshot: true,
  };
}
