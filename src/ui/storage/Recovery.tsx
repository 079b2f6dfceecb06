import { Download, TriangleAlert } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { messageOf } from '../../model/errors';
import { createModel } from '../../model/model';
import { currentModel, onOpen, openModel, undo, useDocument } from '../../store/document';
import { useStorage } from '../../store/storage/state';
import { Button, closeDialog, EmptyState } from '../kit';
import { downloadModel } from './downloadModel';

interface RecoveryProps {
  readonly error: unknown;
  readonly retry: () => void;
}

/** Stands in for a part of the screen that threw. It shows nothing of the model, which may be the cause. */
export function Recovery({ error, retry }: RecoveryProps): ReactNode {
  const saved = useStorage(({ status }) => status === 'saved');
  const canUndo = useDocument(({ past }) => past.length > 0);
  useEffect(() => onOpen(retry), [retry]);
  const retryAfter = (change?: () => void) => (): void => {
    // A dialog that threw would throw again.
    closeDialog();
    change?.();
    retry();
  };
  const actions = (
    <>
      <Button variant="primary" icon={Download} onClick={() => downloadModel(currentModel())}>
        Download the model
      </Button>
      <Button onClick={retryAfter()}>Try again</Button>
      {canUndo && <Button onClick={retryAfter(undo)}>Undo the last edit</Button>}
      <Button onClick={() => location.reload()}>Reload</Button>
      <Button onClick={retryAfter(() => openModel(createModel(), { kind: 'blank' }))}>
        Open a blank tree
      </Button>
    </>
  );
  return (
    <div className="recovery" role="alert">
      <EmptyState icon={TriangleAlert} title="This part of the editor could not be shown" actions={actions}>
        <p>Your model is intact{saved && ', and saved in this browser'}.</p>
        <code>{messageOf(error)}</code>
      </EmptyState>
    </div>
  );
}
