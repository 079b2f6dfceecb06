// Which event of the new model each event of the original has become.
import { branchOf } from '../graph';
import { eventNamed, isFault } from '../model';
import type { Model, TreeEvent } from '../types';
import type { Counterparts } from './types';

type NameOf = (name: string) => string | undefined;

/** The same for two events that mean the same. Undefined where that cannot be told. */
function meaningOf(event: TreeEvent, nameOf: NameOf): string | undefined {
  if (event.kind !== 'gate') return undefined;
  const inputs = event.inputs.map(nameOf);
  if (!inputs.every((input) => input !== undefined)) return undefined;
  return JSON.stringify([event.type, event.k, inputs.toSorted()]);
}

function wordingOf({ kind, label }: TreeEvent): string | undefined {
  return label ? `${kind} ${label}` : undefined;
}

/**
 * Faults pair as they do for the cut sets: by `pairs`, or else by name. No other event is in a cut set, so one that
 * is left over is taken for a renamed one if it has the same inputs, or else the same label.
 */
export function counterpartsOf(before: Model, after: Model, pairs: Counterparts): Counterparts {
  const found = new Map<string, string>();
  const left = new Set(after.events.keys());
  const spokenFor = new Set(pairs.values());
  for (const name of before.events.keys()) {
    const partner = pairs.get(name) ?? (spokenFor.has(name) ? undefined : name);
    if (partner !== undefined && left.delete(partner)) found.set(name, partner);
  }
  if (left.size === 0 || found.size === before.events.size) return found;

  const inputsFirst = branchOf(before, before.events.keys()).map((name) => eventNamed(before, name));
  const matchBy = (keyOf: (event: TreeEvent, nameOf: NameOf) => string | undefined): void => {
    const candidates = new Map<string | undefined, string[]>();
    for (const name of left) {
      const event = eventNamed(after, name);
      const key = isFault(event) ? undefined : keyOf(event, (it) => it);
      if (key !== undefined) candidates.set(key, [name, ...(candidates.get(key) ?? []).slice(0, 1)]);
    }
    for (const event of inputsFirst) {
      if (found.has(event.name) || isFault(event)) continue;
      const [match, rival] = candidates.get(keyOf(event, (it) => found.get(it))) ?? [];
      if (match !== undefined && rival === undefined && left.delete(match)) found.set(event.name, match);
    }
  };
  matchBy(meaningOf);
  matchBy(wordingOf);
  matchBy(meaningOf);
  return found;
}
