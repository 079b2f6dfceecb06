/**
 * What a page can ask of the service worker, which answers whether it succeeded. The two may be of
 * different releases, so these keep their meaning.
 */
export type Order = 'fill' | 'tidy' | 'take over';

export function send(worker: ServiceWorker, order: Order): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(order, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data === true)));
}
