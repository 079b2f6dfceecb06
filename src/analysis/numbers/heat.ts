import { expandCommonCauses } from '../../model/commonCause';
import { parentsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import type { Importance } from '../bdd/types';
import { formatFigure, type Measure } from './wording';

/**
 * Each fault's heat from 0 to 1, with its figure. Figures span many powers of ten, so the scale is
 * compressed. A member of a common cause group takes the figure of its most important cause.
 */
export function heatOf(
  model: Model,
  importance: readonly Importance[],
  measure: Measure,
): Map<string, { readonly level: number; readonly text: string }> {
  // A worth of 1, like a difference of 0, means that the event does not matter.
  const weigh = (value: number): number =>
    measure === 'raw' || measure === 'rrw' ? Math.log(Math.max(1, value)) : Math.sqrt(Math.max(0, value));
  const figures = new Map<string, number>();
  let hottest = 0;
  for (const { event, [measure]: value } of importance) {
    for (const name of model.events.has(event) ? [event] : parentsOf(expandCommonCauses(model), event))
      figures.set(name, Math.max(value, figures.get(name) ?? -Infinity));
    if (Number.isFinite(value)) hottest = Math.max(hottest, weigh(value));
  }
  return new Map(
    [...figures].map(([name, value]) => [
      name,
      { level: Math.min(1, weigh(value) / (hottest || 1)), text: formatFigure(value) },
    ]),
  );
}
