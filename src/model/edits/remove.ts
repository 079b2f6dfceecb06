import { branchOf, parentsOf, taggedIn } from '../graph';
import { inputsOf, isMarkedGoal } from '../model';
import { namedTreesOf } from '../trees';
import type { Model, TreeEvent } from '../types';
import { redirectAnswers } from './answers';
import { compact, gateNamed, mapItems, withEvents, type Use } from './basics';
import { redirectMeasures } from './measures';
import { redirectPairings } from './pairings';
import { redirectTrees } from './trees';

/** Deletes exactly these events, and every reference to them. What that leaves unfinished shows under Problems. */
export function eraseEvents(model: Model, names: ReadonlySet<string>): Model {
  const gone = (name: string | undefined): boolean => name !== undefined && names.has(name);
  const kept = (list: readonly string[]): string[] => list.filter((name) => !names.has(name));
  const events = mapItems(model.events, (event): TreeEvent | undefined => {
    if (gone(event.name)) return undefined;
    if (event.kind === 'gate' && event.inputs.some(gone)) return { ...event, inputs: kept(event.inputs) };
    return event.kind === 'dependent' && gone(event.covered)
      ? compact({ ...event, covered: undefined })
      : event;
  });
  const { design, behaviour } = model;
  const remaining = (name: string): string | undefined => (gone(name) ? undefined : name);
  return compact({
    ...redirectAnswers(redirectTrees(model, remaining), remaining),
    pairings: redirectPairings(model, remaining),
    events,
    dependencies: mapItems(model.dependencies, (it) =>
      gone(it.independent) ? compact({ ...it, independent: undefined }) : it,
    ),
    commonCauses: mapItems(model.commonCauses, (it) =>
      it.members.some(gone) ? { ...it, members: kept(it.members) } : it,
    ),
    measures: redirectMeasures(model, remaining),
    design: design && { ...design, derived: design.derived.filter(({ goal }) => !gone(goal)) },
    behaviour:
      behaviour &&
      compact({
        ...behaviour,
        goal: gone(behaviour.goal) ? undefined : behaviour.goal,
        pairs: behaviour.pairs?.filter(({ event }) => !gone(event)),
      }),
  });
}

/** Events that a dependency, a measure or a common cause group relies on, gates that are marked as goals, and named trees. */
export function taggedEvents(model: Model): Set<string | undefined> {
  const tagged = new Set([
    ...taggedIn(model),
    ...namedTreesOf(model).keys(),
    ...[...model.commonCauses.values()].flatMap(({ members }) => members),
  ]);
  for (const event of model.events.values()) if (isMarkedGoal(event)) tagged.add(event.name);
  return tagged;
}

interface Detached {
  readonly model: Model;
  readonly tagged: ReadonlySet<string | undefined>;
  /** The gates that still have this event as an input. */
  readonly parents: (name: string) => readonly string[];
}

/** Takes the uses out of their gates. The index of the model before is used, to save building another. */
function detach(model: Model, uses: readonly Use[]): Detached {
  const taken = new Map<string, Set<string>>();
  for (const { name, parent } of uses)
    if (parent !== undefined) taken.set(parent, (taken.get(parent) ?? new Set<string>()).add(name));
  const gates = [...taken].map(([parent, names]) => {
    const gate = gateNamed(model, parent);
    return { ...gate, inputs: inputsOf(gate).filter((input) => !names.has(input)) };
  });
  return {
    model: gates.length > 0 ? withEvents(model, gates) : model,
    tagged: taggedEvents(model),
    parents: (name) => parentsOf(model, name).filter((parent) => !taken.get(parent)?.has(name)),
  };
}

/** Adds to `doomed` all under `tops` that nothing else needs, and erases the lot. */
function eraseUnused(
  { model, tagged, parents }: Detached,
  tops: readonly string[],
  doomed: Set<string>,
): Model {
  for (const name of branchOf(model, tops).reverse()) {
    if (!tagged.has(name) && parents(name).every((parent) => doomed.has(parent))) doomed.add(name);
  }
  return eraseEvents(model, doomed);
}

/** Deletes events from all of their uses, with whatever only they needed. Tagged events below them stay. */
export function deleteEvents(model: Model, names: readonly string[]): Model {
  return eraseUnused(detach(model, []), names, new Set(names));
}

/**
 * Removes these uses. An event goes with its last use, but a named tree outlives the transfers to it. A use
 * without a parent stands for all of them.
 */
export function deleteUses(model: Model, uses: readonly Use[]): Model {
  const detached = detach(model, uses);
  const trees = namedTreesOf(model);
  const last = uses
    .filter(
      ({ name, parent }) => parent === undefined || (!trees.has(name) && detached.parents(name).length === 0),
    )
    .map(({ name }) => name);
  return eraseUnused(detached, last, new Set(last));
}

/** Like `deleteUses`, but tagged events always stay, so that pasting puts them back with their tags. */
export function cutUses(model: Model, uses: readonly Use[]): Model {
  return eraseUnused(
    detach(model, uses),
    uses.map(({ name }) => name),
    new Set(),
  );
}
