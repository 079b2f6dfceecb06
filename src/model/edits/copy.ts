import { sameFields } from '../changes';
import { groupOf } from '../commonCause';
import { InputError } from '../errors';
import { branchOf, dependentsOf, parentsOf, postOrder } from '../graph';
import { createModel, eventNamed, inputsOf, isFault, uniqueName } from '../model';
import { namedTreesOf } from '../trees';
import type { Measure, Model, Named, TreeEvent } from '../types';
import { compact, sound, withEvents, withItems, type Use } from './basics';
import { measuresByFailure, partsFor, withCopiedMeasures } from './copyMeasures';
import { redirectEvent } from './rename';
import { connect, develop } from './structure';
import { withTrees } from './trees';

/** Branches on their way somewhere. The model holds them and whatever their dependencies, groups and measures name. */
export interface Fragment {
  readonly tops: readonly string[];
  readonly model: Model;
}

/** Of events that lie inside one another's branches, only the highest become tops. */
export function fragmentOf(model: Model, names: readonly string[]): Fragment {
  const below = new Set(
    branchOf(
      model,
      names.flatMap((name) => inputsOf(model.events.get(name))),
    ),
  );
  const tops = [...new Set(names)].filter((name) => !below.has(name));
  const measuresAt = measuresByFailure(model);
  const needed = postOrder(tops, (name) => {
    const event = eventNamed(model, name);
    const own =
      event.kind === 'dependent'
        ? [event.covered, model.dependencies.get(event.dependency)?.independent]
        : (groupOf(model, name)?.members ?? inputsOf(event));
    return [...own, ...measuresAt(name).map(({ when }) => when)].filter((other) => other !== undefined);
  });
  const measures = new Set(needed.flatMap(measuresAt));
  const events = needed.reverse().map((name) => eventNamed(model, name));
  const trees = events.flatMap(({ name }) => namedTreesOf(model).get(name) ?? []);
  return {
    tops,
    model: createModel({
      events,
      dependencies: events.flatMap((event) =>
        event.kind === 'dependent' ? (model.dependencies.get(event.dependency) ?? []) : [],
      ),
      commonCauses: events.flatMap(({ name }) => groupOf(model, name) ?? []),
      ...partsFor(model, model.measures?.filter((it) => measures.has(it)) ?? []),
      ...(trees.length > 0 && { trees }),
    }),
  };
}

/** Generated names such as G1 recur in unrelated models, so the label must agree as well. */
function holdsSame(model: Model, source: Model, name: string): boolean {
  return model.events.has(name) && model.events.get(name)?.label === source.events.get(name)?.label;
}

/** Whether the model holds any event of these branches, so that it matters how they are pasted. */
export function sharesEvents(model: Model, { model: source, tops }: Fragment): boolean {
  return branchOf(source, tops).some((name) => holdsSame(model, source, name));
}

/** What a paste or a duplication adds. */
interface Arrival {
  readonly events: readonly string[];
  readonly measures: readonly Measure[];
}

/**
 * The events `copied`, the measures of the branches, and what the model lacks of those measures' calls. A call
 * may hold the failure of a further measure.
 */
function arrivalOf(model: Model, source: Model, tops: readonly string[], copied: readonly string[]): Arrival {
  const [measuresAt, ownAt] = [measuresByFailure(source), measuresByFailure(model)];
  const [events, measures] = [new Set(copied), new Set<Measure>()];
  const met = new Set(branchOf(source, tops));
  const bring = (name: string | undefined): void => {
    if (name === undefined || events.has(name) || holdsSame(model, source, name)) return;
    events.add(name);
    // If it has been passed over as absent, it is looked at again.
    met.delete(name);
    met.add(name);
  };
  for (const name of met) {
    if (events.has(name)) inputsOf(source.events.get(name)).forEach(bring);
    else if (!holdsSame(model, source, name) || ownAt(name).length > 0) continue;
    for (const measure of measuresAt(name)) {
      measures.add(measure);
      bring(measure.when);
    }
  }
  return { events: [...events], measures: source.measures?.filter((it) => measures.has(it)) ?? [] };
}

