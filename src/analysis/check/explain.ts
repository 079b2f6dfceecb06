import { conflictText } from '../../model/conflictWords';
import { reviewOf } from '../../model/edits/settings';
import type { Highlight } from '../../model/highlight';
import type { Model } from '../../model/types';
import { faultsOf } from './marks';
import { sentenceOf } from './sentence';
import { traceOf } from './trace';
import type { Violation } from './types';
import { eventCaption, STATUS_TITLES } from './wording';

/** Labels and reviews come from `current`, which may be a later revision with the same logic. */
export function explain(model: Model, top: string, violation: Violation, current = model): Highlight {
  const { fault } = violation;
  const { chain, working } = traceOf(model, top, violation);
  const lit = new Set(chain);
  const review = reviewOf(current, top, fault);
  return {
    top,
    lit,
    faults: faultsOf(model, violation).filter((name) => lit.has(name)),
    working,
    title: fault === null ? 'Violation without a fault' : `Violation by ${eventCaption(current, fault)}`,
    sentence: sentenceOf(model, top, violation, current),
    conflict: conflictText(current, violation.conflicts),
    ...(review && { review: { status: STATUS_TITLES[review.status], note: review.note } }),
  };
}
