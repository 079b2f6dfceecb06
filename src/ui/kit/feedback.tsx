import { CircleCheck, CircleX, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'error' | 'conflict';

const ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  error: CircleX,
  conflict: Info,
};

export function ToneIcon({ tone }: { readonly tone: Tone }): ReactNode {
  const Icon = ICONS[tone];
  return <Icon className={`tone-${tone} tone-icon`} />;
}

interface TagProps {
  readonly tone?: Tone;
  readonly icon?: LucideIcon | undefined;
  readonly title?: string | undefined;
  readonly children: ReactNode;
}

export function Tag({ tone = 'neutral', icon: Icon, title, children }: TagProps): ReactNode {
  return (
    <span className={`tag tone-${tone}`} title={title}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}

/** A strip across a view or a panel. */
export function Banner({
  tone,
  actions,
  children,
}: {
  readonly tone: Tone;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className={`banner tone-${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}

/** A banner of any number of warnings, which scrolls. Nothing where there are none. */
export function Warnings({
  label,
  warnings,
}: {
  readonly label: string;
  readonly warnings: readonly string[];
}): ReactNode {
  return (
    warnings.length > 0 && (
      <Banner tone="warning">
        <div className="warnings" role="group" aria-label={label} tabIndex={0}>
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </div>
      </Banner>
    )
  );
}

interface EmptyStateProps {
  readonly icon?: LucideIcon;
  readonly title: string;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, actions, children }: EmptyStateProps): ReactNode {
  return (
    <div className="empty">
      {Icon && <Icon />}
      <h3>{title}</h3>
      {children && <div className="muted">{children}</div>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

interface ProgressProps {
  readonly label: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number | undefined;
  readonly onCancel?: () => void;
}

export function Progress({ label, fraction, onCancel }: ProgressProps): ReactNode {
  return (
    <div className="row">
      <progress className="progress" aria-label={label} value={fraction} />
      <span className="muted ellipsis">{label}</span>
      {onCancel && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}
