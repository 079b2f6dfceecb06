import type { ReactNode } from 'react';
import type { Notice } from '../../formats/types';
import { ToneIcon } from '../kit';

const GROUPS = [
  { affectsResults: true, title: 'Could change a result', tone: 'warning' },
  { affectsResults: false, title: 'Does not change a result', tone: 'info' },
] as const;

export function NoticeList({ notices }: { readonly notices: readonly Notice[] }): ReactNode {
  return GROUPS.map(({ affectsResults, title, tone }) => {
    const group = notices.filter((notice) => notice.affectsResults === affectsResults);
    if (group.length === 0) return null;
    return (
      <section key={title} className="file-section" aria-label={title}>
        <h3 className="section-title">{title}</h3>
        <ul>
          {group.map(({ message }) => (
            <li key={message}>
              <ToneIcon tone={tone} />
              {message}
            </li>
          ))}
        </ul>
      </section>
    );
  });
}
