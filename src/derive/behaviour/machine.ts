import type { Place } from '../../model/errors';
import { FIRST_SYMBOL, type MachineTerm } from './terms';

/** `mixed` is an enumeration of both symbols and integers. */
export type ValueType = 'boolean' | 'integer' | 'symbol' | 'mixed';

export interface Domain {
  readonly type: ValueType;
  readonly low: number;
  readonly high: number;
  /** An enumeration's values as they were declared. Absent where every value from low to high is one. */
  readonly values?: readonly number[];
}

export interface StateVariable extends Domain {
  readonly index: number;
  /** In full, as in `train.wheel[2].speed`. */
  readonly name: string;
  readonly section: 'VAR' | 'IVAR' | 'FROZENVAR';
}

/** A Boolean expression. Where `fails` is true it has no value, and `holds` means nothing. */
export interface Condition {
  readonly holds: MachineTerm;
  readonly fails: MachineTerm;
}

export interface Constraint extends Condition {
  /** It binds the first state, each step, or every state. */
  readonly scope: 'init' | 'step' | 'state';
  /** The variable that an assignment sets. An assignment allows some value whatever the others are. */
  readonly target?: StateVariable;
  readonly place: Place;
}

/** Why an expression has no value, such as a division by zero, or a value outside a variable's range. */
export interface Failure {
  readonly place: Place;
  describe(valueOf: (term: MachineTerm) => number): string;
}

/** An SMV model with its modules flattened. */
export interface Machine {
  readonly variables: readonly StateVariable[];
  /** An assignment comes after those that it reads in the same state. */
  readonly constraints: readonly Constraint[];
  readonly symbols: readonly string[];
  readonly failures: readonly Failure[];
}

/** A value for each variable, by index. */
export type State = readonly number[];

export interface NamedCondition extends Condition {
  readonly name: string;
}

/** What DCCA is asked. */
export interface DccaQuestion {
  readonly machine: Machine;
  readonly hazard: NamedCondition;
  readonly faults: readonly NamedCondition[];
}

export function sizeOf({ low, high, values }: Domain): number {
  return values?.length ?? high - low + 1;
}

export function valueAt({ low, values }: Domain, code: number): number {
  return values ? values[code]! : low + code;
}

/** The inverse of `valueAt`, and -1 for a value outside the domain. */
export function codeOf({ low, high, values }: Domain, value: number): number {
  if (values) return values.indexOf(value);
  return value >= low && value <= high ? value - low : -1;
}

export function showValue(symbols: readonly string[], type: ValueType, value: number): string {
  if (type === 'boolean' && (value === 0 || value === 1)) return value ? 'TRUE' : 'FALSE';
  return value >= FIRST_SYMBOL ? symbols[value - FIRST_SYMBOL]! : String(value);
}
