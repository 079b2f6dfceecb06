import type { NumberedViolation } from '../analysis/check/numbering';
import { statusText } from '../analysis/check/wording';
import { violationText } from '../analysis/latent/wording';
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
      violationText(model, violation),
      violation.conflicts.length > 0 && markup`<small class="note">Caused by a conflict</small>`,
    ],
    violation.latent ? 'Needs a test or an alarm' : statusText(model, top, violation),
  ]);
  const cause = violations.some(({ violation }) => violation.latent) ? 'Faults' : 'Single fault';
  return rows.length > 0 && table(['Violation', ...(withGoal ? ['Goal'] : []), cause, 'Status'], rows);
}
