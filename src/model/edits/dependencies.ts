import { InputError } from '../errors';
import { keptAs } from '../fields';
import { coveredOf, dependencyNumber, dependentsOf, parentsOf } from '../graph';
import { caption, captionOf, eventNamed, uniqueName } from '../model';
import type { Dependency, DependentEvent, Model } from '../types';
import { freshName, mapItems, sound, withItems } from './basics';
import { replaceEvents, requireConvertible } from './events';
import { conflictLabels, isOr, isSameMeasure, wrapperLabel, wrapperOf } from './conflictSides';
import { eraseEvents } from './remove';
import { addEvent, wrapEverywhere } from './structure';

export function freshDependencyName(model: Model): string {
  return uniqueName(`dependency_${model.dependencies.size + 1}`, model.dependencies);
}

/** Adds the dependency, or replaces the one of its name. */
export function putDependency(model: Model, dependency: Dependency): Model {
  const { independent } = dependency;
  if (independent !== undefined && independent !== model.dependencies.get(dependency.name)?.independent) {
    const event = eventNamed(model, independent);
    if (event.kind !== 'gate')
      throw new InputError(
        `"${captionOf(model, event.name)}" is not an intermediate event. Insert a gate above it, and tag that.`,
      );
  }
  return sound({ ...model, dependencies: withItems(model.dependencies, [dependency]) });
}

/** Its dependent events go too: left behind, they would turn into faults. */
export function deleteDependency(model: Model, name: string): Model {
  const next = eraseEvents(model, new Set(dependentsOf(model, name).map((event) => event.name)));
  return { ...next, dependencies: mapItems(next.dependencies, (it) => (it.name === name ? undefined : it)) };
}

/** Makes a leaf a dependent event of a dependency, which is created if it is new. */
export function tagDependent(model: Model, name: string, dependency: string): Model {
  const event = eventNamed(model, name);
  requireConvertible(model, event, 'dependent');
  const next = model.dependencies.has(dependency) ? model : putDependency(model, { name: dependency });
  return replaceEvents(next, [{ ...keptAs('dependent', event), kind: 'dependent', name, dependency }]);
}

export function setCovered(model: Model, dependent: string, covered: string | undefined): Model {
  const event = eventNamed(model, dependent);
  if (event.kind !== 'dependent')
    throw new InputError(`"${captionOf(model, event.name)}" is not a dependent event.`);
  return replaceEvents(model, [{ ...event, covered }]);
}

export interface Conflict {
  /** The failure of the measure that interrupts the other. */
  readonly first: string;
  /** The failure of the measure that is interrupted. */
  readonly second: string;
  readonly secondCovers: string;
  /** Given when the conflict is mutual: the second measure also interrupts the first. */
  readonly firstCovers?: string | undefined;
}

/** Gives a measure's failure a new OR gate, which takes over its uses and its place in dependencies. */
function wrapMeasure(model: Model, measure: string): [Model, string] {
  const wrapper = freshName(model, 'gate');
  const next = wrapEverywhere(model, measure, wrapper, wrapperLabel(caption(eventNamed(model, measure))));
  const dependencies = mapItems(next.dependencies, (it) =>
    it.independent === measure ? { ...it, independent: wrapper } : it,
  );
  return [{ ...next, dependencies }, wrapper];
}

/**
 * Only an OR gate can take "interrupted" as one more cause, and only a gate can be an independent event. A
 * wrapper from an earlier conflict is used again, so that a measure which is interrupted interrupts nothing.
 */
function asMeasure(model: Model, name: string, interrupted: boolean): [Model, string] {
  const event = eventNamed(model, name);
  if (isOr(event)) return [model, name];
  const wrapper = wrapperOf(model, name);
  if (wrapper !== undefined) return [model, wrapper];
  return event.kind === 'gate' && !interrupted ? [model, name] : wrapMeasure(model, name);
}

/** One direction of a conflict. The winner and the loser are the failures of the two measures. */
export interface Interruption {
  readonly winner: string;
  readonly loser: string;
  readonly covered: string;
}

/** One, or two if the conflict is mutual. */
export function interruptionsOf({ first, second, firstCovers, secondCovers }: Conflict): Interruption[] {
  const oneWay = { winner: first, loser: second, covered: secondCovers };
  if (firstCovers === undefined) return [oneWay];
  return [oneWay, { winner: second, loser: first, covered: firstCovers }];
}

/** The dependency that says this already, whether it names the measures or their wrappers. */
export function dependencyFor(
  model: Model,
  { winner, loser, covered }: Interruption,
): Dependency | undefined {
  const interrupts = ({ name }: DependentEvent): boolean =>
    parentsOf(model, name).some((gate) => isOr(model.events.get(gate)) && isSameMeasure(model, gate, loser));
  return [...model.dependencies.values()].find(
    ({ name, independent }) =>
      independent !== undefined &&
      isSameMeasure(model, independent, winner) &&
      coveredOf(model, name).includes(covered) &&
      dependentsOf(model, name).some(interrupts),
  );
}

/** Why the conflict cannot be added, in a sentence. */
export function conflictRefusal(model: Model, conflict: Conflict): string | undefined {
  if (isSameMeasure(model, conflict.first, conflict.second)) return 'Choose two different measures.';
  const existing = interruptionsOf(conflict).map((it) => dependencyFor(model, it));
  if (!existing.every((it) => it !== undefined)) return undefined;
  const numbers = existing.map(({ name }) => dependencyNumber(model, name)).join(' and ');
  return `This conflict exists already, as ${existing.length > 1 ? 'dependencies' : 'dependency'} ${numbers}.`;
}

function interrupt(model: Model, { winner, loser, covered }: Interruption): Model {
  const labels = conflictLabels(caption(eventNamed(model, winner)), caption(eventNamed(model, loser)));
  const [withWinner, independent] = asMeasure(model, winner, false);
  const [withBoth, gate] = asMeasure(withWinner, loser, true);
  const dependency = freshDependencyName(withBoth);
  const next = putDependency(withBoth, { name: dependency, label: labels.dependency, independent });
  const name = freshName(next, 'dependent');
  return addEvent(next, { kind: 'dependent', name, label: labels.dependent, dependency, covered }, gate);
}

/**
 * Creates the dependency (two, if mutual) and its dependent event, and puts that in the tree. Where half of a
 * mutual conflict exists, only the other half is added.
 */
export function addConflict(model: Model, conflict: Conflict): Model {
  const refusal = conflictRefusal(model, conflict);
  if (refusal) throw new InputError(refusal);
  return interruptionsOf(conflict)
    .filter((it) => !dependencyFor(model, it))
    .reduce(interrupt, model);
}
