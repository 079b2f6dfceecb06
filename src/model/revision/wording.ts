// A change in words, the same in the editor, on the command line and in the report.
import { captionWithName, eventNamed } from '../model';
import type { Model } from '../types';
import type { ModelChange, Revision, Sides, TouchedGoal } from './types';

export const SIDE_TITLES: Sides<string> = { original: 'Original', revised: 'New' };

export const LIST_TITLES = {
  inside: 'Changes',
  outside: 'Changes elsewhere',
  touched: 'Goals touched',
  wording: 'Names and wording',
} as const;

/** Three digits, or as many more as it takes not to read as 1. */
export function formatRatio(ratio: number): string {
  if (ratio < 1e-3 || ratio >= 1e7) return ratio.toExponential(2);
  const digits = Math.min(15, Math.max(3, 2 - Math.floor(Math.log10(Math.abs(ratio - 1) || 1))));
  return ratio.toLocaleString('en-US', { maximumSignificantDigits: digits });
}

/** As in "Added" or "Failure rate". */
export function changeTitle({ kind, title }: ModelChange): string {
  return { added: 'Added', removed: 'Removed', renamed: 'Renamed', changed: title }[kind];
}

/** The old and the new value. One is empty only for what was added or removed. */
export function changeValues({ kind, field, before, after, ratio }: ModelChange): Sides<string> {
  // A missing probability is unknown, never 0.
  const nothing = kind !== 'changed' ? '' : field === 'probability' ? 'unknown' : 'none';
  const scale = ratio === undefined ? '' : ` (× ${formatRatio(ratio)})`;
  return { original: before || nothing, revised: `${after || nothing}${scale}` };
}

/** On one line, as in "Pump fails (P1). Probability: 0.001 → 0.1 (× 100)". */
export function changeText(change: ModelChange): string {
  const { original, revised } = changeValues(change);
  const values = [original, revised].filter(Boolean).join(' → ');
  return `${change.caption}. ${changeTitle(change)}${values && `: ${values}`}`.replace(/\s*\n\s*/g, ' ');
}

export function touchTitle({ original, revised }: TouchedGoal): string {
  if (original === undefined) return 'New goal';
  return revised === undefined ? 'No longer a goal' : 'Changed';
}

export function touchedCaption({ original, revised }: TouchedGoal, models: Sides<Model>): string {
  return captionWithName(
    revised === undefined ? eventNamed(models.original, original!) : eventNamed(models.revised, revised),
  );
}

/** Whether the list of touched goals says more than that the compared one has changed. */
export function touchesOthers({ touched, outside }: Pick<Revision, 'touched' | 'outside'>): boolean {
  return touched.length > (outside.length > 0 ? 0 : 1);
}
