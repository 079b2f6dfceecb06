// Which goals a change can bear on.
import { mapItems } from '../edits/basics';
import { groupOf } from '../commonCause';
import { coneOf, dependentsOf, goalsOf, parentsOf, postOrder } from '../graph';
import { failuresOf } from '../measures/problems';
import { isFault } from '../model';
import type { Model } from '../types';
import type { Counterparts, ModelChange, SideName, Sides, TouchedGoal, Tree } from './types';

/** The conflicts are not known here, so the failure and the call of any measure may decide whether another fails. */
function measuredEvents({ measures = [] }: Model): string[] {
  return measures.flatMap(({ fails, when }) => [fails, when].filter((name) => name !== undefined));
}

/** A gate's cone, and every dependent event of the dependencies in it, since they share their covered events. */
export function eventsBearingOn({ model, top }: Tree): Set<string> {
  const bearing = new Set<string>();
  const addCone = (name: string): void => {
    const { events, dependencies } = coneOf(model, name);
    for (const event of events) bearing.add(event);
    for (const dependent of dependencies.flatMap((it) => dependentsOf(model, it)))
      bearing.add(dependent.name);
  };
  addCone(top);
  if (failuresOf(model.measures).some((name) => bearing.has(name)))
    new Set(measuredEvents(model)).forEach(addCone);
  return bearing;
}

/** The model with only what bears on the gate. It is for listing changes, and may not be sound. */
export function partFor(tree: Tree): Model {
  const { model } = tree;
  const kept = eventsBearingOn(tree);
  return {
    ...model,
    ...(!failuresOf(model.measures).some((name) => kept.has(name)) && {
      controls: [],
      laws: [],
      measures: [],
    }),
    events: mapItems(model.events, (event) => (kept.has(event.name) ? event : undefined)),
    dependencies: mapItems(model.dependencies, (it) =>
      dependentsOf(model, it.name).some(({ name }) => kept.has(name)) ? it : undefined,
    ),
    commonCauses: mapItems(model.commonCauses, (it) =>
      it.members.some((name) => kept.has(name)) ? it : undefined,
    ),
  };
}

function timedFaults(model: Model): string[] {
  return [...model.events.values()].flatMap((event) => {
    const probability = isFault(event) && (groupOf(model, event.name) ?? event).probability;
    return probability && probability.model !== 'fixed' && probability.time === undefined ? event.name : [];
  });
}

/** The changed events and all that they bear on: the converse of `eventsBearingOn`. */
function reachedBy(model: Model, changes: readonly ModelChange[], side: SideName): Set<string> {
  const interrupted = new Map<string | undefined, string[]>();
  for (const { name, independent } of model.dependencies.values()) {
    const dependents = dependentsOf(model, name);
    const names = dependents.map((event) => event.name);
    for (const cause of [independent, ...names, ...dependents.map(({ covered }) => covered)])
      interrupted.set(cause, [...(interrupted.get(cause) ?? []), ...names]);
  }
  const failures = failuresOf(model.measures);
  for (const cause of new Set(measuredEvents(model)))
    interrupted.set(cause, [...(interrupted.get(cause) ?? []), ...failures]);
  const changed = changes.flatMap(({ subject, field, events }) => {
    if (subject !== 'model') return events[side];
    return field === 'missionTime' ? timedFaults(model) : [...model.events.keys()];
  });
  return new Set(postOrder(changed, (name) => [...parentsOf(model, name), ...(interrupted.get(name) ?? [])]));
}

/** Those that both models have come first. */
export function touchedGoals(
  models: Sides<Model>,
  changes: readonly ModelChange[],
  counterparts: Counterparts,
): TouchedGoal[] {
  const affecting = changes.filter(({ affects }) => affects !== 'wording');
  if (affecting.length === 0) return [];
  const [before, after] = [
    reachedBy(models.original, affecting, 'original'),
    reachedBy(models.revised, affecting, 'revised'),
  ];
  const added = new Set(goalsOf(models.revised));
  const changed: TouchedGoal[] = [];
  const removed: TouchedGoal[] = [];
  for (const original of goalsOf(models.original)) {
    const revised = counterparts.get(original);
    if (revised === undefined || !added.delete(revised)) removed.push({ original });
    else if (before.has(original) || after.has(revised)) changed.push({ original, revised });
  }
  return [...changed, ...[...added].map((revised) => ({ revised })), ...removed];
}
