import type { GoalCheck } from '../analysis/check/types';
import { explainDoubt } from '../analysis/doubts/explain';
import { gather, NOT_SEARCHED, safeTops } from '../analysis/doubts/results';
import type { DoubtSearch, Finding } from '../analysis/doubts/types';
import { doubtText, UNFINISHED_SEARCH } from '../analysis/doubts/wording';
import type { Model } from '../model/types';
import { showProgress, warn } from './output';
import { queue } from './run';

/** What a stopped search had found is kept. */
export async function searchDoubts(
  model: Model,
  goals: readonly GoalCheck[],
  timeoutSeconds = Infinity,
): Promise<DoubtSearch> {
  if (timeoutSeconds <= 0) return NOT_SEARCHED;
  showProgress('Looking for doubts');
  const findings: (readonly Finding[])[] = [];
  const options = { timeoutSeconds, onUpdate: (more: readonly Finding[]) => findings.push(more) };
  const outcome = await queue.run('doubts', 'search', { model, safe: safeTops(goals) }, options);
  if (outcome.status === 'crashed') warn(`warning: ${UNFINISHED_SEARCH} ${outcome.message}`);
  return { doubts: gather(findings.flat()), complete: outcome.status === 'done' && outcome.value };
}

/** The open doubts as a paragraph, or nothing. */
export function doubtLines(model: Model, { doubts, complete }: DoubtSearch): string[] {
  const lines = doubts.flatMap((doubt) => [
    `  ? ${doubt.kind}: ${doubtText(model, doubt)}`,
    ...(doubt.witness ? [`    ${explainDoubt(model, doubt)?.sentence}`] : []),
  ]);
  if (!complete) lines.push(`  ! ${UNFINISHED_SEARCH}`);
  return lines.length > 0 ? ['Doubts', ...lines, ''] : [];
}

export function doubtsJson(model: Model, { doubts, complete }: DoubtSearch): object {
  return {
    doubts: doubts.map((doubt) => {
      const { kind, events, goals } = doubt;
      return { kind, events, goals, text: doubtText(model, doubt) };
    }),
    doubtsComplete: complete,
  };
}
