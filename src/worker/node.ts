import { fork } from 'node:child_process';
import { deserialize, serialize } from 'node:v8';
import type { Reply } from './protocol';
import { WorkerQueue } from './queue';

/** For the built package, where `process.js` lies beside every other file. */
export function nodeQueue(): WorkerQueue {
  return new WorkerQueue((receive) => {
    const child = fork(new URL(/* @vite-ignore */ 'process.js', import.meta.url), {
      // The calling program's own flags, such as --eval or --inspect, are not for this process.
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (bytes: Uint8Array) => receive(deserialize(bytes) as Reply));
    child.on('error', ({ message }) => receive({ kind: 'crashed', message }));
    child.on('close', (code, signal) =>
      receive({ kind: 'crashed', message: `its process ended with ${signal ?? `code ${code}`}.` }),
    );
    return {
      send: (request) => void child.send(serialize(request)),
      terminate: () => void child.kill('SIGKILL'),
      setBusy(busy) {
        for (const handle of [child, child.channel]) handle?.[busy ? 'ref' : 'unref']();
      },
    };
  });
}
