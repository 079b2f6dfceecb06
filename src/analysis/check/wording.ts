// How results are put in words, the same in the editor, on the command line and in exports.
import { reviewOf } from '../../model/edits/settings';
import { expandModel } from '../../model/expand';
import { measureCaption, overrulingsOf } from '../../model/measures/overrulings';
import { caption, captionIn, captionOf } from '../../model/model';
import type { Model, Review } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { about } from '../doubts/results';
import type { DoubtSearch } from '../doubts/types';
import { doubtCount } from '../doubts/wording';
import { isSettled } from './results';
import type { GoalCheck, Inconsistency, Verdict, Violation } from './types';

const VERDICT_TITLES: Record<Verdict, string> = {
  'fails-without-fault': 'Fails without a fault',
  violated: 'Violated',
  'violated-after-latent': 'Violated after a latent fault',
  unknown: 'Unknown',
  inconsistent: 'Inconsistent',
  safe: 'Safe',
};

/** Of the faults of one set. */
const MOST_NAMED = 6;

export const STATUS_TITLES: Record<Review['status'], string> = {
  open: 'Open',
  mitigated: 'Mitigated',
  accepted: 'Accepted',
};

function asDrawn(open: DoubtSearch): string | undefined {
  const count = doubtCount(open);
  return count && `Safe as drawn, ${count}`;
}

/**
 * A word or a few, given the model's open doubts. An unknown verdict gives its reason where it has a
 * particular one.
 */
export function verdictTitle(goal: GoalCheck, open: DoubtSearch): string {
  const { top, verdict, blockers, conflictsUnknown, confirmation } = goal;
  if (confirmation?.status === 'disagrees') return 'Engines disagree';
  if (verdict === 'safe') return asDrawn(about(top, open)) ?? VERDICT_TITLES.safe;
  return blockers.length > 0 && !conflictsUnknown ? 'Not checked' : VERDICT_TITLES[verdict];
}

function meaningOf(goal: GoalCheck): string {
  const { verdict, violations, latentSets, blockers, conflictsUnknown, confirmation } = goal;
  if (confirmation?.status === 'disagrees') return 'there is no result';
  if (conflictsUnknown) return 'the conflicts of its measures are not known';
  if (blockers.length > 0) return 'the model is unfinished';
  switch (verdict) {
    case 'fails-without-fault':
      return 'the goal can be reached with nothing failed';
    case 'violated': {
      const faults = new Set(violations.map(({ fault }) => fault)).size;
      return `${counted(faults, 'single fault reaches', 'single faults reach')} the goal`;
    }
    case 'violated-after-latent':
      // The verdict comes before the first set.
      return `${counted(latentSets.length || 1, 'set of faults reaches', 'sets of faults reach')} the goal with at most one fault noticed`;
    case 'unknown':
      return 'the check has not finished';
    case 'inconsistent':
      return 'the dependencies contradict each other, so nothing is proved';
    case 'safe':
      return 'no single fault reaches the goal';
  }
}

/** The verdict and what it means, as in "Violated: 2 single faults reach the goal". */
export function verdictText(goal: GoalCheck, open: DoubtSearch): string {
  const partial =
    goal.verdict === 'violated-after-latent'
      ? goal.latentCutShort || !isSettled(goal)
      : goal.verdict === 'violated' && !isSettled(goal);
  const bound = partial ? 'at least ' : '';
  return `${verdictTitle(goal, open)}: ${bound}${meaningOf(goal)}`;
}

/** The outcome for a whole model, as in "Not single-fault safe: 1 of 2 goals violated". */
export function summaryText(goals: readonly GoalCheck[], open: DoubtSearch): string {
  if (goals.length === 0) return 'Not checked: the model has no goal';
  const share = (counts: (goal: GoalCheck) => boolean): string =>
    `${goals.filter(counts).length.toLocaleString('en-US')} of ${counted(goals.length, 'goal')}`;
  const violated = ({ violations }: GoalCheck): boolean => violations.length > 0;
  const unproved = ({ verdict }: GoalCheck): boolean => verdict !== 'safe';
  const afterLatent = ({ verdict }: GoalCheck): boolean => verdict === 'violated-after-latent';
  const findings = [
    ...(goals.some(violated) ? [`${share(violated)} violated`] : []),
    ...(goals.some(afterLatent) ? [`${share(afterLatent)} violated after a latent fault`] : []),
  ];
  if (findings.length > 0) return `Not single-fault safe: ${findings.join(', ')}`;
  if (goals.some(unproved)) return `Not proved safe: ${share(unproved)} without a proof`;
  return `${asDrawn(open) ?? 'Single-fault safe'}: ${share(() => true)} proved`;
}

export function totalsOf(goals: readonly GoalCheck[]): { ignoring: number; found: number; bound: string } {
  const ignoring = goals.reduce((sum, { withoutConflicts = 0 }) => sum + withoutConflicts, 0);
  const found = goals.reduce((sum, { violations }) => sum + violations.length, 0);
  const bound = goals.every((goal) => isSettled(goal) && goal.cutShort.length === 0) ? '' : 'at least ';
  return { ignoring, found, bound };
}

/** Both totals of Kühn et al., over any goals; nothing until the first is known for all of them. */
export function totalsText(goals: readonly GoalCheck[]): string | undefined {
  if (goals.some(({ withoutConflicts }) => withoutConflicts === undefined)) return undefined;
  const { ignoring, found, bound } = totalsOf(goals);
  return `${counted(ignoring, 'violation')} with conflicts ignored, ${bound}${found.toLocaleString('en-US')} with them`;
}

