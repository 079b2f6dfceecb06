import type { FileWithHandle } from 'browser-fs-access';
import { FileUp } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { FORMATS } from '../../formats/registry';
import { messageOf } from '../../model/errors';
import { spellList } from '../../model/words';
import { notify } from '../../store/notices';
import { Progress } from '../kit';
import { fileJob } from './job';
import './files.css';

const PHRASES = Object.values(FORMATS).map(({ phrase }) => phrase);

type DroppedItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** An element with `data-own-drop` takes the files that are dropped on it itself. */
function bringsFiles({ dataTransfer, target }: DragEvent): boolean {
  return (
    Boolean(dataTransfer?.types.includes('Files')) &&
    !(target instanceof Element && target.closest('[data-own-drop]'))
  );
}

async function openDropped({ files, items }: DataTransfer): Promise<void> {
  // The browser empties the transfer as soon as the event has been handled.
  const dropped: FileWithHandle[] = [...files];
  const item = [...items].find(({ kind }) => kind === 'file') as DroppedItem | undefined;
  const pending = isSecureContext ? item?.getAsFileSystemHandle?.().catch(() => null) : null;
  const [{ openFiles }, handle] = await Promise.all([import('./open'), pending]);
  if (!dropped[0]) return;
  if (handle?.kind === 'file') dropped[0].handle = handle as FileSystemFileHandle;
  await openFiles(dropped);
}

function useFileDrag(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    // Capturing keeps a code editor from pasting the file's text.
    const options = { capture: true, signal: controller.signal };
    let entered: EventTarget | null = null;
    const claim = (event: DragEvent): boolean => {
      if (!bringsFiles(event)) return false;
      event.preventDefault();
      event.stopPropagation();
      return true;
    };
    const enter = (event: DragEvent): void => {
      entered = event.target;
      setDragging(claim(event));
    };
    // Each element is left only after the next has been entered, unless the drag has left the window.
    const leave = ({ target }: DragEvent): void => setDragging((was) => was && target !== entered);
    const drop = (event: DragEvent): void => {
      setDragging(false);
      if (claim(event))
        openDropped(event.dataTransfer!).catch((error: unknown) => notify('error', messageOf(error)));
    };
    window.addEventListener('dragenter', enter, options);
    window.addEventListener('dragover', enter, options);
    window.addEventListener('dragleave', leave, options);
    window.addEventListener('drop', drop, options);
    return () => controller.abort();
  }, []);
  return dragging;
}

/** Takes files that are dropped anywhere on the window, and shows the progress of reading or writing one. */
export function FileDrop(): ReactNode {
  const dragging = useFileDrag();
  const { asked, answer } = fileJob.useStore();
  return (
    <>
      {dragging && (
        <div className="file-drop">
          <div className="popup">
            <FileUp />
            <h2>Drop to open</h2>
            <p className="muted">{spellList(PHRASES, Infinity, 'or')}. Several files make one model.</p>
          </div>
        </div>
      )}
      {asked && (
        <div className="file-progress popup" role="status">
          <Progress label={asked.question.label} fraction={answer?.progress} onCancel={fileJob.cancel} />
        </div>
      )}
    </>
  );
}
