// A model's laws and demands, read once for as long as they stay the same.
import { InputError, type Place } from '../errors';
import { linkedGroups } from '../linkedGroups';
import { memoize } from '../memo';
import { byName } from '../model';
import type { Control, Measure, Model } from '../types';
import type { Formula } from './formula';
import { namesIn } from './names';
import { MAX_FORMULA_LENGTH, readFormula } from './readFormula';

export interface FormulaReading {
  /** Absent where it cannot be read. */
  readonly formula?: Formula;
  readonly error?: { readonly reason: string; readonly place: Place };
  /** The controls that it names. Absent where a mistake leaves that unknown. */
  readonly controls?: readonly string[];
}

/** Measures that share controls, directly or through laws. No conflict has members in two. */
export interface MeasureGroup {
  /** Like `laws`, these are places in the model's list. */
  readonly measures: readonly number[];
  readonly laws: readonly number[];
  readonly controls: readonly Control[];
}

export interface Arithmetic {
  /** The same for models that have the same conflicts, by their places in the lists. */
  readonly key: string;
  readonly controls: ReadonlyMap<string, Control>;
  readonly laws: readonly FormulaReading[];
  readonly demands: readonly FormulaReading[];
  readonly groups: readonly MeasureGroup[];
}

export function readingOf(source: string, controls: Arithmetic['controls']): FormulaReading {
  let names: string[] = [];
  const named = (): string[] => names.filter((name) => controls.has(name));
  try {
    if (source.length <= MAX_FORMULA_LENGTH) names = namesIn(source);
    return { formula: readFormula(source, controls), controls: named() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const values = new Set(named().flatMap((name) => controls.get(name)!.values ?? []));
    const isKnown = names.length > 0 && names.every((name) => controls.has(name) || values.has(name));
    return { error: { reason: error.reason, place: error.place }, controls: isKnown ? named() : undefined };
  }
}

function groupsOf({ controls, laws, demands }: Omit<Arithmetic, 'key' | 'groups'>): MeasureGroup[] {
  const all = [...demands, ...laws];
  const controlsAt = (at: number): readonly string[] => all[at]!.controls ?? [];
  return linkedGroups([...all.keys()], controlsAt).map((places) => {
    const named = new Set(places.flatMap(controlsAt));
    return {
      measures: places.filter((at) => at < demands.length),
      laws: places.filter((at) => at >= demands.length).map((at) => at - demands.length),
      controls: [...controls.values()].filter(({ name }) => named.has(name)),
    };
  });
}

const read = memoize((list: readonly Control[]) => {
  const controls = byName(list);
  const demandOf = memoize((measure: Measure) => readingOf(measure.demands, controls));
  const ranges = list.map(({ name, type, values, min, max }) => [name, type, values, min, max]);
  return memoize((sources: readonly string[]) => {
    const laws = sources.map((law) => readingOf(law, controls));
    return memoize((measures: readonly Measure[]): Arithmetic => {
      const parts = { controls, laws, demands: measures.map(demandOf) };
      const key = JSON.stringify([ranges, sources, measures.map(({ demands }) => demands)]);
      return { ...parts, key, groups: groupsOf(parts) };
    });
  });
});

const NONE: readonly never[] = [];

export function arithmeticOf({ controls = NONE, laws = NONE, measures = NONE }: Model): Arithmetic {
  return read(controls)(laws)(measures);
}

/** Why a control can have no value, if it can have none. */
export function controlProblem({
  type,
  values = [],
  min = -Infinity,
  max = Infinity,
}: Control): string | undefined {
  if (type === 'choice') return values.length === 0 ? 'is a choice with no values' : undefined;
  if (type === 'boolean') return undefined;
  if (min > max) return `has the least value ${min}, which is above its greatest, ${max}`;
  const isEmpty = type === 'integer' && Math.ceil(min) > max;
  return isEmpty ? `is a whole number, and none lies between ${min} and ${max}` : undefined;
}
