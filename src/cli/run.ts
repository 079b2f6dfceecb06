import type { Context } from '../api/context';
import { nodeQueue } from '../worker/node';
import { withTimeLimit } from '../worker/outcome';
import { showProgress, tell } from './output';

/** Analyses run in workers, as in the editor, so that `--timeout` can stop a synchronous solver. */
export const queues = { main: nodeQueue(), beside: nodeQueue() };

/** Runs an analysis that reports to the terminal, for at most `timeout` seconds. */
export function analyse<T>(timeout: number | undefined, work: (context: Context) => Promise<T>): Promise<T> {
  return withTimeLimit(timeout, (signal) =>
    work({
      queues,
      signal,
      onMessage: tell,
      onProgress: ({ activity, fraction }) =>
        showProgress(fraction === undefined ? activity : `${activity}, ${Math.round(100 * fraction)}%`),
      spellOption: (option) => `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
    }),
  );
}
