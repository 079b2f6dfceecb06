// Puts what the two engines have found together into one result.
import { InputError } from '../../model/errors';
import type { Bounds, CutSet, OrderCount } from '../bdd/types';
import { countInList, taggedIn } from '../latent/cutSets';
import { isTruncated, missingOf, totalOf, uncheckedConflicts } from './basics';
import type { CrossCheck, CutSetResult, Engine, Listing, Query, Selection, Stop, SetCount } from './types';
import { missingText } from './wording';

export const NOTHING_LISTED: Listing = {
  byOrder: [],
  sets: [],
  complete: false,
  completeToOrder: -1,
  leftOut: undefined,
};

export interface Findings {
  readonly setCount?: SetCount | undefined;
  readonly listing?: Listing | undefined;
  readonly check: CrossCheck;
  readonly bounds?: Bounds | undefined;
  readonly stop?: Stop | undefined;
}

/** The result before any engine has run. Refuses a query that needs probabilities which are not there. */
export function emptyResult(query: Query, { sort }: Selection, engine: Engine): CutSetResult {
  const { model, top, truncation } = query;
  const missing = missingOf(query);
  if (missing.length > 0 && (truncation.cutOff || sort === 'probability'))
    throw new InputError(
      `Cut sets cannot be cut off or sorted by probability. ${missingText(model, missing)}`,
    );
  const tagged = taggedIn(query);
  return {
    ...NOTHING_LISTED,
    top,
    engine,
    truncation,
    missing,
    ...uncheckedConflicts(query),
    count: 0n,
    check: { status: 'none' },
    ...(tagged.length > 0 && { latent: { tagged, count: 0n, faults: [], complete: false } }),
  };
}

/** Adds a batch of sets of one order from Z3. Past `keep` sets, they are only counted. */
export function extendListing(listing: Listing, batch: readonly CutSet[], keep: number): Listing {
  const order = batch[0]!.events.length;
  const earlier = listing.byOrder.find((entry) => entry.order === order)?.count ?? 0n;
  const entry: OrderCount = { order, count: earlier + BigInt(batch.length) };
  const room = keep - listing.sets.length;
  return {
    ...listing,
    byOrder: [...listing.byOrder.filter((other) => other.order !== order), entry],
    sets: room > 0 ? listing.sets.concat(batch.slice(0, room)) : listing.sets,
    completeToOrder: order - 1,
  };
}

/** A selection from sets that are held as a list, in rising order. */
export function selectFrom(sets: readonly CutSet[], { sort, containing }: Selection): CutSet[] {
  const chosen = sets.filter(({ events }) => containing === undefined || events.includes(containing));
  return sort === 'order' ? chosen : chosen.sort((a, b) => (b.probability ?? 0) - (a.probability ?? 0));
}

/**
 * A list that Z3 has proved complete is Z3's result. Otherwise the diagrams' count stands, unless
 * `only` asks for Z3's; and without that count, whatever Z3 has listed so far.
 */
function setsOf(empty: CutSetResult, findings: Findings, only?: Engine): CutSetResult {
  const { setCount, listing, check, stop } = findings;
  if (check.status === 'disagrees') return { ...empty, check };
  const shared = {
    ...empty,
    check,
    inconsistent: (setCount ?? empty).inconsistent,
    bounds: findings.bounds,
    probability: setCount?.probability,
  };
  if (setCount && only !== 'z3') {
    const { byOrder, sets, leftOut } = setCount;
    const engine = listing?.complete && check.status === 'all' ? 'z3' : 'bdd';
    const completeToOrder = byOrder.at(-1)?.order ?? 0;
    return {
      ...shared,
      engine,
      byOrder,
      sets,
      leftOut,
      completeToOrder,
      count: totalOf(byOrder),
      complete: true,
    };
  }
  if (!listing) return { ...shared, stop };
  return {
    ...shared,
    ...listing,
    engine: 'z3',
    count: totalOf(listing.byOrder),
    leftOut: listing.leftOut ?? setCount?.leftOut,
    stop: listing.complete ? undefined : stop,
  };
}

/** The sets, and the latent faults that matter among them. */
export function resultOf(empty: CutSetResult, findings: Findings, only?: Engine): CutSetResult {
  const result = setsOf(empty, findings, only);
  const { latent, check, sets, count, complete, truncation, leftOut, inconsistent } = result;
  if (!latent || check.status === 'disagrees') return result;
  const counted = only === 'z3' ? undefined : findings.setCount?.latent;
  const allFound = complete && inconsistent === false && (!isTruncated(truncation) || leftOut === 0n);
  return {
    ...result,
    latent: {
      ...latent,
      ...(counted ?? countInList(latent.tagged, sets)),
      complete: allFound && (counted !== undefined || count <= sets.length),
    },
  };
}
