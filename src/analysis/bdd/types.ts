import type { Model } from '../../model/types';

export interface Progress {
  readonly phase: 'building' | 'minimising' | 'selecting' | 'bounding';
  /** From 0 to 1, within the phase. It measures gates done, so it says little about the time left. */
  readonly fraction: number;
  /** Bytes held by diagrams. */
  readonly memory: number;
}

/** A call that would pass a limit throws `UnfinishedError`. So may the methods of what it returns. */
export interface Budget {
  /** Bytes for diagrams. The default is `DEFAULT_MEMORY`. */
  readonly memory?: number;
  /** Limits the work of each call, the same on every machine. Ten million steps take about a second. */
  readonly steps?: number;
  /** Called several times a second during long work. Whatever it throws ends the call. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Truncation {
  /** Keeps sets of at most this many faults. */
  readonly maxOrder?: number;
  /** Keeps sets of at least this probability. Throws `InputError` if a fault of the sets has none. */
  readonly cutOff?: number;
}

export interface CutSet {
  /** Sorted by name. */
  readonly events: readonly string[];
  /** Absent if one of the events has none. */
  readonly probability?: number;
}

export interface OrderCount {
  readonly order: number;
  readonly count: bigint;
}

/** Smallest first, or likeliest first. The latter throws `InputError` unless `missing` is empty. */
export type CutSetSort = 'order' | 'probability';

/** A family of cut sets, held as a diagram. Nothing here lists more sets than it returns. */
export interface CutSets {
  readonly count: bigint;
  /** Rising, without empty orders. */
  readonly byOrder: readonly OrderCount[];
  /** The faults in these sets that have no probability. */
  readonly missing: readonly string[];
  /** Pages of one sort fit together: ties always fall the same way. */
  page(offset: bigint | number, limit: number, sort?: CutSetSort): CutSet[];
  stream(sort?: CutSetSort): Iterable<CutSet>;
  /** Distinct sets, spread evenly from the smallest to the largest, or drawn at random if given a seed. */
  sample(size: number, seed?: number): CutSet[];
  has(events: readonly string[]): boolean;
  containing(event: string): CutSets;
  /** The sets that have at most one fault that is not among these. */
  withAtMostOneOutside(events: ReadonlySet<string>): CutSets;
  /** How many of the sets hold each of their faults. */
  countByEvent(): Map<string, bigint>;
  /** The sets that are kept. The difference of the two counts is what was left out. */
  truncate(truncation: Truncation): CutSets;
  /** The sum of the sets' probabilities, which can pass 1. Undefined unless `missing` is empty. */
  rareEvent(): number | undefined;
  /** 1 − ∏(1 − p) over the sets. Undefined unless `missing` is empty. */
  minCutUpperBound(): number | undefined;
}

export interface Importance {
  readonly event: string;
  /** The event's own. */
  readonly probability: number;
  readonly birnbaum: number;
  readonly fussellVesely: number;
  readonly raw: number;
  /** `Infinity` when the goal cannot occur without the event. */
  readonly rrw: number;
}

/** A goal's exact diagram. Faults are those of the model with its common causes expanded. */
export interface Solution {
  readonly top: string;
  /** Every fault of the goal's cone. */
  readonly faults: readonly string[];
  /** Those that have no probability. */
  readonly missing: readonly string[];
  /** The cone holds conflicts, so the probability is the worst case over which measure wins. */
  readonly worstCase: boolean;
  /** All minimal cut sets. They are found on the first call. */
  cutSets(): CutSets;
  /** At the model's mission time, or at another. Undefined unless `missing` is empty. */
  probability(missionTime?: number): number | undefined;
  /** A row for each of `faults`, or none if the probability is 0 or 1. Undefined unless `missing` is empty. */
  importance(): Importance[] | undefined;
  /** The same diagrams under the probabilities and mission time of a model with the same logic. */
  revalue(model: Model): Solution;
}

export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** The cut sets of a goal whose exact diagram does not fit. `probabilityBounds` encloses its probability. */
export interface TruncatedSolution {
  readonly top: string;
  readonly truncation: Truncation;
  readonly missing: readonly string[];
  readonly worstCase: boolean;
  /** Exactly the minimal cut sets within the truncation. How many lie beyond it is not known. */
  readonly cutSets: CutSets;
}

export interface GateProbabilities {
  /** Exact, for gates and dependent events, and for members of common cause groups. */
  readonly values: ReadonlyMap<string, number>;
  /** Those whose cone holds a fault with no probability, or an error. */
  readonly withheld: readonly string[];
  /** Those that did not fit in the budget. */
  readonly unfinished: readonly string[];
}

export interface SingleFaults {
  /** Some state with no fault makes the goal true. */
  readonly withoutFault: boolean;
  /** Each fault with which, alone, some state makes the goal true. */
  readonly faults: readonly string[];
  /** The sets of at most one fault that have no state. */
  readonly inconsistent: readonly (readonly string[])[];
}

/** Minimal sets of which at most one fault is evident, those of one fault or none among them. */
export interface UnnoticedSets {
  /** The goal's minimal cut sets. */
  readonly critical: CutSets;
  /** The latent faults that are in any of those. */
  readonly latentFaults: readonly string[];
  /** The sets that have no state. */
  readonly stateless: CutSets;
}

export interface Goal {
  readonly model: Model;
  readonly top: string;
}

export interface Comparison {
  readonly relation: 'identical' | 'overlapping' | 'disjoint';
  /** In the names and probabilities of the revised model, as are all but `removed`. */
  readonly common: CutSets;
  readonly added: CutSets;
  /** The added sets that contain no original set. */
  readonly newWays: CutSets;
  /** The other added sets: each is an original set with further faults. */
  readonly extended: CutSets;
  /** In the names and probabilities of the original model. */
  readonly removed: CutSets;
}
