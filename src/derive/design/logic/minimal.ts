import type { Prover } from './prover';
import type { Term, Terms } from './terms';

/** Variables that are interchangeable, so that it matters only how many of them hold. */
export type VariableGroup = readonly Term[];

/** How many variables of each group hold. */
export type GroupCounts = readonly number[];

/** Lowers a possible point until no lower one is possible. Within a group, the first variables are the true ones. */
export function lowerPoint(
  terms: Terms,
  prover: Prover,
  groups: readonly VariableGroup[],
  start: GroupCounts,
): GroupCounts {
  let point = start;
  for (let i = 0; i < groups.length; i++) {
    let impossible = -1;
    while (point[i]! > impossible + 1) {
      const bound = (impossible + point[i]!) >> 1;
      const lower = pointWithin(terms, prover, groups, point.with(i, bound));
      if (lower) point = lower;
      else impossible = bound;
    }
  }
  return point;
}

/** A possible point that nowhere exceeds `bounds`. */
export function pointWithin(
  terms: Terms,
  prover: Prover,
  groups: readonly VariableGroup[],
  bounds: GroupCounts,
  also = terms.true,
): GroupCounts | undefined {
  const assumptions = groups.flatMap((group, i) =>
    bounds[i]! < group.length ? terms.not(group[bounds[i]!]!) : [],
  );
  const holding = prover.trueIn(
    [...assumptions, also],
    groups.flatMap((group, i) => group.slice(0, bounds[i])),
  );
  return holding && groups.map((group) => group.filter((variable) => holding.has(variable)).length);
}

/** Rules out a point and all above it. */
function excludeAbove(
  terms: Terms,
  prover: Prover,
  groups: readonly VariableGroup[],
  point: GroupCounts,
): void {
  prover.assert([terms.not(terms.and(groups.flatMap((group, i) => group[point[i]! - 1] ?? [])))]);
}

/**
 * Among many variables, lowering a point takes many steps. A point of the lowest order left is minimal as
 * it is, so the small orders are taken in turn. To exhaust a high order, Z3 would have to count.
 */
const ORDERS = [0, 1, 2, 3, 4, Infinity];
const FEW_GROUPS = 8;

/** All minimal points at which `condition` is possible, or nothing if there are more than `limit`. */
export function minimalPoints(
  terms: Terms,
  prover: Prover,
  condition: Term,
  groups: readonly VariableGroup[],
  limit: number,
): GroupCounts[] | undefined {
  return prover.scoped(() => {
    const inOrder = groups.flatMap((group) =>
      group.slice(1).map((next, i) => terms.implies(next, group[i]!)),
    );
    prover.assert([condition, ...inOrder]);
    const sizes = groups.map(({ length }) => length);
    const points: GroupCounts[] = [];
    for (const order of groups.length > FEW_GROUPS ? ORDERS : [Infinity]) {
      const small = terms.not(terms.atLeast(order + 1, groups.flat()));
      for (let found; (found = pointWithin(terms, prover, groups, sizes, small));) {
        if (points.length === limit) return undefined;
        const point = order === Infinity ? lowerPoint(terms, prover, groups, found) : found;
        points.push(point);
        excludeAbove(terms, prover, groups, point);
      }
    }
    return points;
  });
}
