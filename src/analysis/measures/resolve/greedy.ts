// A quick ranking with no proof. Z3 starts from it, and a part too large for Z3 keeps it.
import { applies, violationsIn, type Lesson } from './lessons';
import type { Edge, Ranking, Stake } from './ranking';

/** Priorities that spare one measure in all these stakes, the first of them over `first`. */
function sparing(ranking: Ranking, stakes: readonly Stake[], first: number): Edge[] | undefined {
  const edges: Edge[] = [];
  for (const stake of stakes) {
    if (ranking.with(edges).spares(stake)) continue;
    const rivals = edges.length === 0 ? [first] : stake.rivals;
    const loser = rivals.find((rival) => !ranking.outranks(rival, stake.measure));
    if (loser === undefined) return undefined;
    edges.push([stake.measure, loser]);
  }
  return edges;
}

/** Adds to `start` while that helps, and then drops what is not needed. */
export function improve(
  lessons: readonly Lesson[],
  present: Ranking,
  start: readonly Edge[],
  hasTime: () => boolean,
): readonly Edge[] {
  const applying = (ranking: Ranking): Lesson[] => lessons.filter((lesson) => applies(lesson, ranking));
  let edges = start;
  let ranking = present.with(edges);
  let left = applying(ranking);
  const step = (): boolean => {
    const violations = violationsIn(left);
    const tried = new Set<string>();
    for (const stakes of left.flatMap(({ exposed }) => exposed)) {
      const open = stakes.filter((stake) => !ranking.spares(stake));
      for (const rival of open[0]!.rivals) {
        if (!hasTime()) return false;
        const added = sparing(ranking, open, rival);
        if (!added || tried.has(added.join())) continue;
        tried.add(added.join());
        const next = ranking.with(added);
        const then = applying(next);
        if ((violationsIn(then) - violations || then.length - left.length) >= 0) continue;
        [edges, ranking, left] = [[...edges, ...added], next, then];
        return true;
      }
    }
    return false;
  };
  while (step());
  for (const edge of edges) {
    const others = edges.filter((other) => other !== edge);
    if (violationsIn(applying(present.with(others))) <= violationsIn(left)) edges = others;
  }
  return edges;
}
