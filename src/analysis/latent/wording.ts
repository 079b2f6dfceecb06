// Latent sets, and the latent faults that matter, in words.
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { isSettled } from '../check/results';
import type { GoalCheck, Violation } from '../check/types';
import { causeText, eventCaption, faultText, totalsOf, totalsText } from '../check/wording';

export const LATENT_SET_MEANING =
  'A latent set is a minimal cut set of two or more faults, of which at most one would be noticed.';

export const NEEDS_REVEALING = 'Each needs a test or an alarm.';

const MOST_NAMED = 6;

export function quotedFaults(model: Model, faults: readonly string[], most = Infinity): string {
  return spellList(
    faults.map((name) => `"${eventCaption(model, name)}"`),
    most,
  );
}

/** What a violation or a latent set is called in an export. */
export function violationText(model: Model, violation: Violation): string {
  return violation.latent ? causeText(model, violation) : faultText(model, violation.fault);
}

/** The totals count single faults, so their "0 violations" must not stand alone beside a latent set. */
export function totalsWithLatentText(goals: readonly GoalCheck[]): string | undefined {
  const totals = totalsText(goals);
  const count = goals.reduce((sum, { latentSets }) => sum + latentSets.length, 0);
  if (totals === undefined || count === 0) return totals;
  const whole = goals.every((goal) => isSettled(goal) && !goal.latentCutShort);
  const { ignoring, found, bound } = totalsOf(goals);
  const single = `${bound}${counted(found, 'violation')} by a single fault`;
  const aside = ignoring === found ? '' : ` (${ignoring.toLocaleString('en-US')} with conflicts ignored)`;
  return `${whole ? '' : 'At least '}${counted(count, 'latent set')}, and ${single}${aside}`;
}

/** Why a latent set is a finding, and what would mend it. */
export function remedyText(model: Model, { fault, latent = [] }: Violation): string {
  const hidden = `Nothing reveals ${quotedFaults(model, latent, MOST_NAMED)}`;
  const then =
    fault === null
      ? 'which together reach the goal'
      : `after which ${quotedFaults(model, [fault])} alone reaches the goal`;
  return `${hidden}, ${then}. ${latent.length > 1 ? 'Each' : 'The latent fault'} needs a test or an alarm.`;
}

/** Where the list of latent sets is cut short, the latent faults that are only in the others. */
export function unlistedFaultsText(model: Model, check: GoalCheck, most?: number): string | undefined {
  const listed = new Set(check.latentSets.flatMap(({ latent }) => latent));
  const others = check.latentFaults.filter((name) => !listed.has(name));
  return others.length > 0
    ? `The sets that are not listed also hold ${quotedFaults(model, others, most)}.`
    : undefined;
}
