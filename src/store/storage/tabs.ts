// Keeps tabs on one model in step. That they never overwrite each other does not rest on this: see `putSave`.
import { readFaultline } from '../../formats/faultline/read';
import { edit } from '../document';
import { notify } from '../notices';
import { inTurn, onStored, openSession, publishStatus } from './autosave';
import { readSlot } from './load';
import { readEntry } from './models';
import { isIntact } from './sealed';
import { useStorage } from './state';

async function follow(): Promise<void> {
  const session = openSession();
  if (!session.stored || session.dirty) return;
  const entry = await readEntry(session.id);
  session.deleted = !entry;
  publishStatus();
  if (!entry || entry.stamp === session.stored.stamp || document.hidden) return;
  const sealed = await readSlot(entry.id, 'current');
  if (!isIntact(sealed) || sealed.checksum !== entry.checksum) return;
  if (session !== openSession() || session.dirty) return;
  const same = sealed.text === session.stored.sealed.text;
  const model = same ? session.model : readFaultline(sealed.text);
  session.adopt(model, { ...entry, sealed, bases: [] });
  if (same) return;
  edit('Edits from another tab', () => model, 'another tab');
  notify('info', 'This model is open in another tab too. Its edits are shown here.');
}

function catchUp(): void {
  useStorage.setState(({ revision }) => ({ revision: revision + 1 }));
  // A tab that cannot follow stays as it is, and its next edit is kept apart.
  inTurn(follow).catch(() => undefined);
}

export function startFollowingTabs(): void {
  // A tab that still runs an earlier release listens on this name.
  const channel = new BroadcastChannel('faultline.library');
  onStored(() => channel.postMessage(null));
  channel.onmessage = catchUp;
  document.addEventListener('visibilitychange', catchUp);
  addEventListener('focus', catchUp);
}
