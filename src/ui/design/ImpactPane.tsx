import { useMemo, useState, type ReactNode } from 'react';
import type { AnalysisOutcome } from '../../derive/design/derive';
import { spellArrow, STAGES, type ImpactStage } from '../../derive/design/views/impact';
import { drawImpact } from '../../derive/design/views/impactDiagram';
import { capitalised } from '../../derive/design/words';
import { EmptyState, Segmented } from '../kit';
import { DiagramPane } from './DiagramPane';

const STAGE_CHOICES = STAGES.map((value) => ({ value, label: capitalised(value) }));
const CAVEAT =
  'Deviations cancel or exclude each other here, so this overstates the causes. The derived tree is exact.';

interface ImpactPaneProps {
  readonly analysis: string | undefined;
  readonly outcome: AnalysisOutcome | undefined;
  readonly outdated: boolean;
}

function Absence({
  analysis,
  outcome,
  isComposed,
}: Omit<ImpactPaneProps, 'outdated'> & { readonly isComposed: boolean }): ReactNode {
  if (analysis === undefined) {
    return (
      <EmptyState title="No analysis yet">
        Name a top event and its demand:{' '}
        <code className="mono">analysis name : Class.mode given expression;</code>
      </EmptyState>
    );
  }
  if (!outcome) return <EmptyState title="Waiting for Z3" />;
  if ('error' in outcome)
    return <EmptyState title="This analysis has an error">{outcome.error.message}</EmptyState>;
  return isComposed ? (
    <EmptyState title="Too large to draw" />
  ) : (
    <EmptyState title="No composition">{outcome.fallback}</EmptyState>
  );
}

export function ImpactPane({ analysis, outcome, outdated }: ImpactPaneProps): ReactNode {
  const [stage, setStage] = useState<ImpactStage>('compose');
  const tree = outcome && 'impact' in outcome ? outcome : undefined;
  const graph = tree?.impact[stage];
  const drawing = useMemo(
    () =>
      tree &&
      graph &&
      drawImpact(tree.analysis, stage, graph, tree.fallback && stage === 'compose' ? CAVEAT : undefined),
    [tree, stage, graph],
  );
  return (
    <DiagramPane
      title="Impact structure"
      slug={`impact-${stage}`}
      {...{ drawing, outdated }}
      controls={<Segmented label="Stage" value={stage} options={STAGE_CHOICES} onChange={setStage} />}
      caption={
        graph && (
          <p className="design-caption muted" role="note" aria-label="The arrows, written out" tabIndex={0}>
            {graph.arrows.map(spellArrow).join('; ') || 'No part has an impact.'}
          </p>
        )
      }
    >
      <Absence {...{ analysis, outcome }} isComposed={graph !== undefined} />
    </DiagramPane>
  );
}
