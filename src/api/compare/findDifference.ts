import type { Progress } from '../../analysis/bdd/types';
import type { Difference } from '../../analysis/compare/difference';
import type { CompareInput } from '../../worker/tasks/compare';
import type { Stage } from '../context';

export type Compared = Difference | { readonly unfinished: string };

/** Only bad input is thrown. */
export async function findDifference(
  input: CompareInput,
  stage: Stage,
  onUpdate?: (progress: Progress) => void,
): Promise<Compared> {
  const outcome = await stage.queue.run('compare', 'compare', input, { ...stage, onUpdate });
  if (outcome.status === 'refused') throw outcome.error;
  return outcome.status === 'done' ? outcome.value : { unfinished: outcome.message };
}
