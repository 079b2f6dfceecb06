import { useMemo, type ReactNode } from 'react';
import { conditionText } from '../../model/conflictWords';
import { sharedCauseText } from '../../model/sharedCause';
import type { Model, TreeEvent } from '../../model/types';
import { useView } from '../../store/view';
import { Banner } from '../kit';

function whyText(
  model: Model,
  event: TreeEvent,
  probabilities: ReadonlyMap<string, number> | undefined,
): string | undefined {
  if (event.kind === 'gate') return probabilities && sharedCauseText(model, event, probabilities);
  const condition = event.kind === 'dependent' && conditionText(model, event.dependency);
  return condition
    ? `This is no fault, and needs no data. It occurs ${condition}, and its probability follows from theirs.`
    : undefined;
}

/** Explains what is right about an event and looks wrong. */
export function WhySection({
  model,
  event,
}: {
  readonly model: Model;
  readonly event: TreeEvent;
}): ReactNode {
  const probabilities = useView(({ overlay }) => overlay.probabilities);
  const text = useMemo(() => whyText(model, event, probabilities), [model, event, probabilities]);
  return text && <Banner tone="info">{text}</Banner>;
}
