import { InputError } from '../model/errors';
import type { Area, InputOf, OutputOf, Tasks, UpdateOf } from './areas';
import type { Reply, Request } from './protocol';

export type JobOutcome<T> =
  | { readonly status: 'done'; readonly value: T }
  | { readonly status: 'refused'; readonly error: InputError }
  | { readonly status: 'cancelled' | 'timeout' | 'crashed'; readonly message: string };

export interface Job<T> {
  /** Never rejects. */
  readonly outcome: Promise<JobOutcome<T>>;
  /** A job that has started takes its worker with it, as a synchronous solver cannot be interrupted. */
  cancel(): void;
}

export interface RunOptions<Update> {
  readonly onUpdate?: (update: Update) => void;
  /** Counted from when the job starts. */
  readonly timeoutSeconds?: number | undefined;
}

export interface Thread {
  send(request: Request): void;
  terminate(): void;
}

/** Starts a worker. Its crash is delivered as a reply. */
export type Spawn = (receive: (reply: Reply) => void) => Thread;

interface Entry extends RunOptions<unknown> {
  readonly request: Request;
  readonly settle: (outcome: JobOutcome<unknown>) => void;
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** For time limits of any length: a timer set past the longest would fire at once. */
export function afterSeconds(seconds: number, act: () => void): ReturnType<typeof setTimeout> {
  return setTimeout(act, Math.min(seconds * 1000, LONGEST_TIMER));
}

/**
 * One worker that runs jobs in turn. It starts on first use at the latest, and is replaced after a cancel, a
 * timeout, a crash or a job that spent its Z3; what a task kept in its module is lost then.
 */
export class WorkerQueue {
  private thread: Thread | undefined;
  private spent = false;
  private running: Entry | undefined;
  private waiting: Entry[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly spawn: Spawn) {}

  run<A extends Area, T extends keyof Tasks<A> & string>(
    area: A,
    task: T,
    input: InputOf<Tasks<A>[T]>,
    options: RunOptions<UpdateOf<Tasks<A>[T]>> = {},
  ): Job<OutputOf<Tasks<A>[T]>> {
    let entry: Entry;
    const outcome = new Promise<JobOutcome<unknown>>((settle) => {
      entry = { ...(options as RunOptions<unknown>), request: { area, task, input }, settle };
      this.waiting.push(entry);
    });
    this.advance();
    return {
      outcome: outcome as Promise<JobOutcome<OutputOf<Tasks<A>[T]>>>,
      cancel: () => this.cancel(entry),
    };
  }

  /** Starts the worker ahead of the first job. */
  warmUp(): void {
    this.thread ??= this.startThread();
  }

  /** Cancels every job and frees the worker's memory. The queue can be used again. */
  close(): void {
    for (const entry of this.waiting) this.cancel(entry);
    if (this.running) this.cancel(this.running);
    this.discardThread();
  }

  private cancel(entry: Entry): void {
    const outcome = { status: 'cancelled', message: 'It was cancelled.' } as const;
    if (entry === this.running) return this.abort(outcome);
    this.waiting = this.waiting.filter((other) => other !== entry);
    entry.settle(outcome);
  }

  private advance(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    const { request, timeoutSeconds } = this.running;
    if (timeoutSeconds !== undefined) {
      const outcome = {
        status: 'timeout',
        message: `The time limit of ${timeoutSeconds} s was reached.`,
      } as const;
      this.timer = afterSeconds(timeoutSeconds, () => this.abort(outcome));
    }
    this.send(request);
  }

  private send(request: Request): void {
    try {
      (this.thread ??= this.startThread()).send(request);
    } catch (error) {
      this.receive({ kind: 'crashed', message: String(error) });
    }
  }

  private startThread(): Thread {
    // Replies can still be under way from a worker that has been terminated.
    const thread: Thread = this.spawn((reply) => {
      if (this.thread === thread) this.receive(reply);
    });
    return thread;
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'update') this.running?.onUpdate?.(reply.update);
    else if (reply.kind === 'spent') this.spent = true;
    else if (reply.kind === 'resume') this.resume(reply.input);
    else if (reply.kind === 'done') this.finish({ status: 'done', value: reply.value });
    else if (reply.kind === 'refused')
      this.finish({ status: 'refused', error: new InputError(reply.reason, reply.place) });
    else this.abort({ status: 'crashed', message: `The solver stopped unexpectedly: ${reply.message}` });
  }

  private resume(input: unknown): void {
    this.discardThread();
    if (this.running) this.send({ ...this.running.request, input });
  }

  private abort(outcome: JobOutcome<never>): void {
    this.discardThread();
    this.finish(outcome);
  }

  private discardThread(): void {
    this.thread?.terminate();
    this.thread = undefined;
    this.spent = false;
  }

  private finish(outcome: JobOutcome<unknown>): void {
    clearTimeout(this.timer);
    if (this.spent) this.discardThread();
    this.running?.settle(outcome);
    this.running = undefined;
    this.advance();
  }
}

/** Why a job gave no value, in a sentence. */
export function whyNot(outcome: Exclude<JobOutcome<unknown>, { status: 'done' }>): string {
  return outcome.status === 'refused' ? outcome.error.message : outcome.message;
}
