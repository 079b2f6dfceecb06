// Counterexample-guided: take the best ranking that the lessons so far allow, and try it. Lessons never overstate a
// ranking's violations, so one that turns out as they predict is the best of all.
import { counted } from '../../../model/words';
import { bestOrder, MOST_RANKED, type Plan, type Setting } from './bestOrder';
import type { Case } from './cases';
import { improve } from './greedy';
import type { Judge } from './judge';
import { partsOf, violationsIn, type Lesson, type Part } from './lessons';
import type { Edge } from './ranking';

/** Z3's work on one question. It starts low, since a proof is wasted while lessons are still to come. */
const EFFORTS = [3e5, 3e6, 2e7];

/** A remedy that has been tried. */
export interface Trial {
  readonly edges: readonly Edge[];
  readonly violated: readonly Case[];
  readonly violations: number;
}

export interface Outcome {
  readonly best: Trial;
  readonly fewestViolations: boolean;
  /** Absent where the priorities are proved to be the fewest. */
  readonly cutShort?: 'time' | 'work' | 'size';
}

export const TOO_MANY_RANKED = `More than ${counted(MOST_RANKED, 'measure')} would have to be ranked together for a proof.`;

/**
 * The fewest priorities of any ranking that does as well, given the fewest within each part. A ranking could go
 * through measures of other parts, but each of these holds all the same:
 * - every part with a priority has a winner of its own;
 * - to stand in for p × q priorities takes p + q, which saves nothing below six;
 * - to join n unranked measures takes n - 1 priorities, and to order three takes no more.
 */
function leastPriorities(parts: readonly Part[], plans: readonly Plan[], { present }: Setting): number {
  const isUnranked = ({ measures }: Part): boolean =>
    measures.every((a) => measures.every((b) => !present.outranks(a, b)));
  const counts = plans.map(({ edges }) => edges.length);
  return Math.max(
    counts.filter((count) => count > 0).length,
    ...counts.map((count) => Math.min(count, 5)),
    counts.reduce((sum, count, i) => sum + (isUnranked(parts[i]!) ? Math.min(count, 3) : 0), 0),
  );
}

export class RankingSearch {
  readonly first: Trial;
  private best: Trial;
  private readonly lessons = new Map<string, Lesson>();
  private readonly caseIds = new Map<Case | null, number>();
  /** A part is known by its first lesson, and is the same while it has as many. */
  private readonly plans = new Map<Lesson, { readonly stamp: string; readonly plan: Plan }>();
  /** No ranking leaves fewer violations. */
  private floor = 0;

  constructor(
    private readonly judge: Judge,
    private readonly measures: readonly number[],
    private readonly setting: Setting,
  ) {
    this.best = this.first = this.attempt([]);
  }

  /** Its `violations` are infinite where it is no remedy. */
  attempt(edges: readonly Edge[]): Trial {
    const lessons = this.judge.lessonsOf(this.setting.present.with(edges));
    for (const lesson of lessons) {
      const { violated, spared, exposed } = lesson;
      if (!this.caseIds.has(violated)) this.caseIds.set(violated, this.caseIds.size);
      const stakes = [spared, ...exposed].map((list) => list.map(({ id }) => id).join());
      const key = [this.caseIds.get(violated), ...stakes].join(' ');
      if (!this.lessons.has(key)) this.lessons.set(key, lesson);
    }
    const violated = [...new Set(lessons.flatMap((it) => it.violated ?? []))];
    return { edges, violated, violations: violationsIn(lessons) };
  }

  private planFor(part: Part, effort: number): Plan {
    const { lessons, measures } = part;
    const stamp = `${lessons.length} ${measures.length}`;
    const known = this.plans.get(lessons[0]!);
    if (known?.plan.fewestPriorities && known.stamp === stamp) return known.plan;
    const { present, hasTime } = this.setting;
    const own = this.best.edges.filter(([winner]) => measures.includes(winner));
    const plan = bestOrder(part, improve(lessons, present, own, hasTime), this.setting, { effort });
    this.plans.set(lessons[0]!, { stamp, plan });
    return plan;
  }

  /** Goes on until the plans turn out as predicted. Nothing where time runs out first. */
  private converge(planned: () => Plan[], onBetter: (best: Trial) => void): Plan[] | undefined {
    while (this.setting.hasTime()) {
      const plans = planned();
      const predicted = plans.reduce((sum, { violations }) => sum + violations, 0);
      if (plans.every((plan) => plan.fewestViolations)) this.floor = Math.max(this.floor, predicted);
      const known = this.lessons.size;
      const trial = this.attempt(plans.flatMap(({ edges }) => edges));
      const loss = trial.violations - this.best.violations || trial.edges.length - this.best.edges.length;
      if (loss <= 0) this.best = trial;
      if (loss < 0) onBetter(trial);
      if (trial.violations === predicted) return plans;
      if (this.lessons.size === known) throw new Error('The search for priorities contradicted itself.');
    }
    return undefined;
  }

  run(onBetter: (best: Trial) => void): Outcome {
    const { measures, setting } = this;
    const outcome = (cutShort?: Outcome['cutShort']): Outcome => ({
      best: this.best,
      fewestViolations: this.best.violations === this.floor,
      cutShort,
    });
    let parts: Part[] = [];
    const prove = (planned: (effort: number) => Plan[]): Plan[] | Outcome => {
      for (const effort of EFFORTS) {
        const plans = this.converge(() => planned(effort), onBetter);
        if (plans?.every((plan) => plan.fewestPriorities)) return plans;
        if (!plans || !setting.hasTime()) return outcome('time');
        if (plans.every((plan, i) => plan.fewestPriorities || parts[i]!.measures.length > MOST_RANKED))
          return outcome('size');
      }
      return outcome('work');
    };

    const apart = prove((effort) => {
      parts = partsOf([...this.lessons.values()], measures, setting.present);
      return parts.map((part) => this.planFor(part, effort));
    });
    if (!Array.isArray(apart)) return apart;
    if (this.best.edges.length <= leastPriorities(parts, apart, setting)) return outcome();
    const together = prove((effort) => {
      parts = [{ measures, lessons: [...this.lessons.values()] }];
      return [bestOrder(parts[0]!, this.best.edges, setting, { effort, floor: this.floor })];
    });
    return Array.isArray(together) ? outcome() : together;
  }
}
