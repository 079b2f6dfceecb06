import type { Place } from '../../model/errors';

export interface SourceNotice {
  readonly message: string;
  readonly line?: number;
}

/** A model's source, and the hazard and faults that override those in its comments. */
export interface DccaRequest {
  readonly source: string;
  readonly file?: string;
  readonly hazard?: string;
  readonly faults?: readonly string[];
}

export interface RunSignal {
  readonly name: string;
  readonly role: 'hazard' | 'fault' | 'variable';
  /** The hazard reads this variable. */
  readonly inHazard?: boolean;
  /** One for each step. A symbol is a string. */
  readonly values: readonly (boolean | number | string)[];
}

/** A run that has been replayed against the model. Its steps count from 0. */
export interface Run {
  readonly length: number;
  readonly signals: readonly RunSignal[];
}

/** An expression that has no value, or an assignment that leaves its range, at the end of a shortest run. */
export interface RunError {
  readonly reason: string;
  readonly place: Place;
  readonly run: Run;
}

export type StopReason = 'memory' | 'too-many-sets' | 'timeout' | 'cancelled' | 'crashed';

/** What a search has proved. It holds at every moment, so any state of it can stand as the result of a stopped one. */
export interface Dcca {
  readonly hazard: string;
  readonly faults: readonly string[];
  /** Minimal critical sets, the smallest first. */
  readonly criticalSets: readonly (readonly string[])[];
  /** There are no other sets, no run ends in an error, and every warning has been looked for. */
  readonly complete: boolean;
  /** No set of this size or less is left out. -1 until the search without faults has ended. */
  readonly completeToSize: number;
  /** Reasons why the result may be vacuous. */
  readonly warnings: readonly string[];
  /** The model has no initial state. Everything holds of it, so it vouches for no tree. */
  readonly contradictory?: boolean;
  /** What the reader skipped or assumed. */
  readonly notices: readonly SourceNotice[];
  readonly stopped?: StopReason;
  /** The model is wrong, and has no sets. */
  readonly error?: RunError;
}

export interface DccaProgress {
  /** What the search is doing, such as `Sets of 2 faults, step 140`. */
  readonly activity: string;
  /** Present whenever more has been proved. */
  readonly result?: Dcca;
}

export interface NeedlessSet {
  /** A minimal cut set of the drawn tree. */
  readonly events: readonly string[];
  /** The same, with each paired event under the name of its fault. */
  readonly faults: readonly string[];
}

/** A drawn tree, held to the critical sets. */
export interface TreeCheck {
  readonly goal: string;
  /** `complete` needs a finished search of a model that has runs. A missing set is a finding even from a search that stopped. */
  readonly verdict: 'complete' | 'incomplete' | 'unfinished';
  /** Minimal critical sets that contain no cut set. */
  readonly missing: readonly (readonly string[])[];
  /** Cut sets that contain no critical set. */
  readonly needless: readonly NeedlessSet[];
  /** Both lists hold all that they should. */
  readonly exhaustive: boolean;
  /** The search warned that its result may be vacuous. */
  readonly warned: boolean;
  readonly contradictory: boolean;
  /** Basic events under the goal that stand for no fault. */
  readonly unpairedEvents: readonly string[];
  /** Faults for which no event under the goal stands. */
  readonly unpairedFaults: readonly string[];
}

/** What a report says of a model's behaviour. */
export interface BehaviourOutcome {
  readonly dcca: Dcca;
  readonly tree?: TreeCheck | undefined;
}
