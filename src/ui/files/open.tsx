import { fileOpen, type FileWithHandle } from 'browser-fs-access';
import { extensionOf } from '../../formats/fileNames';
import { checkFileSize } from '../../formats/limits';
import type { FilesReading } from '../../formats/read';
import { FORMATS } from '../../formats/registry';
import { messageOf } from '../../model/errors';
import { spellList } from '../../model/words';
import { edit, openModel, useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import { showMode } from '../../store/view';
import { whyNot } from '../../worker/outcome';
import { openDialog } from '../kit';
import { ImportDialog } from './ImportDialog';
import { queue, runFileJob } from './job';
import { contentsOf } from './summary';
import { rememberTarget, unlessDismissed, useFiled } from './target';

function refuse(reason: string): false {
  notify(
    'error',
    `${reason}${useDocument.getState().origin.kind === 'start' ? '' : ' The open model is unchanged.'}`,
  );
  return false;
}

function show(files: readonly FileWithHandle[], subject: string, reading: FilesReading): void {
  const { model, formats, amended, notices } = reading;
  const { name, handle, lastModified } = files[0]!;
  // Any other file holds more, or other things, than Save would write to it.
  const isOurs = files.length === 1 && formats[0] === 'faultline' && extensionOf(name) === '.faultline';
  if (amended) edit(`Import ${subject}`, () => model);
  else {
    openModel(model, { kind: 'file', name });
    if (isOurs) {
      useFiled.setState({ model });
      rememberTarget(useDocument.getState().origin, { name, handle, lastModified });
    }
  }
  const view = formats.find((format) => format === 'design' || format === 'behaviour');
  if (view) showMode(view);
  if (notices.length > 0)
    openDialog(<ImportDialog names={files.map((file) => file.name)} reading={reading} />);
  else if (!isOurs) notify('success', `Read all of ${subject}: ${spellList(contentsOf(reading))}.`);
}

/** Reads the files as one model, off the main thread, and tells whether it could. */
export async function openFiles(files: readonly FileWithHandle[]): Promise<boolean> {
  try {
    for (const { name, size } of files) checkFileSize(name, size);
  } catch (error) {
    return refuse(messageOf(error));
  }
  const subject = files.length === 1 ? files[0]!.name : `${files.length} files`;
  const { model, origin } = useDocument.getState();
  const base = origin.kind === 'start' ? undefined : model;
  const outcome = await runFileJob(`Reading ${subject}`, (controls) =>
    queue.run('files', 'read', { files, base }, controls),
  );
  const now = useDocument.getState();
  // Whatever the user has opened since is what they want to see.
  if (outcome.status === 'cancelled' || (base && now.origin !== origin)) return false;
  if (outcome.status !== 'done') return refuse(whyNot(outcome));
  if (outcome.value.amended && now.model !== model) return openFiles(files);
  show(files, subject, outcome.value);
  return true;
}

export async function chooseFiles(): Promise<void> {
  // Some systems match extensions by case, and SAPHIRE's are in capitals.
  const extensions = [...Object.values(FORMATS).flatMap((format) => format.extensions), '.txt'].flatMap(
    (extension) => [extension, extension.toUpperCase()],
  );
  const files = await unlessDismissed(
    fileOpen({ multiple: true, id: 'models', description: 'Models', extensions }),
  );
  if (files?.length) await openFiles(files);
}
