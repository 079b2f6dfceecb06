// Finds a goal's probability and importance, for the editor and the command line alike.
import type { Bounds, Progress } from '../../analysis/bdd/types';
import { isStop, unquantified } from '../../analysis/numbers/basics';
import type { Quantities } from '../../analysis/numbers/types';
import type { QuantifyInput } from '../../worker/tasks/numbers';
import type { Queues } from '../context';
import { isSlow, NumbersRun, type Watcher } from './run';

/** Bounds within this budget take about a second. */
const EARLY_MEMORY = 2 ** 26;

/** Ends with what was found, however it stops. Only bad input is thrown. */
export async function quantifyGoal(
  queues: Queues,
  request: QuantifyInput,
  { signal, onResult, onProgress }: Watcher<Quantities>,
): Promise<Quantities> {
  const run = new NumbersRun(queues, signal);
  let found = unquantified(request.subject);
  if (found.missing.length > 0) return found;
  let early: Bounds | undefined;
  const soFar = (): Quantities =>
    found.probability === undefined ? { ...found, bounds: found.bounds ?? early } : found;
  const onUpdate = (update: Progress | Quantities): void => {
    if ('phase' in update) return onProgress?.(update);
    found = update;
    onResult?.(soFar());
  };
  // While the exact diagram is slow, rough bounds give something to show, and to keep if it is stopped.
  const boundEarly = async (): Promise<void> => {
    const answer = await run.ask('beside', 'bounds', {
      ...request.subject,
      memory: Math.min(EARLY_MEMORY, request.subject.memory ?? Infinity),
    });
    if (isStop(answer)) return;
    early = answer.value;
    onResult?.(soFar());
  };

  const solving = run.ask('main', 'quantify', request, { onUpdate });
  const slow = request.steps === undefined && (await isSlow(solving));
  const bounding = slow && found.probability === undefined ? boundEarly() : undefined;
  const answer = await solving;
  run.cancel('beside');
  await bounding;
  if (!isStop(answer)) found = answer.value;
  else if (found.probability === undefined) found = { ...found, stop: found.stop ?? answer };
  return soFar();
}
