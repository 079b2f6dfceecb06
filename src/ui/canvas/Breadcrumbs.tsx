import { ArrowLeft, ChevronRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { parentsOf } from '../../model/graph';
import { captionOf } from '../../model/model';
import { hasIndex, isPlant, namedTreesOf, treeTopsOf } from '../../model/trees';
import type { Model } from '../../model/types';
import { goBack, openPage } from '../../store/canvas/pages';
import { useCanvas } from '../../store/canvas/state';
import { useModel } from '../../store/document';
import { showGoal, useCheck } from '../../store/results/check';
import { showPanel } from '../../store/view';
import { Button, Caption } from '../kit';
import { TreeVerdict } from '../sidebar/TreeVerdict';
import { thenFocus } from './frame';

const MOST_CRUMBS = 3;

const isListed = (model: Model, gate: string): boolean => hasIndex(model) && treeTopsOf(model).has(gate);

/** The nearest gates above a page within its tree, topmost first, and whether there are more. */
function crumbsAbove(model: Model, page: string): { gates: string[]; more: boolean } {
  const above = (gate: string): string | undefined =>
    isListed(model, gate) ? undefined : parentsOf(model, gate)[0];
  const gates: string[] = [];
  let gate = above(page);
  for (; gate !== undefined && gates.length < MOST_CRUMBS; gate = above(gate)) gates.unshift(gate);
  return { gates, more: gate !== undefined };
}

function showResults(top: string): void {
  showPanel('violations');
  showGoal(top);
}

export function Breadcrumbs(): ReactNode {
  const model = useModel();
  const page = useCanvas((state) => state.page);
  const canGoBack = useCanvas((state) => state.trail.length > 0);
  const checked = useCheck((state) => state.model !== null);
  if (page === undefined && !canGoBack) return null;
  const { gates, more } = page === undefined ? { gates: [], more: false } : crumbsAbove(model, page);
  const titleOf = (gate: string): string => namedTreesOf(model).get(gate)?.name ?? captionOf(model, gate);
  const shown = (gate: string): ReactNode =>
    namedTreesOf(model).has(gate) ? (
      <span className="ellipsis">{titleOf(gate)}</span>
    ) : (
      <Caption model={model} name={gate} />
    );
  const crumb = (gate: string | undefined, text: string): ReactNode => (
    <>
      <Button variant="quiet" className="crumb" title={text} onClick={thenFocus(() => openPage(gate))}>
        {gate === undefined ? text : shown(gate)}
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
          {!isPlant(model) && crumb(undefined, 'Whole tree')}
          {more && <span className="muted">…</span>}
          {gates.map((gate) => (
            <Fragment key={gate}>{crumb(gate, titleOf(gate))}</Fragment>
          ))}
          <strong className="ellipsis" aria-current="page">
            {shown(page)}
          </strong>
          {checked && isListed(model, page) && (
            <Button
              variant="quiet"
              className="tree-results"
              title="Show the results of this tree"
              onClick={() => showResults(page)}
            >
              <TreeVerdict top={page} />
            </Button>
          )}
        </>
      )}
    </nav>
  );
}
