// Unless a browser grants persistent storage, it may delete the models when its disk runs low.
import { create } from 'zustand';
import { asEdited } from '../../model/measures/found';
import { currentModel } from '../../store/document';
import { showNotice } from '../../store/notices';
import { usePreferences } from '../../store/preferences';
import { useStorage } from '../../store/storage/state';
import { runCommand } from '../commands/registry';
import { useFiled } from '../files/target';

export const EVICTION = 'This browser may delete your models when it runs short of space.';

export const useEvictable = create<boolean>(() => false);

/** Plain HTTP has no storage manager, and so no persistent storage. */
async function isGranted(question: 'persist' | 'persisted'): Promise<boolean> {
  const granted = 'storage' in navigator && (await navigator.storage[question]().catch(() => false));
  useEvictable.setState(!granted, true);
  return granted;
}

async function askToPersist(): Promise<void> {
  if ((await isGranted('persist')) || usePreferences.getState().toldOfEviction) return;
  usePreferences.setState({ toldOfEviction: true });
  showNotice({
    tone: 'warning',
    text: `${EVICTION} Keep a file of your work.`,
    actions: [{ label: 'Save a file', run: () => runCommand('save') }],
    lasting: false,
  });
}

/** Some browsers put the question to the user, so it waits for the first save of work that is in no file. */
export function watchEviction(): void {
  void isGranted('persisted');
  const stop = useStorage.subscribe(({ status }, before) => {
    if (
      status !== 'saved' ||
      before.status !== 'saving' ||
      asEdited(currentModel()) === useFiled.getState().model
    )
      return;
    stop();
    void askToPersist();
  });
}
