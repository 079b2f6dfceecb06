import { sameLogic, sameNumbers } from '../../model/changes';
import {
  DEFAULT_MEMORY,
  probabilityBounds,
  singleFaults,
  solveGoal,
  solveTruncated,
  UnfinishedError,
  withinBudget,
  type Bounds,
  type CutSets,
  type Progress,
  type Solution,
} from '../bdd';
import { hasConflicts, isTruncated } from './basics';
import type { Query, Selection, Subject } from './types';

/** A truncated analysis tries this long for the exact diagram, as only that tells what was left out. */
const STEPS_BEFORE_TRUNCATING = 1.5e8;
/** Bounds only get tighter with more work, so the memory budget also says how much is worth doing. */
const BOUNDING_STEPS_PER_BYTE = 0.1;
const CONSISTENCY_STEPS = 3e6;

export interface SolvedCutSets {
  readonly kept: CutSets;
  /** Absent where only a truncated diagram fitted. */
  readonly all?: CutSets;
}

interface Held {
  subject: Subject;
  solution?: Solution | undefined;
  /** The hardest try that did not finish. */
  failure?: { readonly steps: number; readonly error: UnfinishedError };
  family?: { readonly key: string; readonly value: SolvedCutSets } | undefined;
  filter?: { readonly of: CutSets; readonly event: string; readonly value: CutSets };
  consistency?: { readonly inconsistent: boolean | undefined };
  bounds?: Bounds | undefined;
}

/** Keeps the last goal's diagrams, so that another page, truncation or probability needs no new solve. */
export class GoalSolver {
  private held: Held | undefined;
  /** The diagrams keep this object, and so follow the limits of whichever call uses them. */
  private readonly budget: { memory?: number; steps?: number; onProgress?: (progress: Progress) => void } =
    {};

  /** Sets the work limit of each step of the calls that follow, and who hears of their progress. */
  limit(steps: number | undefined, onProgress?: (progress: Progress) => void): this {
    Object.assign(this.budget, { steps, onProgress });
    return this;
  }

  /** Does `work` under a limit that is no higher than `steps`. */
  atMost<T>(steps: number, work: () => T): T {
    const usual = this.budget.steps;
    this.budget.steps = Math.min(steps, usual ?? Infinity);
    try {
      return work();
    } finally {
      this.budget.steps = usual;
    }
  }

  solution(subject: Subject): Solution {
    const held = this.hold(subject);
    if (held.solution) return held.solution;
    const steps = this.budget.steps ?? Infinity;
    if (held.failure && held.failure.steps >= steps) throw held.failure.error;
    try {
      return (held.solution = solveGoal(subject.model, subject.top, this.budget));
    } catch (error) {
      if (error instanceof UnfinishedError)
        held.failure = { steps: error.limit === 'memory' ? Infinity : steps, error };
      throw error;
    }
  }

  /** The exact probability, if the diagram has been built. */
  knownProbability(subject: Subject): number | undefined {
    return this.hold(subject).solution?.probability();
  }

  family(query: Query): SolvedCutSets {
    const held = this.hold(query);
    const key = `${query.truncation.maxOrder} ${query.truncation.cutOff}`;
    if (held.family?.key !== key) held.family = { key, value: this.findFamily(query) };
    return held.family.value;
  }

  selected(query: Query, { containing: event }: Selection): CutSets {
    const { kept } = this.family(query);
    if (event === undefined) return kept;
    const held = this.hold(query);
    if (held.filter?.of !== kept || held.filter.event !== event)
      held.filter = { of: kept, event, value: kept.containing(event) };
    return held.filter.value;
  }

  /** On the probability of a goal whose exact diagram does not fit. Undefined if a fault has none. */
  bounds(subject: Subject): Bounds | undefined {
    const { model, top, memory = DEFAULT_MEMORY } = subject;
    return (this.hold(subject).bounds ??= this.atMost(BOUNDING_STEPS_PER_BYTE * memory, () =>
      probabilityBounds(model, top, this.budget),
    ));
  }

  /** Whether some set of at most one fault has no state. Undefined where that is too hard to decide. */
  inconsistent(subject: Subject): boolean | undefined {
    const { model, top, memory } = subject;
    const stateless = (): boolean =>
      singleFaults(model, top, { memory, steps: CONSISTENCY_STEPS }).inconsistent.length > 0;
    const held = this.hold(subject);
    held.consistency ??= { inconsistent: hasConflicts(model, top) && withinBudget(stateless) };
    return held.consistency.inconsistent;
  }

  private findFamily(query: Query): SolvedCutSets {
    const { model, top, truncation } = query;
    const exact = (): SolvedCutSets => {
      const all = this.solution(query).cutSets();
      return { all, kept: all.truncate(truncation) };
    };
    if (!isTruncated(truncation)) return exact();
    const found = withinBudget(() => this.atMost(STEPS_BEFORE_TRUNCATING, exact));
    if (found) return found;
    return { kept: solveTruncated(model, top, truncation, this.budget).cutSets };
  }

  private hold(subject: Subject): Held {
    const { held } = this;
    const { model, top, memory } = subject;
    this.budget.memory = memory;
    if (held?.subject.top !== top || held.subject.memory !== memory || !sameLogic(held.subject.model, model))
      return (this.held = { subject });
    if (!sameNumbers(held.subject.model, model)) {
      held.solution = held.solution?.revalue(model);
      held.family = held.bounds = undefined;
    }
    held.subject = subject;
    return held;
  }
}
