import { startZ3 } from '../../analysis/smt/testing/startZ3';
import { hostTasks } from '../host';
import { WorkerQueue } from '../queue';

let z3: ReturnType<typeof startZ3> | undefined;

/** Runs tasks on the test's own thread, with one Z3 for all. */
export function inlineQueue() {
  return new WorkerQueue((receive) => {
    const answer = hostTasks(receive, () => (z3 ??= startZ3()));
    return { send: (request) => void answer(request), terminate() {} };
  });
}

export function inlineContext(signal = new AbortController().signal) {
  return { queues: { main: inlineQueue(), beside: inlineQueue() }, signal };
}
