import type { ReactNode } from 'react';
import { Banner, Button } from '../kit';

interface ConfirmDeletionProps {
  /** What would be deleted. */
  readonly children: ReactNode;
  readonly onDelete: () => void;
  readonly onCancel: () => void;
}

export function ConfirmDeletion({ children, onDelete, onCancel }: ConfirmDeletionProps): ReactNode {
  const actions = (
    <>
      <Button autoFocus onClick={onCancel}>
        Keep it
      </Button>
      <Button variant="danger" onClick={onDelete}>
        Delete for good
      </Button>
    </>
  );
  return (
    <Banner tone="warning" actions={actions}>
      Delete {children}? This cannot be undone.
    </Banner>
  );
}
