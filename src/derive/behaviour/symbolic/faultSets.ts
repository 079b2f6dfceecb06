// Families of sets of faults, as diagrams over the permits.
import { FALSE, TRUE, type Bdd } from './nodes';
import type { SymbolicSystem } from './system';

export function setsOfSize(
  { diagrams: { nodes }, encoding }: SymbolicSystem,
  least: number,
  most: number,
): Bdd {
  const permits = encoding.permits.toSorted((a, b) => nodes.levelOf[b]! - nodes.levelOf[a]!);
  // `rest[n]` completes a set that has n members so far. With no upper bound, counting stops at `least`.
  const unbounded = most >= permits.length;
  let rest = Array.from({ length: (unbounded ? least : most) + 1 }, (_, n) => (n >= least ? TRUE : FALSE));
  for (const permit of permits) {
    rest = rest.map((same, n, all) => nodes.make(permit, same, all[n + 1] ?? (unbounded ? same : FALSE)));
  }
  return rest[0]!;
}

/** The sets, and all that contain one of them. */
export function supersetsOf({ diagrams }: SymbolicSystem, sets: Bdd): Bdd {
  const { nodes } = diagrams;
  return diagrams.fold(sets, FALSE, TRUE, (node, low, high) =>
    nodes.make(nodes.variable(node), low, diagrams.or(low, high)),
  );
}

/** The largest sets outside `family`, which must hold the supersets of its members: one more fault puts each inside. */
export function largestOutside({ diagrams, encoding }: SymbolicSystem, family: Bdd): Bdd {
  return encoding.permits.reduce((sets, permit) => {
    const member = diagrams.variable(permit);
    return diagrams.and(sets, diagrams.or(member, diagrams.product(family, member, member)));
  }, diagrams.not(family));
}

/** Sets of one size, as the rising positions of their faults. Each path of their diagram tests every permit. */
export function listSets(
  { diagrams: { nodes }, encoding }: SymbolicSystem,
  sets: Bdd,
  limit: number,
): number[][] {
  const positionOf = new Map(encoding.permits.map((permit, position) => [permit, position]));
  const found: number[][] = [];
  const members: number[] = [];
  const walk = (node: Bdd): void => {
    if (node === FALSE || found.length >= limit) return;
    if (node === TRUE) found.push(members.toSorted((a, b) => a - b));
    else {
      walk(nodes.low(node));
      members.push(positionOf.get(nodes.variable(node))!);
      walk(nodes.high(node));
      members.pop();
    }
  };
  walk(sets);
  return found;
}
