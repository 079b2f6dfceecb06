import type { ReactNode } from 'react';

/** A titled block of a side panel. */
export function Section({
  title,
  action,
  children,
}: {
  readonly title: string;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <section className="section">
      <div className="row">
        <h2 className="section-title grow">{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}
