import type { Writing, WrittenFile } from '../../formats/types';
import { currentModel } from '../../store/document';
import { notify } from '../../store/notices';
import { whyNot } from '../../worker/outcome';
import { Button, closeDialog, Dialog, download, fileNameFor, openDialog } from '../kit';
import { fileJob, queue, runFileJob } from './job';
import { NoticeList } from './NoticeList';

/** Downloads the file, and tells what it lacks. */
export function deliver(file: string, type: string, { content, notices }: WrittenFile): void {
  download(file, content, type);
  if (notices.length < 2 && !notices[0]?.affectsResults)
    return notify('success', [`Exported ${file}.`, ...notices.map(({ message }) => message)].join(' '));
  const done = (
    <Button variant="primary" onClick={closeDialog}>
      Continue
    </Button>
  );
  openDialog(
    <Dialog help="formats" title={`Exported ${file}`} width={560} actions={done}>
      <NoticeList notices={notices} />
    </Dialog>,
  );
}

export async function exportModel(extension: string, type: string): Promise<void> {
  const model = currentModel();
  const file = fileNameFor(model, extension);
  const outcome = await runFileJob<Writing | WrittenFile>(`Writing ${file}`, ({ signal }) =>
    extension === '.smt2'
      ? queue.run('check', 'smtLib', model, { signal })
      : queue.run('files', 'write', { model, file }, { signal }),
  );
  // Z3 holds on to much memory, and the next file is unlikely to need it.
  if (extension === '.smt2' && !fileJob.useStore.getState().asked) queue.close();
  if (outcome.status === 'cancelled') return;
  if (outcome.status !== 'done') return notify('error', whyNot(outcome));
  const { value } = outcome;
  deliver(file, type, 'text' in value ? { content: value.text, notices: value.notices } : value);
}
