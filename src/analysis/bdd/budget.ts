import type { Budget, Progress } from './types';

export const DEFAULT_MEMORY = 2 ** 30;

const REPORT_INTERVAL_MS = 100;

/** The work did not fit in its budget. Nothing is known of the answer. */
export class UnfinishedError extends Error {
  override readonly name = 'UnfinishedError';

  constructor(readonly limit: 'memory' | 'steps') {
    super(
      limit === 'memory'
        ? 'The decision diagram does not fit in its memory budget.'
        : 'The decision diagram was not finished within its work budget.',
    );
  }
}

/** The result, or undefined if the work runs out of budget. */
export function withinBudget<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof UnfinishedError) return undefined;
    throw error;
  }
}

/** Holds one call to its budget, and reports its progress. */
export class Meter {
  fraction = 0;
  spent = 0;
  private held = 0;
  private reportedAt = -Infinity;

  constructor(
    readonly budget: Budget,
    private readonly phase: Progress['phase'],
  ) {}

  get freeMemory(): number {
    return (this.budget.memory ?? DEFAULT_MEMORY) - this.held;
  }

  claim(bytes: number): void {
    if (bytes > this.freeMemory) throw new UnfinishedError('memory');
    this.held += bytes;
  }

  release(bytes: number): void {
    this.held -= bytes;
  }

  spend(steps: number): void {
    const { steps: limit = Infinity, onProgress } = this.budget;
    this.spent += steps;
    if (this.spent > limit) throw new UnfinishedError('steps');
    if (!onProgress || performance.now() - this.reportedAt < REPORT_INTERVAL_MS) return;
    this.reportedAt = performance.now();
    onProgress({ phase: this.phase, fraction: this.fraction, memory: this.held });
  }
}
