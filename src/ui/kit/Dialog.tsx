import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { Suspense, useEffect, type ReactNode } from 'react';
import { messageOf } from '../../model/errors';
import { noteOpenForm, takeOpenForm } from '../../store/keptForms';
import { notify } from '../../store/notices';
import { HelpLink } from '../manual/HelpLink';
import type { Topic } from '../manual/topics';
import { Button, IconButton } from './Button';
import { closeDialog, useDialog, wayBack } from './dialogs';
import { ErrorBoundary } from './ErrorBoundary';
import { Banner } from './feedback';
import { useHeldText } from './heldText';
import { Modal } from './Modal';
import type { FormState } from './useForm';

export function DialogHost(): ReactNode {
  const { dialog, key } = useDialog();
  useEffect(() => {
    const title = takeOpenForm();
    if (title !== undefined)
      notify('info', `What you entered in “${title}” is kept. Open it again to go on.`);
  }, []);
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

interface DialogProps {
  readonly title: string;
  readonly description?: ReactNode;
  readonly width?: number;
  /** Where its help link leads. A dialog that is more than one question has one. */
  readonly help?: Topic;
  /** From `useForm`. Every dialog that holds input until it is submitted has one. */
  readonly form?: FormState;
  /**
   * The main button, also pressed by Enter. The dialog closes unless `run` gives false. Given a promise, it
   * closes at once, and keeps its input until that gives true.
   */
  readonly submit?: {
    readonly label: string;
    readonly disabled?: boolean;
    /** For a question with no field, where the first of the `actions` would otherwise take a stray Enter. */
    readonly autoFocus?: boolean;
    readonly run: () => boolean | void | Promise<boolean>;
  };
  /** Other buttons for the foot. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Dialog({
  title,
  description,
  width = 480,
  help,
  form,
  submit,
  actions,
  children,
}: DialogProps): ReactNode {
  const held = form?.changed ? form : undefined;
  const isHeld = held !== undefined;
  const kept = `What you entered in “${title}” is kept.`;
  useHeldText(isHeld);
  useEffect(() => (isHeld ? noteOpenForm(title) : undefined), [isHeld, title]);

  const close = (): void => {
    if (held) wayBack(held)(kept);
    closeDialog();
  };
  const cancel = (): void => {
    if (held) wayBack(held)(`Cancelled “${title}”.`);
    form?.forget();
    closeDialog();
  };
  const onSubmit = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    if (!submit || submit.disabled) return;
    const { key } = useDialog.getState();
    const offerAgain = held && wayBack(held);
    const outcome = submit.run();
    if (outcome === false) return;
    if (outcome instanceof Promise) void outcome.then((done) => (done ? form?.forget() : offerAgain?.(kept)));
    else form?.forget();
    if (useDialog.getState().key === key) closeDialog();
  };
  return (
    <Modal width={width} firm={isHeld} onClose={close}>
      <form onSubmit={onSubmit}>
        <div className="dialog-head">
          <Radix.Title>{title}</Radix.Title>
          {description && <p className="muted">{description}</p>}
        </div>
        <div className="dialog-body stack">
          {children}
          {held?.restored && (
            <Banner tone="info" actions={<Button onClick={held.startAfresh}>Start afresh</Button>}>
              This is what you entered earlier.
            </Banner>
          )}
        </div>
        {(submit || actions) && (
          <div className="dialog-foot row">
            {actions}
            {submit && <Button onClick={cancel}>Cancel</Button>}
            {submit && (
              <Button type="submit" variant="primary" disabled={submit.disabled} autoFocus={submit.autoFocus}>
                {submit.label}
              </Button>
            )}
          </div>
        )}
        <div className="dialog-corner">
          <IconButton label="Close" icon={X} onClick={close} />
          {help && <HelpLink topic={help} />}
        </div>
      </form>
    </Modal>
  );
}
