import { useEffect, useState } from 'react';
import type { Job, JobOutcome } from '../../worker/queue';

/** An answer, and whether it is to the question now asked. An older one can stay on show meanwhile. */
export interface Answer<T> {
  readonly outcome: JobOutcome<T> | undefined;
  readonly current: boolean;
  readonly cancel: () => void;
}

/** A job no longer wanted gets this long to end by itself, as cancelling it costs a new worker. */
const GRACE_MILLISECONDS = 400;

/** Runs a job whenever `start`, which must be memoised, changes. */
export function useJob<T>(start: (() => Job<T>) | undefined, delayMilliseconds = 0): Answer<T> {
  const [job, setJob] = useState<Job<T>>();
  const [answer, setAnswer] = useState<{ start: unknown; outcome: JobOutcome<T> }>();
  useEffect(() => {
    if (!start) return undefined;
    let wanted = true;
    let started: Job<T> | undefined;
    const timer = setTimeout(() => {
      started = start();
      setJob(started);
      void started.outcome.then((outcome) => wanted && setAnswer({ start, outcome }));
    }, delayMilliseconds);
    return () => {
      wanted = false;
      clearTimeout(timer);
      setTimeout(() => started?.cancel(), GRACE_MILLISECONDS);
    };
  }, [start, delayMilliseconds]);
  return {
    outcome: answer?.outcome,
    current: start !== undefined && answer?.start === start,
    cancel: () => job?.cancel(),
  };
}
