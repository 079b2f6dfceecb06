// An edit is a function from a sound model to a sound model. One that cannot be made throws an InputError.
import { InputError } from '../errors';
import { captionOf, eventNamed } from '../model';
import { findDefect } from '../soundness';
import type { Gate, Model, Named, TreeEvent } from '../types';

/** One place where an event is drawn: under a gate, or on its own. */
export interface Use {
  readonly name: string;
  readonly parent?: string | undefined;
}

/** Leaves out the fields that are undefined, so that a model equals itself once saved and reopened. */
export function compact<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as T;
}

/** Adds the items, or replaces those of the same name in their place. */
export function withItems<T extends Named>(map: ReadonlyMap<string, T>, items: Iterable<T>): Map<string, T> {
  const next = new Map(map);
  for (const item of items) next.set(item.name, compact(item));
  return next;
}

/** Replaces each item by what `change` gives, and drops it where that is undefined. */
export function mapItems<T extends Named>(
  map: ReadonlyMap<string, T>,
  change: (item: T) => T | undefined,
): Map<string, T> {
  const next = new Map<string, T>();
  for (const item of map.values()) {
    const changed = change(item);
    if (changed) next.set(changed.name, changed);
  }
  return next;
}

/** Unchecked: for edits that keep the model sound by their nature, or that end with `sound`. */
export function withEvents(model: Model, events: Iterable<TreeEvent>): Model {
  return { ...model, events: withItems(model.events, events) };
}

/** The model, if it is sound. This reads all of it, so the frequent small edits check only what they touch. */
export function sound(model: Model): Model {
  const defect = findDefect(model);
  if (defect) throw new InputError(defect.reason);
  return model;
}

export function gateNamed(model: Model, name: string): Gate {
  const event = eventNamed(model, name);
  if (event.kind !== 'gate')
    throw new InputError(`"${captionOf(model, event.name)}" is not a gate, so it cannot have inputs.`);
  return event;
}

const PREFIXES = { gate: 'G', basic: 'E', undeveloped: 'E', house: 'H', dependent: 'E' } as const;

/** Generates names such as G4 and E12. It avoids those of reviews, which outlive their events. */
export function namer(model: Model): (kind: TreeEvent['kind']) => string {
  const reviewed = new Set(model.reviews.flatMap(({ goal, fault }) => [goal, fault]));
  const last = new Map<string, number>();
  return (kind) => {
    const prefix = PREFIXES[kind];
    let n = (last.get(prefix) ?? 0) + 1;
    while (model.events.has(prefix + n) || reviewed.has(prefix + n)) n++;
    last.set(prefix, n);
    return prefix + n;
  };
}

export function freshName(model: Model, kind: TreeEvent['kind']): string {
  return namer(model)(kind);
}
