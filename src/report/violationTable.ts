import type { NumberedViolation } from '../analysis/check/numbering';
import { faultText, statusText } from '../analysis/check/wording';
import { captionOf } from '../model/model';
import type { Model } from '../model/types';
import { markup, table, type Content } from './markup';

/** A row for each violation. The goal has a column only where they are of several. */
export function violationTable(
  model: Model,
  violations: readonly NumberedViolation[],
  withGoal = false,
): Content {
  const rows = violations.map(({ number, top, violation }) => [
    markup`<strong class="finding">${number}</strong>`,
    ...(withGoal ? [captionOf(model, top)] : []),
    [
      faultText(model, violation.fault),
      violation.conflicts.length > 0 && markup`<small class="note">Caused by a conflict</small>`,
    ],
    statusText(model, top, violation),
  ]);
  return (
    rows.length > 0 && table(['Violation', ...(withGoal ? ['Goal'] : []), 'Single fault', 'Status'], rows)
  );
}
