import { expandCommonCauses } from '../../../model/commonCause';
import { isFault } from '../../../model/model';
import { probabilityAt } from '../../../model/probability';
import type { Model } from '../../../model/types';

/** A fault's probability, or NaN if it has none, which spoils any sum that it enters. */
export type Valuation = (fault: string) => number;

export function valuationOf(model: Model): Valuation {
  const { events, missionTime } = expandCommonCauses(model);
  return (name) => {
    const event = events.get(name);
    return isFault(event) && event.probability ? probabilityAt(event.probability, missionTime) : NaN;
  };
}

export function missingAmong(faults: readonly string[], valuation: Valuation): string[] {
  return faults.filter((fault) => Number.isNaN(valuation(fault))).sort();
}

export function describeMissing(missing: readonly string[]): string {
  const named = missing.slice(0, 5).map((name) => `"${name}"`);
  const more = missing.length > named.length ? ` and ${missing.length - named.length} more` : '';
  return `Cut sets cannot be ranked or cut off by probability, as none is given for ${named.join(', ')}${more}.`;
}
