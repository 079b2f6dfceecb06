import type { InputError } from '../model/errors';

export interface Stopped {
  readonly status: 'cancelled' | 'timeout' | 'crashed';
  readonly message: string;
}

export type JobOutcome<T> =
  | { readonly status: 'done'; readonly value: T }
  | { readonly status: 'refused'; readonly error: InputError }
  | Stopped;

/** Why a job gave no value, in a sentence. */
export function whyNot(outcome: Exclude<JobOutcome<unknown>, { status: 'done' }>): string {
  return outcome.status === 'refused' ? outcome.error.message : outcome.message;
}

export const CANCELLED: Stopped = { status: 'cancelled', message: 'It was cancelled.' };

class TimeLimitReached extends Error {
  override readonly name = 'TimeoutError';
}

/** What an aborted signal means for the work that it stopped. A reason that is a string is the message. */
export function stoppedBy({ reason }: AbortSignal): Stopped {
  if (reason instanceof Error && reason.name === 'TimeoutError') {
    const message = reason instanceof TimeLimitReached ? reason.message : 'The time limit was reached.';
    return { status: 'timeout', message };
  }
  return typeof reason === 'string' ? { ...CANCELLED, message: reason } : CANCELLED;
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** Aborts after a time of any length: a timer set past the longest would fire at once. */
export function abortAfter(seconds: number, controller: AbortController): ReturnType<typeof setTimeout> {
  const expire = (): void =>
    controller.abort(new TimeLimitReached(`The time limit of ${seconds} s was reached.`));
  return setTimeout(expire, Math.min(seconds * 1000, LONGEST_TIMER));
}

/** Runs the work with a signal that aborts after `seconds`, if they are given. */
export async function withTimeLimit<T>(
  seconds: number | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const limit = new AbortController();
  const timer = seconds === undefined ? undefined : abortAfter(seconds, limit);
  try {
    return await work(limit.signal);
  } finally {
    clearTimeout(timer);
  }
}

export function aborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) =>
    signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve()),
  );
}
