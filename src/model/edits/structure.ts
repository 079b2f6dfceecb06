import { InputError } from '../errors';
import { ancestorsOf, parentsOf } from '../graph';
import { caption, captionOf, eventNamed, inputsOf, isFault } from '../model';
import { MAX_EVENTS } from '../soundness';
import type { GateType, Model, TreeEvent } from '../types';
import { gateNamed, sound, withEvents, type Use } from './basics';
import { newEvent, replaceEvents, setType } from './events';

/** Why `input` cannot go under `parent`, if it cannot. */
export function refusalToConnect(model: Model, parent: string, input: string): string | undefined {
  const gate = eventNamed(model, parent);
  // A caption looks at every label of the model, so it waits for a refusal.
  const quoted = (name: string): string => `"${captionOf(model, name)}"`;
  if (gate.kind !== 'gate') return `${quoted(parent)} is not a gate, so it cannot have inputs.`;
  if (gate.inputs.includes(input)) return `${quoted(input)} is already an input of ${quoted(parent)}.`;
  if (parent === input) return `${quoted(parent)} cannot be its own input: that would make a cycle.`;
  if (inputsOf(eventNamed(model, input)).length > 0 && ancestorsOf(model, [parent]).includes(input)) {
    return `${quoted(parent)} is already under ${quoted(input)}, so this would make a cycle.`;
  }
  return undefined;
}

/** Makes an existing event an input of a gate, at the end or at an index. */
export function connect(model: Model, parent: string, input: string, index?: number): Model {
  const refusal = refusalToConnect(model, parent, input);
  if (refusal) throw new InputError(refusal);
  const gate = gateNamed(model, parent);
  const event = eventNamed(model, input);
  const inputs = gate.inputs.toSpliced(index ?? gate.inputs.length, 0, input);
  return withEvents(model, [
    { ...gate, inputs },
    ...(event.position ? [{ ...event, position: undefined }] : []),
  ]);
}

/** Takes an input away from a gate. The event stays in the model. */
export function disconnect(model: Model, parent: string, input: string): Model {
  const gate = gateNamed(model, parent);
  return withEvents(model, [{ ...gate, inputs: gate.inputs.filter((name) => name !== input) }]);
}

/** Turns a basic or undeveloped event into an OR gate, ready for inputs. A gate stays as it is. */
export function develop(model: Model, name: string): Model {
  return isFault(model.events.get(name)) ? setType(model, [name], 'or') : model;
}

/** Adds a new event: loose, or under `parent`, which is developed if it is still a leaf. */
export function addEvent(model: Model, event: TreeEvent, parent?: string, index?: number): Model {
  if (model.events.has(event.name)) throw new InputError(`There is already an event named "${event.name}".`);
  if (inputsOf(event).includes(event.name))
    throw new InputError(`"${caption(event)}" cannot be its own input.`);
  if (model.events.size >= MAX_EVENTS) throw new InputError(`A model holds ${MAX_EVENTS} events at most.`);
  const added = replaceEvents(model, [event]);
  return parent === undefined ? added : connect(develop(added, parent), parent, event.name, index);
}

/** Moves a use to another gate, or within its own. `index` counts the target's inputs without the moved one. */
export function moveUse(model: Model, { name, parent }: Use, target: string, index?: number): Model {
  return connect(parent === undefined ? model : disconnect(model, parent, name), target, name, index);
}

/** Puts a new gate over the uses, in the place of the first. They must share their parent, or have none. */
export function insertGateAbove(model: Model, uses: readonly Use[], name: string, type: GateType): Model {
  const parent = uses[0]?.parent;
  if (uses.some((use) => use.parent !== parent))
    throw new InputError('Select events that are under the same gate.');
  const chosen = new Set(uses.map((use) => use.name));
  const siblings = parent === undefined ? [...chosen] : gateNamed(model, parent).inputs;
  const index = siblings.findIndex((sibling) => chosen.has(sibling));
  const position = parent === undefined ? model.events.get(siblings[0] ?? '')?.position : undefined;
  let next = addEvent(model, { ...newEvent(name, type), position }, parent, index);
  for (const input of siblings.filter((sibling) => chosen.has(sibling)))
    next = moveUse(next, { name: input, parent }, name);
  return next;
}

/** Puts a new OR gate over an event in all of its uses. */
export function wrapEverywhere(model: Model, name: string, wrapper: string, label: string): Model {
  const event = eventNamed(model, name);
  const parents = parentsOf(model, name)
    .map((parent) => gateNamed(model, parent))
    .map((gate) => ({ ...gate, inputs: gate.inputs.map((input) => (input === name ? wrapper : input)) }));
  const gate: TreeEvent = {
    kind: 'gate',
    type: 'or',
    name: wrapper,
    label,
    inputs: [name],
    position: event.position,
  };
  return sound(withEvents(model, [...parents, gate, { ...event, position: undefined }]));
}
