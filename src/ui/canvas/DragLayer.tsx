import { Ban } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DropSpot } from '../../diagram/dropSpot';
import { boxOf, COLUMN, grown, type Box } from '../../diagram/geometry';
import { useDrag } from './drag';

function Rectangle({ box: { left, top, right, bottom } }: { readonly box: Box }): ReactNode {
  return <rect x={left} y={top} width={right - left} height={bottom - top} rx={6} />;
}

function Spot({ spot }: { readonly spot: DropSpot }): ReactNode {
  if (spot.kind === 'blank') return null;
  const box = grown(boxOf(spot.target), 6);
  if (spot.kind === 'under') return <Rectangle box={box} />;
  const x = spot.target.x + (spot.after ? COLUMN : -COLUMN) / 2;
  return <path d={`M${x} ${box.top - 10}V${box.bottom}`} strokeWidth={4} strokeLinecap="round" />;
}

/** Shows, on the diagram, where a drag would land. */
export function DropMark(): ReactNode {
  const { spot, line, marquee, refused } = useDrag((drag) => drag?.outcome) ?? {};
  return (
    <g className="drop-mark" data-refused={refused}>
      {spot && <Spot spot={spot} />}
      {marquee && <Rectangle box={marquee} />}
      {line && <path d={`M${line[0].x} ${line[0].y}L${line[1].x} ${line[1].y}`} />}
    </g>
  );
}

/** Says, at the pointer, what a drop would do. */
export function DragHint(): ReactNode {
  const drag = useDrag();
  if (!drag) return null;
  const { hint, refused } = drag.outcome;
  return (
    <div className="drag-shield">
      {hint && (
        <div
          className="drag-hint popup row"
          data-refused={refused}
          style={{ left: drag.at.x + 14, top: drag.at.y + 14 }}
        >
          {refused && <Ban />}
          {hint}
        </div>
      )}
    </div>
  );
}
