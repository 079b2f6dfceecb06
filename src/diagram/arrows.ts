import { interruptionOn, rivalsOf } from '../model/drawn';
import { coveredOf, dependentsOf } from '../model/graph';
import { overrulingsOf } from '../model/measures/overrulings';
import type { Point } from '../model/types';
import { isLit, toneOf, type MarkedDiagram } from './appearance';
import { BOX_WIDTH, BUS_RISE, COLUMN, heightOf, STEM } from './geometry';
import type { PathMark } from './marks';
import { topOf, type Occurrence } from './occurrences';

/** From an independent or a covered event to a dependent event, or from a rival's failure or the call to an overruling. */
interface Link {
  readonly from: string;
  readonly to: string;
  readonly covered: boolean;
}

/** The links that are on the lit chain or, with none lit, on any violation's, or that start or end at a chosen event. */
function dependencyLinks(
  { model, highlight, violations }: MarkedDiagram,
  chosen: ReadonlySet<string>,
): Link[] {
  const links: Link[] = [];
  for (const { name, independent } of model.dependencies.values()) {
    const sources = new Set([...(independent === undefined ? [] : [independent]), ...coveredOf(model, name)]);
    const anyChosen = [...sources].some((source) => chosen.has(source));
    for (const { name: to } of dependentsOf(model, name)) {
      const onChain = highlight ? isLit(toneOf(highlight, to)) : violations?.chains.has(to);
      if (!anyChosen && !onChain && !chosen.has(to)) continue;
      for (const from of sources) {
        const shown =
          anyChosen ||
          chosen.has(to) ||
          !['dim', 'plain'].includes(toneOf(highlight, from, highlight ? undefined : violations));
        if (shown && from !== to) links.push({ from, to, covered: from !== independent });
      }
    }
  }
  return links;
}

/** More arrows than this to overrulings cannot be followed, and the badges must do. */
const MOST_OVERRULING_ARROWS = 8;

/** As for dependencies, but on a lit chain only the winners have one, and a chosen cause shows only its own. */
function overrulingLinks(diagram: MarkedDiagram, chosen: ReadonlySet<string>): Link[] {
  const { model, highlight, violations, occurrences } = diagram;
  if (overrulingsOf(model).size === 0) return [];
  const drawn = new Set(occurrences.map(({ event }) => event.name));
  const [asked, onChains]: [Link[], Link[]] = [[], []];
  for (const [to, overruling] of overrulingsOf(model)) {
    if (!drawn.has(to)) continue;
    const { when } = overruling.measure;
    const rivals = rivalsOf(overruling).map(({ fails }) => fails);
    const winners = highlight
      ? interruptionOn(model, highlight, to)?.working
      : violations?.chains.has(to)
        ? rivals.filter((name) => violations.working.has(name))
        : undefined;
    for (const from of new Set([when, ...rivals].filter((name) => drawn.has(name)))) {
      const link = { from, to, covered: from === when };
      if (chosen.has(to) || chosen.has(from)) asked.push(link);
      else if (winners && (link.covered || winners.includes(from))) onChains.push(link);
    }
  }
  const isFew = (links: readonly Link[]): boolean => links.length <= MOST_OVERRULING_ARROWS;
  const all = [...asked, ...onChains];
  return [all, asked, onChains].find((links) => links.length > 0 && isFew(links)) ?? [];
}

/** It points left if `side` is 1, and right if it is -1. */
export function arrowHead({ x, y }: Point, side: number): PathMark {
  return { d: `M${x} ${y}l${side * 9} -4v8z`, fill: 'conflict' };
}

function rounded(points: readonly Point[]): string {
  const corners = points.filter((point, i) => point.x !== points[i - 1]?.x || point.y !== points[i - 1]?.y);
  const steps = corners.map((corner, i) => {
    const [before, after] = [corners[i - 1], corners[i + 1]];
    if (!before || !after) return `${before ? 'L' : 'M'}${corner.x} ${corner.y}`;
    const towards = (other: Point): string => {
      const part = Math.min(0.5, 7 / Math.hypot(other.x - corner.x, other.y - corner.y));
      const along = (from: number, to: number): string => (from + (to - from) * part).toFixed(1);
      return `${along(corner.x, other.x)} ${along(corner.y, other.y)}`;
    };
    return `L${towards(before)}Q${corner.x} ${corner.y} ${towards(after)}`;
  });
  return steps.join('');
}

