import type { ReactNode } from 'react';
import type { FilesReading } from '../../formats/read';
import { FORMATS } from '../../formats/registry';
import { spellList } from '../../model/words';
import { Button, closeDialog, Dialog, Tag, ToneIcon } from '../kit';
import { NoticeList } from './NoticeList';
import { contentsOf } from './summary';

interface ImportDialogProps {
  readonly names: readonly string[];
  readonly reading: FilesReading;
}

export function ImportDialog({ names, reading }: ImportDialogProps): ReactNode {
  const done = (
    <Button variant="primary" onClick={closeDialog}>
      Continue
    </Button>
  );
  return (
    <Dialog title="What was read, and what was not" width={560} actions={done}>
      <section className="file-section" aria-label="Read">
        <h3 className="section-title">Read</h3>
        <ul>
          <li>
            <ToneIcon tone="success" />
            <div className="stack file-contents">
              {spellList(contentsOf(reading))}
              {names.map((name, i) => (
                <div key={i} className="row muted">
                  <span className="ellipsis">{name}</span>
                  <Tag>{FORMATS[reading.formats[i]!].title}</Tag>
                </div>
              ))}
            </div>
          </li>
        </ul>
      </section>
      <NoticeList notices={reading.notices} />
    </Dialog>
  );
}
