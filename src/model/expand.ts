import { expandCommonCauses } from './commonCause';
import { expandMeasures } from './measures/overrulings';
import type { Model } from './types';

/** The model that the engines solve: conflicts as dependencies, and common causes as faults. */
export function expandModel(model: Model): Model {
  return expandCommonCauses(expandMeasures(model));
}