/** The occurrences of each row, by its top. */
type Rows = ReadonlyMap<number, readonly Occurrence[]>;

/** Keeps to the gaps between boxes and between rows, so that it crosses no text. It ends at the target's circle. */
function arrow(rows: Rows, source: Occurrence, target: Occurrence, offset: number): PathMark[] {
  const side = source.x < target.x ? -1 : 1;
  const gutter = COLUMN / 2;
  const down = source.y < target.y;
  const gapAbove = (y: number): number => y - BUS_RISE - 9 + offset;
  const gapBelow = (y: number): number =>
    y + rows.get(y)!.reduce((height, other) => Math.max(height, heightOf(other)), 0) + 9 + offset;
  const tip = { x: target.x + side * 19, y: target.y + target.boxHeight + STEM + 17 };
  const last = target.x + side * gutter;
  const leaves = last < source.x ? -1 : 1;
  let x = source.x + leaves * gutter;
  const y = source.y + source.boxHeight / 2;
  const points: Point[] = [
    { x: source.x + (leaves * BOX_WIDTH) / 2, y },
    { x, y },
  ];
  const cross = (gap: number, to: number): void => {
    points.push({ x, y: gap }, { x: to, y: gap });
    x = to;
  };
  const between = [...rows.keys()]
    .filter((top) => top > Math.min(source.y, target.y) && top < Math.max(source.y, target.y))
    .sort((a, b) => (down ? a - b : b - a));
  for (const top of between) {
    const blocker = rows.get(top)!.find((other) => Math.abs(other.x - x) < gutter);
    if (blocker)
      cross(down ? gapAbove(top) : gapBelow(top), blocker.x + (last < blocker.x ? -gutter : gutter));
  }
  if (Math.abs(x - last) > 1) cross(down ? gapAbove(target.y) : gapBelow(target.y), last);
  points.push({ x, y: tip.y }, { x: tip.x + side * 6, y: tip.y });
  return [{ d: rounded(points), stroke: 'conflict', width: 1.8, dashed: true }, arrowHead(tip, side)];
}

/** Dashed arrows to each dependent event that is in question, from the nearest occurrence of each of its causes. */
export function arrowMarks(diagram: MarkedDiagram, chosen: ReadonlySet<string> = new Set()): PathMark[] {
  const links = [...dependencyLinks(diagram, chosen), ...overrulingLinks(diagram, chosen)];
  if (links.length === 0) return [];
  const drawn = new Map<string, Occurrence[]>(
    links.flatMap(({ from, to }) => [
      [from, []],
      [to, []],
    ]),
  );
  const rows = new Map<number, Occurrence[]>();
  for (const occurrence of diagram.occurrences) {
    drawn.get(occurrence.event.name)?.push(occurrence);
    if (!rows.get(occurrence.y)?.push(occurrence)) rows.set(occurrence.y, [occurrence]);
  }
  return links.flatMap(({ from, to, covered }) => {
    const [sources, targets] = [drawn.get(from)!, drawn.get(to)!];
    // In a minimal tree the causes already hang under the dependent event.
    if (sources.length === 0 || targets.some(({ children }) => children.length > 0)) return [];
    return targets.flatMap((target) => {
      const distance = ({ x, y }: Occurrence): number => Math.hypot(x - target.x, y - target.y);
      // One event often calls several measures, each in its own tree.
      const own = target.overruling ? sources.filter((source) => topOf(source) === topOf(target)) : [];
      const nearest = (own.length > 0 ? own : sources).reduce((a, b) => (distance(b) < distance(a) ? b : a));
      return arrow(rows, nearest, target, covered ? 2 : -3);
    });
  });
}
