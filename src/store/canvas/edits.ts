import type { DropSpot } from '../../diagram/dropSpot';
import type { Occurrence } from '../../diagram/occurrences';
import { sameList } from '../../model/changes';
import type { Use } from '../../model/edits/basics';
import { setK, setPosition, setType, type EventType } from '../../model/edits/events';
import { connect, develop, disconnect, moveUse } from '../../model/edits/structure';
import { inputsOf } from '../../model/model';
import type { Model, Point } from '../../model/types';
import { currentModel, edit } from '../document';
import { focusedUse, select, selectedNames } from '../view';
import { currentDiagram, focusedOccurrence, hold, isBlank, locate } from './diagram';
import { slotInside, slotOutside } from './draft';
import { applyFolds, keepAtHand, useCanvas, type Slot } from './state';

/** A stored position, for a box whose middle is at a point of the canvas. */
export function positionAt({ x, y }: Point): Point {
  const { origin } = currentDiagram();
  return { x: Math.round(x - origin.x), y: Math.round(y - origin.y - 18) };
}

export function slotAt(spot: DropSpot, point: Point): Slot {
  if (spot.kind === 'under') return { parent: spot.target.event.name };
  if (spot.kind === 'beside') {
    const { gate, target, after } = spot;
    return { parent: gate, index: target.overruling ? undefined : target.index + (after ? 1 : 0) };
  }
  return isBlank() ? {} : { position: positionAt(point) };
}

/** Moves or, with `keep`, repeats uses into a gate, in their order. `index` counts its inputs as they are now. */
function placedUnder(
  model: Model,
  uses: readonly Use[],
  gate: string,
  index: number | undefined,
  keep: boolean,
): Model {
  const before = inputsOf(model.events.get(gate));
  const moving = new Set(uses.map(({ name }) => name));
  const follower = before.slice(index ?? before.length).find((name) => !moving.has(name));
  let next = develop(model, gate);
  for (const use of uses) {
    const others = inputsOf(next.events.get(gate)).filter((name) => name !== use.name);
    const at = follower === undefined ? undefined : others.indexOf(follower);
    next = keep ? connect(next, gate, use.name, at) : moveUse(next, use, gate, at);
  }
  const after = inputsOf(next.events.get(gate));
  return sameList(after, before) ? model : next;
}

/** One edit that puts uses among a gate's inputs, and selects them there. */
export function placeUses(uses: readonly Use[], { parent, index }: Slot, keep = false): void {
  if (parent === undefined) return;
  const gate = locate(currentDiagram(), { name: parent });
  if (!edit(keep ? 'Connect' : 'Move', (model) => placedUnder(model, uses, parent, index, keep))) return;
  hold(gate);
  applyFolds({ open: [parent] });
  select(uses.map(({ name }) => ({ name, parent })));
}

/** Gives an event that is under no gate another place on the canvas. */
export function moveLoose(name: string, point: Point): void {
  const position = positionAt(point);
  edit('Move', (model) => setPosition(model, name, position));
  select([{ name }]);
}

/** Moves the focused use one place along its gate, up out of it, or down into the sibling on its left. */
export function shiftFocused(direction: 'left' | 'right' | 'up' | 'down'): void {
  const occurrence = focusedOccurrence();
  const parent = occurrence?.parent?.event.name;
  if (!occurrence || parent === undefined) return;
  const { event, index } = occurrence;
  const slots: Record<typeof direction, () => Slot | undefined> = {
    left: () => ({ parent, index: Math.max(0, index - 1) }),
    right: () => ({ parent, index: index + 2 }),
    up: () => (occurrence.parent?.parent ? slotOutside(parent) : undefined),
    down: () => slotInside({ parent, index }),
  };
  const slot = slots[direction]();
  if (slot) placeUses([{ name: event.name, parent }], slot);
  useCanvas.setState({ cameraRequest: { at: 'follow', use: focusedUse() ?? event } });
}

/** Takes an input from its gate, and leaves it in the row of goals. */
export function detach({ event, parent }: Occurrence): void {
  if (!parent) return;
  hold(parent);
  edit('Detach', (model) => disconnect(model, parent.event.name, event.name));
}

/** Hands a loose event's place back to the layout. */
export function lineUp(use: Use): void {
  keepAtHand([use.name]);
  edit('Line up', (model) => setPosition(model, use.name, undefined));
  useCanvas.setState({ cameraRequest: { at: 'follow', use } });
}

/** Takes an unused event off the canvas. It stays in their list. */
export function putAway(name: string): void {
  if (currentModel().events.get(name)?.position)
    edit('Put away', (model) => setPosition(model, name, undefined));
  useCanvas.setState(({ atHand }) => ({ atHand: atHand.filter((it) => it !== name) }));
}

export function changeType(type: EventType): void {
  edit('Change type', (model) => setType(model, selectedNames(), type));
}

export function changeK(step: 1 | -1): void {
  const event = focusedOccurrence()?.event;
  if (event?.kind !== 'gate' || event.k === undefined) return;
  const k = event.k + step;
  if (k >= 1) edit('Change k', (model) => setK(model, event.name, k));
}
