import { messageOf } from '../../model/errors';
import { createModel } from '../../model/model';
import { openModel } from '../../store/document';
import { openStored } from '../../store/storage/actions';
import { resumeStashed, saveNow, show, startAutosave } from '../../store/storage/autosave';
import { listModels } from '../../store/storage/models';
import type { EditingSession } from '../../store/storage/session';
import { report, troubleOf, useStorage } from '../../store/storage/state';
import { startFollowingTabs } from '../../store/storage/tabs';
import { lastOpened } from '../../store/storage/webStorage';
import { EXAMPLES, openExample } from '../shell/examples';
import { watchEviction } from './eviction';

const last = lastOpened();

/** The edits that this tab made just before it was reloaded, if they were not saved by then. */
let interrupted: EditingSession | undefined;

export function startStorage(): void {
  watchEviction();
  startAutosave();
  startFollowingTabs();
  interrupted = resumeStashed().findLast(({ id }) => last === `model:${id}`);
  void saveNow();
}

async function openListed(): Promise<boolean> {
  const entries = await listModels().catch((error: unknown) => {
    useStorage.setState({ trouble: troubleOf(error) });
    return [];
  });
  const entry = entries.find(({ id }) => last === `model:${id}`) ?? entries[0];
  if (!entry) return false;
  try {
    await openStored(entry.id);
    return true;
  } catch (error) {
    report({
      tone: 'error',
      text: `“${entry.title}” could not be opened. ${messageOf(error)}`,
      id: entry.id,
    });
    return false;
  }
}

/** Opens the model that was last worked on, and tells whether there was one. */
export async function restoreLastModel(): Promise<boolean> {
  const example = EXAMPLES.find(({ id }) => last === `example:${id}`);
  if (interrupted) show(interrupted);
  else if (example) await openExample(example.id);
  else if (last === 'blank') openModel(createModel(), { kind: 'blank' });
  else return openListed();
  return true;
}
