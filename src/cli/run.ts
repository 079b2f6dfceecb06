import { stageOf, type Context } from '../api/context';
import { withConflicts } from '../api/measures/withConflicts';
import type { Model } from '../model/types';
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

/** The same for an analysis of a model, whose conflicts are found first. Its result is read with the model given back. */
export function analyseModel<T>(
  read: Model,
  timeout: number | undefined,
  work: (model: Model, context: Context) => Promise<T>,
): Promise<[Model, T]> {
  return analyse(timeout, async (context) => {
    const model = await withConflicts(read, stageOf(context));
    return [model, await work(model, context)];
  });
}
