// A cut set's share of its goal's probability.
import type { CutSet } from '../bdd/types';
import type { CutSetResult } from './types';

type Total = Pick<CutSetResult, 'probability'>;

/** Undefined where the goal's exact probability is not known, or is 0. */
export function shareOf(set: CutSet, { probability }: Total): number | undefined {
  return probability && set.probability !== undefined ? set.probability / probability : undefined;
}

export function hasShares({ probability }: Total): boolean {
  return Boolean(probability);
}

/** The error of a quotient that is 1 but for rounding. */
const ROUNDING = 1e-12;

/** As in 83.12%. Only nothing reads as 0, and only the whole as 100%. */
export function formatShare(share: number | undefined): string {
  if (share === undefined) return '';
  const percent = (100 * share).toFixed(2);
  if (percent === '0.00' && share > 0) return '<0.01%';
  return percent === '100.00' && share < 1 - ROUNDING ? '>99.99%' : `${percent}%`;
}

export const SHARE_MEANING =
  "A set's share is its probability over the goal's exact probability. Sets can occur together, so the shares can add up to more than 100%.";

const EXCESS_NOTE =
  'A single share can be above 100%: through a conflict or a negating gate, a set reaches the goal only while something else works, and its probability leaves that out.';

/** What to say beside these sets, if they have shares. */
export function shareNotes(result: Total, sets: readonly CutSet[]): string[] {
  if (!hasShares(result) || sets.length === 0) return [];
  const exceeds = sets.some((set) => (shareOf(set, result) ?? 0) > 1 + ROUNDING);
  return exceeds ? [SHARE_MEANING, EXCESS_NOTE] : [SHARE_MEANING];
}
