import { stoppedBy, type JobOutcome } from '../worker/outcome';
import type { WorkerQueue } from '../worker/queue';

export interface RunProgress {
  /** What is being done, in words for people. */
  readonly activity: string;
  /** The share of that activity that is done, from 0 to 1, where it is known. */
  readonly fraction?: number | undefined;
}

/** A remark beside a result, as the command line prints them on standard error. */
export interface Message {
  readonly level: 'note' | 'warning' | 'unfinished';
  readonly text: string;
}

/** The decision diagrams keep the main worker, and with it the solved goal, while Z3 works beside them. */
export interface Queues {
  readonly main: WorkerQueue;
  readonly beside: WorkerQueue;
}

/** What the caller of an analysis gives it: the command line, the editor or another program. */
export interface Context {
  readonly queues: Queues;
  readonly signal: AbortSignal;
  readonly onProgress?: ((progress: RunProgress) => void) | undefined;
  readonly onMessage?: ((message: Message) => void) | undefined;
  /** How a message names an option to this caller, such as `--new-top` for `newTop`. */
  readonly spellOption?: (option: string) => string;
}

/** Where one step of an analysis runs, and what stops it. It has the shape of a queue's options. */
export interface Stage {
  readonly queue: WorkerQueue;
  readonly signal?: AbortSignal | undefined;
  readonly timeoutSeconds?: number | undefined;
}

export function stageOf({ queues, signal }: Context, timeoutSeconds?: number): Stage {
  return { queue: queues.main, signal, timeoutSeconds };
}

export function say({ onMessage }: Context, level: Message['level'], text: string): void {
  onMessage?.({ level, text });
}

export function optionIn({ spellOption }: Context, option: string): string {
  return spellOption?.(option) ?? `the option "${option}"`;
}

/** The job's value. Bad input is thrown; any other stop is reported and gives undefined. */
export function valueOf<T>(outcome: JobOutcome<T>, context: Context): T | undefined {
  if (outcome.status === 'done') return outcome.value;
  if (outcome.status === 'refused') throw outcome.error;
  say(context, 'unfinished', outcome.message);
  return undefined;
}

const LAST_STEP_MILLISECONDS = 2000;

/** For a step that makes use of what a search has found: it is worth a moment past a time limit, but not past a cancel. */
export async function lastStep<T>(
  { signal }: Context,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const own = new AbortController();
  const end = performance.now() + LAST_STEP_MILLISECONDS;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => own.abort(signal.reason);
  const onAbort = (): void => {
    if (stoppedBy(signal).status !== 'timeout') return stop();
    timer = setTimeout(stop, Math.max(0, end - performance.now()));
  };
  if (signal.aborted) onAbort();
  signal.addEventListener('abort', onAbort);
  try {
    return await work(own.signal);
  } finally {
    signal.removeEventListener('abort', onAbort);
    clearTimeout(timer);
  }
}
