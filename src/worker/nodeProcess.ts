// The process round a worker of the command line. It is only ever killed, because Node can abort when it
// ends a thread whose code V8 is still optimising. The work still needs a thread: that can be given a deep
// stack, and it leaves this one free to notice that the command has gone.
import { serialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Reply } from './protocol';

function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

/** Messages pass through as bytes, so that a long list of results is not rebuilt on the way. */
function passOn(bytes: Uint8Array): void {
  process.send?.(bytes, (error: Error | null) => error && die());
}

function reportCrash(message: string): void {
  passOn(serialize({ kind: 'crashed', message } satisfies Reply));
}

const worker = new Worker(new URL(/* @vite-ignore */ 'worker.js', import.meta.url), {
  resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: 4096 },
});
worker.on('message', passOn);
worker.on('error', ({ message }: Error) => reportCrash(message));
worker.on('exit', (code) => reportCrash(`its worker ended with code ${code}.`));

process.on('message', (bytes: Uint8Array) => worker.postMessage(bytes));
process.on('disconnect', die);
// The command may have gone while this file was loading.
if (!process.connected) die();
