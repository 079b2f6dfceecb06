import { InputError } from '../model/errors';
import type { Area, InputOf, OutputOf, Tasks, UpdateOf } from './areas';
import { abortAfter, CANCELLED, stoppedBy, type JobOutcome, type Stopped } from './outcome';
import type { Reply, Request } from './protocol';

export interface TaskOptions<Update> {
  readonly onUpdate?: ((update: Update) => void) | undefined;
  /** A job that has started takes its worker with it, as a synchronous solver cannot be interrupted. */
  readonly signal?: AbortSignal | undefined;
  /** Counted from when the job starts. */
  readonly timeoutSeconds?: number | undefined;
}

export interface Thread {
  send(request: Request): void;
  terminate(): void;
  /** Hears whether it has work, for a worker that would else keep a program from ending. */
  setBusy?(busy: boolean): void;
}

/** Starts a worker. Its crash is delivered as a reply. */
export type Spawn = (receive: (reply: Reply) => void) => Thread;

interface Entry extends TaskOptions<unknown> {
  readonly request: Request;
  readonly timeLimit: AbortController;
  readonly settle: (outcome: JobOutcome<unknown>) => void;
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

  /** Never rejects. */
  run<A extends Area, T extends keyof Tasks<A> & string>(
    area: A,
    task: T,
    input: InputOf<Tasks<A>[T]>,
    options: TaskOptions<UpdateOf<Tasks<A>[T]>> = {},
  ): Promise<JobOutcome<OutputOf<Tasks<A>[T]>>> {
    if (options.signal?.aborted) return Promise.resolve(stoppedBy(options.signal));
    return new Promise((resolve) => {
      const timeLimit = new AbortController();
      const signals = [timeLimit.signal, ...(options.signal ? [options.signal] : [])];
      const stop = ({ target }: Event): void => this.stop(entry, stoppedBy(target as AbortSignal));
      const settle = (outcome: JobOutcome<unknown>): void => {
        for (const signal of signals) signal.removeEventListener('abort', stop);
        resolve(outcome as JobOutcome<OutputOf<Tasks<A>[T]>>);
      };
      const entry = {
        ...(options as TaskOptions<unknown>),
        request: { area, task, input },
        timeLimit,
        settle,
      };
      for (const signal of signals) signal.addEventListener('abort', stop);
      this.waiting.push(entry);
      this.advance();
    });
  }

  /** Starts the worker ahead of the first job. */
  warmUp(): void {
    this.thread ??= this.startThread();
    this.thread.setBusy?.(this.running !== undefined);
  }

  /** Cancels every job and frees the worker's memory. The queue can be used again. */
  close(): void {
    for (const entry of this.waiting) this.stop(entry, CANCELLED);
    if (this.running) this.stop(this.running, CANCELLED);
    this.discardThread();
  }

  private stop(entry: Entry, outcome: Stopped): void {
    if (entry === this.running) return this.abort(outcome);
    this.waiting = this.waiting.filter((other) => other !== entry);
    entry.settle(outcome);
  }

  private advance(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return this.thread?.setBusy?.(false);
    const { request, timeoutSeconds, timeLimit } = this.running;
    if (timeoutSeconds !== undefined) this.timer = abortAfter(timeoutSeconds, timeLimit);
    this.send(request);
  }

  private send(request: Request): void {
    try {
      this.warmUp();
      this.thread?.send(request);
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
