import { createRequire } from 'node:module';
import { deserialize, serialize, setFlagsFromString } from 'node:v8';
import { parentPort } from 'node:worker_threads';
import { createZ3, QUIET, type Z3 } from '../analysis/smt/z3';
import { hostTasks } from './host';
import type { Request } from './protocol';
import { Z3_FLAGS } from './z3Flags';

async function startZ3(): Promise<Z3> {
  // Not sooner, as other flags than the usual keep Node from using its own compiled code.
  setFlagsFromString(Z3_FLAGS);
  // To import CommonJS, Node would first scan it for its exports.
  const { init } = createRequire(import.meta.url)('z3-solver') as typeof import('z3-solver');
  return createZ3((await init({ ...QUIET })).em);
}

const answer = hostTasks((reply) => parentPort?.postMessage(serialize(reply)), startZ3);

parentPort?.on('message', (bytes: Uint8Array) => void answer(deserialize(bytes) as Request));
