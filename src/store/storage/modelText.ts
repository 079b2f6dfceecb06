// Writing a large model afresh for every save would hold up the page. A `.faultline` file has one line
// for each event, and an edit leaves most events as they were, so their lines are remembered.
import { writeFaultline } from '../../formats/faultline/write';
import { createModel } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';

const START = '\n  "events": [';
const END = '\n  ]';
const SLICE = 100;

const lines = new WeakMap<TreeEvent, string>();

function unwritten(model: Model): TreeEvent[] {
  return [...model.events.values()].filter((event) => !lines.has(event));
}

function remember(events: readonly TreeEvent[]): void {
  if (events.length === 0) return;
  const text = writeFaultline(createModel({ events }));
  const start = text.indexOf(START) + START.length + 1;
  const written = text.slice(start, text.indexOf(END, start)).split(',\n');
  events.forEach((event, i) => lines.set(event, written[i]!));
}

/** The same text as `writeFaultline` gives. */
export function modelText(model: Model): string {
  const frame = writeFaultline({ ...model, events: new Map() });
  if (model.events.size === 0) return frame;
  remember(unwritten(model));
  const events = [...model.events.values()].map((event) => lines.get(event)).join(',\n');
  return frame.replace(`${START}]`, () => `${START}\n${events}${END}`);
}

/** Lets other tasks run. Unlike a timer, a message is not slowed down in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}

/** Writes the lines of many new events a slice at a time, as after opening a file or an edit in bulk. */
export async function prepareText(model: Model): Promise<void> {
  const events = unwritten(model);
  for (let start = SLICE; start < events.length; start += SLICE) {
    await nextTask();
    remember(events.slice(start, start + SLICE));
  }
}
