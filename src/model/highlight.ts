/** A result to light on the diagram. Names that are not in the model are ignored. */
export interface Highlight {
  /** The gate that the result is about. */
  readonly top: string;
  /** The true events that explain `top`, itself included: a violation's chain, or a cut set's paths. */
  readonly lit: ReadonlySet<string>;
  readonly faults: readonly string[];
  /** Independent events whose measure works, and so interrupts another. */
  readonly working: readonly string[];
  /** A few words, such as "Violation by Leak". */
  readonly title: string;
  readonly sentence?: string;
  /** The engineer's judgement of a violation, for exports. */
  readonly review?: { readonly status: string; readonly note: string };
}
