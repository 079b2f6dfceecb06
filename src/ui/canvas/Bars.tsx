import { ArrowLeft, ChevronRight, Flame, X, Zap } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { parentsOf } from '../../model/graph';
import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import { goBack, openPage, useCanvas } from '../../store/canvas/state';
import { useModel } from '../../store/document';
import { setHighlight, useView } from '../../store/view';
import { Button, Caption, Checkbox, IconButton } from '../kit';
import { focusDiagram } from './frame';

const MOST_CRUMBS = 3;

/** The nearest gates above a page, topmost first, and whether there are more. */
function crumbsAbove(model: Model, page: string): { gates: string[]; more: boolean } {
  const gates: string[] = [];
  let gate = parentsOf(model, page)[0];
  for (; gate !== undefined && gates.length < MOST_CRUMBS; gate = parentsOf(model, gate)[0])
    gates.unshift(gate);
  return { gates, more: gate !== undefined };
}

/** These buttons go when they are pressed, so they hand the focus on. */
const thenFocus = (act: () => void) => (): void => {
  act();
  focusDiagram();
};

function Breadcrumbs(): ReactNode {
  const model = useModel();
  const page = useCanvas((state) => state.page);
  const canGoBack = useCanvas((state) => state.trail.length > 0);
  if (page === undefined && !canGoBack) return null;
  const { gates, more } = page === undefined ? { gates: [], more: false } : crumbsAbove(model, page);
  const crumb = (gate: string | undefined, text: string): ReactNode => (
    <>
      <Button variant="quiet" className="crumb" title={text} onClick={thenFocus(() => openPage(gate))}>
        {gate === undefined ? text : <Caption model={model} name={gate} />}
      </Button>
      <ChevronRight className="muted" />
    </>
  );
  return (
    <nav className="canvas-bar" aria-label="Breadcrumbs">
      <Button variant="quiet" icon={ArrowLeft} disabled={!canGoBack} onClick={thenFocus(goBack)}>
        Back
      </Button>
      {page !== undefined && (
        <>
          {crumb(undefined, 'Whole tree')}
          {more && <span className="muted">…</span>}
          {gates.map((gate) => (
            <Fragment key={gate}>{crumb(gate, captionOf(model, gate))}</Fragment>
          ))}
          <strong className="ellipsis" aria-current="page">
            <Caption model={model} name={page} />
          </strong>
        </>
      )}
    </nav>
  );
}

function HighlightBar(): ReactNode {
  const highlight = useView((state) => (state.picker ? null : state.highlight));
  const isolate = useView((state) => state.isolate);
  if (!highlight) return null;
  return (
    <div className="canvas-bar highlight-bar" role="group" aria-label="Highlight">
      <Zap />
      <strong className="ellipsis" title={highlight.sentence}>
        {highlight.title}
      </strong>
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
      {lowers && <span className="muted ellipsis">· A fault with a remark makes this goal less likely</span>}
    </div>
  );
}

export function WorstCaseNote(): ReactNode {
  const conflicts = useModel().dependencies.size > 0;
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
