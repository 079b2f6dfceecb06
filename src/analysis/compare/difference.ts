import { counted } from '../../model/words';
import type { Comparison, CutSets } from '../bdd/types';

/** In the order in which they matter to a safety case. */
export const CHANGES = ['newWays', 'extended', 'removed', 'common'] as const;

export type Change = (typeof CHANGES)[number];

export const CHANGE_WORDS: Record<Change, { readonly title: string; readonly meaning: string }> = {
  newWays: { title: 'New ways to fail', meaning: 'Added cut sets that contain no original one.' },
  extended: { title: 'Other added', meaning: 'Added cut sets that are an original one with further faults.' },
  removed: { title: 'Removed', meaning: 'Original cut sets that are not minimal cut sets of the new tree.' },
  common: { title: 'Common', meaning: 'Cut sets of both trees.' },
};

export interface ChangeListing {
  readonly count: bigint;
  /** The first of them, smallest first. Removed sets have the original's names, and all others the new tree's. */
  readonly sets: readonly (readonly string[])[];
}

/** A comparison as plain data. */
export interface Difference extends Pick<Comparison, 'relation'>, Readonly<Record<Change, ChangeListing>> {
  /** The trees in which some set of at most one fault has no state. */
  readonly inconsistent: readonly ('original' | 'new')[];
}

export function pageOf(cutSets: CutSets, offset: number, limit: number): (readonly string[])[] {
  return cutSets.page(offset, limit).map(({ events }) => events);
}

export function differenceOf(
  comparison: Comparison,
  limit: number,
  inconsistent: Difference['inconsistent'],
): Difference {
  const list = (change: Change): ChangeListing => ({
    count: comparison[change].count,
    sets: pageOf(comparison[change], 0, limit),
  });
  return {
    relation: comparison.relation,
    newWays: list('newWays'),
    extended: list('extended'),
    removed: list('removed'),
    common: list('common'),
    inconsistent,
  };
}

function describeRelation({ relation, newWays, extended, removed, common }: Difference): string {
  if (relation === 'identical')
    return `Identical: both trees have the same ${counted(common.count, 'minimal cut set')}.`;
  const [added, gone] = [newWays.count + extended.count, removed.count].map((count) =>
    count.toLocaleString('en-US'),
  );
  const ways =
    newWays.count === 0n
      ? 'No new way to fail'
      : counted(newWays.count, 'new way to fail', 'new ways to fail');
  return `${relation === 'disjoint' ? 'Disjoint' : 'Overlapping'}: ${counted(common.count, 'common cut set')}, ${added} added, ${gone} removed. ${ways}.`;
}

/** Faults with no state are in no cut set, so an inconsistent tree can look safer than it is. */
export function inconsistencyCaveat({ inconsistent }: Difference): string | undefined {
  if (inconsistent.length === 0) return undefined;
  const trees = inconsistent.length > 1 ? 'both trees' : `the ${inconsistent[0]} tree`;
  return `The conflicts of ${trees} are inconsistent: some sets of faults have no state, and so are not compared. The single-fault check names them.`;
}

export function describeDifference(difference: Difference): string {
  return [describeRelation(difference), inconsistencyCaveat(difference)].filter(Boolean).join(' ');
}
