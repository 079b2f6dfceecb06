import { reviewOf } from '../../model/edits/settings';
import type { Highlight } from '../../model/highlight';
import { isFault } from '../../model/model';
import type { Model } from '../../model/types';
import { sentenceOf } from './sentence';
import { traceOf } from './trace';
import type { Violation } from './types';
import { eventCaption, STATUS_TITLES } from './wording';

/** Labels and reviews come from `current`, which may be a later revision with the same logic. */
export function explain(model: Model, top: string, violation: Violation, current = model): Highlight {
  const { fault } = violation;
  const { chain, working } = traceOf(model, top, violation);
  const review = reviewOf(current, top, fault);
  const ownFault = fault !== null && model.events.has(fault);
  return {
    top,
    lit: new Set(chain),
    faults: ownFault ? [fault] : chain.filter((name) => isFault(model.events.get(name))),
    working,
    title: fault === null ? 'Violation without a fault' : `Violation by ${eventCaption(current, fault)}`,
    sentence: sentenceOf(model, top, violation, current),
    ...(review && { review: { status: STATUS_TITLES[review.status], note: review.note } }),
  };
}
