import { writeFaultline } from '../../formats/faultline/write';
import { createModel } from '../../model/model';
import type { Model } from '../../model/types';

const SLICE = 1000;

/**
 * The writer remembers each event's line. Having it write a large model a slice at a time, between
 * other tasks, keeps the first save from holding up the page.
 */
export async function warmUp(model: Model): Promise<void> {
  if (model.events.size <= SLICE) return;
  const events = [...model.events.values()];
  for (let start = 0; start < events.length; start += SLICE) {
    // Unlike a timer, a message is not slowed down in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    writeFaultline(createModel({ events: events.slice(start, start + SLICE) }));
  }
}
