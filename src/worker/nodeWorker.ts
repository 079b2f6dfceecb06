import { createRequire } from 'node:module';
import { deserialize, serialize } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { createZ3, QUIET } from '../analysis/smt/z3';
import { hostTasks } from './host';
import type { Request } from './protocol';

// To import CommonJS, Node would first scan it for its exports.
const loadZ3 = (): typeof import('z3-solver') => createRequire(import.meta.url)('z3-solver');

const answer = hostTasks(
  (reply) => parentPort?.postMessage(serialize(reply)),
  async () => createZ3((await loadZ3().init({ ...QUIET })).em),
);

parentPort?.on('message', (bytes: Uint8Array) => void answer(deserialize(bytes) as Request));
