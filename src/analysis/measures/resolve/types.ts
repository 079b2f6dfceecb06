import type { GoalCheck } from '../../check/types';
import { addPriorities } from '../../../model/edits/measures';
import type { Model } from '../../../model/types';

export const SEARCH_SECONDS = 10;

/** A goal with a fault that reaches it, or with null where none is needed. */
export interface Pair {
  readonly goal: string;
  readonly fault: string | null;
}

export interface Proposal {
  readonly winner: string;
  readonly loser: string;
  /** The mended violations that come back if only this priority is left out. Empty until the search has ended. */
  readonly mends: readonly Pair[];
}

/** The best that the search has found so far. It is true at any moment. */
export interface Resolution {
  /** The violations that exist only because a measure is overruled. */
  readonly before: readonly Pair[];
  /** The same with the priorities added. It can hold pairs that `before` does not. */
  readonly after: readonly Pair[];
  readonly priorities: readonly Proposal[];
  /** It is proved that no added priorities leave fewer violations. */
  readonly fewestViolations: boolean;
  /** It is proved too that no fewer priorities leave so few. */
  readonly fewestPriorities: boolean;
  /** The goals that a problem keeps out of the count. With any, nothing is proved. */
  readonly blocked: readonly string[];
}

export interface FinishedResolution extends Resolution {
  /** Why the search ended with no proof. */
  readonly cutShort?: string;
  /** For each goal that priorities bear on, its faults that violate it with nobody overruled, or had no state. */
  readonly excused: ReadonlyMap<string, ReadonlySet<string | null>>;
}

/** All that Resolve has to tell, however it ended. */
export interface Resolved {
  /** Absent where it was stopped before it had counted the violations. */
  readonly resolution?: Resolution | undefined;
  /** Why the search ended with no proof. */
  readonly cutShort?: string | undefined;
  /** The check of the model with the priorities added, as far as it got. It is left out where nothing can be overruled. */
  readonly checks?: readonly GoalCheck[] | undefined;
}

export function pairKey({ goal, fault }: Pair): string {
  return JSON.stringify([goal, fault]);
}

/** Those of `pairs` that are not among `others`. */
export function without(pairs: readonly Pair[], others: readonly Pair[]): Pair[] {
  const keys = new Set(others.map(pairKey));
  return pairs.filter((pair) => !keys.has(pairKey(pair)));
}

export function withPriorities(model: Model, resolution: Resolution | undefined): Model {
  return addPriorities(model, resolution?.priorities.map(({ winner, loser }) => [winner, loser]) ?? []);
}
