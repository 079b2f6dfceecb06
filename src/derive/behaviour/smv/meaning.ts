import type { Position } from '../../../model/syntax';
import type { ValueType, StateVariable } from '../machine';
import type { MachineTerm } from '../terms';

export type Time = 'now' | 'next';

/** Where `fails` is true there is no value, and the `failure` terms inside it say why. */
export interface Scalar {
  readonly kind: 'scalar';
  readonly type: ValueType;
  readonly term: MachineTerm;
  readonly fails: MachineTerm;
  /** Present where the expression is just this variable, and so can be assigned. */
  readonly variable?: StateVariable;
}

/** While `guard` holds, the values from `low` to `high` are in a set. Only constants span more than one. */
export interface Option {
  readonly guard: MachineTerm;
  readonly low: MachineTerm;
  readonly high: MachineTerm;
}

export interface ValueChoice {
  readonly kind: 'choice';
  readonly type: ValueType;
  readonly options: readonly Option[];
  readonly fails: MachineTerm;
}

export interface Elements {
  readonly kind: 'array';
  readonly low: number;
  readonly elements: readonly Meaning[];
}

/** A name in a module's instance. It is worked out on first use, since declarations come in any order. */
export interface Binding {
  readonly name: string;
  readonly at: Position;
  readonly compute: (time: Time) => Meaning;
  readonly known: Partial<Record<Time, Meaning | 'pending'>>;
  readonly parameter: boolean;
}

export interface ModuleInstance {
  readonly kind: 'instance';
  /** Empty for `main`, else the full name and a dot. */
  readonly prefix: string;
  readonly members: Map<string, Binding>;
  /** Whether a member was declared as `a.b` or `a[1]`, as in the flat models that NuSMV writes. */
  flat: boolean;
}

/** What an expression stands for. */
export type Meaning = Scalar | ValueChoice | Elements | ModuleInstance;
