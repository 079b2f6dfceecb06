import { readFaultline } from '../../formats/faultline/read';
import { asEdited } from '../../model/measures/found';
import type { Model } from '../../model/types';
import { currentModel, openModel, useDocument, type Origin } from '../document';
import { enterAll } from '../unentered';
import { prepareText } from './modelText';
import { EditingSession } from './session';
import { report, troubleOf, useStorage, type StorageState } from './state';
import { rememberOpened, stash, stashedDrafts, unstash } from './webStorage';

/** A save follows a pause in editing, and is not put off for long by editing without one. */
const PAUSE = 250;
const LONGEST_WAIT = 2000;
/** Past this many events both grow with the model, so that its slower saves do not fall between keystrokes. */
const LARGE = 2000;
const MOST_STRETCH = 5;

let open = new EditingSession(currentModel(), '', true);
let arriving: EditingSession | undefined;
/** Every session with edits that are not stored, open or not. */
const unsaved = new Set<EditingSession>();
/** Files as they were opened, which may be in the list already. */
const untouchedFiles = new WeakMap<EditingSession, Model>();
const stashes = new Map<EditingSession, string>();
const listeners = new Set<() => void>();

let queue: Promise<unknown> = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;
let waitingSince: number | undefined;

export function openSession(): EditingSession {
  return open;
}

export function unsavedSessions(): EditingSession[] {
  return [...unsaved];
}

/** Runs the work after all earlier work on storage, and before any later. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work);
  queue = result.catch(() => undefined);
  return result;
}

/** Calls back whenever this tab has changed what is stored. */
export function onStored(listener: () => void): void {
  listeners.add(listener);
}

export function announceStored(): void {
  useStorage.setState(({ revision }) => ({ revision: revision + 1 }));
  for (const listener of listeners) listener();
}

function statusOf(session: EditingSession): StorageState['status'] {
  if (session.dirty) return session.failed ? 'failed' : 'saving';
  if (session.deleted) return 'deleted';
  return session.stored ? 'saved' : 'untouched';
}

export function publishStatus(): void {
  const status = statusOf(open);
  const { kind, name } = useDocument.getState().origin;
  const before = useStorage.getState();
  useStorage.setState({
    status,
    savedAt: open.stored?.savedAt ?? 0,
    openId: open.id,
    stranded: [...unsaved].filter((session) => session !== open && session.failed).length,
  });
  if (kind === 'start' || (before.openId === open.id && (status === before.status || status === 'saved')))
    return;
  rememberOpened(
    status !== 'untouched' ? `model:${open.id}` : kind === 'example' ? `example:${name}` : 'blank',
  );
}

/** Gives up a session's edits, or notes that they are stored. */
export function release(session: EditingSession): void {
  unsaved.delete(session);
  const stamp = stashes.get(session);
  if (stamp !== undefined) unstash(stamp);
  stashes.delete(session);
}

async function saveOne(session: EditingSession): Promise<void> {
  if (session.dirty) await prepareText(session.model);
  const stashed = stashes.get(session);
  if (session.dirty && (await session.save(untouchedFiles.get(session) === session.model))) {
    report({
      tone: 'warning',
      text: `“${session.model.title}” was edited in two tabs at once. Neither overwrote the other: both versions are now in your list of models.`,
      id: session.id,
    });
  }
  untouchedFiles.delete(session);
  session.failed = false;
  if (!session.dirty) release(session);
  else if (stashed !== undefined) unstash(stashed);
  announceStored();
}

/** Stores every unsaved model. It never rejects: a failure shows in `useStorage`. */
export function saveNow(): Promise<void> {
  clearTimeout(timer);
  waitingSince = undefined;
  return inTurn(async () => {
    if (unsaved.size === 0) return;
    let trouble: StorageState['trouble'];
    for (const session of unsavedSessions()) {
      await saveOne(session).catch((error: unknown) => {
        session.failed = true;
        trouble = troubleOf(error);
      });
    }
    useStorage.setState({ trouble });
    publishStatus();
  });
}

/** Notes the session's state, and has it saved shortly if it needs that. */
export function schedule(session: EditingSession): void {
  if (session.dirty) {
    unsaved.add(session);
    waitingSince ??= performance.now();
    clearTimeout(timer);
    const stretch = Math.min(MOST_STRETCH, Math.max(1, session.model.events.size / LARGE));
    const left = waitingSince + LONGEST_WAIT * stretch - performance.now();
    timer = setTimeout(saveNow, Math.min(PAUSE * stretch, left));
  }
  publishStatus();
}

/** Makes the session's model the open one. */
export function show(session: EditingSession): void {
  arriving = session;
  openModel(session.model, { kind: 'stored', name: session.id });
}

function sessionFor(model: Model, { kind, name = '' }: Origin): EditingSession {
  // Unlike a file, a link never takes up a stored model of the same text, which its edits would then change.
  if (kind === 'link') return new EditingSession(model, 'From a link');
  if (kind !== 'file') return new EditingSession(model, kind === 'example' ? 'Example' : '', true);
  const session = new EditingSession(model, name);
  untouchedFiles.set(session, model);
  return session;
}

/** Takes up what closed tabs could not finish saving. A draft that this release cannot read is left alone. */
export function resumeStashed(): EditingSession[] {
  return stashedDrafts().flatMap((draft) => {
    try {
      const session = EditingSession.resume(readFaultline(draft.sealed.text), draft);
      unsaved.add(session);
      stashes.set(session, draft.stamp);
      return session;
    } catch {
      return [];
    }
  });
}

/** A closing page cannot wait for the database. Tells whether all of its edits are safe even so. */
function stashUnsaved(): boolean {
  const entered = enterAll();
  const dirty = unsavedSessions().filter((session) => session.dirty);
  const safe = dirty.map((session) => {
    const draft = session.draft();
    const older = stashes.get(session);
    if (!stash(draft)) return false;
    if (older !== undefined && older !== draft.stamp) unstash(older);
    stashes.set(session, draft.stamp);
    return !session.failed;
  });
  return entered && safe.every(Boolean);
}

export function startAutosave(): void {
  useDocument.subscribe(({ model: shown, origin }, previous) => {
    const model = asEdited(shown);
    if (origin !== previous.origin) {
      open = arriving ?? sessionFor(model, origin);
      arriving = undefined;
    }
    open.model = model;
    schedule(open);
  });
  addEventListener('beforeunload', (event) => {
    if (!stashUnsaved()) event.preventDefault();
    void saveNow();
  });
  addEventListener('pagehide', stashUnsaved);
  document.addEventListener('visibilitychange', saveNow);
}
