import { COPIES, openDatabase, type ModelEntry, type Snapshot } from './layout';
import { readEntry } from './models';
import { isIntact, seal, type Sealed } from './sealed';
import { listSnapshots, putSnapshot } from './snapshots';

/** The best text that is left of a model. */
export interface Loaded {
  readonly entry: ModelEntry | undefined;
  readonly sealed: Sealed;
  /** What stood in for an autosave that was damaged. */
  readonly fallback?: 'spare' | Snapshot;
}

/** Whatever is stored, intact or not. */
export async function readSlot(model: string, slot: string): Promise<Partial<Sealed> | undefined> {
  const database = await openDatabase();
  return database.get('texts', [model, slot]).catch(() => undefined);
}

/** Sets aside what is left of the autosave, which may still be mended by hand, before it is overwritten. */
async function keepDamaged(id: string, entry: ModelEntry | undefined): Promise<void> {
  const texts = await Promise.all(COPIES.map(async (slot) => (await readSlot(id, slot))?.text));
  for (const text of new Set(texts)) {
    if (typeof text !== 'string' || text === '') continue;
    const { events = 0, savedAt = Date.now() } = entry ?? {};
    await putSnapshot({ model: id, kind: 'damaged', name: '', events, savedAt }, seal(text));
  }
}

export async function loadText(id: string): Promise<Loaded> {
  // The entry is read first. If another tab saves in between, the stamp is too old, which overwrites nothing.
  const entry = await readEntry(id);
  for (const slot of COPIES) {
    const sealed = await readSlot(id, slot);
    if (isIntact(sealed)) return { entry, sealed, ...(slot === 'spare' && { fallback: slot }) };
  }
  await keepDamaged(id, entry);
  const snapshots = await listSnapshots(id);
  for (const snapshot of snapshots.filter(({ kind }) => kind !== 'damaged')) {
    const sealed = await readSlot(id, snapshot.id);
    if (isIntact(sealed)) return { entry, sealed, fallback: snapshot };
  }
  throw new Error(
    entry || snapshots.length > 0
      ? 'Its autosave is damaged, and it has no snapshot to fall back on. What is left of it can be downloaded from its snapshots.'
      : 'It is no longer in this browser.',
  );
}
