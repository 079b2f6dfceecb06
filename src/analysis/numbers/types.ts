import type { Bounds, CutSet, CutSetSort, Goal, Importance, OrderCount, Truncation } from '../bdd/types';

export type Engine = 'z3' | 'bdd';

export interface Subject extends Goal {
  /** Bytes for decision diagrams. */
  readonly memory?: number | undefined;
}

export interface Query extends Subject {
  readonly truncation: Truncation;
}

/** Which of a query's sets to list, and in what order. */
export interface Selection {
  readonly sort: CutSetSort;
  readonly containing?: string | undefined;
}

export interface Page {
  /** Of the whole selection. */
  readonly count: bigint;
  readonly sets: readonly CutSet[];
}

export interface LatentCount {
  /** Of the latent sets. */
  readonly count: bigint;
  /** The latent faults that matter, each with the number of latent sets that hold it, most first. */
  readonly faults: readonly { readonly event: string; readonly sets: bigint }[];
}

export interface LatentSummary extends LatentCount {
  /** Every latent fault of the goal's cone. */
  readonly tagged: readonly string[];
  /** Whether every minimal cut set was examined. */
  readonly complete: boolean;
}

/** What the decision diagrams find of a query. It is always complete. */
export interface SetCount {
  readonly byOrder: readonly OrderCount[];
  /** Unknown where only a truncated diagram fitted. */
  readonly leftOut: bigint | undefined;
  readonly inconsistent: boolean | undefined;
  /** The goal's own, where its exact diagram fitted and every fault has one. */
  readonly probability: number | undefined;
  /** The first sets. */
  readonly sets: readonly CutSet[];
  /** Absent where the goal has no latent fault. */
  readonly latent?: LatentCount | undefined;
  /** Few enough for Z3 to list them all. */
  readonly few: boolean;
  /** For Z3 to confirm. */
  readonly sample: readonly (readonly string[])[];
}

/** What Z3 has listed of a query so far. */
export interface Listing {
  readonly byOrder: readonly OrderCount[];
  /** The first sets, in rising order. */
  readonly sets: readonly CutSet[];
  /** Z3 has proved that no set within the truncation is missing. */
  readonly complete: boolean;
  /** No set of this order or less is missing. It is -1 where nothing is proved. */
  readonly completeToOrder: number;
  readonly leftOut: bigint | undefined;
}

/** What the engine that did not find a result says of it. */
export type CrossCheck =
  | { readonly status: 'pending' | 'all' }
  | { readonly status: 'none'; readonly reason?: string | undefined }
  | { readonly status: 'sample'; readonly size: number }
  | { readonly status: 'disagrees'; readonly detail: string };

/** Why an analysis ended early. */
export interface Stop {
  readonly cause: 'memory' | 'steps' | 'limit' | 'stopped' | 'crashed';
  readonly message: string;
}

interface GoalResult {
  readonly top: string;
  /** The cone holds conflicts, so a set counts if any measure's winning makes it reach the goal. */
  readonly worstCase: boolean;
  /** Some set of at most one fault has no state, so the result leaves it out. Undefined unless that is decided. */
  readonly inconsistent: boolean | undefined;
  /** The cone's faults that have no probability. */
  readonly missing: readonly string[];
  /** On the goal's probability, where its exact diagram did not fit. */
  readonly bounds?: Bounds | undefined;
  readonly stop?: Stop | undefined;
}

/** Where the engines disagree, it is empty and not complete. */
export interface CutSetResult extends GoalResult, Listing {
  readonly engine: Engine;
  readonly truncation: Truncation;
  /** Of the sets within the truncation. Unless `complete`, of those found so far. */
  readonly count: bigint;
  readonly check: CrossCheck;
  /** Absent where the goal has no latent fault. */
  readonly latent?: LatentSummary | undefined;
  /** The goal's exact probability, whatever the truncation. Absent where it is not known. */
  readonly probability?: number | undefined;
}

export interface TimePoint {
  /** Hours. */
  readonly time: number;
  readonly probability: number;
}

export interface Quantities extends GoalResult {
  readonly missionTime: number;
  /** Exact. Absent if a fault has none, or the analysis is unfinished. */
  readonly probability?: number | undefined;
  /** By falling Fussell-Vesely. Empty unless the probability is known, and neither 0 nor 1. */
  readonly importance: readonly Importance[];
  /** Over all minimal cut sets. Absent where those were not found. */
  readonly rareEvent?: number | undefined;
  readonly minCutUpperBound?: number | undefined;
  /** From time 0 to the mission time. Absent if it was not asked for, or nothing depends on time. */
  readonly curve?: readonly TimePoint[] | undefined;
}

/** All of one goal's numbers, for a report. */
export interface Summary {
  readonly cutSets: CutSetResult;
  readonly sort: CutSetSort;
  readonly quantities: Quantities;
}
