import { memoize, memoizeRecent } from './memo';
import { inputsOf, isFault } from './model';
import type { DependentEvent, Model } from './types';

const NONE: readonly never[] = [];

const index = memoizeRecent((events: Model['events']) => {
  const parents = new Map<string, string[]>();
  const dependents = new Map<string, DependentEvent[]>();
  for (const event of events.values()) {
    if (event.kind === 'gate') {
      // Most events have one parent, so a gate's inputs share a list until they gain a second.
      const only = [event.name];
      for (const input of event.inputs) {
        const known = parents.get(input);
        if (known && known.length > 1) known.push(event.name);
        else parents.set(input, known ? [...known, event.name] : only);
      }
    } else if (event.kind === 'dependent') {
      if (!dependents.has(event.dependency)) dependents.set(event.dependency, []);
      dependents.get(event.dependency)!.push(event);
    }
  }
  return { parents, dependents };
});

/** The gates that have this event as an input. */
export function parentsOf(model: Model, name: string): readonly string[] {
  return index(model.events).parents.get(name) ?? NONE;
}

export function dependentsOf(model: Model, dependency: string): readonly DependentEvent[] {
  return index(model.events).dependents.get(dependency) ?? NONE;
}

/** The distinct covered events of a dependency. Any of them activates all of its dependent events. */
export function coveredOf(model: Model, dependency: string): string[] {
  return [...new Set(dependentsOf(model, dependency).flatMap((event) => event.covered ?? []))];
}

/** Events that are no gate's input: goals, loose events, and the tops of measures that stand alone. */
export const rootsOf = memoize((model: Model): readonly string[] => {
  const { parents } = index(model.events);
  const roots: string[] = [];
  for (const name of model.events.keys()) if (!parents.has(name)) roots.push(name);
  return roots;
});

/** The independent and covered events of all dependencies, and the failure and the call of each measure. */
export function taggedIn(model: Model): Set<string | undefined> {
  return new Set([
    ...[...model.dependencies.values()].flatMap(({ name, independent }) => [
      independent,
      ...coveredOf(model, name),
    ]),
    ...(model.measures ?? []).flatMap(({ fails, when }) => [fails, when]),
  ]);
}

/** Gates that are marked as goals, and those that are no gate's input and are not tagged. */
export const goalsOf = memoize((model: Model): readonly string[] => {
  const tagged = taggedIn(model);
  const { parents } = index(model.events);
  const goals: string[] = [];
  for (const event of model.events.values()) {
    const { name } = event;
    if (event.kind === 'gate' && (event.goal || !(parents.has(name) || tagged.has(name)))) goals.push(name);
  }
  return goals;
});

/** Whether the model has dependencies, or measures from which some may follow. */
export function mayConflict({ dependencies, measures = [] }: Model): boolean {
  return dependencies.size > 0 || measures.length > 0;
}

/** The gates that would be goals, but for a tag. */
export function uncheckedGatesOf(model: Model): string[] {
  if (!mayConflict(model)) return [];
  const goals = new Set(goalsOf(model));
  return rootsOf(model).filter((name) => model.events.get(name)?.kind === 'gate' && !goals.has(name));
}

/** Each name reached from `starts`, after those that it leads to. Iterative, for chains of any depth. */
export function postOrder<T = string>(starts: Iterable<T>, next: (name: T) => readonly T[]): T[] {
  const order: T[] = [];
  const seen = new Set<T>();
  const path: { name: T; targets: readonly T[]; done: number }[] = [];
  const enter = (name: T): void => {
    if (seen.has(name)) return;
    seen.add(name);
    path.push({ name, targets: next(name), done: 0 });
  };
  for (const start of starts) {
    enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const target = step.targets[step.done++];
      if (target !== undefined) enter(target);
      else {
        order.push(step.name);
        path.pop();
      }
    }
  }
  return order;
}

/** The tops and all that they reach through gate inputs, inputs before their gates. */
export function branchOf(model: Model, tops: Iterable<string>): string[] {
  return postOrder(tops, (name) => inputsOf(model.events.get(name)));
}

/** The events and every gate above them. */
export function ancestorsOf(model: Model, names: Iterable<string>): string[] {
  return postOrder(names, (name) => parentsOf(model, name));
}

/** All that can bear on one event. */
export interface Cone {
  readonly top: string;
  /** Inputs come before their gates. Dependent events count as leaves in this order. */
  readonly events: readonly string[];
  readonly faults: readonly string[];
  readonly dependencies: readonly string[];
}

/** Follows gate inputs and, from a dependent event, its dependency's independent and covered events. */
export function coneOf(model: Model, top: string): Cone {
  const dependencies = new Set<string>();
  const starts = [top];
  // `starts` grows while it is walked, as dependencies bring in further branches.
  const events = postOrder(starts, (name) => {
    const event = model.events.get(name);
    if (event?.kind === 'dependent' && !dependencies.has(event.dependency)) {
      dependencies.add(event.dependency);
      const independent = model.dependencies.get(event.dependency)?.independent;
      if (independent !== undefined) starts.push(independent);
      for (const covered of coveredOf(model, event.dependency)) starts.push(covered);
    }
    return inputsOf(event);
  });
  return {
    top,
    events,
    faults: events.filter((name) => isFault(model.events.get(name))),
    dependencies: [...dependencies],
  };
}

/** The number on a dependency's badges, from 1. */
export function dependencyNumber(model: Model, dependency: string): number {
  return [...model.dependencies.keys()].indexOf(dependency) + 1;
}
