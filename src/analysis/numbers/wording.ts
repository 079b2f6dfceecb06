// The words in which the editor, the command line and the report state a result.
import { quotedWithName } from '../../model/model';
import { formatExactly, formatProbability } from '../../model/probability';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import type { Bounds, Importance, Progress, Truncation } from '../bdd/types';
import { isTruncated } from './basics';
import type { CutSetResult, Quantities, Selection } from './types';

export type Measure = Exclude<keyof Importance, 'event' | 'probability'>;

export const MEASURES: readonly {
  readonly key: Measure;
  readonly title: string;
  readonly meaning: string;
}[] = [
  {
    key: 'fussellVesely',
    title: 'Fussell-Vesely',
    meaning: 'The share of the probability that goes if the event never occurs',
  },
  { key: 'birnbaum', title: 'Birnbaum', meaning: 'The probability with the event, less that without it' },
  {
    key: 'raw',
    title: 'RAW',
    meaning: 'Risk achievement worth: how many times likelier the goal is once the event has occurred',
  },
  {
    key: 'rrw',
    title: 'RRW',
    meaning: 'Risk reduction worth: how many times less likely the goal is without the event',
  },
];

export function measureTitle(measure: Measure): string {
  return MEASURES.find(({ key }) => key === measure)!.title;
}

export const PHASE_TITLES: Record<Progress['phase'], string> = {
  building: 'Building',
  minimising: 'Minimising',
  selecting: 'Selecting',
  bounding: 'Bounding',
};

const WORST_CASE_NOTE = 'With conflicts, this is the worst case over which measure wins.';

const INCONSISTENT_NOTE =
  'The conflicts are inconsistent: some sets of faults have no state, and so are not counted. The single-fault check names them.';

/** Rounds outwards, so that the printed bounds still hold. */
export function boundsText({ lower, upper }: Bounds): string {
  const outwards = (value: number, direction: 1 | -1): string => {
    const nearest = Number(value.toPrecision(3));
    if ((nearest - value) * direction >= 0) return formatProbability(nearest);
    const unit = Number(`1e${Number(value.toExponential().split('e')[1]) - 2}`);
    return formatProbability(Number((nearest + direction * unit).toPrecision(3)));
  };
  return `between ${outwards(lower, -1)} and ${outwards(upper, 1)}`;
}

export function missingText(model: Model, missing: readonly string[], most = 5): string {
  const named = missing.slice(0, most).map((name) => quotedWithName(model, name));
  const more = missing.length > most ? ` and ${missing.length - most} more` : '';
  return `No probability is given for ${named.join(', ')}${more}.`;
}

function limitsText({ maxOrder, cutOff }: Truncation): string {
  const limits = [
    ...(maxOrder === undefined ? [] : [`order ${maxOrder} or less`]),
    ...(cutOff ? [`probability ${formatExactly(cutOff)} or more`] : []),
  ];
  return limits.join(' and ');
}

export function truncationText({ truncation, leftOut }: CutSetResult): string | undefined {
  if (!isTruncated(truncation)) return undefined;
  const left =
    leftOut === undefined
      ? 'how many sets that leaves out is not known'
      : `${counted(leftOut, 'set')} left out`;
  return `Truncated to ${limitsText(truncation)}: ${left}.`;
}

/** Such as "12 minimal cut sets". */
export function countText({ count, complete, check }: CutSetResult): string {
  if (check.status === 'disagrees') return 'The engines disagree';
  return `${counted(count, 'minimal cut set')}${complete ? '' : ' found so far'}`;
}

/** Which engine found the result, and what the other confirmed. */
function provenanceText({ engine, check, complete, count }: CutSetResult): string {
  if (check.status === 'disagrees') return check.detail;
  if (engine === 'z3') {
    const listed = complete ? 'Listed and proved complete by Z3' : 'Listed by Z3';
    if (check.status === 'pending') return `${listed}; decision diagrams are still at work.`;
    return `${listed}; ${check.status === 'all' ? 'confirmed' : 'not confirmed'} by decision diagrams.`;
  }
  if (!complete) return 'No engine has finished.';
  if (check.status === 'pending') return 'Counted by decision diagrams; Z3 is confirming.';
  if (check.status !== 'sample') return 'Counted by decision diagrams; not confirmed by Z3.';
  const confirmed = BigInt(check.size) === count ? 'each set' : `a sample of ${check.size}`;
  return `Counted by decision diagrams; Z3 confirmed ${confirmed}.`;
}

export function unfinishedText({ complete, completeToOrder, stop, check }: CutSetResult): string | undefined {
  if (complete || check.status === 'disagrees') return undefined;
  const proved = completeToOrder > 0 ? `No set of order ${completeToOrder} or less is missing.` : undefined;
  return ['Unfinished.', stop?.message, proved].filter(Boolean).join(' ');
}

/** Why a list holds no set. */
export function emptyText(
  { complete, leftOut, inconsistent }: CutSetResult,
  { containing }: Selection,
): string {
  if (!complete) return 'None has been found so far. That does not mean that there is none.';
  if (containing !== undefined) return 'None of the sets holds this event.';
  if (leftOut !== 0n) return 'None lies within the truncation.';
  if (inconsistent === undefined)
    return 'The conflicts are not known to be consistent, so this proves nothing.';
  return inconsistent
    ? 'The conflicts are inconsistent, so this proves nothing.'
    : 'No set of faults reaches this gate.';
}

const UNCHECKED_NOTE = 'The conflicts are not known to be consistent. The single-fault check decides that.';

/** What qualifies any result, beside its being unfinished or truncated. */
function caveatsOf({ worstCase, inconsistent, bounds }: CutSetResult | Quantities): string[] {
  return [
    ...(bounds ? [`The probability of the whole goal is ${boundsText(bounds)}.`] : []),
    ...(worstCase ? [WORST_CASE_NOTE] : []),
    ...(inconsistent ? [INCONSISTENT_NOTE] : []),
    ...(inconsistent === undefined ? [UNCHECKED_NOTE] : []),
  ];
}

/** Every sentence that must stand beside the cut sets, wherever they appear. */
export function cutSetNotes(result: CutSetResult): string[] {
  if (result.check.status === 'disagrees') return [result.check.detail];
  const notes = [
    unfinishedText(result),
    truncationText(result),
    ...caveatsOf(result),
    provenanceText(result),
    result.check.status === 'none' ? result.check.reason : undefined,
  ];
  return notes.filter((note) => note !== undefined);
}

/** Every sentence that must stand beside the probability, or in its place. */
export function quantityNotes(model: Model, quantities: Quantities, mostNamed?: number): string[] {
  const { missing, stop } = quantities;
  if (missing.length > 0) return [missingText(model, missing, mostNamed)];
  return [...(stop ? [`Unfinished. ${stop.message}`] : []), ...caveatsOf(quantities)];
}
