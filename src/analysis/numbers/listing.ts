// Z3's side of a search for cut sets.
import { expandModel } from '../../model/expand';
import { coneOf } from '../../model/graph';
import { isFault } from '../../model/model';
import { probabilityAt } from '../../model/probability';
import type { Model } from '../../model/types';
import type { CutSet } from '../bdd/types';
import { listCutSets } from '../smt/cutSets';
import type { Z3 } from '../smt/z3';
import type { Listing, Query } from './types';

/** Keeps a set that is at the cut-off but for rounding, as 0.1 × 0.7 is at 0.07. */
const ROUNDING = 1e-9;

export type Proof = Pick<Listing, 'complete' | 'completeToOrder' | 'leftOut'>;

class LimitReached extends Error {}

function probabilityOf({ events, missionTime }: Model, name: string): number {
  const event = events.get(name);
  return isFault(event) && event.probability ? probabilityAt(event.probability, missionTime) : NaN;
}

function valued(expanded: Model, events: readonly string[]): CutSet {
  const factors = events.map((name) => probabilityOf(expanded, name)).sort((a, b) => a - b);
  const probability = factors.reduce((product, factor) => product * factor, 1);
  return Number.isNaN(probability) ? { events } : { events, probability };
}

/** Past this order, even a set of the likeliest faults is below `least`. */
function lastOrderAbove(expanded: Model, top: string, least: number): number {
  const likeliest = coneOf(expanded, top).faults.map((name) => probabilityOf(expanded, name));
  let product = 1;
  const order = likeliest.sort((a, b) => b - a).findIndex((factor) => (product *= factor) < least);
  return order < 0 ? Infinity : order;
}

/** Streams at most `limit` of a query's sets in rising order. A cut-off needs every fault's probability. */
export function listWithZ3(
  z3: Z3,
  { model, top, truncation }: Query,
  limit: number,
  onSets: (sets: CutSet[]) => void,
): Proof {
  const expanded = expandModel(model);
  const least = (truncation.cutOff ?? 0) * (1 - ROUNDING);
  const maxOrder = Math.min(truncation.maxOrder ?? Infinity, lastOrderAbove(expanded, top, least));
  let [room, dropped, order] = [limit, 0, 0];
  const receive = (found: string[][]): void => {
    const sets = found.map((events) => valued(expanded, events));
    const kept = sets.filter(({ probability = 1 }) => probability >= least);
    dropped += sets.length - kept.length;
    order = found[0]?.length ?? order;
    if (kept.length > 0 && room > 0) onSets(kept.slice(0, room));
    room -= kept.length;
    if (room < 0) throw new LimitReached();
  };
  try {
    const { complete, exhaustive, completeToOrder } = listCutSets(z3, model, top, { maxOrder }, receive);
    return { complete, completeToOrder, leftOut: exhaustive ? BigInt(dropped) : undefined };
  } catch (error) {
    if (error instanceof LimitReached)
      return { complete: false, completeToOrder: order - 1, leftOut: undefined };
    throw error;
  }
}
