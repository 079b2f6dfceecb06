// Resolve's answer in words, for the editor and the command line alike.
import { measuresOf } from '../../../model/measures/ranking';
import { quotedMeasure } from '../../../model/measures/words';
import { captionOf } from '../../../model/model';
import type { Model } from '../../../model/types';
import { counted, spellList } from '../../../model/words';
import { isSettled } from '../../check/results';
import type { GoalCheck } from '../../check/types';
import { eventCaption } from '../../check/wording';
import { without, type Pair, type Proposal, type Resolution, type Resolved } from './types';

const MOST_NAMED = 6;

export const NEW_VIOLATION = 'new with these priorities';

export function pairText(model: Model, { goal, fault }: Pair): string {
  const cause = fault === null ? 'with no fault' : `by “${eventCaption(model, fault)}”`;
  return `“${captionOf(model, goal)}” ${cause}`;
}

export function priorityText(model: Model, { winner, loser }: Proposal): string {
  return [winner, loser].map((name) => quotedMeasure(model, measuresOf(model).get(name)!)).join(' over ');
}

/** The mended violations that no one priority is credited with. */
export function mendedTogether({ before, after, priorities }: Resolution): Pair[] {
  return without(before, [...after, ...priorities.flatMap(({ mends }) => mends)]);
}

export function headline({ before, after, priorities, blocked }: Resolution): string {
  if (before.length === 0)
    return `No violation by a single fault is caused by an overruled measure${blocked.length > 0 ? ' in the goals that could be counted' : ''}.`;
  const caused = `Overruled measures cause ${counted(before.length, 'violation')}.`;
  if (priorities.length === 0) return caused;
  const left = after.length === 0 ? 'none' : after.length.toLocaleString('en-US');
  return `${caused} ${counted(priorities.length, 'priority leaves', 'priorities leave')} ${left}.`;
}

/** What to make of the violations that remain, where any do. */
export function remainderText(model: Model, { after, priorities, fewestViolations }: Resolution): string {
  const remain = counted(after.length, 'violation remains', 'violations remain');
  if (!fewestViolations) return `${remain}. It is not known whether another ranking leaves fewer.`;
  const isOne = priorities.length === 0 && after.length === 1;
  // Resolve never takes a priority away, so its proof says nothing of the rankings that do.
  if (model.measures?.some(({ over }) => over?.length))
    return `No ranking can remove ${isOne ? 'it' : 'them all'} while it keeps the priorities that are set${isOne ? '' : `: ${remain}`}. Unless one of those is wrong, the design must change.`;
  if (isOne) return 'No ranking can remove it: the design must change.';
  return `No ranking can remove them all: ${remain}, and the design must change.`;
}

/** What else the check finds in a goal, and whether priorities may have a part in it. Resolve counts none of it. */
function otherFindings(check: GoalCheck, { after }: Resolution): [string, boolean][] {
  const left = new Set(after.filter(({ goal }) => goal === check.top).map(({ fault }) => fault));
  const findings: [string, boolean][] = [];
  if (check.violations.some(({ fault }) => !left.has(fault)))
    findings.push(['violated with no measure overruled', false]);
  if (check.latentSets.length > 0)
    findings.push([
      'violated after a latent fault',
      check.latentSets.every(({ conflicts }) => conflicts.length > 0),
    ]);
  if (check.inconsistent.length > 0) findings.push(['inconsistent', true]);
  return findings;
}

const goalList = (model: Model, goals: readonly string[]): string =>
  spellList(
    goals.map((goal) => `“${captionOf(model, goal)}”`),
    MOST_NAMED,
  );

export function isChecked({ checks }: Resolved): boolean {
  return checks?.every((check) => isSettled(check) || check.blockers.length > 0) ?? true;
}

/** What a reader must know before taking the answer for the best, or the model for safe. */
export function resolveCaveats(model: Model, resolved: Resolved): string[] {
  const { resolution, cutShort, checks = [] } = resolved;
  if (!resolution) return [`${cutShort} The violations were not counted.`];
  const { blocked, priorities, fewestViolations } = resolution;
  const caveats: string[] = [];
  if (blocked.length > 0)
    caveats.push(
      `Problems keep ${goalList(model, blocked)} out of the count, so there may be more violations, and a better ranking.`,
    );
  if (cutShort)
    caveats.push(
      `${cutShort} ${fewestViolations ? 'No ranking leaves fewer violations, but fewer priorities may do as well.' : 'This is the best that was found, and may not be the best there is.'}`,
    );
  const applied = `With ${priorities.length > 1 ? 'these priorities' : 'this priority'}`;
  const goalsByFinding = new Map<string, { opening: string; finding: string; goals: string[] }>();
  for (const check of checks)
    for (const [finding, mayBeRanked] of otherFindings(check, resolution)) {
      const opening = mayBeRanked && priorities.length > 0 ? applied : 'Besides';
      const goals = goalsByFinding.get(opening + finding)?.goals ?? [];
      goalsByFinding.set(opening + finding, { opening, finding, goals: [...goals, check.top] });
    }
  for (const { opening, finding, goals } of goalsByFinding.values())
    caveats.push(`${opening}, ${goalList(model, goals)} ${goals.length > 1 ? 'are' : 'is'} ${finding}.`);
  if (!isChecked(resolved))
    caveats.push('The check of this answer did not finish, so goals may be violated in other ways.');
  return caveats;
}
