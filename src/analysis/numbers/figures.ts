// How a goal's numbers are written where they stand in columns.
import { needsName } from '../../model/alike';
import { expandCommonCauses } from '../../model/commonCause';
import { caption } from '../../model/model';
import { figureColumn, probabilityColumn, ratioColumn, type NumberFormat } from '../../model/numberColumns';
import type { Model } from '../../model/types';
import type { Importance } from '../bdd/types';
import { negativeReasons } from './negative';
import type { Quantities } from './types';
import type { Measure } from './wording';

export type Figure = Exclude<keyof Importance, 'event'>;

export function importanceFormat(rows: readonly Importance[], figure: Figure): NumberFormat {
  const values = rows.map((row) => row[figure]);
  if (figure === 'probability') return probabilityColumn(values);
  return figure === 'raw' || figure === 'rrw' ? ratioColumn(values) : figureColumn(values);
}

export function importanceFormats(rows: readonly Importance[]): Record<Figure, NumberFormat> {
  return {
    probability: importanceFormat(rows, 'probability'),
    fussellVesely: importanceFormat(rows, 'fussellVesely'),
    birnbaum: importanceFormat(rows, 'birnbaum'),
    raw: importanceFormat(rows, 'raw'),
    rrw: importanceFormat(rows, 'rrw'),
  };
}

/** For goals' probabilities and their approximations, which differ only in later digits, and may be missing. */
export function totalFormat(goals: readonly Quantities[]): (value: number | undefined) => string {
  const values = goals.flatMap((goal) => [goal.probability, goal.rareEvent, goal.minCutUpperBound]);
  const format = probabilityColumn(values, 6);
  return (value) => (value === undefined ? 'not found' : format(value));
}

interface ImportanceBar {
  readonly name: string;
  readonly label: string;
  readonly needsName: boolean;
  readonly value: number;
  readonly text: string;
  readonly remark: string | undefined;
}

/** The bars of a chart of one measure. */
export function importanceBars(
  model: Model,
  result: Pick<Quantities, 'top' | 'importance'>,
  measure: Measure,
): ImportanceBar[] {
  const { events } = expandCommonCauses(model);
  const format = importanceFormat(result.importance, measure);
  const reasons = negativeReasons(model, result);
  return result.importance.map(({ event: name, [measure]: value }) => {
    const event = events.get(name) ?? { name };
    return {
      name,
      label: caption(event),
      needsName: needsName(events, event),
      value,
      text: format(value),
      remark: reasons.get(name)?.mark,
    };
  });
}
