import { Worker } from 'node:worker_threads';
import { Lane } from './lane';

/** For the built command line, where `worker.js` lies beside every other file. */
export function nodeLane(): Lane {
  return new Lane((receive) => {
    const worker = new Worker(new URL(/* @vite-ignore */ 'worker.js', import.meta.url), {
      resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: 4096 },
    });
    worker.on('message', receive);
    worker.on('error', ({ message }: Error) => receive({ kind: 'crashed', message }));
    worker.on('exit', (code) => receive({ kind: 'crashed', message: `its worker ended with code ${code}.` }));
    return { send: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
  });
}
