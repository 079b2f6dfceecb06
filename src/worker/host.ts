import type { Z3 } from '../analysis/smt/z3';
import { InputError, messageOf } from '../model/errors';
import { AREAS, type Area } from './areas';
import type { Reply, Request, TaskContext } from './protocol';

type Task = (input: unknown, context: TaskContext<unknown>) => unknown;

/** The worker's side: answers one request at a time. */
export function hostTasks(
  send: (reply: Reply) => void,
  startZ3: () => Promise<Z3>,
): (request: Request) => Promise<void> {
  let z3: Promise<Z3> | undefined;
  const context: TaskContext<unknown> = {
    z3: () => (z3 ??= startZ3()),
    report: (update) => send({ kind: 'update', update }),
  };
  return async ({ area, task, input }) => {
    try {
      const tasks: object = await AREAS[area as Area]();
      send({ kind: 'done', value: await (Reflect.get(tasks, task) as Task)(input, context) });
    } catch (error) {
      if (error instanceof InputError) send({ kind: 'refused', reason: error.reason, place: error.place });
      else send({ kind: 'crashed', message: messageOf(error) });
    }
  };
}
