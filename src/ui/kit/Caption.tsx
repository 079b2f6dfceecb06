import { useEffect, useRef, useState, type ReactNode } from 'react';
import { beginsLikeAnother, needsName } from '../../model/alike';
import { caption, captionOf } from '../../model/model';
import type { Model, Named } from '../../model/types';

interface CaptionProps {
  readonly model: Model;
  readonly name: string;
  readonly className?: string;
  /** The name goes on a second line where the two do not fit on one. */
  readonly wraps?: boolean;
}

/** The ellipsis takes the room of a few characters, and one or two more would not tell labels apart at a glance. */
const UNREAD = 3;

/**
 * An event's caption in a narrow place. Only the label is cut short. The name stands beside it where the
 * label is not unique, or where what is left of it is not.
 */
export function Caption({ model, name, className = '', wraps = false }: CaptionProps): ReactNode {
  const event: Named = model.events.get(name) ?? { name };
  const { label } = event;
  const unique = !needsName(model.events, event);
  const line = useRef<HTMLSpanElement>(null);
  const events = useRef(model.events);
  const [cutAlike, setCutAlike] = useState(false);

  useEffect(() => void (events.current = model.events));
  useEffect(() => {
    if (!unique || !label || label === name) return undefined;
    const observer = new ResizeObserver(([entry]) => {
      const { clientWidth, firstElementChild } = entry!.target;
      const fitting = clientWidth / firstElementChild!.scrollWidth;
      const length = Math.floor(fitting * label.length) - UNREAD;
      setCutAlike(fitting < 1 && beginsLikeAnother(events.current, { name, label }, length));
    });
    observer.observe(line.current!);
    return () => {
      observer.disconnect();
      setCutAlike(false);
    };
  }, [unique, label, name]);

  return (
    <span ref={line} className={`caption ${className}`} data-wraps={wraps} title={captionOf(model, name)}>
      <span className="ellipsis">{caption(event)}</span>
      {(!unique || cutAlike) && (
        <>
          {' '}
          <span className="caption-name">({name})</span>
        </>
      )}
    </span>
  );
}
