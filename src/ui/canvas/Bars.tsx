import { Flame, X, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { mayConflict } from '../../model/graph';
import { useModel } from '../../store/document';
import { setHighlight, useView } from '../../store/view';
import { Checkbox, IconButton } from '../kit';
import { Breadcrumbs } from './Breadcrumbs';
import { thenFocus } from './frame';

function HighlightBar(): ReactNode {
  const highlight = useView((state) => (state.picker ? null : state.highlight));
  const isolate = useView((state) => state.isolate);
  if (!highlight) return null;
  return (
    <div className="canvas-bar highlight-bar" role="group" aria-label="Highlight">
      <Zap />
      <strong title={highlight.sentence}>{highlight.title}</strong>
      <Checkbox
        label="Minimal tree"
        checked={isolate}
        onChange={(checked) => useView.setState({ isolate: checked })}
      />
      <IconButton label="Clear the highlight" icon={X} onClick={thenFocus(() => setHighlight(null))} />
    </div>
  );
}

export function HeatKey(): ReactNode {
  const measure = useView((state) => state.overlay.heat?.measure);
  const lowers = useView((state) => state.overlay.heat?.note !== undefined);
  if (measure === undefined) return null;
  return (
    <div className="canvas-bar heat-key">
      <Flame />
      <span className="ellipsis">{measure}</span>
      <span className="muted">low</span>
      <span className="heat-ramp" />
      <span className="muted">high</span>
      {lowers && <span className="muted ellipsis">· Marked faults make this goal less likely</span>}
    </div>
  );
}

export function WorstCaseNote(): ReactNode {
  const conflicts = mayConflict(useModel());
  const shown = useView((state) => state.overlay.probabilities !== undefined);
  return (
    conflicts &&
    shown && <p className="canvas-note">Under a conflict, a gate’s probability is the worst case.</p>
  );
}

/** What floats along the top of the canvas, when there is something to say. */
export function Bars(): ReactNode {
  return (
    <div className="canvas-bars">
      <Breadcrumbs />
      <HighlightBar />
    </div>
  );
}
