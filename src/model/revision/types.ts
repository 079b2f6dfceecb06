import type { Model, SIDES } from '../types';

export type SideName = (typeof SIDES)[number];

export type Sides<T> = Readonly<Record<SideName, T>>;

export interface Tree {
  readonly model: Model;
  readonly top: string;
}

/** From the original's names to the new model's. */
export type Counterparts = ReadonlyMap<string, string>;

/** One value that differs, in words. A text is empty where there is no value. */
export interface FieldChange {
  /** As in `inputs` or `probability.rate`. */
  readonly field: string;
  readonly title: string;
  /** `wording` is all that changes no result, a name included. */
  readonly affects: 'logic' | 'numbers' | 'wording';
  readonly before: string;
  readonly after: string;
  /** The new number over the old. */
  readonly ratio?: number | undefined;
}

/** One way in which two models differ. For what is added or removed, `field` and `title` are empty. */
export interface ModelChange extends FieldChange {
  readonly kind: 'added' | 'removed' | 'renamed' | 'changed';
  /** `model`, or the record that changed, such as `event`, `dependency`, `commonCause`, `control`, `law` or `measure`. */
  readonly subject: string;
  /** The subject's name on each side that has it. */
  readonly names: Partial<Sides<string>>;
  /** The subject, for people. */
  readonly caption: string;
  /** The events on each side whose meaning it is part of. */
  readonly events: Sides<readonly string[]>;
}

/** A goal whose results may differ. It has no name on a side where it is no goal. */
export type TouchedGoal = Partial<Sides<string>>;

/** All that differs between two compared trees, and between the models that they are in. */
export interface Revision {
  /** Whether these are one goal at two times, and not two goals. */
  readonly sameGoal: boolean;
  readonly counterparts: Counterparts;
  /** The changes to the logic and the numbers that bear on the compared goals. */
  readonly inside: readonly ModelChange[];
  /** Those that do not. */
  readonly outside: readonly ModelChange[];
  /** Changes that affect no result, anywhere in the models. */
  readonly wording: readonly ModelChange[];
  /** The compared goal too. */
  readonly touched: readonly TouchedGoal[];
}
