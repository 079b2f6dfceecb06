// The conflicts of a model's measures. Finding them takes Z3, while all that uses them is plain code, so they
// travel on the model once they are found. They are never stored, and count only while its formulas are the same.
import { memoize } from '../memo';
import type { Measure, Model } from '../types';
import { arithmeticOf } from './reading';

/** Measures and laws are known here by their places in the model's lists, so that a new name changes nothing. */
export interface FoundConflicts {
  readonly conflicts: readonly { readonly measures: readonly number[]; readonly laws: readonly number[] }[];
  /** The measures whose conflicts were not all found, and why. */
  readonly unfinished: readonly { readonly measures: readonly number[]; readonly reason: string }[];
  /** Laws that cannot all hold, with none to spare. There are then no conflicts to find. */
  readonly contradiction?: readonly number[];
}

type Carrier = Model & { readonly found?: FoundConflicts & { readonly key: string } };

const NO_CONFLICTS: FoundConflicts = { conflicts: [], unfinished: [] };

/** Undefined while they are yet to be found. */
export function foundIn(model: Model): FoundConflicts | undefined {
  if (!model.measures?.length) return NO_CONFLICTS;
  const { found } = model as Carrier;
  return found?.key === arithmeticOf(model).key ? found : undefined;
}

const edited = new WeakMap<Model, Model>();

export function withFound(model: Model, found: FoundConflicts): Model {
  const next: Carrier = { ...model, found: { ...found, key: arithmeticOf(model).key } };
  edited.set(next, asEdited(model));
  return next;
}

/** The model as its last edit left it. Finding its conflicts makes another object, but is no edit. */
export function asEdited(model: Model): Model {
  return edited.get(model) ?? model;
}

/** For a search that was stopped. */
export function noneFound(model: Model, reason: string): FoundConflicts {
  return { conflicts: [], unfinished: [{ measures: [...(model.measures ?? []).keys()], reason }] };
}

/** Whether the search has got as far with one model as with another of the same logic. */
export function foundAlike(a: Model, b: Model): boolean {
  const [x, y] = [foundIn(a), foundIn(b)];
  return x === y || JSON.stringify(x?.unfinished) === JSON.stringify(y?.unfinished);
}

/** A minimal set of measures whose demands cannot all hold. */
export interface MeasureConflict {
  /** In the model's order. */
  readonly measures: readonly Measure[];
  /** Laws that the clash needs, beside the controls' own ranges. */
  readonly laws: readonly string[];
}

/** Those found so far, the smallest first. */
export const conflictsOf = memoize((model: Model): readonly MeasureConflict[] =>
  (foundIn(model)?.conflicts ?? []).map(({ measures, laws }) => ({
    measures: measures.map((at) => model.measures![at]!),
    laws: laws.map((at) => model.laws![at]!),
  })),
);
