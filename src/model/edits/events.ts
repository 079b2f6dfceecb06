import { groupOf } from '../commonCause';
import { InputError } from '../errors';
import { keptAs } from '../fields';
import { captionIn, captionOf, eventNamed, inputsOf, isFault } from '../model';
import { eventDefect } from '../soundness';
import type { GateType, Model, Point, Probability, TreeEvent } from '../types';
import { compact, gateNamed, withEvents } from './basics';

/** What an event is, as one choice: a kind of leaf, or a type of gate. */
export type EventType = GateType | 'basic' | 'undeveloped' | 'house';

export function newEvent(name: string, type: EventType, label?: string): TreeEvent {
  const named = compact({ name, label: label || undefined });
  if (type === 'basic' || type === 'undeveloped') return { kind: type, ...named };
  if (type === 'house') return { kind: 'house', ...named, state: true };
  return { kind: 'gate', ...named, type, ...(type === 'atleast' && { k: 2 }), inputs: [] };
}

/** For changes that add no input to a gate, and so can close no cycle. */
export function replaceEvents(model: Model, events: readonly TreeEvent[]): Model {
  const next = withEvents(model, events);
  for (const event of events) {
    const defect = eventDefect(next, event);
    if (defect) throw new InputError(defect);
  }
  return next;
}

/** Empty text removes the label, the note or the source. */
export function describeEvent(
  model: Model,
  name: string,
  text: { label?: string; note?: string; source?: string },
): Model {
  const event = eventNamed(model, name);
  const label = (text.label ?? event.label) || undefined;
  const note = (text.note ?? event.note) || undefined;
  const source = (text.source ?? event.source) || undefined;
  return label === event.label && note === event.note && source === event.source
    ? model
    : withEvents(model, [{ ...event, label, note, source }]);
}

/** Refuses to turn a gate with inputs into a leaf, or a member of a common cause group into anything but a fault. */
export function requireConvertible(model: Model, event: TreeEvent, kind: TreeEvent['kind']): void {
  if (kind !== 'gate' && inputsOf(event).length > 0) {
    throw new InputError(`"${captionOf(model, event.name)}" has inputs. Move or delete them first.`);
  }
  if (kind === 'basic' || kind === 'undeveloped') return;
  const group = groupOf(model, event.name);
  if (group)
    throw new InputError(
      `"${captionOf(model, event.name)}" is in the common cause group "${captionIn(model.commonCauses, group)}". Take it out first.`,
    );
}

function retyped(model: Model, event: TreeEvent, type: EventType): TreeEvent {
  const next = newEvent(event.name, type);
  requireConvertible(model, event, next.kind);
  return { ...next, ...keptAs(next.kind, event) };
}

export function typeOf(event: TreeEvent): EventType | 'dependent' {
  return event.kind === 'gate' ? event.type : event.kind;
}

export function setType(model: Model, names: readonly string[], type: EventType): Model {
  const changed = names.map((name) => eventNamed(model, name)).filter((event) => typeOf(event) !== type);
  return changed.length === 0
    ? model
    : withEvents(
        model,
        changed.map((event) => retyped(model, event, type)),
      );
}

export function setK(model: Model, name: string, k: number): Model {
  return replaceEvents(model, [{ ...gateNamed(model, name), type: 'atleast', k }]);
}

export function markGoal(model: Model, name: string, marked: boolean): Model {
  return withEvents(model, [{ ...gateNamed(model, name), goal: marked || undefined }]);
}

export function setHouseState(model: Model, name: string, state: boolean): Model {
  const event = eventNamed(model, name);
  if (event.kind !== 'house') throw new InputError(`"${captionOf(model, event.name)}" is not a house event.`);
  return withEvents(model, [{ ...event, state }]);
}

/** Gives the house events among these names the other state. */
export function switchHouses(model: Model, names: readonly string[]): Model {
  const houses = names.map((name) => eventNamed(model, name)).filter((event) => event.kind === 'house');
  return houses.length === 0
    ? model
    : withEvents(
        model,
        houses.map((house) => ({ ...house, state: !house.state })),
      );
}

export function setProbability(
  model: Model,
  names: readonly string[],
  probability: Probability | undefined,
): Model {
  const faults = names.map((name) => {
    const event = eventNamed(model, name);
    if (!isFault(event))
      throw new InputError(
        `"${captionOf(model, event.name)}" is not a fault, so it has no probability of its own.`,
      );
    return { ...event, probability: probability && compact(probability) };
  });
  return replaceEvents(model, faults);
}

/** Moves a loose event, or with no position lets the layout place it. */
export function setPosition(model: Model, name: string, position: Point | undefined): Model {
  return withEvents(model, [{ ...eventNamed(model, name), position }]);
}
