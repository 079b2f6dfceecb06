// What `conflicts --json` prints. Its fields are promised to programs.
import type { Verdict } from '../../analysis/check/types';
import { without, type Resolved } from '../../analysis/measures/resolve/types';
import { isChecked, resolveCaveats } from '../../analysis/measures/resolve/wording';
import { conflictsOf } from '../../model/measures/found';
import { clashText } from '../../model/measures/words';
import { errorsOf } from '../../model/problems';
import type { Model } from '../../model/types';

export interface FoundConflict {
  readonly measures: readonly string[];
  /** The laws that the clash needs, beside the controls' own ranges. */
  readonly laws: readonly string[];
  readonly text: string;
}

export interface GoalAndFault {
  readonly goal: string;
  /** Null where no fault is needed. */
  readonly fault: string | null;
}

export interface FoundResolution {
  /** How many pairs of a goal and a fault are violations only because a measure is overruled. */
  readonly before: number;
  /** How many are with the priorities added. */
  readonly after: number;
  readonly priorities: readonly (readonly [winner: string, loser: string])[];
  /** For each priority, the mended pairs that come back without it. */
  readonly mends: readonly (readonly GoalAndFault[])[];
  readonly mended: readonly GoalAndFault[];
  /** The pairs that `after` counts. */
  readonly remaining: readonly GoalAndFault[];
  /** Those of them that are no violations without the priorities. */
  readonly introduced: readonly GoalAndFault[];
  /** Whether it is proved that no added priorities leave fewer pairs. */
  readonly fewestViolations: boolean;
  /** Whether it is proved too that no fewer priorities leave so few. */
  readonly fewestPriorities: boolean;
  /** The goals that a problem keeps out of the count. */
  readonly blocked: readonly string[];
  /** The check's verdicts with the priorities added. Empty where no measure can be overruled. */
  readonly verdicts: readonly { readonly top: string; readonly verdict: Verdict }[];
}

export interface ConflictsResult {
  /** The smallest first. */
  readonly conflicts: readonly FoundConflict[];
  /** Whether it is proved that there is no other. */
  readonly conflictsComplete: boolean;
  /** Null where it was stopped before the pairs were counted. */
  readonly resolution: FoundResolution | null;
  /** Whether the conflicts are all there, and the resolution is proved to be the best and has been checked. */
  readonly complete: boolean;
  readonly notes: readonly string[];
}

/** What keeps the conflicts from being known in full. */
export function conflictCaveats(model: Model): string[] {
  return errorsOf(model).flatMap(({ place, message }) => (place && model.measures?.length ? message : []));
}

function foundResolution({ resolution, checks = [] }: Resolved): FoundResolution | null {
  if (!resolution) return null;
  const { before, after, priorities, fewestViolations, fewestPriorities, blocked } = resolution;
  return {
    before: before.length,
    after: after.length,
    priorities: priorities.map(({ winner, loser }) => [winner, loser]),
    mends: priorities.map(({ mends }) => mends),
    mended: without(before, after),
    remaining: after,
    introduced: without(after, before),
    fewestViolations,
    fewestPriorities,
    blocked,
    verdicts: checks.map(({ top, verdict }) => ({ top, verdict })),
  };
}

export function conflictsResult(model: Model, resolved: Resolved): ConflictsResult {
  const problems = conflictCaveats(model);
  const resolution = foundResolution(resolved);
  return {
    conflicts: conflictsOf(model).map((conflict) => ({
      measures: conflict.measures.map(({ name }) => name),
      laws: conflict.laws,
      text: clashText(model, conflict),
    })),
    conflictsComplete: problems.length === 0,
    resolution,
    complete: problems.length === 0 && resolution?.fewestPriorities === true && isChecked(resolved),
    notes: [...problems, ...resolveCaveats(model, resolved)],
  };
}
