import { answerTo } from '../../model/answers';
import type { Findings } from '../../model/findings';
import type { ViolationMarks } from '../../model/highlight';
import type { Model } from '../../model/types';
import { conflictOf } from '../check/explain';
import { counted } from '../../model/words';
import { markViolations } from '../check/marks';
import type { NumberedViolation } from '../check/numbering';
import { sentenceOf } from '../check/sentence';
import type { GoalCheck } from '../check/types';
import { checkCaveats, statusText, verdictText } from '../check/wording';
import { unlistedFaultsText, violationText } from '../latent/wording';
import { stillOpen } from './results';
import type { DoubtSearch } from './types';
import { doubtText } from './wording';

/** Each takes a replay of its goal, so their cost can be the square of a model's size. */
export const MOST_SENTENCES = 2000;

/** For each goal. A thousand would stand between the title and the drawing. */
const MOST_LATENT_SETS = 100;

function abridged(marked: readonly NumberedViolation[]): {
  listed: NumberedViolation[];
  counts: Map<string, number>;
} {
  const counts = new Map<string, number>();
  const listed = marked.filter(({ top, violation }) => {
    if (!violation.latent) return true;
    const count = (counts.get(top) ?? 0) + 1;
    counts.set(top, count);
    return count <= MOST_LATENT_SETS;
  });
  return { listed, counts };
}

function cautionsOf(model: Model, goal: GoalCheck, latentSets = 0): string[] {
  const more = latentSets - MOST_LATENT_SETS;
  return checkCaveats(model, goal).concat(
    unlistedFaultsText(model, goal) ?? [],
    more > 0
      ? `For length, ${counted(more, 'more latent set is', 'more latent sets are')} marked on the drawing, but listed only in the report.`
      : [],
  );
}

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
  const { listed, counts } = abridged(violations.marked);
  return {
    verdicts: new Map(goals.map((goal) => [goal.top, verdictText(goal, open)])),
    doubts: search.doubts.map((doubt) => ({
      text: doubtText(model, doubt),
      goals: doubt.goals,
      answer: answerTo(model, doubt)?.reason,
    })),
    violations,
    listed: listed.map(({ number, top, violation }, i) => ({
      number,
      top,
      fault: violationText(model, violation),
      status: violation.latent ? undefined : statusText(model, top, violation),
      sentence: i < mostSentences ? sentenceOf(model, top, violation) : undefined,
      conflict: conflictOf(model, top, violation),
    })),
    caveats: new Map(goals.map((goal) => [goal.top, cautionsOf(model, goal, counts.get(goal.top))])),
  };
}
