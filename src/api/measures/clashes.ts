import type { Clash } from '../../model/measures/clash';
import type { FoundConflicts } from '../../model/measures/found';
import type { Model } from '../../model/types';
import type { JobOutcome } from '../../worker/outcome';
import type { Stage } from '../context';
import { withoutTree } from './withConflicts';

/** The pictures of each of these conflicts. */
export function findClashes(
  model: Model,
  conflicts: FoundConflicts['conflicts'],
  stage: Stage,
): Promise<JobOutcome<Clash[][]>> {
  return stage.queue.run('measures', 'clashes', { model: withoutTree(model), conflicts }, stage);
}
