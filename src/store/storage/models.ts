import { COPIES, keysOf, openDatabase, write, type ModelEntry } from './layout';
import type { Sealed } from './sealed';

/** One state of a model, ready to be stored. */
export interface PendingSave extends Omit<ModelEntry, 'size' | 'checksum'> {
  readonly sealed: Sealed;
  /** The stamps of the saves that it builds on. It overwrites no other. */
  readonly bases: readonly string[];
}

interface Placed {
  readonly id: string;
  readonly stamp: string;
  /** Another tab had saved the model meanwhile, so the draft became a model of its own. */
  readonly forked: boolean;
}

export const FORK_SOURCE = 'Kept apart from another tab’s edits';

function isEntry(entry: Partial<ModelEntry> | null | undefined): entry is ModelEntry {
  return (
    [entry?.stamp, entry?.title, entry?.source].every((field) => typeof field === 'string') &&
    [entry?.events, entry?.savedAt, entry?.size].every(Number.isFinite)
  );
}

export async function readEntry(id: string): Promise<ModelEntry | undefined> {
  const entry = await (await openDatabase()).get('models', id);
  return isEntry(entry) ? entry : undefined;
}

/** The last saved first. A text whose entry is damaged or missing is listed too. */
export async function listModels(): Promise<ModelEntry[]> {
  const transaction = (await openDatabase()).transaction(['models', 'texts']);
  const [entries, keys] = await Promise.all([
    transaction.objectStore('models').getAll(),
    transaction.objectStore('texts').getAllKeys(),
    transaction.done,
  ]);
  const listed = new Map(entries.filter(isEntry).map((entry) => [entry.id, entry]));
  const unknown = {
    stamp: '',
    title: 'Recovered model',
    source: '',
    events: 0,
    savedAt: 0,
    size: 0,
    checksum: 0,
  };
  for (const [id] of keys) if (!listed.has(id)) listed.set(id, { id, ...unknown });
  return [...listed.values()].sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * Looks and writes in one transaction, so that two tabs cannot both build on the same save. Storing
 * a draft again changes nothing. With `reuse`, a stored model of the same text stands in for it.
 */
export function putSave(draft: PendingSave, reuse = false): Promise<Placed> {
  const { sealed, bases, ...described } = draft;
  const { checksum, text } = sealed;
  return write(async (transaction) => {
    const models = transaction.objectStore('models');
    const texts = transaction.objectStore('texts');
    const holdsSave = async (entry: ModelEntry): Promise<boolean> =>
      entry.checksum === checksum && (await texts.get([entry.id, 'current']))?.text === text;
    const put = async (entry: Omit<ModelEntry, 'size' | 'checksum'>): Promise<Placed> => {
      for (const slot of COPIES) await texts.put(sealed, [entry.id, slot]);
      await models.put({ ...entry, size: text.length, checksum });
      return { id: entry.id, stamp: entry.stamp, forked: entry.id !== draft.id };
    };

    const stored = await models.get(draft.id);
    if (isEntry(stored) && bases.includes(stored.stamp)) return put(described);
    for (const entry of (reuse ? await models.getAll() : [stored]).filter(isEntry))
      if (await holdsSave(entry)) return { id: entry.id, stamp: entry.stamp, forked: false };
    if (!isEntry(stored)) return put(described);
    // The fork is named by the draft, so that a second attempt finds the first.
    const { stamp } = draft;
    if (await models.count(stamp)) return { id: stamp, stamp, forked: true };
    return put({ ...described, id: stamp, source: FORK_SOURCE });
  });
}

/** Deletes a model with its snapshots. */
export function eraseModel(id: string): Promise<void> {
  return write(async (transaction) => {
    await transaction.objectStore('models').delete(id);
    await transaction.objectStore('snapshots').delete(keysOf(id));
    await transaction.objectStore('texts').delete(keysOf(id));
  });
}
