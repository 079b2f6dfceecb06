// What `cutsets --json` and `quantify --json` print. Their fields are promised to programs.
import type { Bounds } from '../../analysis/bdd/types';
import { isLatentSet } from '../../analysis/latent/cutSets';
import { negativeReasons, reasonText } from '../../analysis/numbers/negative';
import { shareOf } from '../../analysis/numbers/shares';
import type { CutSetResult, Engine, Quantities } from '../../analysis/numbers/types';
import { cutSetNotes, quantityNotes, truncationText } from '../../analysis/numbers/wording';
import type { Model } from '../../model/types';
import { countOf, type ExactCount } from '../count';

export interface GoalCutSets {
  readonly top: string;
  /** Whether every set within the truncation is counted. */
  readonly complete: boolean;
  /** Unless `complete`, of the sets found so far, and null if there are none. */
  readonly count: ExactCount | null;
  /** The counts by number of faults. */
  readonly byOrder: Readonly<Record<string, ExactCount>>;
  readonly cutSets: readonly (readonly string[])[];
  /** Of each listed set. */
  readonly probabilities: readonly (number | null)[];
  /** The goal's exact probability. Null if a fault has none, or the exact diagram was not finished. */
  readonly probability: number | null;
  /**
   * Each listed set's probability over the goal's, or null where that is 0 or not known. Sets can occur
   * together, so these can add up to more than 1.
   */
  readonly shares: readonly (number | null)[];
  readonly engine: Engine;
  /** How much of the result the other engine has confirmed. */
  readonly crossCheck: 'all' | 'sample' | 'none' | 'disagrees';
  readonly truncation: {
    readonly maxOrder: number | null;
    readonly cutOff: number | null;
    readonly leftOut: ExactCount | null;
  } | null;
  /** On the goal's probability, where its exact diagram did not fit. */
  readonly bounds: Bounds | null;
  /** Present only where the goal has a latent fault. */
  readonly latent?: {
    /** Whether every minimal cut set was examined. If not, more faults may matter, and the counts are lower bounds. */
    readonly complete: boolean;
    /** Of the latent sets: those of two or more faults, of which at most one is evident. */
    readonly count: ExactCount;
    /** The latent faults that matter, each with the number of latent sets that hold it. */
    readonly faults: readonly { readonly event: string; readonly sets: ExactCount }[];
    /** Whether each listed set is a latent set. */
    readonly flags: readonly boolean[];
  };
  readonly notes: readonly string[];
}

export interface CutSetsResult {
  readonly goals: readonly GoalCutSets[];
}

function goalCutSets(result: CutSetResult): GoalCutSets {
  const { top, complete, count, byOrder, sets, engine, check, truncation, leftOut, bounds } = result;
  const { latent } = result;
  const { maxOrder = null, cutOff = null } = truncation;
  return {
    top,
    complete,
    // Zero would say that nothing can cause the goal.
    count: complete || count > 0n ? countOf(count) : null,
    byOrder: Object.fromEntries(byOrder.map((entry) => [entry.order, countOf(entry.count)])),
    cutSets: sets.map(({ events }) => events),
    probabilities: sets.map(({ probability }) => probability ?? null),
    probability: result.probability ?? null,
    shares: sets.map((set) => finite(shareOf(set, result))),
    engine,
    crossCheck: check.status === 'pending' ? 'none' : check.status,
    truncation: truncationText(result)
      ? { maxOrder, cutOff, leftOut: leftOut === undefined ? null : countOf(leftOut) }
      : null,
    bounds: bounds ?? null,
    ...(latent && {
      latent: {
        complete: latent.complete,
        count: countOf(latent.count),
        faults: latent.faults.map((fault) => ({ event: fault.event, sets: countOf(fault.sets) })),
        flags: sets.map((set) => isLatentSet(result, set)),
      },
    }),
    notes: cutSetNotes(result),
  };
}

export function cutSetsResult(results: readonly CutSetResult[]): CutSetsResult {
  return { goals: results.map(goalCutSets) };
}

export interface FaultImportance {
  readonly event: string;
  /** The event's own. */
  readonly probability: number;
  readonly birnbaum: number;
  readonly fussellVesely: number;
  /** Risk achievement worth. Null stands for infinity. */
  readonly raw: number | null;
  /** Risk reduction worth. Null stands for infinity: the goal cannot occur without the event. */
  readonly rrw: number | null;
  /** Why the event makes the goal less likely. Present only where `birnbaum` is negative. */
  readonly note?: string;
}

export interface GoalQuantities {
  readonly top: string;
  /** Exact. Null if a fault has none, or the analysis is unfinished. */
  readonly probability: number | null;
  /** By falling Fussell-Vesely. */
  readonly importance: readonly FaultImportance[];
  readonly missionTime: number;
  /** The goal has conflicts, and the figures are for the worst way in which they can fall. */
  readonly worstCase: boolean;
  readonly rareEvent: number | null;
  readonly minCutUpperBound: number | null;
  /** On the probability, where it was not found. */
  readonly bounds: Bounds | null;
  /** The faults that have no probability. */
  readonly missing: readonly string[];
  readonly notes: readonly string[];
}

export interface QuantifyResult {
  readonly goals: readonly GoalQuantities[];
}

function finite(value: number | undefined): number | null {
  return value !== undefined && Number.isFinite(value) ? value : null;
}

function faultImportance(model: Model, goal: Quantities): FaultImportance[] {
  const reasons = negativeReasons(model, goal);
  return goal.importance.map((row) => {
    const reason = reasons.get(row.event);
    return {
      ...row,
      raw: finite(row.raw),
      rrw: finite(row.rrw),
      ...(reason && { note: reasonText(reason) }),
    };
  });
}

export function quantifyResult(model: Model, goals: readonly Quantities[]): QuantifyResult {
  return {
    goals: goals.map((goal) => ({
      top: goal.top,
      probability: goal.probability ?? null,
      importance: faultImportance(model, goal),
      missionTime: goal.missionTime,
      worstCase: goal.worstCase,
      rareEvent: finite(goal.rareEvent),
      minCutUpperBound: finite(goal.minCutUpperBound),
      bounds: goal.bounds ?? null,
      missing: goal.missing,
      notes: quantityNotes(model, goal),
    })),
  };
}