/** Adds the events under the names that `to` gives, with their dependencies, groups and measures. */
function graft(
  model: Model,
  source: Model,
  { events: copied, measures }: Arrival,
  to: ReadonlyMap<string, string>,
  suffix = '',
): Model {
  const inside = new Set(copied);
  const resolve = (name: string | undefined): string | undefined => {
    if (name === undefined) return undefined;
    if (inside.has(name)) return to.get(name) ?? name;
    return holdsSame(model, source, name) ? name : undefined;
  };

  let { dependencies, commonCauses } = model;
  const homes = new Map<string, string>();
  for (const dependency of source.dependencies.values()) {
    if (!dependentsOf(source, dependency.name).some(({ name }) => inside.has(name))) continue;
    const independent = resolve(dependency.independent);
    const namesake = dependencies.get(dependency.name);
    const same = namesake && sameFields('dependency', namesake, { ...dependency, independent }, ['logic']);
    const name = same ? dependency.name : uniqueName(dependency.name, dependencies);
    if (!same) dependencies = withItems(dependencies, [{ ...dependency, name, independent }]);
    homes.set(dependency.name, name);
  }

  const inherited = new Map<string, TreeEvent>();
  for (const group of source.commonCauses.values()) {
    const members = group.members.filter((member) => inside.has(member));
    if (members.length > 0 && members.length === group.members.length) {
      const copy = {
        ...group,
        name: uniqueName(group.name, commonCauses),
        members: members.map((member) => to.get(member) ?? member),
      };
      commonCauses = withItems(commonCauses, [copy]);
    } else {
      for (const event of members.map((member) => eventNamed(source, member))) {
        if (isFault(event)) inherited.set(event.name, { ...event, probability: group.probability });
      }
    }
  }

  const events = copied.map((name): TreeEvent => {
    const event = inherited.get(name) ?? eventNamed(source, name);
    const copy = { ...redirectEvent(event, to), name: to.get(name) ?? name, position: undefined };
    if (copy.kind !== 'dependent' || event.kind !== 'dependent') return copy;
    return {
      ...copy,
      dependency: homes.get(event.dependency) ?? event.dependency,
      covered: resolve(event.covered),
    };
  });
  const { trees = [] } = model;
  const taken = new Set(trees.map(({ name }) => name));
  // A copy beside its original is a plain branch until it is given a name of its own.
  const arrivals = (source.trees ?? [])
    .filter(({ name, top }) => inside.has(top) && !taken.has(name))
    .map((tree) => ({ ...tree, top: to.get(tree.top) ?? tree.top }));
  const next = withEvents(
    withTrees({ ...model, dependencies, commonCauses }, [...trees, ...arrivals]),
    events,
  );
  return sound(withCopiedMeasures(next, partsFor(source, measures), resolve, suffix));
}

function attach(model: Model, tops: readonly string[], parent: string | undefined, index?: number): Model {
  if (parent === undefined) return model;
  return tops.reduce(
    (next, top, i) => connect(next, parent, top, index === undefined ? undefined : index + i),
    develop(model, parent),
  );
}

export interface Pasted {
  readonly model: Model;
  readonly tops: readonly string[];
}

function freshNames(model: Model, names: readonly string[], suffix: string): Map<string, string> {
  const given = new Set<string>();
  const taken = { has: (name: string): boolean => given.has(name) || model.events.has(name) };
  return new Map(
    names.map((name) => {
      const fresh = uniqueName(name + suffix, taken);
      given.add(fresh);
      return [name, fresh];
    }),
  );
}

function pasteEvents(model: Model, fragment: Fragment, copied: readonly string[], parent?: string): Pasted {
  const arrival = arrivalOf(model, fragment.model, fragment.tops, copied);
  const to = freshNames(model, arrival.events, '');
  const tops = fragment.tops.map((top) => to.get(top) ?? top);
  return { model: attach(graft(model, fragment.model, arrival, to), tops, parent), tops };
}

/** Pastes new events, which fail independently of the originals. Names are kept where they are free. */
export function pasteAsCopy(model: Model, fragment: Fragment, parent?: string): Pasted {
  return pasteEvents(model, fragment, branchOf(fragment.model, fragment.tops).reverse(), parent);
}

/**
 * Pastes further uses of the same events. Only those that the model lacks are added. `doubtful`
 * names those added beside a namesake with another label, which may be the same event relabelled.
 */
export function pasteAsSame(
  model: Model,
  { model: source, tops }: Fragment,
  parent?: string,
): Pasted & { readonly doubtful: readonly string[] } {
  const missing = (names: readonly string[]): string[] =>
    names.filter((name) => !holdsSame(model, source, name));
  const copied = postOrder(missing(tops), (name) => missing(inputsOf(source.events.get(name)))).reverse();
  if (parent === undefined && copied.length === 0)
    throw new InputError('Select the gate that should use it.');
  const doubtful = copied.filter((name) => model.events.has(name));
  return { ...pasteEvents(model, { model: source, tops }, copied, parent), doubtful };
}

/** The events of a branch that the rest of the model uses too, and all under them. */
export function sharedWithin(model: Model, top: string): Set<string> {
  const branch = new Set(branchOf(model, [top]));
  const entries = [...branch].filter(
    (name) => name !== top && parentsOf(model, name).some((parent) => !branch.has(parent)),
  );
  return new Set(branchOf(model, entries));
}

/** Copies a branch beside itself, as for a redundant train. Events in `shared` serve both trains. */
export function duplicateBranch(
  model: Model,
  { name, parent }: Use,
  suffix: string,
  shared: ReadonlySet<string>,
): Pasted {
  const own = postOrder([name], (it) =>
    inputsOf(model.events.get(it)).filter((input) => !shared.has(input)),
  ).reverse();
  const to = freshNames(model, own, suffix);
  const tag = suffix.replace(/^[\s_.-]+/, '');
  const labelled = <T extends Named>(it: T): T =>
    compact({ ...it, label: it.label && tag ? `${it.label} ${tag}` : it.label });
  const source = withEvents(
    model,
    own.map((it) => labelled(eventNamed(model, it))),
  );
  const measures =
    model.measures?.filter(({ fails }) => fails !== undefined && to.has(fails)).map(labelled) ?? [];
  const tops = [to.get(name) ?? name];
  const index = parent === undefined ? undefined : inputsOf(model.events.get(parent)).indexOf(name) + 1;
  return {
    model: attach(graft(model, source, { events: own, measures }, to, suffix), tops, parent, index),
    tops,
  };
}
