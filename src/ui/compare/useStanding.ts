import { useEffect } from 'react';
import type { Goal } from '../../analysis/bdd/types';
import type { Standing } from '../../analysis/compare/standing';
import type { SideName } from '../../model/revision/types';
import { valueOf, type Job } from '../../store/results/job';
import { STANDING_JOBS } from '../../store/results/standings';
import { whyNot } from '../../worker/outcome';

interface Found<Value> {
  readonly value?: Value | undefined;
  readonly failure?: string | undefined;
  readonly running: boolean;
}

/** Starts the job whenever it has no answer that holds. A stale one is never given. */
function useAnswer<Value>(job: Job<Goal, Value>, goal: Goal | undefined): Found<Value> {
  job.useStore();
  const answer = job.current();
  const isMissing = answer === undefined;
  useEffect(() => {
    if (goal && isMissing) void job.start(goal);
  }, [job, goal, isMissing]);
  const outcome = answer?.outcome;
  const failure = outcome && outcome.status !== 'done' ? whyNot(outcome) : undefined;
  return { value: valueOf(answer), failure, running: goal !== undefined && !outcome };
}

export interface StandingStatus extends Partial<Standing> {
  readonly running: boolean;
  readonly failure: string | undefined;
}

export function useStanding(side: SideName, goal: Goal | undefined): StandingStatus {
  const quantities = useAnswer(STANDING_JOBS[side].quantities, goal);
  const judgement = useAnswer(STANDING_JOBS[side].judgement, goal);
  return {
    quantities: quantities.value,
    judgement: judgement.value,
    running: quantities.running || judgement.running,
    failure: quantities.failure ?? judgement.failure,
  };
}
