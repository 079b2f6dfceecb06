import { useEffect } from 'react';
import type { Job } from '../../store/results/job';
import type { JobOutcome } from '../../worker/outcome';

/** The policy of a job whose view asks again whenever its question changes. */
export const FOLLOWS_A_VIEW = { holds: null, outlivesDocument: true } as const;

/**
 * Asks the question, which must be memoised, whenever it changes. An older outcome can stay on show
 * meanwhile: `current` tells whether it answers this question.
 */
export function useJob<Question, Value>(
  job: Job<Question, Value>,
  question: Question | undefined,
  delay = 0,
): { readonly outcome: JobOutcome<Value> | undefined; readonly current: boolean } {
  const { useStore } = job;
  const answer = useStore((state) => state.answer);
  useEffect(() => {
    if (question === undefined) job.drop();
    else void job.start(question, { delay, keep: true });
  }, [job, question, delay]);
  useEffect(() => job.clear, [job]);
  return { outcome: answer?.outcome, current: question !== undefined && answer?.question === question };
}
