import { foundIn, noneFound, withFound, type FoundConflicts } from '../../model/measures/found';
import { createModel } from '../../model/model';
import type { Model } from '../../model/types';
import { whyNot } from '../../worker/outcome';
import type { Stage } from '../context';

/** For a worker that needs only the formulas, so that no tree is copied to it. */
export function withoutTree({ controls, laws, measures }: Model): Model {
  return createModel({ controls, laws, measures });
}

/** Ends with what is known, however it stops. */
export async function searchConflicts(model: Model, stage: Stage): Promise<FoundConflicts> {
  const outcome = await stage.queue.run('measures', 'conflicts', withoutTree(model), stage);
  return outcome.status === 'done' ? outcome.value : noneFound(model, whyNot(outcome));
}

/** The model, ready for any analysis. Without this, every goal above a measure is blocked. */
export async function withConflicts(model: Model, stage: Stage): Promise<Model> {
  return foundIn(model) ? model : withFound(model, await searchConflicts(model, stage));
}
