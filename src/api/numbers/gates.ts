// The probabilities that stand beside the gates, the same in the editor and in every export.
import type { Budget, GateProbabilities } from '../../analysis/bdd/types';
import { isFault } from '../../model/model';
import type { Model } from '../../model/types';
import type { JobOutcome } from '../../worker/outcome';
import type { Stage } from '../context';

/** About a second, and little memory: it must never be felt. */
const BACKGROUND: Budget = { steps: 1e7, memory: 2 ** 27 };

export function hasNumbers({ events, commonCauses }: Model): boolean {
  for (const event of events.values()) if (isFault(event) && event.probability) return true;
  return [...commonCauses.values()].some(({ probability }) => probability);
}

export function quantifyGates(
  model: Model,
  stage: Stage,
  budget = BACKGROUND,
): Promise<JobOutcome<GateProbabilities>> {
  return stage.queue.run('numbers', 'gates', { model, budget }, stage);
}
