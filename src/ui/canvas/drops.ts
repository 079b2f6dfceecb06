import { dropSpotAt, occurrenceAt, type DropSpot } from '../../diagram/dropSpot';
import { boxOf, overlap, type Box } from '../../diagram/geometry';
import type { Occurrence } from '../../diagram/occurrences';
import type { Use } from '../../model/edits/basics';
import type { EventType } from '../../model/edits/events';
import { refusalToConnect } from '../../model/edits/structure';
import { captionOf, isFault } from '../../model/model';
import type { Point } from '../../model/types';
import { counted, TYPE_TITLES } from '../../model/words';
import { currentDiagram, usageOf } from '../../store/canvas/diagram';
import { beginEvent } from '../../store/canvas/draft';
import { moveLoose, placeUses, slotAt } from '../../store/canvas/edits';
import { useCanvas, type Slot } from '../../store/canvas/state';
import { currentModel } from '../../store/document';
import { notify } from '../../store/notices';
import { select } from '../../store/view';
import { NOT_EDITABLE } from './overrulings';

/** What would happen if the pointer were let go here. */
export interface DropResult {
  readonly hint?: string;
  readonly refused?: boolean;
  readonly spot?: DropSpot;
  readonly line?: readonly [Point, Point];
  readonly marquee?: Box;
  readonly drop?: () => void;
}

/** Gives the outcome for a point of the diagram. `keep` is true while Alt, Ctrl or Command is held. */
export type Drag = (point: Point, keep: boolean) => DropResult;

const quoted = (name: string): string => `“${captionOf(currentModel(), name)}”`;

const ON_OVERRULING: DropResult = {
  hint: NOT_EDITABLE,
  refused: true,
  drop: () => notify('info', NOT_EDITABLE),
};

export function dragNew(type: EventType): Drag {
  return (point) => {
    const spot = dropSpotAt(currentDiagram().occurrences, point);
    const slot = slotAt(spot, point);
    const where = slot.parent === undefined ? '' : ` under ${quoted(slot.parent)}`;
    return { spot, hint: TYPE_TITLES[type] + where, drop: () => beginEvent(slot, type, 'palette') };
  };
}

/** The edit is still tried when it is refused, so that the reason stays on screen after the drop. */
function placing(uses: readonly Use[], slot: Slot, gate: string, keep: boolean, hint: string): DropResult {
  const model = currentModel();
  const refusals = uses.slice(0, 20).map(({ name, parent }) => {
    // A leaf becomes a gate when it is given an input.
    const allowed = (parent === gate && !keep) || isFault(model.events.get(gate));
    return allowed ? undefined : refusalToConnect(model, gate, name);
  });
  const refusal = refusals.find(Boolean);
  return { hint: refusal ?? hint, refused: refusal !== undefined, drop: () => placeUses(uses, slot, keep) };
}

export function dragUses(held: Occurrence, uses: readonly Use[]): Drag {
  if (held.overruling) return () => ON_OVERRULING;
  const what = uses.length > 1 ? counted(uses.length, 'event') : quoted(held.event.name);
  return (point, keep) => {
    const { occurrences } = currentDiagram();
    const loose = !held.parent && (held.event.kind !== 'gate' || held.event.position !== undefined);
    const others = loose ? occurrences.filter((it) => it !== held) : occurrences;
    const spot = dropSpotAt(others, point);
    if (spot.kind !== 'blank' && spot.target === held) return { hint: what };
    const slot = slotAt(spot, point);
    const within = !keep && uses.every(({ parent }) => parent === slot.parent);
    // The space around a box looks blank, so it serves to reorder but never to change a gate's inputs.
    if (slot.parent !== undefined && (within || occurrenceAt(others, point))) {
      const hint = within
        ? `Move ${what} here`
        : `${keep ? 'Also use' : 'Move'} ${what} under ${quoted(slot.parent)}`;
      return { spot, ...placing(uses, slot, slot.parent, keep, hint) };
    }
    // Goals and the top of a page are placed by the layout.
    if (
      !loose ||
      keep ||
      uses.length > 1 ||
      uses[0]?.parent !== undefined ||
      held.event.name === useCanvas.getState().page
    )
      return { hint: `Drop ${what} on a gate` };
    return { hint: what, drop: () => moveLoose(held.event.name, point) };
  };
}

export function dragConnector(gate: Occurrence): Drag {
  const { name } = gate.event;
  const from = { x: gate.x, y: boxOf(gate).bottom };
  return (point) => {
    const target = occurrenceAt(currentDiagram().occurrences, point);
    const line = [from, point] as const;
    if (!target || target === gate) return { line, hint: 'Drop on an event to connect it' };
    if (target.overruling) return { line, ...ON_OVERRULING };
    const input = { name: target.event.name };
    return {
      line,
      spot: { kind: 'under', target },
      ...placing([input], { parent: name }, name, true, `Connect ${quoted(input.name)}`),
    };
  };
}

export function dragMarquee(from: Point): Drag {
  return ({ x, y }) => {
    const marquee = {
      left: Math.min(x, from.x),
      top: Math.min(y, from.y),
      right: Math.max(x, from.x),
      bottom: Math.max(y, from.y),
    };
    const drop = (): void =>
      select(
        currentDiagram()
          .occurrences.filter((it) => overlap(boxOf(it), marquee))
          .map(usageOf),
      );
    return { marquee, drop };
  };
}
