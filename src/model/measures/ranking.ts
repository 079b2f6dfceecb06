import { memoize } from '../memo';
import { byName } from '../model';
import type { Measure, Model } from '../types';
import type { MeasureConflict } from './found';

const NONE: readonly never[] = [];

const index = memoize((measures: readonly Measure[]) => byName(measures));

export function measuresOf({ measures = NONE }: Model): ReadonlyMap<string, Measure> {
  return index(measures);
}

const closure = memoize((measures: ReadonlyMap<string, Measure>) => {
  const ranking = new Map<string, ReadonlySet<string>>();
  for (const { name, over } of measures.values()) {
    const below = new Set(over);
    for (const other of below) for (const next of measures.get(other)!.over ?? NONE) below.add(next);
    ranking.set(name, below);
  }
  return ranking;
});

/** All that a measure outranks, directly or through others. In a cycle, that includes itself. */
export function outrankedBy(model: Model, measure: string): ReadonlySet<string> {
  return closure(measuresOf(model)).get(measure)!;
}

/** Whether the measure outranks a member, so that this conflict cannot overrule it. */
export function winsIn(model: Model, { measures }: MeasureConflict, measure: Measure): boolean {
  const below = outrankedBy(model, measure.name);
  return measures.some(({ name }) => below.has(name));
}
