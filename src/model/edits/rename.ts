import { sameFields } from '../changes';
import { InputError } from '../errors';
import { keptAs } from '../fields';
import { parentsOf } from '../graph';
import { captionOf, eventNamed, inputsOf, isFault, isLatent } from '../model';
import { describeCycle, findCycle } from '../soundness';
import type { Model, TreeEvent } from '../types';
import { redirectAnswers } from './answers';
import { compact, gateNamed, mapItems, sound, withEvents, type Use } from './basics';
import { redirectMeasures } from './measures';
import { redirectPairings } from './pairings';
import { deleteEvents, deleteUses } from './remove';
import { connect } from './structure';
import { redirectTrees } from './trees';

type Renaming = ReadonlyMap<string, string>;

/** The event with its references renamed, but not itself. An unchanged event keeps its identity. */
export function redirectEvent(event: TreeEvent, to: Renaming): TreeEvent {
  if (event.kind === 'gate' && event.inputs.some((input) => to.has(input))) {
    return { ...event, inputs: [...new Set(event.inputs.map((input) => to.get(input) ?? input))] };
  }
  const covered =
    event.kind === 'dependent' && event.covered !== undefined ? to.get(event.covered) : undefined;
  return event.kind === 'dependent' && covered !== undefined ? { ...event, covered } : event;
}

function redirect(model: Model, to: Renaming): Model {
  const map = <T extends string | null | undefined>(name: T): string | T =>
    typeof name === 'string' ? (to.get(name) ?? name) : name;
  const { design, behaviour } = model;
  const reviews = model.reviews.map((review) => ({
    ...review,
    goal: map(review.goal),
    fault: map(review.fault),
  }));
  return compact({
    ...redirectAnswers(redirectTrees(model, map), map),
    pairings: redirectPairings(model, map),
    events: mapItems(model.events, (event) => redirectEvent(event, to)),
    dependencies: mapItems(model.dependencies, (it) => compact({ ...it, independent: map(it.independent) })),
    commonCauses: mapItems(model.commonCauses, (it) => ({
      ...it,
      members: [...new Set(it.members.map(map))],
    })),
    measures: redirectMeasures(model, map),
    reviews: [
      ...new Map(reviews.map((review) => [JSON.stringify([review.goal, review.fault]), review])).values(),
    ],
    design: design && { ...design, derived: design.derived.map((it) => ({ ...it, goal: map(it.goal) })) },
    behaviour:
      behaviour &&
      compact({
        ...behaviour,
        goal: map(behaviour.goal),
        pairs: behaviour.pairs?.map((it) => ({ ...it, event: map(it.event) })),
      }),
  });
}

/**
 * Passes to `heir` all that an event is to dependencies, measures and trees, and all that it is as a goal. What is
 * said of the event itself stays with it: its group, its answers, and its reviews and pairs as a fault.
 */
export function redirectRoles(model: Model, name: string, heir: string): Model {
  const moved = redirect(model, new Map([[name, heir]]));
  const { dependencies, measures, trees } = moved;
  const { reviews, behaviour, pairings } = isFault(model.events.get(name)) ? model : moved;
  const events = mapItems(model.events, (it) => (it.kind === 'dependent' ? moved.events.get(it.name) : it));
  return compact({ ...model, events, dependencies, measures, trees, reviews, behaviour, pairings });
}

/** Renames several events at once, so that two may swap names. */
export function renameEvents(model: Model, to: Renaming): Model {
  const taken = new Set<string>();
  for (const name of model.events.keys()) {
    const next = to.get(name) ?? name;
    if (next.trim() === '' && next !== name) throw new InputError(`"${name}" needs a name.`);
    if (taken.has(next))
      throw new InputError(
        `There is already an event named "${next}". Merge the two if they are the same event.`,
      );
    taken.add(next);
  }
  const next = redirect(model, to);
  return {
    ...next,
    events: mapItems(next.events, (event) =>
      to.has(event.name) ? { ...event, name: to.get(event.name)! } : event,
    ),
  };
}

export function renameEvent(model: Model, name: string, newName: string): Model {
  return name === newName ? model : renameEvents(model, new Map([[name, newName]]));
}

/** A source goes with its figure, and must not come to vouch for the other event's. */
function mergedSource(kept: TreeEvent, duplicate: TreeEvent): string | undefined {
  if (
    !isFault(kept) ||
    !isFault(duplicate) ||
    !duplicate.probability ||
    sameFields('event', kept, duplicate, ['numbers'])
  )
    return kept.source ?? duplicate.source;
  return kept.probability ? kept.source : (duplicate.source ?? kept.source);
}

/** Every use and tag of `duplicate` passes to `kept`. The duplicate goes, with whatever only it needed. */
export function mergeEvents(model: Model, kept: string, duplicate: string): Model {
  if (kept === duplicate) return model;
  const [a, b] = [eventNamed(model, kept), eventNamed(model, duplicate)];
  if (b.kind === 'dependent' && !sameFields('event', a, { ...b, name: kept }, ['logic']))
    throw new InputError(
      `"${captionOf(model, b.name)}" is a dependent event, and merging it into "${captionOf(model, a.name)}" would lose its conflict.`,
    );
  // Two failed inputs would silently become one.
  const counting = parentsOf(model, duplicate)
    .map((parent) => gateNamed(model, parent))
    .find(({ type, inputs }) => (type === 'atleast' || type === 'xor') && inputs.includes(kept));
  if (counting) {
    throw new InputError(
      `"${captionOf(model, counting.name)}" counts "${captionOf(model, a.name)}" and "${captionOf(model, b.name)}" separately. Change that gate first.`,
    );
  }
  const next = redirect(model, new Map([[duplicate, kept]]));
  const cycle = findCycle(next.events, [kept]);
  if (cycle)
    throw new InputError(
      `Merging would make a cycle: ${describeCycle(cycle.map((name) => captionOf(model, name)))}.`,
    );
  const position = parentsOf(next, kept).length > 0 ? undefined : a.position;
  // The duplicate fills the gaps of the kept event, but has no say in its logic.
  const merged = withEvents(next, [
    {
      ...keptAs(a.kind, b, ['numbers', 'text']),
      ...compact(eventNamed(next, kept)),
      position,
      source: mergedSource(a, b),
      ...(a.kind === 'gate' && b.kind === 'gate' && { goal: a.goal || b.goal }),
      // If either could go unnoticed, so can the one fault that they are.
      ...(isFault(a) && isLatent(b) && { latent: true }),
    },
  ]);
  const pruned = deleteEvents(merged, [duplicate]);
  // A duplicate that stood alone above the kept event would take it along.
  if (!pruned.events.has(kept))
    throw new InputError(
      `"${captionOf(model, a.name)}" is used only under "${captionOf(model, b.name)}", so they are not the same event.`,
    );
  return sound(pruned);
}

/** Puts an existing event in the place of one use, as when its name is typed into a new box. */
export function reuseEvent(model: Model, use: Use, existing: string): Model {
  if (use.name === existing) return model;
  if (use.parent === undefined) return mergeEvents(model, existing, use.name);
  const index = inputsOf(model.events.get(use.parent)).indexOf(use.name);
  return deleteUses(connect(model, use.parent, existing, index), [use]);
}
