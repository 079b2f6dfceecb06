import { answerTo } from '../../model/answers';
import type { Findings } from '../../model/findings';
import type { ViolationMarks } from '../../model/highlight';
import type { Model } from '../../model/types';
import { conflictOf } from '../check/explain';
import { markViolations } from '../check/marks';
import { sentenceOf } from '../check/sentence';
import type { GoalCheck } from '../check/types';
import { checkCaveats, statusText, verdictText } from '../check/wording';
import { unlistedFaultsText, violationText } from '../latent/wording';
import { stillOpen } from './results';
import type { DoubtSearch } from './types';
import { doubtText } from './wording';

/** Each takes a replay of its goal, so their cost can be the square of a model's size. */
export const MOST_SENTENCES = 2000;

export interface SheetResults extends Required<Findings> {
  readonly violations: ViolationMarks;
}

/**
 * The check's results for an SVG of the model, or of the branch of `within`. They come together, so that no "safe"
 * goes out without its doubts.
 */
export function sheetResults(
  model: Model,
  goals: readonly GoalCheck[],
  search: DoubtSearch,
  within?: string,
  mostSentences = MOST_SENTENCES,
): SheetResults {
  const violations = markViolations(model, goals, within);
  const open = stillOpen(model, search);
  return {
    verdicts: new Map(goals.map((goal) => [goal.top, verdictText(goal, open)])),
    doubts: search.doubts.map((doubt) => ({
      text: doubtText(model, doubt),
      goals: doubt.goals,
      answer: answerTo(model, doubt)?.reason,
    })),
    violations,
    listed: violations.marked.map(({ number, top, violation }, i) => ({
      number,
      top,
      fault: violationText(model, violation),
      status: violation.latent ? undefined : statusText(model, top, violation),
      sentence: i < mostSentences ? sentenceOf(model, top, violation) : undefined,
      conflict: conflictOf(model, top, violation),
    })),
    caveats: new Map(
      goals.map((goal) => [
        goal.top,
        checkCaveats(model, goal).concat(unlistedFaultsText(model, goal) ?? []),
      ]),
    ),
  };
}
