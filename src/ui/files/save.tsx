import { fileSave } from 'browser-fs-access';
import { writeFaultline } from '../../formats/faultline/write';
import { reopeningNotices } from '../../formats/limits';
import { messageOf } from '../../model/errors';
import { asEdited } from '../../model/measures/found';
import { useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import { runCommand } from '../commands/registry';
import { Button, closeDialog, Dialog, fileNameFor, openDialog } from '../kit';
import { rememberTarget, targetOf, unlessDismissed, useFiled } from './target';

async function write(existing?: FileSystemFileHandle): Promise<void> {
  const { model, origin } = useDocument.getState();
  const text = writeFaultline(model);
  const fileName = targetOf(origin)?.name ?? fileNameFor(model, '.faultline');
  // A type that the browser knows would have it add that type's extension.
  const blob = new Blob([text], { type: 'application/x-faultline' });
  const options = {
    fileName,
    id: 'models',
    description: 'Faultline model',
    extensions: ['.faultline'],
    excludeAcceptAllOption: true,
  };
  const handle = await unlessDismissed(fileSave(blob, options, existing));
  if (handle === undefined) return;
  useFiled.setState({ model: asEdited(model) });
  if (handle)
    rememberTarget(origin, {
      name: handle.name,
      handle,
      lastModified: (await handle.getFile()).lastModified,
    });
  notify('success', handle ? `Saved to ${handle.name}.` : `Downloaded ${fileName}.`);
  for (const { message } of reopeningNotices(text)) notify('error', message);
}

function askBeforeOverwriting(handle: FileSystemFileHandle): void {
  const overwrite = (): void => {
    closeDialog();
    write(handle).catch((error: unknown) => notify('error', `Save failed: ${messageOf(error)}`));
  };
  openDialog(
    <Dialog
      title={`${handle.name} has changed on disk`}
      submit={{ label: 'Save as…', autoFocus: true, run: () => runCommand('save-as') }}
      actions={
        <Button variant="danger" onClick={overwrite}>
          Overwrite
        </Button>
      }
    >
      <p>
        Something else has written to this file since you opened or saved it. Overwriting it loses those
        changes.
      </p>
    </Dialog>,
  );
}

export function saveAs(): Promise<void> {
  return write();
}

/** Writes back to the model's own `.faultline` file if it has one and the browser allows it. */
export async function save(): Promise<void> {
  const { handle, lastModified } = targetOf(useDocument.getState().origin) ?? {};
  // A file that has been moved or deleted is asked for again.
  const onDisk = await handle?.getFile().catch(() => undefined);
  if (!handle || !onDisk) return saveAs();
  return onDisk.lastModified === lastModified ? write(handle) : askBeforeOverwriting(handle);
}
