// How a model divides into trees, and what is in none of them.
import { goalsOf, parentsOf, rootsOf, taggedIn } from './graph';
import { memoize } from './memo';
import { captionOf, inputsOf } from './model';
import type { Model, NamedTree } from './types';

/** The named trees by their tops, in the model's order. */
export const namedTreesOf = memoize(
  ({ trees = [], events }: Model): ReadonlyMap<string, NamedTree> =>
    new Map(trees.filter(({ top }) => events.get(top)?.kind === 'gate').map((tree) => [tree.top, tree])),
);

/** The top of every tree: the named ones, then the other goals, then the measures that stand alone. */
export const treeTopsOf = memoize(
  (model: Model): ReadonlySet<string> =>
    new Set([
      ...namedTreesOf(model).keys(),
      ...goalsOf(model),
      ...rootsOf(model).filter((name) => model.events.get(name)?.kind === 'gate'),
    ]),
);

/** More goals than this cannot be taken in side by side. */
const FEW_GOALS = 6;

/** A model with no more events than this is taken in at once, and opens unfolded. */
export const SMALL_TREE = 80;

/** Whether the goals open one at a time: there are many, or they are large and have names. */
export const isPlant = memoize((model: Model): boolean => {
  const goals = goalsOf(model);
  if (goals.length > FEW_GOALS) return true;
  const named = goals.filter((goal) => namedTreesOf(model).has(goal));
  return named.length > 1 && model.events.size - unusedOf(model).size > SMALL_TREE;
});

/** Whether there are trees to choose from. */
export function hasIndex(model: Model): boolean {
  return isPlant(model) || (namedTreesOf(model).size > 0 && treeTopsOf(model).size > 1);
}

/** The tops of the trees in which these events are drawn in full, nearest first. */
export function treesHolding(model: Model, names: Iterable<string>): string[] {
  const named = namedTreesOf(model);
  const reached = new Set(names);
  for (const name of reached)
    if (!named.has(name)) for (const parent of parentsOf(model, name)) reached.add(parent);
  const tops = treeTopsOf(model);
  return [...reached].filter((name) => tops.has(name));
}

/** For each gate, the top of one tree that holds it. */
export function homeTreesOf(model: Model): Map<string, string> {
  const homes = new Map([...treeTopsOf(model)].map((top) => [top, top]));
  for (const [gate, top] of homes)
    for (const input of inputsOf(model.events.get(gate)))
      if (!homes.has(input) && model.events.get(input)?.kind === 'gate') homes.set(input, top);
  return homes;
}

/** What people call the tree under a gate: its name, or else its top's label or name. */
export function treeTitle(model: Model, top: string): string {
  return namedTreesOf(model).get(top)?.name ?? captionOf(model, top);
}

/** Events other than gates that no gate has as an input, and that no dependency names. */
export const unusedOf = memoize((model: Model): ReadonlySet<string> => {
  const tagged = taggedIn(model);
  return new Set(
    rootsOf(model).filter((name) => model.events.get(name)?.kind !== 'gate' && !tagged.has(name)),
  );
});
