// What the user can do with stored models and their snapshots. Each rejects with a reason that can be shown.
import { readFaultline } from '../../formats/faultline/read';
import { createModel } from '../../model/model';
import { asEdited } from '../../model/measures/found';
import type { Model } from '../../model/types';
import { currentModel, edit, openModel, useDocument } from '../document';
import {
  announceStored,
  inTurn,
  openSession,
  publishStatus,
  release,
  saveNow,
  schedule,
  show,
  unsavedSessions,
} from './autosave';
import type { Snapshot } from './layout';
import { loadText, readSlot, type Loaded } from './load';
import { eraseModel } from './models';
import { modelText } from './modelText';
import { isIntact, seal } from './sealed';
import { EditingSession } from './session';
import { eraseSnapshot, putSnapshot } from './snapshots';
import { formatTime, report } from './state';

/** The session that has this model in memory, which is never behind storage by an edit of this tab. */
function sessionOf(id: string): EditingSession | undefined {
  return [openSession(), ...unsavedSessions()].find((session) => session.id === id);
}

function reportDamage(id: string, title: string, { entry, fallback }: Loaded): void {
  if (fallback === undefined) return;
  const lost = entry ? `Edits from then until ${formatTime(entry.savedAt)}` : 'Later edits';
  const outcome =
    fallback === 'spare'
      ? 'Its spare copy takes its place, and nothing is lost.'
      : `Its snapshot of ${formatTime(fallback.savedAt)} takes its place. ${lost} are missing; what is left of them is among its snapshots.`;
  const tone = fallback === 'spare' ? 'warning' : 'error';
  report({ tone, text: `The autosave of “${title}” was damaged. ${outcome}`, id });
}

async function loadSession(id: string): Promise<EditingSession> {
  const loaded = await loadText(id);
  const { entry, sealed, fallback } = loaded;
  const model = readFaultline(sealed.text);
  const { stamp = '', source = '', savedAt = Date.now() } = entry ?? {};
  const session = new EditingSession(model, source);
  const { title, events } = model;
  session.adopt(model, { id, stamp, title, source, events: events.size, savedAt, sealed, bases: [] });
  if (fallback || !entry) session.unsettle();
  reportDamage(id, title, loaded);
  return session;
}

export async function openStored(id: string): Promise<void> {
  const { origin } = useDocument.getState();
  const session = sessionOf(id) ?? (await inTurn(() => loadSession(id)));
  // Whatever has been opened meanwhile is what the user wants to see.
  if (session !== openSession() && origin === useDocument.getState().origin) show(session);
}

export async function storedModel(id: string): Promise<Model> {
  return (sessionOf(id) ?? (await inTurn(() => loadSession(id)))).model;
}

/** Adds the model to the list under another title, without opening it. */
export function addCopy(model: Model, suffix: string): Promise<void> {
  schedule(new EditingSession({ ...model, title: `${model.title} (${suffix})` }, ''));
  return saveNow();
}

/** Stores the open model even if it is untouched, or was deleted elsewhere. */
export function keepOpenModel(): Promise<void> {
  const session = openSession();
  if (!session.stored || session.deleted) session.unsettle();
  schedule(session);
  return saveNow();
}

export async function deleteModel(id: string): Promise<void> {
  await inTurn(async () => {
    const session = sessionOf(id);
    // One that was never stored can be given up while storage is blocked.
    await eraseModel(id).catch((error: unknown) => {
      if (!session || session.stored) throw error;
    });
    if (session) release(session);
    if (session === openSession()) openModel(createModel(), { kind: 'blank' });
  });
  publishStatus();
  announceStored();
  // There may be room now for what could not be saved.
  await saveNow();
}

/** Takes a snapshot of the open model as it is now. */
export async function takeSnapshot(name: string, kind: Snapshot['kind'] = 'named'): Promise<void> {
  const session = openSession();
  const { model } = session;
  const described = { kind, name, events: model.events.size, savedAt: Date.now() };
  await keepOpenModel();
  await inTurn(() => putSnapshot({ ...described, model: session.id }, seal(modelText(model))));
  announceStored();
}

export async function snapshotText({ model, id }: Snapshot): Promise<string> {
  const sealed = await readSlot(model, id);
  if (!isIntact(sealed)) throw new Error('This snapshot is damaged.');
  return sealed.text;
}

export async function snapshotModel(snapshot: Snapshot): Promise<Model> {
  return readFaultline(await snapshotText(snapshot));
}

/** Opens the snapshot's model, keeps its present state as a snapshot, and goes back in one undo step. */
export async function restoreSnapshot(snapshot: Snapshot): Promise<void> {
  const restored = await snapshotModel(snapshot);
  await openStored(snapshot.model);
  const replaced = asEdited(currentModel());
  await takeSnapshot('', 'replaced');
  if (openSession().id !== snapshot.model || asEdited(currentModel()) !== replaced)
    throw new Error('The model changed meanwhile, so it was left as it is.');
  edit('Restore a snapshot', () => restored);
}

export async function deleteSnapshot(snapshot: Snapshot): Promise<void> {
  await inTurn(() => eraseSnapshot(snapshot));
  announceStored();
  await saveNow();
}
