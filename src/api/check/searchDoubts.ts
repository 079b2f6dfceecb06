import { gather } from '../../analysis/doubts/results';
import type { DoubtSearch, Finding } from '../../analysis/doubts/types';
import type { Model } from '../../model/types';
import type { Stopped } from '../../worker/outcome';
import type { Stage } from '../context';

export interface DoubtQuestion {
  readonly model: Model;
  /** The gates that the check has proved safe. */
  readonly safe: readonly string[];
}

/** What a stopped search had found is kept. */
export async function searchDoubts(
  question: DoubtQuestion,
  stage: Stage,
): Promise<DoubtSearch & { readonly stop?: Stopped }> {
  const findings: (readonly Finding[])[] = [];
  const onUpdate = (more: readonly Finding[]): void => void findings.push(more);
  const outcome = await stage.queue.run('doubts', 'search', question, { ...stage, onUpdate });
  if (outcome.status === 'refused') throw outcome.error;
  const doubts = gather(findings.flat());
  return outcome.status === 'done'
    ? { doubts, complete: outcome.value }
    : { doubts, complete: false, stop: outcome };
}
