// What a report is written from. `api/write/report.ts` gathers it.
import type { Goal } from '../analysis/bdd/types';
import type { GoalCheck } from '../analysis/check/types';
import type { Difference } from '../analysis/compare/difference';
import type { Pairs } from '../analysis/compare/pairing';
import type { Standing } from '../analysis/compare/standing';
import type { DoubtSearch } from '../analysis/doubts/types';
import type { Summary } from '../analysis/numbers/types';
import type { BehaviourOutcome } from '../derive/behaviour/types';
import type { Clash } from '../model/measures/clash';
import type { Sides } from '../model/revision/types';
import type { Model } from '../model/types';
import type { ReportSettings } from './settings';

export interface ComparedGoal extends Goal {
  /** Absent for the model of the report. */
  readonly file?: string | undefined;
  readonly isSnapshot?: boolean | undefined;
}

export interface ComparisonEvidence {
  readonly original: ComparedGoal;
  readonly revised: ComparedGoal;
  readonly pairs: Pairs;
  readonly difference: Difference;
}

export interface AssessedComparison extends ComparisonEvidence {
  readonly standings: Sides<Standing>;
}

export interface ReportRequest {
  readonly model: Model;
  readonly date: string;
  readonly settings?: ReportSettings;
  readonly comparison?: ComparisonEvidence | undefined;
}

export interface GoalEvidence {
  readonly check: GoalCheck;
  /** Absent where the goal is unfinished. */
  readonly numbers: Summary | undefined;
}

/** As much as could be found, and the reason why there is no more. */
export type BehaviourEvidence = Partial<BehaviourOutcome> & { readonly failure?: string | undefined };

export interface Evidence extends ReportRequest {
  readonly settings: ReportSettings;
  readonly comparison?: AssessedComparison | undefined;
  readonly goals: readonly GoalEvidence[];
  readonly doubts: DoubtSearch;
  /** Of the gates, for the diagram. */
  readonly probabilities?: ReadonlyMap<string, number> | undefined;
  /** The pictures of each of the first conflicts of measures. */
  readonly clashes?: readonly (readonly Clash[])[] | undefined;
  readonly behaviour: BehaviourEvidence | undefined;
}
