import { compareWithEarlier, type OtherModel } from '../../store/results/compare';
import { openStored } from '../../store/storage/actions';
import type { Snapshot } from '../../store/storage/layout';
import { useStorage } from '../../store/storage/state';
import { showMode } from '../../store/view';
import { modelInSnapshot } from './otherModel';

export function showChangesSince(earlier: OtherModel): void {
  compareWithEarlier(earlier);
  showMode('compare');
}

/** Opens the snapshot's model first, if another is open. */
export async function showChangesSinceSnapshot(snapshot: Snapshot): Promise<void> {
  const earlier = await modelInSnapshot(snapshot);
  await openStored(snapshot.model);
  if (useStorage.getState().openId !== snapshot.model) throw new Error('Another model was opened meanwhile.');
  showChangesSince(earlier);
}
