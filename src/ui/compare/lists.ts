// The lists under a comparison: those of the changes, and those of the cut sets.
import { CHANGE_WORDS, CHANGES, type Change, type Difference } from '../../analysis/compare/difference';
import type { Revision } from '../../model/revision/types';
import { LIST_TITLES, touchesOthers } from '../../model/revision/wording';
import type { Choice } from '../kit';

export type ListName = Change | keyof typeof LIST_TITLES;

export function isOfCutSets(list: ListName): list is Change {
  return list in CHANGE_WORDS;
}

const option = (value: ListName, title: string, count: number | bigint): Choice<ListName> => ({
  value,
  label: `${title} (${count.toLocaleString('en-US')})`,
});

export function changeLists(revision: Revision): Choice<ListName>[] {
  const offered = {
    inside: true,
    outside: revision.outside.length > 0,
    touched: touchesOthers(revision),
    wording: revision.wording.length > 0,
  };
  return (['inside', 'outside', 'touched', 'wording'] as const)
    .filter((list) => offered[list])
    .map((list) => option(list, LIST_TITLES[list], revision[list].length));
}

export function cutSetLists(difference: Difference | undefined): Choice<ListName>[] {
  return difference
    ? CHANGES.map((list) => option(list, CHANGE_WORDS[list].title, difference[list].count))
    : [];
}

/** The user's choice while it is on offer. Otherwise a new way to fail comes first, and then what was changed. */
export function listToShow(
  wanted: ListName | undefined,
  revision: Revision,
  difference: Difference | undefined,
): ListName {
  if ([...changeLists(revision), ...cutSetLists(difference)].some(({ value }) => value === wanted))
    return wanted!;
  const ofSets = difference && CHANGES.find((list) => difference[list].count > 0n);
  const ofChanges = (['inside', 'outside', 'wording'] as const).find((list) => revision[list].length > 0);
  return (ofSets !== 'newWays' && revision.sameGoal ? ofChanges : undefined) ?? ofSets ?? 'inside';
}