/** The model that has an event: only the expanded one has a common cause, and only `checked` one that is deleted. */
export function holderOf(model: Model, name: string, checked = model): Model {
  for (const revision of [model, checked]) {
    if (revision.events.has(name)) return revision;
    if (expandModel(revision).events.has(name)) return expandModel(revision);
  }
  return model;
}

/** Also for any event of `holderOf`, and for a violation's `fault` of null. */
export function eventCaption(model: Model, name: string | null, checked = model): string {
  if (name === null) return 'No fault';
  return captionOf(holderOf(model, name, checked), name);
}

/** The faults of a violation or a latent set, as in "Leak" or "Leak, after Sensor stuck (latent)". */
export function causeText(model: Model, { fault, latent }: Violation, checked = model): string {
  if (!latent) return eventCaption(model, fault, checked);
  const captions = latent.map((name) => eventCaption(model, name, checked));
  const unnoticed = spellList(captions, MOST_NAMED);
  if (fault === null) return `${unnoticed} (${latent.length > 2 ? 'all' : 'both'} latent)`;
  return `${eventCaption(model, fault, checked)}, after ${unnoticed} (latent)`;
}

/** As `eventCaption`, for a table that has the name in a column of its own. */
export function eventLabel(model: Model, name: string | null): string {
  const event = name === null ? undefined : expandModel(model).events.get(name);
  return event ? caption(event) : eventCaption(model, name);
}

/** With its name, as in "Leak (E4)". */
export function faultText(model: Model, fault: string | null): string {
  const text = eventCaption(model, fault);
  const named = fault === null || !model.events.has(fault) || text === fault || text.endsWith(`(${fault})`);
  return named ? text : `${text} (${fault})`;
}

/** As in "Open" or "Accepted: below the threshold". */
export function statusText(model: Model, top: string, { fault }: Violation): string {
  const review = reviewOf(model, top, fault);
  return [STATUS_TITLES[review?.status ?? 'open'], review?.note].filter(Boolean).join(': ');
}

export function dependencyList(model: Model, dependencies: readonly string[]): string {
  const overrulings = overrulingsOf(model);
  const tagged = dependencies
    .filter((name) => !overrulings.has(name))
    .map((name) => `"${captionIn(model.dependencies, model.dependencies.get(name) ?? { name })}"`);
  const measures = dependencies
    .flatMap((name) => overrulings.get(name) ?? [])
    .map(({ measure }) => `"${measureCaption(model, measure)}"`);
  return [...tagged, ...(measures.length > 0 ? [`the conflicts of ${spellList(measures)}`] : [])].join(', ');
}

export function inconsistencyText(model: Model, { faults, dependencies }: Inconsistency): string {
  const named = spellList(faults.map((fault) => `"${eventCaption(model, fault)}"`));
  const when =
    faults.length === 0 ? 'With no fault' : `With the ${faults.length > 1 ? 'faults' : 'fault'} ${named}`;
  return `${when}, no state satisfies ${dependencyList(model, dependencies)}.`;
}

/** What a reader must know before relying on a result that will not change any more. */
export function caveatsOf(model: Model, goal: GoalCheck): string[] {
  const { blockers, confirmation, cutShort, gaveUp } = goal;
  if (confirmation?.status === 'disagrees')
    return [`${confirmation.detail} This is a defect in Faultline: please report it with this model.`];
  if (blockers.length > 0) return [...blockers];
  if (!isSettled(goal))
    return [`${gaveUp ?? 'The check stopped early.'} There may be violations that are not listed.`];
  const caveats: string[] = [];
  if (cutShort.length > 0) {
    const named = cutShort.slice(0, 3).map((fault) => `"${eventCaption(model, fault)}"`);
    const others = cutShort.length > named.length ? ` and ${cutShort.length - named.length} more` : '';
    caveats.push(
      `The list is cut short: it holds every violating fault, but not every chain of ${named.join(', ')}${others}.`,
    );
  }
  if (goal.latentCutShort) {
    const faults = goal.allLatentFaults
      ? 'Every latent fault that matters is named.'
      : 'More latent faults may matter.';
    const listed = goal.latentSets.length.toLocaleString('en-US');
    const order = goal.latentUnordered ? 'and there may be smaller ones' : 'with the smallest first';
    caveats.push(`The list of latent sets is cut short at ${listed}, ${order}. ${faults}`);
  }
  if (goal.inconsistentCutShort)
    caveats.push('There may be more sets of latent faults that have no state than are listed.');
  return caveats;
}

/** The caveats, and each set of faults that has no state. */
export function checkCaveats(model: Model, check: GoalCheck): string[] {
  return [...caveatsOf(model, check), ...check.inconsistent.map((it) => inconsistencyText(model, it))];
}

/** Which engine found the result, and whether the other confirmed it. Nothing where there is no result. */
export function provenanceText(goal: GoalCheck): string | undefined {
  if (!isSettled(goal)) return undefined;
  if (goal.confirmation?.status === 'confirmed') return 'Found by Z3, confirmed by decision diagrams';
  return `Found by Z3${goal.confirmation ? ', too large to confirm by decision diagrams' : ', not confirmed'}`;
}
