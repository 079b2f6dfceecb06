import { hostTasks } from './host';
import type { Request } from './protocol';

const answer = hostTasks(
  (reply) => self.postMessage(reply),
  async () => (await import('./browserZ3')).startZ3(),
);

self.onmessage = ({ data }: MessageEvent<Request>) => void answer(data);
