import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { startEditNotices } from '../../store/editNotices';
import { dismissNotice, useNotices, type ScreenNotice } from '../../store/notices';
import { Button, IconButton, ToneIcon } from '../kit';

/** Long enough to read it, and longer where there is a button to reach. */
function millisecondsFor({ text, actions }: ScreenNotice): number {
  return 4000 + 50 * text.length + 3000 * actions.length;
}

function Toast({ notice }: { readonly notice: ScreenNotice }): ReactNode {
  const { id, tone, text, actions } = notice;
  const [attended, setAttended] = useState(false);
  useEffect(() => {
    if (notice.lasting || (attended && notice.actions.length > 0)) return undefined;
    const timer = setTimeout(() => dismissNotice(notice.id), millisecondsFor(notice));
    return () => clearTimeout(timer);
  }, [notice, attended]);
  const act = (run: () => void): void => {
    dismissNotice(id);
    run();
  };
  return (
    <div className="toast popup row" role={tone === 'error' || tone === 'warning' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <span className="grow">{text}</span>
      {actions.map(({ label, run }) => (
        <Button
          key={label}
          onClick={() => act(run)}
          // The focus stays where it is: leaving a label would enter it, as a later edit than this one.
          onMouseDown={(event) => event.preventDefault()}
          onPointerEnter={() => setAttended(true)}
          onPointerLeave={() => setAttended(false)}
        >
          {label}
        </Button>
      ))}
      <IconButton label="Dismiss" icon={X} onClick={() => dismissNotice(id)} />
    </div>
  );
}

export function Notices(): ReactNode {
  const { notices } = useNotices();
  useEffect(() => startEditNotices((work) => requestAnimationFrame(() => setTimeout(work))), []);
  return (
    <div className="toasts" aria-live="polite">
      {notices.map((notice) => (
        <Toast key={notice.id} notice={notice} />
      ))}
    </div>
  );
}
