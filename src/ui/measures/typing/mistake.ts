import type { Span } from '../../../model/edits/formulaText';
import type { Model } from '../../../model/types';

/** A way to mend a formula with one click: by another text, or by a change to the controls. */
export interface Offer {
  readonly label: string;
  readonly detail?: string;
  readonly text?: string;
  readonly change?: (model: Model) => Model;
}

export interface Mistake extends Span {
  readonly reason: string;
  readonly offers: readonly Offer[];
}

export class Misread extends Error {
  readonly mistake: Mistake;

  constructor(reason: string, { from, to }: Span, offers: readonly Offer[] = []) {
    super(reason);
    this.mistake = { reason, from, to, offers };
  }
}

export function notUnderstood(typed: string): string {
  return `"${typed}" is not understood here. Write comparisons such as flow at most 1, joined by "and" or "or".`;
}
