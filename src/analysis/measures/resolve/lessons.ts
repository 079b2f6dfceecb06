// What trying one ranking teaches about all others.
import { linkedGroups } from '../../../model/linkedGroups';
import type { Case } from './cases';
import type { Ranking, Sparing, Stake } from './ranking';

/** A set of rankings. */
export interface Condition {
  /** They spare the measure in each of these. */
  readonly spared: readonly Stake[];
  /** And in each of these lists, there is a stake in which they do not. */
  readonly exposed: readonly (readonly Stake[])[];
}

export interface Lesson extends Condition {
  /** The case that all those rankings violate. Null where they leave a fault with no state, and so are no remedy. */
  readonly violated: Case | null;
}

export function bothOf(conditions: readonly Condition[]): Condition {
  return { spared: conditions.flatMap((it) => it.spared), exposed: conditions.flatMap((it) => it.exposed) };
}

export function applies({ spared, exposed }: Condition, ranking: Sparing): boolean {
  return (
    spared.every((stake) => ranking.spares(stake)) &&
    exposed.every((stakes) => stakes.some((stake) => !ranking.spares(stake)))
  );
}

/** The violations that these lessons show, which apply to one ranking. It has at least so many. */
export function violationsIn(lessons: readonly Lesson[]): number {
  const cases = [...new Set(lessons.map(({ violated }) => violated))];
  return cases.reduce((sum, violated) => sum + (violated?.faults.length ?? Infinity), 0);
}

/** Measures whose ranking among themselves settles these lessons. No other is ranked against any of them. */
export interface Part {
  readonly measures: readonly number[];
  readonly lessons: readonly Lesson[];
}

function measuresIn({ spared, exposed }: Condition): number[] {
  return [...spared, ...exposed.flat()].flatMap(({ measure, rivals }) => [measure, ...rivals]);
}

export function partsOf(lessons: readonly Lesson[], measures: readonly number[], present: Ranking): Part[] {
  const linksOf = (item: Lesson | number): unknown[] =>
    typeof item === 'number'
      ? [item, ...measures.filter((other) => present.outranks(item, other))]
      : [item.violated ?? item, ...measuresIn(item)];
  return linkedGroups([...lessons, ...measures], linksOf)
    .map((items) => ({
      measures: items.filter((item) => typeof item === 'number'),
      lessons: items.filter((item) => typeof item !== 'number'),
    }))
    .filter((part) => part.lessons.length > 0);
}
