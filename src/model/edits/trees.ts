import { InputError } from '../errors';
import type { Model, NamedTree } from '../types';
import { compact, gateNamed } from './basics';

export function withTrees(model: Model, trees: readonly NamedTree[]): Model {
  return compact({ ...model, trees: trees.length > 0 ? trees : undefined });
}

/** Names the tree under a gate, or changes its name, label or group. Blank text removes a label or a group. */
export function nameTree(model: Model, { name, top, label, group }: NamedTree): Model {
  gateNamed(model, top);
  const tree = compact({
    name: name.trim(),
    top,
    label: label?.trim() || undefined,
    group: group?.trim() || undefined,
  });
  if (tree.name === '') throw new InputError('A tree needs a name.');
  const trees = model.trees ?? [];
  const namesake = trees.find((it) => it.name === tree.name && it.top !== top);
  // One whose top is no longer a gate is listed nowhere, so it gives up its name.
  if (namesake && model.events.get(namesake.top)?.kind === 'gate')
    throw new InputError(`There is already a tree named "${tree.name}".`);
  const others = trees.filter((it) => it !== namesake);
  const at = others.findIndex((it) => it.top === top);
  return withTrees(model, at < 0 ? [...others, tree] : others.with(at, tree));
}

/** Takes the name away. The gate and its branch stay. */
export function unnameTree(model: Model, top: string): Model {
  return redirectTrees(model, (name) => (name === top ? undefined : name));
}

/** Puts these trees into a group, or with blank text into none. */
export function groupTrees(model: Model, tops: ReadonlySet<string>, group: string): Model {
  const grouped = (tree: NamedTree): NamedTree => compact({ ...tree, group: group.trim() || undefined });
  return withTrees(
    model,
    (model.trees ?? []).map((tree) => (tops.has(tree.top) ? grouped(tree) : tree)),
  );
}

/** Trees follow their tops, and go with them. Where two tops are merged, the one that is kept keeps its tree. */
export function redirectTrees(model: Model, to: (name: string) => string | undefined): Model {
  const { trees = [] } = model;
  if (trees.every(({ top }) => to(top) === top)) return model;
  const taken = new Set(trees.map(({ top }) => top).filter((top) => to(top) === top));
  return withTrees(
    model,
    trees.flatMap((tree) => {
      const top = to(tree.top);
      if (top === tree.top) return tree;
      if (top === undefined || taken.has(top)) return [];
      taken.add(top);
      return { ...tree, top };
    }),
  );
}
