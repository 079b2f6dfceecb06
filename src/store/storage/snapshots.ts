import { keysOf, newId, openDatabase, write, type Snapshot } from './layout';
import type { Sealed } from './sealed';
import { surplusOf } from './thinning';

/** The newest first. */
export async function listSnapshots(model: string): Promise<Snapshot[]> {
  const snapshots = await (await openDatabase()).getAll('snapshots', keysOf(model));
  return snapshots.sort((a, b) => b.savedAt - a.savedAt);
}

export function putSnapshot(described: Omit<Snapshot, 'id' | 'size'>, sealed: Sealed): Promise<void> {
  const snapshot = { ...described, id: newId(), size: sealed.text.length };
  return write(async (transaction) => {
    const snapshots = transaction.objectStore('snapshots');
    const texts = transaction.objectStore('texts');
    const others = await snapshots.getAll(keysOf(snapshot.model));
    const repeats = ({ kind, savedAt, size }: Snapshot): boolean =>
      kind === snapshot.kind && savedAt === snapshot.savedAt && size === snapshot.size;
    if (others.some(repeats)) return;
    await snapshots.put(snapshot);
    await texts.put(sealed, [snapshot.model, snapshot.id]);
    for (const { model, id } of surplusOf([...others, snapshot])) {
      await snapshots.delete([model, id]);
      await texts.delete([model, id]);
    }
  });
}

export function eraseSnapshot({ model, id }: Snapshot): Promise<void> {
  return write(async (transaction) => {
    await transaction.objectStore('snapshots').delete([model, id]);
    await transaction.objectStore('texts').delete([model, id]);
  });
}
