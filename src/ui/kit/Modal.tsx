import { Dialog as Radix } from 'radix-ui';
import { useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { ManualPane, useManualWidth } from '../manual/ManualPane';
import { closeManual, CONTENTS, openManual } from '../manual/state';
import { closeDialog, isDialogOpen } from './dialogs';

/** Hands the focus back to where it was, unless the dialog's action has put it somewhere. */
function restoreFocus(opener: Element | null): void {
  if (isDialogOpen() || document.activeElement !== document.body) return;
  const target =
    opener?.isConnected && opener !== document.body ? opener : document.querySelector('[data-diagram]');
  if (target instanceof HTMLElement) target.focus({ preventScroll: true });
}

function isInManual({ target }: { readonly target: EventTarget | null }): boolean {
  return target instanceof Element && target.closest('.manual') !== null;
}

/** The keys of commands rest while a dialog is open, so it listens for F1 itself. */
function onKeyDown(event: KeyboardEvent): void {
  if (event.key !== 'F1') return;
  event.preventDefault();
  if (isInManual(event)) closeManual();
  else openManual(event.currentTarget.querySelector<HTMLElement>('[data-help]')?.dataset.help ?? CONTENTS);
}

interface ModalProps {
  readonly width: number;
  /** A click outside leaves it open. */
  readonly firm?: boolean;
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

/** The modal frame alone, for content that brings its own `Radix.Title`. */
export function Modal({ width, firm, onClose = closeDialog, children }: ModalProps): ReactNode {
  const [opener] = useState(document.activeElement);
  const manualWidth = useManualWidth();
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content
          className="dialog popup"
          style={{ width, '--beside': `${manualWidth}px` } as CSSProperties}
          aria-describedby={undefined}
          onKeyDown={onKeyDown}
          onEscapeKeyDown={(event) => isInManual(event) && event.preventDefault()}
          onInteractOutside={(event) => firm && event.preventDefault()}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            restoreFocus(opener);
          }}
        >
          {children}
          <ManualPane />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
