import type { WorkerQueue } from '../worker/queue';

/** Where one step of an analysis runs, and what stops it. It has the shape of a queue's options. */
export interface Stage {
  readonly queue: WorkerQueue;
  readonly signal?: AbortSignal | undefined;
  readonly timeoutSeconds?: number | undefined;
}
