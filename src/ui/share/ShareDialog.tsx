import { Copy, Save } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { counted } from '../../model/words';
import { currentModel } from '../../store/document';
import { useCheck } from '../../store/results/check';
import { chosenForLink } from '../../store/results/linkedViolation';
import { whyNot } from '../../worker/outcome';
import { runCommand } from '../commands/registry';
import { queue, runFileJob } from '../files/job';
import { Banner, Button, closeDialog, Dialog, Field, openDialog } from '../kit';
import { isLoopback } from './loopback';

const TITLE = 'Share by link';

/** Past this, the user is told that a link may not arrive whole. */
const LONG = 2000;

function SaveInstead(): ReactNode {
  const save = (): void => {
    closeDialog();
    runCommand('save-as');
  };
  return (
    <Button icon={Save} onClick={save}>
      Save a file instead
    </Button>
  );
}

function ShareDialog({ link, lit }: { readonly link: string; readonly lit: string | undefined }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [told, setTold] = useState('');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setTold('The link is copied.');
    } catch {
      field.current?.focus();
      setTold('The link is selected. Copy it with the keyboard.');
    }
  };
  const length = `${counted(link.length, 'character')}.${link.length > LONG ? ' Some mail and chat programs cut a link this long; whoever opens it is then told.' : ''}`;
  return (
    <Dialog
      title={TITLE}
      description="The link opens a copy of the model as it is now, and checks it afresh."
      help="sharing"
      width={560}
      actions={
        <>
          <span className="grow muted" role="status">
            {told}
          </span>
          <SaveInstead />
          <Button variant="primary" icon={Copy} autoFocus onClick={() => void copy()}>
            Copy link
          </Button>
        </>
      }
    >
      <Field label="Link" hint={length}>
        {(id) => (
          <input
            id={id}
            ref={field}
            className="input"
            readOnly
            value={link}
            onFocus={({ target }) => target.select()}
          />
        )}
      </Field>
      <p>
        {lit
          ? `It opens on what you have chosen: “${lit}”.`
          : 'To have it open on a violation, choose that first.'}
      </p>
      <Banner tone="info">
        Anyone who has the link has the whole model, and it cannot be taken back. The model is in the link
        itself: opening it sends the model to no server.
      </Banner>
      {isLoopback(location.hostname) && (
        <Banner tone="warning">
          Others cannot open this link by clicking it, since {location.host} means your own computer. Send a
          file, or have them paste the link onto the diagram in their own Faultline.
        </Banner>
      )}
    </Dialog>
  );
}

export async function showLink(): Promise<void> {
  const shared = { model: currentModel(), violation: chosenForLink() };
  const lit = useCheck.getState().chosen?.highlight.title;
  const outcome = await runFileJob('Making the link', ({ signal }) =>
    queue.run('link', 'write', shared, { signal }),
  );
  if (outcome.status === 'cancelled') return;
  // The dialog says that the link is of the model as it is now.
  if (currentModel() !== shared.model) return showLink();
  openDialog(
    outcome.status === 'done' ? (
      <ShareDialog link={location.origin + location.pathname + outcome.value} lit={lit} />
    ) : (
      <Dialog title={TITLE} help="sharing" actions={<SaveInstead />}>
        <Banner tone="error">{whyNot(outcome)}</Banner>
      </Dialog>
    ),
  );
}
