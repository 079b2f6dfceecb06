import type { Progress } from '../../analysis/bdd/types';
import type { Stop } from '../../analysis/numbers/types';
import type { InputOf, OutputOf, Tasks, UpdateOf } from '../../worker/areas';
import type { TaskOptions } from '../../worker/queue';
import type { Queues } from '../context';

type NumbersTasks = Tasks<'numbers'>;

export interface Watcher<Result> {
  /** The result says why the analysis stopped. */
  readonly signal: AbortSignal;
  readonly onResult?: (soFar: Result) => void;
  readonly onProgress?: (progress: Progress) => void;
}

/** Most goals are solved sooner, and then nothing needs to run beside the diagrams. */
const SLOW_MILLISECONDS = 1000;

export async function isSlow(work: Promise<unknown>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const waited = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, SLOW_MILLISECONDS, true)));
  const quick = (): boolean => false;
  return Promise.race([work.then(quick, quick), waited]).finally(() => clearTimeout(timer));
}

/** The jobs of one analysis, at most one in each queue, which its signal cancels together. */
export class NumbersRun {
  /** What the last job that crashed said. */
  crash: string | undefined;
  private readonly jobs = new Map<keyof Queues, AbortController>();

  constructor(
    private readonly queues: Queues,
    private readonly signal: AbortSignal,
  ) {}

  /** The task's value, or why there is none. Bad input is thrown. */
  async ask<T extends keyof NumbersTasks>(
    queue: keyof Queues,
    task: T,
    input: InputOf<NumbersTasks[T]>,
    options?: TaskOptions<UpdateOf<NumbersTasks[T]>>,
  ): Promise<{ readonly value: OutputOf<NumbersTasks[T]> } | Stop> {
    const own = new AbortController();
    this.jobs.set(queue, own);
    const signal = AbortSignal.any([this.signal, own.signal]);
    const outcome = await this.queues[queue].run('numbers', task, input, { ...options, signal });
    if (outcome.status === 'done') return { value: outcome.value };
    if (outcome.status === 'refused') throw outcome.error;
    if (outcome.status === 'crashed') {
      this.crash = outcome.message;
      return { cause: 'crashed', message: outcome.message };
    }
    return { cause: 'stopped', message: outcome.message };
  }

  cancel(queue: keyof Queues): void {
    this.jobs.get(queue)?.abort();
  }
}
