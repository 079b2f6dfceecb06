// One compared tree's probability and verdict.
import { formatRatio } from '../../model/revision/wording';
import type { Sides } from '../../model/revision/types';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import type { GoalCheck } from '../check/types';
import { caveatsOf, provenanceText } from '../check/wording';
import type { DoubtSearch } from '../doubts/types';
import { doubtText, UNFINISHED_SEARCH } from '../doubts/wording';
import { totalFormat } from '../numbers/figures';
import type { Quantities } from '../numbers/types';
import { boundsText } from '../numbers/wording';

export interface Judgement {
  readonly check: GoalCheck;
  /** The doubts about this goal that its model does not answer. */
  readonly open: DoubtSearch;
}

export interface Standing {
  readonly quantities: Quantities;
  readonly judgement: Judgement;
}

/** In the editor, each part is absent until its analysis has ended. */
export type Standings = Sides<Partial<Standing>>;

/** As in "1.20000e-4", "between 0.1 and 0.2" or "unknown (3 faults have none)". */
export function probabilityText({
  probability,
  bounds,
  missing,
  worstCase,
  inconsistent,
}: Quantities): string {
  if (missing.length > 0) return `unknown (${counted(missing.length, 'fault has', 'faults have')} none)`;
  const figure = probability === undefined ? bounds && boundsText(bounds) : totalFormat([])(probability);
  if (figure === undefined) return 'unknown (unfinished)';
  if (inconsistent) return `${figure} (the conflicts are inconsistent)`;
  return worstCase ? `${figure} (worst case)` : figure;
}

/** The order in which a diagram is summed moves the last digits of a probability. */
const ROUNDING = 1e-12;

/** The new probability over the original's, where both are exact. It is infinite for a rise from 0. */
export function probabilityRatio({ original, revised }: Standings): number | undefined {
  const [before, after] = [original.quantities?.probability, revised.quantities?.probability];
  if (before === undefined || after === undefined) return undefined;
  return Math.abs(after - before) <= ROUNDING * before ? 1 : after / before;
}

/** As in "5.8 times the original’s". */
export function ratioText(ratio: number): string {
  if (ratio === 1) return 'the same';
  if (ratio === 0) return 'down to 0';
  return ratio === Infinity ? 'up from 0' : `${formatRatio(ratio)} times the original’s`;
}

/** All that must stand beside the verdict. */
export function judgementNotes(model: Model, { check, open }: Judgement): string[] {
  const provenance = provenanceText(check);
  return [
    ...caveatsOf(model, check),
    ...open.doubts.map((doubt) => doubtText(model, doubt)),
    ...(check.verdict === 'safe' && !open.complete ? [UNFINISHED_SEARCH] : []),
    ...(provenance ? [`${provenance}.`] : []),
  ];
}
