// The sentences that the editor, the command line and the report share.
import { placed } from '../../model/errors';
import { counted } from '../../model/words';
import type { Dcca, SourceNotice, StopReason, TreeCheck } from './types';

const STOPS: Record<StopReason, string> = {
  memory: 'The search ran out of memory.',
  'too-many-sets': 'The search stopped, as there are too many sets to list.',
  timeout: 'The search reached its time limit.',
  cancelled: 'The search was cancelled.',
  crashed: 'The search stopped unexpectedly.',
};

export function setText(set: readonly string[]): string {
  return set.length === 0 ? 'No fault at all' : set.join(', ');
}

export function sizeTitle(size: number): string {
  if (size === 0) return 'Design error';
  return size === 1 ? 'Single points of failure' : `Sets of ${size} faults`;
}

function partialText({ criticalSets, completeToSize, faults, stopped }: Dcca): string {
  let reach = `No set of up to ${counted(completeToSize, 'fault')} is left out, but there may be larger ones.`;
  if (completeToSize < 0) reach = 'There may be others of any size.';
  else if (completeToSize === 0) reach = 'The hazard needs a fault, but sets of any size may be left out.';
  if (completeToSize === faults.length)
    reach = 'There are no others, but the model has not been checked for errors and vacuity.';
  return `${stopped ? `${STOPS[stopped]} ` : ''}${counted(criticalSets.length, 'minimal critical set')} found so far. ${reach}`;
}

/** What the search proved, and no more. */
export function searchText(dcca: Dcca): string {
  const { criticalSets, error, warnings } = dcca;
  if (error) return placed(error.reason, error.place);
  if (!dcca.complete) return partialText(dcca);
  if (dcca.contradictory) return 'The model contradicts itself, so nothing is shown about the hazard.';
  if (criticalSets[0]?.length === 0)
    return 'The hazard is reached with no fault at all: the design itself is wrong.';
  if (criticalSets.length === 0) {
    return `No run of any length reaches the hazard, whatever faults occur.${warnings.length > 0 ? ' The warnings say why that may mean nothing.' : ''}`;
  }
  const singles = criticalSets.filter(({ length }) => length === 1).length;
  const single =
    singles === 0
      ? 'no single point of failure'
      : counted(singles, 'single point of failure', 'single points of failure');
  return `${counted(criticalSets.length, 'minimal critical set')}, with ${single}. There are no others, in runs of any length.`;
}

export function treeText({
  verdict,
  missing,
  needless,
  exhaustive,
  warned,
  contradictory,
}: TreeCheck): string {
  if (contradictory) return 'The tree is not proved complete: the model has no runs to hold it to.';
  const atLeast = exhaustive ? '' : 'at least ';
  const pessimism =
    needless.length > 0 ? ` It has ${atLeast}${counted(needless.length, 'needless cut set')}.` : '';
  if (verdict === 'complete')
    return `The tree is proved complete: every critical set contains one of its cut sets.${pessimism}${warned ? ' That holds for the model as written: see the warnings about it.' : ''}`;
  if (verdict === 'incomplete')
    return `The tree is incomplete: it misses ${atLeast}${counted(missing.length, 'critical set')}.${pessimism}`;
  return `The tree is not proved complete: no set is missing so far, but not all could be compared.${pessimism}`;
}

export function noticeText({ message, line }: SourceNotice, file?: string): string {
  return placed(message, { file, line });
}
