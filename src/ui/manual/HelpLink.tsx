import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../kit/Button';
import { openManual } from './state';
import { TOPICS, type Topic } from './topics';

/** Opens the manual at a topic. F1 does the same from anywhere in the nearest part that has a link. */
export function HelpLink({
  topic,
  className = '',
}: {
  readonly topic: Topic;
  readonly className?: string;
}): ReactNode {
  const { about, place } = TOPICS[topic];
  return (
    <IconButton
      className={`help-link ${className}`}
      label="Help"
      title={`Help on ${about} (F1)`}
      icon={CircleHelp}
      data-help={place}
      onClick={() => openManual(place)}
    />
  );
}

/** The place that the help link of the focused panel leads to. */
export function placeNearFocus(): string | undefined {
  for (let part = document.activeElement; part?.closest('main > * > *'); part = part.parentElement) {
    const link = part.querySelector<HTMLElement>('[data-help]');
    if (link) return link.dataset.help;
  }
  return undefined;
}
