import type { Reply } from './protocol';
import { WorkerQueue } from './queue';

export function browserQueue(name: string): WorkerQueue {
  return new WorkerQueue((receive) => {
    const worker = new Worker(new URL('./browserWorker.ts', import.meta.url), { type: 'module', name });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
    worker.onmessageerror = () => receive({ kind: 'crashed', message: 'its answer could not be read.' });
    worker.onerror = (event) => {
      event.preventDefault();
      receive({ kind: 'crashed', message: event.message || 'its worker could not be loaded.' });
    };
    return { send: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
  });
}
