import { parentPort } from 'node:worker_threads';
import { createZ3 } from '../analysis/smt/z3';
import { hostTasks } from './host';
import type { Request } from './protocol';

const answer = hostTasks(
  (reply) => parentPort?.postMessage(reply),
  async () => createZ3((await (await import('z3-solver')).init()).em),
);

parentPort?.on('message', (request: Request) => void answer(request));
