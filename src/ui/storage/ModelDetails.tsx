import { Camera, Copy, Download, Trash2 } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import { counted } from '../../model/words';
import { addCopy, deleteModel, storedModel } from '../../store/storage/actions';
import { listSnapshots } from '../../store/storage/snapshots';
import { runCommand } from '../commands/registry';
import { Button } from '../kit';
import { ConfirmDeletion } from './ConfirmDeletion';
import { downloadModel } from './downloadModel';
import { SnapshotRow } from './SnapshotRow';
import { useStored } from './useStored';

export interface Listed {
  readonly id: string;
  readonly title: string;
  readonly source: string;
  readonly events: number;
  readonly savedAt?: number;
  /** Its latest edits exist in this tab only. */
  readonly unsaved?: boolean;
}

interface ModelDetailsProps {
  readonly model: Listed;
  readonly isOpen: boolean;
  readonly onOpen: () => void;
  /** Runs an action, and shows why if it fails. */
  readonly attempt: (action: () => Promise<unknown>) => void;
}

export function ModelDetails({
  model: { id, title },
  isOpen,
  onOpen,
  attempt,
}: ModelDetailsProps): ReactNode {
  // The dialog already says so when storage cannot be read.
  const snapshots = useStored(useCallback(() => listSnapshots(id).catch(() => []), [id]));
  const [deleting, setDeleting] = useState(false);
  return (
    <section className="model-details stack" aria-label="Chosen model">
      <h3 className="ellipsis">{title || 'Untitled'}</h3>
      <div className="row">
        <Button variant="primary" disabled={isOpen} onClick={onOpen}>
          Open
        </Button>
        <Button icon={Copy} onClick={() => attempt(async () => addCopy(await storedModel(id), 'copy'))}>
          Duplicate
        </Button>
        <Button icon={Download} onClick={() => attempt(async () => downloadModel(await storedModel(id)))}>
          Download
        </Button>
        <span className="grow" />
        <Button variant="danger" icon={Trash2} onClick={() => setDeleting(true)}>
          Delete…
        </Button>
      </div>
      {deleting && (
        <ConfirmDeletion onDelete={() => attempt(() => deleteModel(id))} onCancel={() => setDeleting(false)}>
          {isOpen ? 'the open model' : 'this model'}
          {snapshots?.length ? ` and its ${counted(snapshots.length, 'snapshot')}` : ''}
        </ConfirmDeletion>
      )}
      <div className="row snapshots-head">
        <h4 className="section-title grow">Snapshots</h4>
        {isOpen && (
          <Button variant="quiet" icon={Camera} onClick={() => runCommand('snapshot')}>
            Take one…
          </Button>
        )}
      </div>
      {snapshots?.length === 0 ? (
        <p className="muted">
          None yet. They are taken by themselves as you edit, and before a large deletion.
        </p>
      ) : (
        <ul className="snapshots" aria-label="Snapshots">
          {snapshots?.map((snapshot) => (
            <SnapshotRow key={snapshot.id} {...{ snapshot, attempt }} />
          ))}
        </ul>
      )}
    </section>
  );
}
