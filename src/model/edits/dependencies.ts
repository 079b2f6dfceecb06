import { InputError } from '../errors';
import { dependentsOf } from '../graph';
import { caption, captionOf, eventNamed, uniqueName } from '../model';
import type { Dependency, DependentEvent, Model } from '../types';
import { freshName, gateNamed, mapItems, sound, withItems } from './basics';
import { replaceEvents, requireConvertible } from './events';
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
        `"${caption(event)}" is not an intermediate event. Insert a gate above it, and tag that.`,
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
  const { label, note, position } = event;
  const covered = event.kind === 'dependent' ? event.covered : undefined;
  const next = model.dependencies.has(dependency) ? model : putDependency(model, { name: dependency });
  return replaceEvents(next, [{ kind: 'dependent', name, label, note, position, dependency, covered }]);
}

export function setCovered(model: Model, dependent: string, covered: string | undefined): Model {
  const event = eventNamed(model, dependent);
  if (event.kind !== 'dependent') throw new InputError(`"${caption(event)}" is not a dependent event.`);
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
  const next = wrapEverywhere(model, measure, wrapper, `${captionOf(model, measure)} (any cause)`);
  const dependencies = mapItems(next.dependencies, (it) =>
    it.independent === measure ? { ...it, independent: wrapper } : it,
  );
  return [{ ...next, dependencies }, wrapper];
}

/** Only an OR gate can take "interrupted" as one more cause, and only a gate can be an independent event. */
function asMeasure(model: Model, name: string, interrupted: boolean): [Model, string] {
  const event = eventNamed(model, name);
  return event.kind === 'gate' && (event.type === 'or' || !interrupted)
    ? [model, name]
    : wrapMeasure(model, name);
}

/** "Leak detection fails" is the failure of the measure "Leak detection". */
function measureTitle(model: Model, failure: string): string {
  return captionOf(model, failure).replace(/[ _](fails|failed|failure)$/i, '');
}

function interrupt(model: Model, winner: [string, string], loser: [string, string], covered: string): Model {
  const dependency = freshDependencyName(model);
  const label = `${winner[1]} interrupts ${loser[1]}`;
  const next = putDependency(model, { name: dependency, label, independent: winner[0] });
  const event: DependentEvent = {
    kind: 'dependent',
    name: freshName(next, 'dependent'),
    label: `${loser[1]} interrupted by ${winner[1]}`,
    dependency,
    covered,
  };
  return addEvent(next, event, gateNamed(next, loser[0]).name);
}

/** Creates the dependency (two, if mutual) and its dependent event, and puts that in the tree. */
export function addConflict(model: Model, { first, second, firstCovers, secondCovers }: Conflict): Model {
  if (first === second) throw new InputError('Choose two different measures.');
  const [withFirst, a] = asMeasure(model, first, firstCovers !== undefined);
  const [withBoth, b] = asMeasure(withFirst, second, true);
  const one: [string, string] = [a, measureTitle(model, first)];
  const other: [string, string] = [b, measureTitle(model, second)];
  const oneWay = interrupt(withBoth, one, other, secondCovers);
  return firstCovers === undefined ? oneWay : interrupt(oneWay, other, one, firstCovers);
}
