import type { Overruled } from './measures/overrulings';

/** A result to light on the diagram. Names that are not in the model are ignored. */
export interface Highlight {
  /** The gate that the result is about. */
  readonly top: string;
  /** The true events that explain `top`, itself included: a violation's chain, or a cut set's paths. */
  readonly lit: ReadonlySet<string>;
  readonly faults: readonly string[];
  /** Independent events whose measure works, and so interrupts another. */
  readonly working: readonly string[];
  /** How each overruling that is lit comes about. */
  readonly overruled?: readonly Overruled[];
  /** Events that have no value, and so must not look as if they did not occur. */
  readonly undetermined?: ReadonlySet<string>;
  /** A few words, such as "Violation by Leak". */
  readonly title: string;
  readonly sentence?: string;
  /** In plain words, how a measure that works comes to be on the chain. */
  readonly conflict?: string;
  /** The engineer's judgement of a violation, for exports. */
  readonly review?: { readonly status: string; readonly note: string };
}

/** Every violation that a check found, as far as it bears on one drawing. */
export interface ViolationMarks {
  /** By fault, the numbers of its violations. One that needs no fault is marked on its goal. */
  readonly numbers: ReadonlyMap<string, readonly number[]>;
  /** Each event that is on a chain: the numbers of those chains, and its inputs that are on one of them. */
  readonly chains: ReadonlyMap<
    string,
    { readonly numbers: readonly number[]; readonly inputs: ReadonlySet<string> }
  >;
  /** Independent events whose measure works on one of the chains. */
  readonly working: ReadonlySet<string>;
  /** False where a goal's check is unfinished, its latent sets are cut short, or the chains were too long to follow them all. */
  readonly whole: boolean;
}

export const NO_VIOLATIONS: ViolationMarks = {
  numbers: new Map(),
  chains: new Map(),
  working: new Set(),
  whole: true,
};
