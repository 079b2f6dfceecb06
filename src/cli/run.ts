import type { Outcome } from '../worker/lane';
import { nodeLane } from '../worker/node';
import { warn } from './output';

/** Analyses run in a worker, as in the editor, so that `--timeout` can stop a synchronous solver. */
export const lane = nodeLane();

/** The job's value. Bad input is thrown; any other stop is reported and gives undefined. */
export function valueOf<T>(outcome: Outcome<T>): T | undefined {
  if (outcome.status === 'done') return outcome.value;
  if (outcome.status === 'refused') throw outcome.error;
  warn(`unfinished: ${outcome.message}`);
  return undefined;
}
