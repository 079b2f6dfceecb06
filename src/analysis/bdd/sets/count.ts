import { highOf, levelOf, lowOf, sizeOf, TRUE, type DecisionDiagram } from '../kernel/diagram';
import type { OrderCount } from '../types';

/** An exact count: a number while that is safe, as numbers add far faster. */
export type Count = number | bigint;

export function add(a: Count, b: Count): Count {
  if (typeof a === 'number' && typeof b === 'number' && a + b <= Number.MAX_SAFE_INTEGER) return a + b;
  return BigInt(a) + BigInt(b);
}

/** How many paths lead to a node, by the number of high edges on them, from `least` up. */
interface Paths {
  least: number;
  counts: Count[];
}

function merge(target: Paths, least: number, counts: readonly Count[]): void {
  if (least < target.least) {
    target.counts = Array<Count>(target.least - least)
      .fill(0)
      .concat(target.counts);
    target.least = least;
  }
  const sums = target.counts;
  const offset = least - target.least;
  while (sums.length < offset + counts.length) sums.push(0);
  for (let i = 0; i < counts.length; i++) sums[offset + i] = add(sums[offset + i]!, counts[i]!);
}

/** The sets through a high edge are the paths to its node times the sets under it. */
export function countByLevel({ nodes, roots }: DecisionDiagram): Map<number, bigint> {
  const under = Array<Count>(2 * sizeOf(nodes)).fill(0);
  const over = under.slice();
  under[TRUE] = 1;
  for (let edge = 2; edge < under.length; edge += 2)
    under[edge] = add(under[lowOf(nodes, edge)]!, under[highOf(nodes, edge)]!);
  over[roots[0]!] = 1;
  const counts = new Map<number, bigint>();
  for (let edge = over.length - 2; edge > TRUE; edge -= 2) {
    const [level, high, paths] = [levelOf(nodes, edge), highOf(nodes, edge), over[edge]!];
    for (const child of [lowOf(nodes, edge), high]) over[child] = add(over[child]!, paths);
    counts.set(level, (counts.get(level) ?? 0n) + BigInt(paths) * BigInt(under[high]!));
  }
  return counts;
}

/** Works from the root down, so that a node's counts can be dropped as soon as they are passed on. */
export function countByOrder({ nodes, roots }: DecisionDiagram): OrderCount[] {
  const paths = Array<Paths | undefined>(2 * sizeOf(nodes)).fill(undefined);
  // Paths end at every order, so the terminal is given room for them all from the start.
  const ends: Paths = (paths[TRUE] = { least: 0, counts: [] });
  const pass = (edge: number, least: number, counts: Count[], shared: boolean): void => {
    const known = paths[edge];
    if (known) merge(known, least, counts);
    else if (edge > TRUE) paths[edge] = { least, counts: shared ? counts.slice() : counts };
  };
  pass(roots[0]!, 0, [1], false);
  for (let edge = paths.length - 2; edge > TRUE; edge -= 2) {
    const { least, counts } = paths[edge]!;
    paths[edge] = undefined;
    pass(highOf(nodes, edge), least + 1, counts, true);
    pass(lowOf(nodes, edge), least, counts, false);
  }
  return ends.counts.flatMap((count, order) => (count > 0 ? [{ order, count: BigInt(count) }] : []));
}
