import type { Clash } from '../../model/measures/clash';
import type { FoundConflicts } from '../../model/measures/found';
import { createModel } from '../../model/model';
import type { Model } from '../../model/types';
import type { JobOutcome } from '../../worker/outcome';
import type { Stage } from '../context';

/** The pictures of each of these conflicts. The tree stays behind, as they need only the formulas. */
export function findClashes(
  { controls, laws, measures }: Model,
  conflicts: FoundConflicts['conflicts'],
  stage: Stage,
): Promise<JobOutcome<Clash[][]>> {
  const model = createModel({ controls, laws, measures });
  return stage.queue.run('measures', 'clashes', { model, conflicts }, stage);
}
