import { PencilLine, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Box } from '../../diagram/geometry';
import type { TreeEvent } from '../../model/types';
import { useCamera } from '../../store/canvas/camera';
import { EventCaption } from '../kit';

const WIDTH = 380;
const ROW = 30;

export function optionId(list: string, index: number): string {
  return `${list}-${index}`;
}

interface ReuseListProps {
  readonly id: string;
  /** The label's field, in the canvas's frame. */
  readonly field: Box;
  readonly text: string;
  /** Whether the label is that of a new event. */
  readonly fresh: boolean;
  readonly offers: readonly TreeEvent[];
  /** 0 is the new event, and the offers follow. */
  readonly active: number;
  readonly onChoose: (reuse: string | undefined) => void;
}

export function ReuseList({ id, field, text, fresh, offers, active, onChoose }: ReuseListProps): ReactNode {
  const { width, height } = useCamera();
  const left = Math.max(8, Math.min(field.left, width - WIDTH - 8));
  const below = field.bottom + ROW * (offers.length + 2) < height || field.top < height / 2;
  return (
    <div
      id={id}
      role="listbox"
      aria-label="Reuse an existing event"
      className="popup menu reuse-list"
      style={{
        left,
        width: WIDTH,
        ...(below ? { top: field.bottom + 4 } : { bottom: height - field.top + 4 }),
      }}
      onMouseDown={(event) => event.preventDefault()}
    >
      {[undefined, ...offers].map((event, index) => (
        <div
          key={index}
          id={optionId(id, index)}
          role="option"
          className="menu-item"
          aria-selected={index === active}
          data-selected={index === active}
          onClick={() => onChoose(event?.name)}
        >
          {event ? <span className="muted">Reuse</span> : fresh ? <Plus /> : <PencilLine />}
          {event ? (
            <EventCaption event={event} />
          ) : (
            <span className="grow ellipsis">
              {fresh ? 'New event' : 'Label it'} “{text.trim()}”
            </span>
          )}
        </div>
      ))}
    </div>
  );
}
