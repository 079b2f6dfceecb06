import { goalsOf } from '../../../model/graph';
import { createModel } from '../../../model/model';
import { tree } from '../../../model/testing/build';
import type { Gate, GateType, Model, TreeEvent } from '../../../model/types';

export const range = <T>(length: number, item: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => item(i));

export const wideGate = (name: string, type: GateType, inputs: string[], k?: number): Gate => ({
  kind: 'gate',
  name,
  type,
  inputs,
  ...(k && { k }),
});

/** Layers of OR and AND gates under `g0`, over `size` gates and about as many faults, which they share at random. */
export function tangledTree(size: number, seed: number, negation = false): Model {
  const pick = (n: number) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * n);
  return tree(
    range(size, (i) => {
      const below = [2 * i + 1, 2 * i + 2].map((child) =>
        child < size ? `g${child}` : `e${pick(size * 0.7)}`,
      );
      const type = Math.floor(Math.log2(i + 1)) % 2 === 1 ? 'and' : 'or';
      const inputs = type === 'or' && i > 6 ? [...below, `e${pick(size * 0.7)}`] : below;
      return wideGate(`g${i}`, negation && i > 20 && pick(12) === 0 ? 'xor' : type, [...new Set(inputs)]);
    }),
  );
}

/** An OR over copies of a model's first goal that share nothing. The model has no conflicts or common causes. */
export function independentCopies(model: Model, copies: number): Model {
  const rename = (copy: number) => (name: string) => `${copy}/${name}`;
  const events = range(copies, (copy) =>
    [...model.events.values()].map((event): TreeEvent => ({
      ...event,
      name: rename(copy)(event.name),
      ...(event.kind === 'gate' && { inputs: event.inputs.map(rename(copy)) }),
    })),
  );
  const goals = range(copies, (copy) => rename(copy)(goalsOf(model)[0]!));
  return createModel({ events: [wideGate('all', 'or', goals), ...events.flat()] });
}
