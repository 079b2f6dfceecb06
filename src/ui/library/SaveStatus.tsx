import { Check, Ellipsis, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatTime, useLibrary, type LibraryState } from '../../store/library/state';
import { Button } from '../kit';
import { OfflineStatus } from '../offline/OfflineStatus';
import { showModels } from './ModelsDialog';

const SHOWN: Record<LibraryState['status'], { text: string; hint: string; icon?: LucideIcon }> = {
  untouched: { text: 'Unedited', hint: 'It is saved in this browser from your first edit.' },
  saving: { text: 'Saving', hint: 'Your latest edit is being saved in this browser.', icon: Ellipsis },
  saved: { text: 'Saved', hint: 'Every edit is saved in this browser, the last on', icon: Check },
  failed: { text: 'Not saved', hint: 'Your latest edits exist in this tab only.', icon: TriangleAlert },
  deleted: { text: 'Not saved', hint: 'It is no longer stored in this browser.', icon: TriangleAlert },
};

export function SaveStatus(): ReactNode {
  const status = useLibrary((state) => state.status);
  const savedAt = useLibrary((state) => state.savedAt);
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
    </div>
  );
}
