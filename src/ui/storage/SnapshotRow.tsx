import { Copy, Download, GitCompareArrows, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { counted } from '../../model/words';
import { notify } from '../../store/notices';
import {
  addCopy,
  deleteSnapshot,
  restoreSnapshot,
  snapshotModel,
  snapshotText,
} from '../../store/storage/actions';
import type { Snapshot } from '../../store/storage/layout';
import { formatTime } from '../../store/storage/state';
import { Button, closeDialog, IconButton } from '../kit';
import { ConfirmDeletion } from './ConfirmDeletion';
import { downloadModel, downloadText } from './downloadModel';
import { snapshotTitle } from './wording';

interface SnapshotRowProps {
  readonly snapshot: Snapshot;
  readonly attempt: (action: () => Promise<unknown>) => void;
}

export function SnapshotRow({ snapshot, attempt }: SnapshotRowProps): ReactNode {
  const [deleting, setDeleting] = useState(false);
  const damaged = snapshot.kind === 'damaged';
  const time = formatTime(snapshot.savedAt);
  const restore = async (): Promise<void> => {
    await restoreSnapshot(snapshot);
    closeDialog();
    notify('success', `The snapshot of ${time} is restored. What it replaced is kept as a snapshot too.`);
  };
  const compare = async (): Promise<void> => {
    await (await import('../compare/changesSince')).showChangesSinceSnapshot(snapshot);
    closeDialog();
  };
  const copy = async (): Promise<void> => addCopy(await snapshotModel(snapshot), snapshot.name || time);
  const save = async (): Promise<void> =>
    damaged
      ? downloadText('damaged.faultline', await snapshotText(snapshot))
      : downloadModel(await snapshotModel(snapshot));
  return (
    <li>
      <div className="row">
        <div className="grow">
          <p className={snapshot.kind === 'named' ? 'snapshot-named' : undefined}>
            {snapshotTitle(snapshot)}
          </p>
          <p className="field-hint">
            {time} · {counted(snapshot.events, 'event')}
          </p>
        </div>
        <Button disabled={damaged} onClick={() => attempt(restore)}>
          Restore
        </Button>
        <span className="menus">
          <IconButton
            label="What changed since this snapshot"
            icon={GitCompareArrows}
            disabled={damaged}
            onClick={() => attempt(compare)}
          />
          <IconButton
            label="Copy to a new model"
            icon={Copy}
            disabled={damaged}
            onClick={() => attempt(copy)}
          />
          <IconButton label="Download the snapshot" icon={Download} onClick={() => attempt(save)} />
          <IconButton label="Delete the snapshot…" icon={Trash2} onClick={() => setDeleting(true)} />
        </span>
      </div>
      {deleting && (
        <ConfirmDeletion
          onDelete={() => attempt(() => deleteSnapshot(snapshot))}
          onCancel={() => setDeleting(false)}
        >
          this snapshot
        </ConfirmDeletion>
      )}
    </li>
  );
}
