// What `check --json` prints. Its fields are promised to programs.
import { faultSetOf, isSettled } from '../../analysis/check/results';
import { traceOf } from '../../analysis/check/trace';
import type { GoalCheck, Verdict, Violation } from '../../analysis/check/types';
import { caveatsOf } from '../../analysis/check/wording';
import { doubtText } from '../../analysis/doubts/wording';
import { reviewOf } from '../../model/edits/settings';
import { overruledText } from '../../model/measures/words';
import type { DoubtKind, Model, Review } from '../../model/types';
import { counted } from '../../model/words';
import type { CheckedModel } from './checkModel';

/** Chains can total the square of the model's size. This many names make some tens of megabytes of JSON. */
const MOST_CHAIN_NAMES = 5_000_000;

export interface CheckedViolation {
  /** Null where no fault is needed. */
  readonly fault: string | null;
  /** The dependent events on the chain. With any, the violation is caused by a conflict. */
  readonly conflicts: readonly string[];
  /** The goal first. Null where the result would be too large, and the goal is then not `complete`. */
  readonly chain: readonly string[] | null;
  /** The measures that cause the violation by working. */
  readonly working: readonly string[] | null;
  /** Each measure that is overruled on the chain, and why. Absent where there is none. */
  readonly overruled?: readonly {
    readonly measure: string;
    /** The others of a conflict, which all act. */
    readonly by: readonly string[];
    readonly laws: readonly string[];
    readonly text: string;
  }[];
  /** An engineer's review of it, if the model has one. */
  readonly status?: Review['status'];
  readonly note?: string;
}

/** How a latent set reaches the goal. */
export interface CheckedLatentSet extends Omit<CheckedViolation, 'fault' | 'status' | 'note'> {
  /** The set's evident fault. Null where all are latent. */
  readonly fault: string | null;
  readonly latent: readonly string[];
}

export interface CheckedGoal {
  readonly top: string;
  /** Only `safe` is a proof of safety. A check that was stopped leaves `unknown`. */
  readonly verdict: Verdict;
  /** Whether every violation, latent set and inconsistent set is listed. */
  readonly complete: boolean;
  readonly violations: readonly CheckedViolation[];
  /** The minimal cut sets of two or more faults, of which at most one is evident. The smallest come first. */
  readonly latentSets: readonly (readonly string[])[];
  /** For each of those sets, its chain. */
  readonly latentChains: readonly CheckedLatentSet[];
  /** Whether `latentSets` is proved to miss nothing. */
  readonly latentSetsComplete: boolean;
  /** The latent faults that are in any latent set, listed or not. Each needs a test or an alarm. */
  readonly latentFaults: readonly string[];
  /** Whether `latentFaults` is proved to miss nothing, as it can be where `latentSets` is cut short. */
  readonly latentFaultsComplete: boolean;
  /** The sets of at most one evident fault under which the conflicts have no state. */
  readonly inconsistent: readonly (readonly string[])[];
  /** For each of those sets, the dependencies that contradict each other. */
  readonly contradictions: readonly (readonly string[])[];
  /** How many violations there are with every dependent event false. */
  readonly withoutConflicts: number | null;
  /** Whether the second engine has found the same. */
  readonly confirmed: boolean;
  readonly notes: readonly string[];
}

export interface OpenDoubt {
  readonly kind: DoubtKind;
  readonly events: readonly string[];
  /** The safe goals that it puts in doubt. */
  readonly goals: readonly string[];
  readonly text: string;
}

export interface CheckResult {
  readonly goals: readonly CheckedGoal[];
  /** Likely slips in the model that would make a `safe` wrong. */
  readonly doubts: readonly OpenDoubt[];
  /** False if the search for them was stopped, so that there may be more. */
  readonly doubtsComplete: boolean;
}

export function openDoubts(model: Model, { doubts }: CheckedModel['open']): OpenDoubt[] {
  return doubts.map((doubt) => ({
    kind: doubt.kind,
    events: doubt.events,
    goals: doubt.goals,
    text: doubtText(model, doubt),
  }));
}

export function checkResult(model: Model, { goals, open }: CheckedModel): CheckResult {
  let room = MOST_CHAIN_NAMES;
  const resultOf = (goal: GoalCheck): CheckedGoal => {
    const { top, verdict, inconsistent } = goal;
    const traced = (violation: Violation): CheckedViolation => {
      const trace = room > 0 ? traceOf(model, top, violation) : undefined;
      room -= trace?.chain.length ?? 0;
      const review = violation.latent ? undefined : reviewOf(model, top, violation.fault);
      const overruled = trace?.overruled.map((it) => ({
        measure: it.measure.name,
        by: it.winners.map(({ name }) => name),
        laws: it.laws,
        text: overruledText(model, it),
      }));
      return {
        fault: violation.fault,
        conflicts: violation.conflicts,
        chain: trace?.chain ?? null,
        working: trace?.working ?? null,
        ...(overruled?.length ? { overruled } : {}),
        ...(review && { status: review.status, note: review.note }),
      };
    };
    const violations = goal.violations.map(traced);
    const latentChains = goal.latentSets.map((set) => ({ latent: set.latent, ...traced(set) }));
    const omitted = [...violations, ...latentChains].filter(({ chain }) => chain === null).length;
    const notes = caveatsOf(model, goal);
    if (omitted > 0)
      notes.push(`${counted(omitted, 'chain is', 'chains are')} left out, as the output is too large.`);
    return {
      top,
      verdict,
      complete: goal.complete && omitted === 0,
      violations,
      latentSets: goal.latentSets.map((set) => faultSetOf(set).sort()),
      latentChains,
      latentSetsComplete: isSettled(goal) && !goal.latentCutShort,
      latentFaults: goal.latentFaults.toSorted(),
      latentFaultsComplete: goal.allLatentFaults ?? isSettled(goal),
      inconsistent: inconsistent.map(({ faults }) => faults),
      contradictions: inconsistent.map(({ dependencies }) => dependencies),
      withoutConflicts: goal.withoutConflicts ?? null,
      confirmed: goal.confirmation?.status === 'confirmed',
      notes,
    };
  };
  return {
    goals: goals.map(resultOf),
    doubts: openDoubts(model, open),
    doubtsComplete: open.complete,
  };
}
