import { useCallback, useState, type ReactNode } from 'react';
import { counted } from '../../model/words';
import type { OtherModel } from '../../store/results/compare';
import type { Snapshot } from '../../store/storage/layout';
import { listSnapshots } from '../../store/storage/snapshots';
import { formatTime, useStorage } from '../../store/storage/state';
import { Banner, closeDialog, Dialog } from '../kit';
import { useStored } from '../storage/useStored';
import { describeError, snapshotTitle } from '../storage/wording';
import { showChangesSince } from './changesSince';
import { FileButton } from './FileButton';
import { modelInSnapshot } from './otherModel';
import './compare.css';

interface RevisionDialogProps {
  readonly title: string;
  readonly onChoose: (other: OtherModel) => void;
}

/** Offers the open model's snapshots, and any file. */
export function RevisionDialog({ title, onChoose }: RevisionDialogProps): ReactNode {
  const id = useStorage(({ openId }) => openId);
  const [error, setError] = useState<string>();
  const fail = useCallback((cause: unknown): [] => {
    setError(describeError(cause));
    return [];
  }, []);
  const snapshots = useStored(
    useCallback((): Promise<Snapshot[]> => listSnapshots(id).catch(fail), [id, fail]),
  );
  const usable = snapshots?.filter(({ kind }) => kind !== 'damaged');
  const choose = (other: OtherModel): void => {
    closeDialog();
    onChoose(other);
  };
  return (
    <Dialog
      help="compare"
      title={title}
      description="Choose a snapshot of this model, or a file. It is only read, and the open model stays as it is."
      actions={<FileButton onRead={choose}>From a file…</FileButton>}
    >
      {error && <Banner tone="error">{error}</Banner>}
      {usable?.length === 0 && !error && (
        <p className="muted">
          This model has no snapshot yet. To keep a revision, choose File → Take a snapshot…
        </p>
      )}
      <div className="revision-list" role="group" aria-label="Snapshots">
        {usable?.map((snapshot) => (
          <button
            key={snapshot.id}
            type="button"
            className="list-row"
            onClick={() => void modelInSnapshot(snapshot).then(choose, fail)}
          >
            <span className={`grow ellipsis ${snapshot.kind === 'named' ? 'snapshot-named' : ''}`}>
              {snapshotTitle(snapshot)}
            </span>
            <span className="muted">
              {formatTime(snapshot.savedAt)} · {counted(snapshot.events, 'event')}
            </span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

export function ChangesSinceDialog(): ReactNode {
  return <RevisionDialog title="What changed since…" onChoose={showChangesSince} />;
}
