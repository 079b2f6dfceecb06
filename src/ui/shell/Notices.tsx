import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { dismissNotice, useNotices, type Notice } from '../../store/notices';
import { Button, IconButton, ToneIcon } from '../kit';

function Toast({ id, tone, text, action }: Notice): ReactNode {
  useEffect(() => {
    if (tone === 'error' || action) return undefined;
    const timer = setTimeout(() => dismissNotice(id), 4000 + 50 * text.length);
    return () => clearTimeout(timer);
  }, [id, tone, text, action]);
  const act = (): void => {
    dismissNotice(id);
    action?.run();
  };
  return (
    <div className="toast popup row" role={tone === 'error' || tone === 'warning' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <span className="grow">{text}</span>
      {action && <Button onClick={act}>{action.label}</Button>}
      <IconButton label="Dismiss" icon={X} onClick={() => dismissNotice(id)} />
    </div>
  );
}

export function Notices(): ReactNode {
  const { notices } = useNotices();
  return (
    <div className="toasts" aria-live="polite">
      {notices.map((notice) => (
        <Toast key={notice.id} {...notice} />
      ))}
    </div>
  );
}
