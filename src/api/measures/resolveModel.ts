// "Search, then check": Resolve's priorities are shown with what the check makes of the model that has them.
import { unchecked } from '../../analysis/check/results';
import { withPriorities, type Resolution, type Resolved } from '../../analysis/measures/resolve/types';
import { disputedGoal } from '../../analysis/measures/resolve/verify';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { CONFIRM_SECONDS } from '../check/checkModel';
import { runCheck } from '../check/runCheck';
import { stageOf, type Context, type Stage } from '../context';

export interface ConflictsOptions {
  /** How long to search for priorities before giving the best that was found. */
  readonly searchSeconds?: number | undefined;
}

const NOTHING_TO_MEND: Resolution = {
  before: [],
  after: [],
  priorities: [],
  fewestViolations: true,
  fewestPriorities: true,
  blocked: [],
};

/** The model's conflicts must have been found. It ends with the best that it has, however it stops. */
export async function resolveModel(
  model: Model,
  { searchSeconds: seconds }: ConflictsOptions,
  stages: { readonly check: Stage; readonly confirm: Stage },
  onActivity?: (activity: string) => void,
): Promise<Resolved> {
  if (!model.measures?.length) return { resolution: NOTHING_TO_MEND };
  const tops = goalsOf(model);
  let best: Resolution | undefined;
  const onUpdate = (soFar: Resolution): void => {
    best = soFar;
    onActivity?.(`Seeking priorities; the best so far leave ${counted(soFar.after.length, 'violation')}`);
  };
  onActivity?.('Counting the violations');
  const { check } = stages;
  const outcome = await check.queue.run('measures', 'resolve', { model, seconds }, { ...check, onUpdate });
  if (outcome.status === 'refused') throw outcome.error;
  if (outcome.status !== 'done')
    return { resolution: best, cutShort: outcome.message, checks: tops.map(unchecked) };

  const { excused, cutShort, ...resolution } = outcome.value;
  if (excused.size === 0) return { resolution, cutShort };
  onActivity?.('Checking the answer');
  const question = { model: withPriorities(model, resolution), tops, chainsPerFault: 1, latentSets: 1 };
  const { goals: checks } = await runCheck(question, {
    check,
    confirm: { timeoutSeconds: CONFIRM_SECONDS, ...stages.confirm },
  });
  const disputed = disputedGoal(outcome.value, checks);
  if (disputed !== undefined)
    throw new Error(
      `The check does not bear out what Resolve found for "${disputed}". This is a defect in Faultline: please report it with this model.`,
    );
  return { resolution, cutShort, checks };
}

/** The same for a caller that has a context. */
export function resolveIn(model: Model, options: ConflictsOptions, context: Context): Promise<Resolved> {
  const stages = { check: stageOf(context), confirm: stageOf(context, CONFIRM_SECONDS) };
  return resolveModel(model, options, stages, (activity) => context.onProgress?.({ activity }));
}
