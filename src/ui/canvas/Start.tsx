import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { symbolMarks } from '../../diagram/symbols';
import { Keys } from '../commands/CommandLabel';
import { runCommand } from '../commands/registry';
import { Button } from '../kit';
import { Marks } from './Marks';

function Sketch(): ReactNode {
  const leaf = (x: number): ReactNode => (
    <g transform={`translate(${x})`}>
      <Marks marks={symbolMarks('basic', 116)} />
    </g>
  );
  return (
    <svg className="start-sketch" viewBox="-80 -2 160 156" aria-hidden="true">
      <rect x={-60} width={120} height={38} rx={2} />
      <Marks
        marks={[
          { text: 'Top event', x: 0, y: 23, size: 12, fill: 'textMuted' },
          { d: 'M0 38v9M0 85v14M-48 116v-17h96v17', stroke: 'line', width: 1.2 },
          ...symbolMarks('or', 47, { fed: true }),
        ]}
      />
      {leaf(-48)}
      {leaf(48)}
    </svg>
  );
}

/** What a blank model shows. */
export function Start(): ReactNode {
  return (
    <div className="canvas-start empty">
      <Sketch />
      <h3>Start with what must not happen</h3>
      <p className="muted">
        Press <Keys keys="Enter" /> and type it, then list its causes. Or drag a gate from the palette, paste
        an indented outline, or drop a file.
      </p>
      <div className="row">
        <Button variant="primary" icon={Plus} onClick={() => runCommand('add-goal')}>
          Add the top event
        </Button>
        <Button onClick={() => runCommand('examples')}>Open an example</Button>
      </div>
    </div>
  );
}
