import { openModel, useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import { checkLinked } from '../../store/results/linkedViolation';
import { enterAll } from '../../store/unentered';
import { whyNot } from '../../worker/outcome';
import { queue, refuse, runFileJob } from '../files/job';
import { closeDialog } from '../kit';

/** Opens a copy of the link's model and checks it. Tells whether it did. */
export async function openLink(fragment: string): Promise<boolean> {
  const { origin } = useDocument.getState();
  const outcome = await runFileJob('Reading the link', ({ signal }) =>
    queue.run('link', 'read', fragment, { signal }),
  );
  // Whatever the user has opened since is what they want to see.
  if (useDocument.getState().origin !== origin) return true;
  if (outcome.status === 'cancelled') return false;
  if (outcome.status !== 'done') return refuse(whyNot(outcome));
  // What is half typed, or open in a dialog, is about the model that is being left.
  enterAll();
  closeDialog();
  openModel(outcome.value.model, { kind: 'link' });
  notify('info', 'This is your own copy of the model in the link. It is checked afresh here.');
  checkLinked(outcome.value.violation);
  return true;
}
