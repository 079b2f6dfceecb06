import { nodeQueue } from '../worker/node';
import type { JobOutcome } from '../worker/outcome';
import { warn } from './output';

/** Analyses run in a worker, as in the editor, so that `--timeout` can stop a synchronous solver. */
export const queue = nodeQueue();

/** The job's value. Bad input is thrown; any other stop is reported and gives undefined. */
export function valueOf<T>(outcome: JobOutcome<T>): T | undefined {
  if (outcome.status === 'done') return outcome.value;
  if (outcome.status === 'refused') throw outcome.error;
  warn(`unfinished: ${outcome.message}`);
  return undefined;
}
