import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { Suspense, useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../model/errors';
import { Button, IconButton } from './Button';
import { ErrorBoundary } from './ErrorBoundary';

const useDialog = create<{ readonly dialog: ReactNode; readonly key: number }>(() => ({
  dialog: null,
  key: 0,
}));

/** Shows an element that renders a `Dialog`, in the place of any that is open. */
export function openDialog(dialog: ReactNode): void {
  useDialog.setState(({ key }) => ({ dialog, key: key + 1 }));
}

export function closeDialog(): void {
  openDialog(null);
}

export function isDialogOpen(): boolean {
  return useDialog.getState().dialog !== null;
}

export function DialogHost(): ReactNode {
  const { dialog, key } = useDialog();
  return (
    <ErrorBoundary
      key={key}
      fallback={(error) =>
        dialog && (
          <Dialog title="This could not be shown" description="Your model is as it was.">
            {messageOf(error)}
          </Dialog>
        )
      }
    >
      <Suspense>{dialog}</Suspense>
    </ErrorBoundary>
  );
}

/** Hands the focus back to where it was, unless the dialog's action has put it somewhere. */
function restoreFocus(opener: Element | null): void {
  if (isDialogOpen() || document.activeElement !== document.body) return;
  const target =
    opener?.isConnected && opener !== document.body ? opener : document.querySelector('[data-diagram]');
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
}

/** The modal frame alone, for content that brings its own `Radix.Title`. */
export function Modal({
  width,
  children,
}: {
  readonly width: number;
  readonly children: ReactNode;
}): ReactNode {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={closeDialog}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content
          className="dialog popup"
          style={{ width }}
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            restoreFocus(opener);
          }}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  readonly width?: number;
  /** The main button, also pressed by Enter. The dialog closes unless `run` gives false. */
  readonly submit?: {
    readonly label: string;
    readonly disabled?: boolean;
    readonly run: () => boolean | void;
  };
  /** Other buttons for the foot. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Dialog({
  title,
  description,
  width = 480,
  submit,
  actions,
  children,
}: DialogProps): ReactNode {
  const onSubmit = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    const { key } = useDialog.getState();
    if (submit && !submit.disabled && submit.run() !== false && useDialog.getState().key === key)
      closeDialog();
  };
  return (
    <Modal width={width}>
      <form onSubmit={onSubmit}>
        <div className="dialog-head">
          <Radix.Title>{title}</Radix.Title>
          {description && <p className="muted">{description}</p>}
        </div>
        <div className="dialog-body stack">{children}</div>
        {(submit || actions) && (
          <div className="dialog-foot row">
            {actions}
            {submit && <Button onClick={closeDialog}>Cancel</Button>}
            {submit && (
              <Button type="submit" variant="primary" disabled={submit.disabled}>
                {submit.label}
              </Button>
            )}
          </div>
        )}
        <IconButton className="dialog-close" label="Close" icon={X} onClick={closeDialog} />
      </form>
    </Modal>
  );
}
