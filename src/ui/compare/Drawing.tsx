import { useMemo, type ReactNode } from 'react';
import type { Goal } from '../../analysis/bdd/types';
import { cutSetHighlight } from '../../analysis/numbers/highlight';
import { changeScope } from '../../diagram/changeScope';
import { foldedBelow } from '../../diagram/folding';
import { renderFigure } from '../../diagram/svg';
import { captionOf } from '../../model/model';
import type { ModelChange, SideName } from '../../model/revision/types';
import { SvgView, Tag } from '../kit';

interface DrawingProps extends Goal {
  readonly label: string;
}

interface LitProps extends DrawingProps {
  /** The chosen cut set, in this tree's names. */
  readonly faults: readonly string[];
  readonly minimal: boolean;
}

export function LitDrawing({ model, top, faults, minimal, label }: LitProps): ReactNode {
  const highlight = useMemo(() => cutSetHighlight(model, top, faults), [model, top, faults]);
  const reached = highlight.lit.has(top);
  const figure = useMemo(
    () =>
      renderFigure(model, {
        top,
        highlight,
        minimal: minimal && reached,
        folded: foldedBelow(model, top, highlight.lit),
      }),
    [model, top, highlight, minimal, reached],
  );
  return (
    <div className="compare-drawing">
      <SvgView label={label} figure={figure} />
      <div className="compare-effect">
        <Tag tone={reached ? 'error' : 'neutral'}>
          {reached ? 'These faults reach the goal' : 'These faults do not reach the goal'}
        </Tag>
      </div>
    </div>
  );
}

interface MarkedProps extends DrawingProps {
  readonly side: SideName;
  readonly changes: readonly ModelChange[];
  /** The events of the chosen change, in this tree's names. */
  readonly chosen: readonly string[] | undefined;
}

export function MarkedDrawing({ model, top, side, changes, chosen, label }: MarkedProps): ReactNode {
  const scope = useMemo(
    () => changeScope({ model, top }, side, changes, { chosen }),
    [model, top, side, changes, chosen],
  );
  const figure = useMemo(() => renderFigure(model, scope), [model, scope]);
  return (
    <div className="compare-drawing">
      <SvgView label={label} figure={figure} centre={scope.centre} />
      {scope.top !== top && (
        <div className="compare-effect">
          <Tag tone="info">Not the compared goal: {captionOf(model, scope.top)}</Tag>
        </div>
      )}
    </div>
  );
}
