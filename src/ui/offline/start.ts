import { create } from 'zustand';
import { notify } from '../../store/notices';
import { saveNow } from '../../store/storage/autosave';
import { send } from './orders';

export interface OfflineState {
  /** `ready` means that every file was found in the cache, Z3 included. */
  readonly readiness: 'unsupported' | 'preparing' | 'ready' | 'failed';
  readonly updateWaits: boolean;
}

export const useOffline = create<OfflineState>(() => ({ readiness: 'preparing', updateWaits: false }));

const UPDATE_INTERVAL = 60 * 60_000;

let registration: ServiceWorkerRegistration | undefined;

/** Moves this tab to the new version. Other tabs keep theirs until they are reloaded. */
export async function reloadToUpdate(): Promise<void> {
  await saveNow();
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true });
  await send(registration.waiting, 'take over');
}

function offerUpdate(): void {
  if (useOffline.getState().updateWaits) return;
  useOffline.setState({ updateWaits: true });
  notify('info', 'A new version of Faultline is ready. Reload when it suits you.', {
    label: 'Reload',
    run: () => void reloadToUpdate(),
  });
}

async function confirmReadiness(): Promise<void> {
  const active = registration?.active;
  useOffline.setState({ readiness: active && (await send(active, 'fill')) ? 'ready' : 'failed' });
}

function watch(worker: ServiceWorker | null): void {
  const isUpdate = Boolean(registration?.active);
  const onChange = (): void => {
    if (isUpdate && worker?.state === 'installed') offerUpdate();
    if (!isUpdate && (worker?.state === 'activated' || worker?.state === 'redundant'))
      void confirmReadiness();
  };
  worker?.addEventListener('statechange', onChange);
  onChange();
}

/** Installs the service worker, or checks its cache and looks for a newer one. */
export async function prepareOffline(): Promise<void> {
  try {
    const found = await navigator.serviceWorker.register('serviceWorker.js', { updateViaCache: 'none' });
    registration = found;
    found.onupdatefound = () => watch(found.installing);
    watch(found.installing ?? found.waiting);
    if (found.active) await confirmReadiness();
    else useOffline.setState({ readiness: 'preparing' });
    // With no network there is no update to find.
    await found.update().catch(() => undefined);
  } catch {
    await confirmReadiness();
  }
}

export function startOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator))
    return useOffline.setState({ readiness: 'unsupported' });
  void prepareOffline().then(async () => {
    // After a forced reload, the page may be of a newer version than the worker.
    const worker = registration && navigator.serviceWorker.controller;
    if (worker && !useOffline.getState().updateWaits) await send(worker, 'tidy');
  });
  addEventListener('online', prepareOffline);
  setInterval(prepareOffline, UPDATE_INTERVAL);
}
