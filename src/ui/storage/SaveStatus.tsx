import { Check, Ellipsis, Pencil, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { asEdited } from '../../model/measures/found';
import { useDocument } from '../../store/document';
import { formatTime, useStorage, type StorageState } from '../../store/storage/state';
import { useUnentered } from '../../store/unentered';
import { runCommand } from '../commands/registry';
import { useFiled } from '../files/target';
import { Button } from '../kit';
import { OfflineStatus } from '../offline/OfflineStatus';
import { EVICTION, useEvictable } from './eviction';
import { showModels } from './ModelsDialog';

const SHOWN: Record<StorageState['status'] | 'editing', { text: string; hint: string; icon?: LucideIcon }> = {
  untouched: { text: 'Unedited', hint: 'It is saved in this browser from your first edit.' },
  editing: { text: 'Editing', hint: 'What you are typing is saved once it is entered.', icon: Pencil },
  saving: { text: 'Saving', hint: 'Your latest edit is being saved in this browser.', icon: Ellipsis },
  saved: { text: 'Saved', hint: 'Every edit is saved in this browser, the last on', icon: Check },
  failed: { text: 'Not saved', hint: 'Your latest edits exist in this tab only.', icon: TriangleAlert },
  deleted: { text: 'Not saved', hint: 'It is no longer stored in this browser.', icon: TriangleAlert },
};

/** Shows for as long as the only copy of the edits is one that the browser may delete. */
function FilePrompt(): ReactNode {
  const evictable = useEvictable();
  const stored = useStorage(({ status }) => status === 'saving' || status === 'saved');
  const filed = useFiled(({ model }) => model);
  const inFile = useDocument(({ model }) => asEdited(model) === filed);
  if (!evictable || !stored || inFile) return null;
  return (
    <Button
      variant="quiet"
      className="save-status file-prompt"
      icon={TriangleAlert}
      aria-label="Keep a file"
      title={`${EVICTION} Click to save this one to a file.`}
      onClick={() => runCommand('save')}
    >
      <span>Keep a file</span>
    </Button>
  );
}

export function SaveStatus(): ReactNode {
  const stored = useStorage((state) => state.status);
  const typing = useUnentered(({ fields }) => fields.length > 0);
  const status = typing && stored !== 'failed' && stored !== 'deleted' ? 'editing' : stored;
  const savedAt = useStorage((state) => state.savedAt);
  const { text, hint, icon } = SHOWN[status];
  return (
    <div className="menus">
      <Button
        variant="quiet"
        className="save-status"
        data-save-status={status}
        icon={icon}
        title={`${hint}${status === 'saved' ? ` ${formatTime(savedAt)}.` : ''} Click for recent models and snapshots.`}
        onClick={() => showModels()}
      >
        {text}
      </Button>
      <OfflineStatus />
      <FilePrompt />
    </div>
  );
}
