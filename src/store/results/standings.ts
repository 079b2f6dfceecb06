// The probability and the verdict of each compared tree. Each has a job of its own, so that none waits for another.
import type { Goal } from '../../analysis/bdd/types';
import type { Standing } from '../../analysis/compare/standing';
import { judgeGoal, probabilityOfGoal } from '../../api/compare/assessGoal';
import type { Context } from '../../api/context';
import { sameNumbers } from '../../model/changes';
import type { SideName } from '../../model/revision/types';
import type { Model } from '../../model/types';
import { browserQueue } from '../../worker/browser';
import { onOpen } from '../document';
import { goalsToCompare, useCompare } from './compare';
import { createJob, type Job } from './job';
import { SOLVER_GRACE_MILLISECONDS } from './queues';

const queues = { main: browserQueue('compared-numbers'), beside: browserQueue('compared-check') };

onOpen(() => Object.values(queues).forEach((queue) => queue.close()));

function jobFor<Value>(
  side: SideName,
  analyse: (goal: Goal, context: Context) => Promise<Value>,
  same: (a: Model, b: Model) => boolean,
): Job<Goal, Value> {
  return createJob<Goal, Value>({
    run: async (goal, { signal }) => ({ status: 'done', value: await analyse(goal, { queues, signal }) }),
    holds({ model, top }, open) {
      const now = goalsToCompare(useCompare.getState(), open)[side];
      return now?.top === top && same(now.model, model);
    },
    watches: [useCompare],
    whenStale: 'drop',
    graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
  });
}

interface Jobs {
  readonly quantities: Job<Goal, Standing['quantities']>;
  readonly judgement: Job<Goal, Standing['judgement']>;
}

function jobsFor(side: SideName): Jobs {
  return {
    quantities: jobFor(side, probabilityOfGoal, sameNumbers),
    // Doubts rest on labels, numbers and answers too, so any edit outdates a verdict's words.
    judgement: jobFor(side, judgeGoal, Object.is),
  };
}

export const STANDING_JOBS = { original: jobsFor('original'), revised: jobsFor('revised') };

/** What they had found stays, and says that it is unfinished. */
export function cancelStanding(side: SideName): void {
  STANDING_JOBS[side].quantities.cancel();
  STANDING_JOBS[side].judgement.cancel();
}

export function retryStanding(side: SideName): void {
  STANDING_JOBS[side].quantities.clear();
  STANDING_JOBS[side].judgement.clear();
}
