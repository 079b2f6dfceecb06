import type { Draft } from '../draft';
import { addGateSets, type GateSet } from '../namedTrees';
import { placeOf, type XmlElement } from '../xml/parse';
import type { Definitions } from './definitions';
import { describe, required } from './elements';

/** Each `<define-fault-tree>` becomes a named tree, unless its file lists the trees as we wrote them. */
export function addNamedTrees(
  draft: Draft,
  roots: readonly XmlElement[],
  { faultTrees, gatesIn }: Definitions,
): void {
  const listed = new Set<string>();
  for (const root of roots) {
    const { trees } = describe(root).extras;
    if (trees) listed.add(root.file);
    for (const tree of trees ?? []) draft.suggestTree(tree, placeOf(root));
  }
  const sets = new Map<string, GateSet>();
  for (const element of faultTrees.filter(({ file }) => !listed.has(file))) {
    const name = required(element, 'name');
    // One tree may be continued in another file.
    const { label = describe(element).label, gates = [], place = placeOf(element) } = sets.get(name) ?? {};
    sets.set(name, { name, label, gates: [...gates, ...gatesIn.get(element)!], place });
  }
  addGateSets(draft, [...sets.values()]);
}
