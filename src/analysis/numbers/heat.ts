import { drawnAs } from '../../model/commonCause';
import type { Model } from '../../model/types';
import { importanceFormat } from './figures';
import { negativeReasons } from './negative';
import type { Quantities } from './types';
import type { Measure } from './wording';

/**
 * Each fault's heat from 0 to 1, with its figure. Figures span many powers of ten, so the scale is
 * compressed. A member of a common cause group takes the figure of its most important cause.
 */
export function heatOf(
  model: Model,
  result: Pick<Quantities, 'top' | 'importance'>,
  measure: Measure,
): Map<string, { readonly level: number; readonly text: string; readonly remark?: string | undefined }> {
  // A worth of 1, like a difference of 0, means that the event does not matter.
  const weigh = (value: number): number =>
    measure === 'raw' || measure === 'rrw' ? Math.log(Math.max(1, value)) : Math.sqrt(Math.max(0, value));
  const format = importanceFormat(result.importance, measure);
  const reasons = negativeReasons(model, result);
  const figures = new Map<string, { value: number; mark: string | undefined }>();
  let hottest = 0;
  for (const { event, [measure]: value } of result.importance) {
    for (const name of drawnAs(model, event))
      if (value > (figures.get(name)?.value ?? -Infinity))
        figures.set(name, { value, mark: reasons.get(event)?.mark });
    if (Number.isFinite(value)) hottest = Math.max(hottest, weigh(value));
  }
  return new Map(
    [...figures].map(([name, { value, mark }]) => [
      name,
      {
        level: Math.min(1, weigh(value) / (hottest || 1)),
        text: format(value),
        remark: mark,
      },
    ]),
  );
}
