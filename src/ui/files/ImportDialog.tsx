import type { ReactNode } from 'react';
import type { FilesReading } from '../../formats/read';
import { FORMATS } from '../../formats/registry';
import { spellList } from '../../model/words';
import { Button, closeDialog, Dialog, Tag, ToneIcon } from '../kit';
import { NoticeList } from './NoticeList';
import { contentsOf } from './summary';

const MOST_LISTED = 8;

export function ImportDialog({ reading }: { readonly reading: FilesReading }): ReactNode {
  const { names } = reading;
  const done = (
    <Button variant="primary" onClick={closeDialog}>
      Continue
    </Button>
  );
  return (
    <Dialog help="formats" title="What was read, and what was not" width={560} actions={done}>
      <section className="file-section" aria-label="Read">
        <h3 className="section-title">Read</h3>
        <ul>
          <li>
            <ToneIcon tone="success" />
            <div className="stack file-contents">
              {spellList(contentsOf(reading))}
              {names.slice(0, MOST_LISTED).map((name, i) => (
                <div key={i} className="row muted">
                  <span className="ellipsis">{name}</span>
                  <Tag>{FORMATS[reading.formats[i]!].title}</Tag>
                </div>
              ))}
              {names.length > MOST_LISTED && (
                <span className="muted">and {names.length - MOST_LISTED} more</span>
              )}
            </div>
          </li>
        </ul>
      </section>
      <NoticeList notices={reading.notices} />
    </Dialog>
  );
}
