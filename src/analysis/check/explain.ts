import { conflictText } from '../../model/conflictWords';
import { reviewOf } from '../../model/edits/settings';
import type { Highlight } from '../../model/highlight';
import { overrulingsOf } from '../../model/measures/overrulings';
import type { Model } from '../../model/types';
import { faultsOf } from './marks';
import { faultSetOf } from './results';
import { sentenceOf } from './sentence';
import { traceOf } from './trace';
import type { Violation } from './types';
import { causeText, STATUS_TITLES } from './wording';

function titleOf(model: Model, violation: Violation): string {
  if (faultSetOf(violation).length === 0) return 'Violation without a fault';
  return `Violation by ${causeText(model, violation)}`;
}

/** Why a violation needs no second fault, if a conflict causes it. */
export function conflictOf(model: Model, top: string, violation: Violation): string | undefined {
  const isOverruled = violation.conflicts.some((name) => overrulingsOf(model).has(name));
  return conflictText(
    model,
    violation.conflicts,
    isOverruled ? traceOf(model, top, violation).overruled : [],
  );
}

/** Labels and reviews come from `current`, which may be a later revision with the same logic. */
export function explain(model: Model, top: string, violation: Violation, current = model): Highlight {
  const { chain, working, overruled } = traceOf(model, top, violation);
  const lit = new Set(chain);
  const review = violation.latent ? undefined : reviewOf(current, top, violation.fault);
  return {
    top,
    lit,
    faults: faultsOf(model, violation).filter((name) => lit.has(name)),
    working,
    overruled,
    title: titleOf(current, violation),
    sentence: sentenceOf(model, top, violation, current),
    conflict: conflictText(current, violation.conflicts, overruled),
    ...(review && { review: { status: STATUS_TITLES[review.status], note: review.note } }),
  };
}
