import { fileOpen, type FileWithHandle } from 'browser-fs-access';
import { checkFileSize } from '../../formats/limits';
import { FORMATS } from '../../formats/registry';
import { messageOf } from '../../model/errors';
import type { Model } from '../../model/types';
import { useDocument } from '../../store/document';
import { whyNot } from '../../worker/outcome';
import type { Survey } from '../../worker/tasks/files';
import { openDialog } from '../kit';
import { useDialog } from '../kit/dialogs';
import { adopt, subjectOf, type Opening } from './adopt';
import { queue, refuse, runFileJob } from './job';
import { changesBetween } from './preview/changes';
import { unlessDismissed } from './target';

/** Whether the user should see how the tables were taken, and what they would change, before it is done. */
function needsPreview({ tables, reading }: Survey, { graft }: Opening, base: Model | undefined): boolean {
  if (!reading?.rows) return !reading;
  const { rows, amended, notices, model } = reading;
  const warns = notices.some(({ affectsResults }) => affectsResults);
  if (tables.some(({ skipped, understood }) => (skipped ? warns : !understood))) return true;
  if (graft) return warns || changesBetween(base!, model).length > 0;
  return amended || rows.strangers.length > 0 || (reading.formats.length > 1 && rows.lacking.length > 0);
}

/** Tells, once the preview has closed, whether the user accepted it. */
async function ask(opening: Opening, first: Survey): Promise<boolean> {
  const { PreviewDialog } = await import('./preview/PreviewDialog');
  return new Promise((resolve) => {
    openDialog(<PreviewDialog {...opening} first={first} onImport={() => resolve(true)} />);
    const stop = useDialog.subscribe(() => {
      stop();
      resolve(false);
    });
  });
}

/** Reads the files as one model, off the main thread, and tells whether it did. */
export async function openFiles(
  files: readonly FileWithHandle[],
  graft?: Opening['graft'],
): Promise<boolean> {
  try {
    for (const { name, size } of files) checkFileSize(name, size);
  } catch (error) {
    return refuse(messageOf(error));
  }
  const { model, origin } = useDocument.getState();
  const base = origin.kind === 'start' && !graft ? undefined : model;
  const outcome = await runFileJob(`Reading ${subjectOf(files)}`, (controls) =>
    queue.run('files', 'survey', { files, base, graft, choices: { previewed: true } }, controls),
  );
  const now = useDocument.getState();
  // Whatever the user has opened since is what they want to see.
  if (outcome.status === 'cancelled' || (base && now.origin !== origin)) return false;
  if (outcome.status !== 'done') return refuse(whyNot(outcome));
  const { reading } = outcome.value;
  if (reading?.amended && now.model !== model) return openFiles(files, graft);
  if (!reading || needsPreview(outcome.value, { files, graft }, base))
    return ask({ files, graft }, outcome.value);
  adopt({ files, graft }, reading);
  return true;
}

export async function chooseFiles(): Promise<void> {
  // Some systems match extensions by case, and SAPHIRE's are in capitals.
  const extensions = [
    ...Object.values(FORMATS).flatMap((format) => format.extensions),
    '.zip',
    '.txt',
  ].flatMap((extension) => [extension, extension.toUpperCase()]);
  const files = await unlessDismissed(
    fileOpen({ multiple: true, id: 'models', description: 'Models', extensions }),
  );
  if (files?.length) await openFiles(files);
}
