import type { ReactNode } from 'react';
import { typeOf } from '../../model/edits/events';
import type { TreeEvent } from '../../model/types';

const AND = 'M3 13V8a5 5 0 0 1 10 0v5z';
const OR = 'M3 13.5C3 8 4.5 5 8 2.5c3.5 2.5 5 5.5 5 11Q8 10 3 13.5z';
const CIRCLE = 'M3 8a5 5 0 1 0 10 0A5 5 0 1 0 3 8';
const BAR = 'M4 1h8';

/** Simplified for 16 pixels, where the diagram's own symbols would blur. */
const GLYPHS: Record<ReturnType<typeof typeOf>, string> = {
  and: AND,
  or: OR,
  atleast: `${OR}M7 9.5l2-3`,
  not: `M8 4l5 9H3z${BAR}`,
  nand: AND + BAR,
  nor: OR + BAR,
  xor: `${OR}M4 15.5q4-2.5 8 0`,
  inhibit: 'M8 2l5 3v6l-5 3-5-3V5z',
  basic: CIRCLE,
  undeveloped: 'M8 3l6.5 5L8 13 1.5 8z',
  house: 'M3 13V7l5-4.5L13 7v6z',
  dependent: `${CIRCLE}M4.5 11.5l7-7`,
};

export function EventIcon({ event }: { readonly event: TreeEvent }): ReactNode {
  return (
    <svg className="lucide muted" viewBox="0 0 16 16" aria-hidden="true">
      <path
        d={GLYPHS[typeOf(event)]}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.25}
        strokeLinejoin="round"
      />
    </svg>
  );
}

/** An event in a list: its symbol, its label, and its name where that differs. */
export function EventCaption({ event }: { readonly event: TreeEvent }): ReactNode {
  return (
    <>
      <EventIcon event={event} />
      <span className="grow ellipsis" title={event.label || event.name}>
        {event.label || event.name}
      </span>
      {event.label && <span className="event-name mono muted ellipsis">{event.name}</span>}
    </>
  );
}
