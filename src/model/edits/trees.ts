import { InputError } from '../errors';
import { uniqueName } from '../model';
import { treeTitle } from '../trees';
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

/** A name for the tree under a gate that no other tree has. */
export function suggestedName(model: Model, top: string): string {
  const others = model.trees?.filter((tree) => tree.top !== top);
  return uniqueName(treeTitle(model, top), new Set(others?.map(({ name }) => name)));
}

/** Puts these trees into a group, or with blank text into none. One that has no name is given one. */
export function groupTrees(model: Model, tops: ReadonlySet<string>, text: string): Model {
  const group = text.trim() || undefined;
  let next = model;
  for (const top of tops)
    if (group && !next.trees?.some((tree) => tree.top === top))
      next = nameTree(next, { name: suggestedName(next, top), top });
  const trees = next.trees ?? [];
  if (trees.every((tree) => !tops.has(tree.top) || tree.group === group)) return next;
  return withTrees(
    next,
    trees.map((tree) => (tops.has(tree.top) ? compact({ ...tree, group }) : tree)),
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
