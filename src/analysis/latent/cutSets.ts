// The latent sets among a goal's minimal cut sets.
import { expandModel } from '../../model/expand';
import { coneOf } from '../../model/graph';
import { memoize } from '../../model/memo';
import { isLatent } from '../../model/model';
import type { Model } from '../../model/types';
import { byNaturalOrder, counted } from '../../model/words';
import type { CutSet, CutSets, Goal } from '../bdd/types';
import { totalOf } from '../numbers/basics';
import type { CutSetResult, LatentCount, LatentSummary } from '../numbers/types';
import { NEEDS_REVEALING, quotedFaults } from './wording';

/** The faults of the goal's cone that are latent, as the engines see it. */
export function taggedIn({ model, top }: Goal): string[] {
  const expanded = expandModel(model);
  return coneOf(expanded, top).faults.filter((name) => isLatent(expanded.events.get(name)));
}

const asSet = memoize((names: readonly string[]) => new Set(names));

export function isLatentIn({ latent }: CutSetResult, event: string): boolean {
  return latent !== undefined && asSet(latent.tagged).has(event);
}

function hasAtMostOneEvident(tagged: readonly string[], { events }: CutSet): boolean {
  return events.length > 1 && events.filter((event) => !asSet(tagged).has(event)).length <= 1;
}

export function isLatentSet({ latent }: CutSetResult, set: CutSet): boolean {
  return latent !== undefined && hasAtMostOneEvident(latent.tagged, set);
}

function ranked(tagged: readonly string[], setsWith: (event: string) => bigint): LatentCount['faults'] {
  return tagged
    .map((event) => ({ event, sets: setsWith(event) }))
    .filter(({ sets }) => sets > 0n)
    .sort((a, b) => Number(b.sets - a.sets) || byNaturalOrder(a.event, b.event));
}

/** Counts on the diagram, and so over more sets than could be listed. */
export function countInFamily(tagged: readonly string[], family: CutSets): LatentCount {
  const few = family.withAtMostOneOutside(asSet(tagged));
  const counts = few.countByEvent();
  return {
    count: totalOf(few.byOrder.filter(({ order }) => order > 1)),
    // A latent fault that reaches the goal alone is a single fault, and is in no other minimal set.
    faults: ranked(tagged, (event) => (few.has([event]) ? 0n : (counts.get(event) ?? 0n))),
  };
}

export function countInList(tagged: readonly string[], sets: readonly CutSet[]): LatentCount {
  const latentSets = sets.filter((set) => hasAtMostOneEvident(tagged, set));
  const counts = new Map<string, bigint>();
  for (const { events } of latentSets)
    for (const event of events) counts.set(event, (counts.get(event) ?? 0n) + 1n);
  return { count: BigInt(latentSets.length), faults: ranked(tagged, (event) => counts.get(event) ?? 0n) };
}

export const PARTIAL_LIST =
  'This list is partial, as not every cut set was examined: more latent faults may matter.';

/** As in "2 latent faults matter, in 5 latent sets". */
export function matterText({ faults, count, complete }: LatentSummary): string {
  if (count === 0n) return complete ? 'No cut set is a latent set' : 'No latent set was found';
  const matter = counted(faults.length, 'latent fault matters', 'latent faults matter');
  return `${complete ? '' : 'At least '}${matter}, in ${complete ? '' : 'at least '}${counted(count, 'latent set')}`;
}

/** The latent faults that matter to a goal, for a note. Nothing where it has no latent fault. */
export function latentNotes(model: Model, { latent }: CutSetResult, most?: number): string[] {
  if (!latent) return [];
  const names = latent.faults.map(({ event }) => event);
  return [
    ...(names.length > 0
      ? [`${matterText(latent)}: ${quotedFaults(model, names, most)}.`, NEEDS_REVEALING]
      : [`${matterText(latent)}.`]),
    ...(latent.complete ? [] : [PARTIAL_LIST]),
  ];
}
