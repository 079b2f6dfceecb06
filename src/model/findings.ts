// What a check found, in words. The analyses write it and the diagram prints it, and neither imports the other.

export interface ListedViolation {
  readonly number: number;
  readonly top: string;
  /** Its label and name. */
  readonly fault: string;
  /** A latent set has none. */
  readonly status?: string | undefined;
  readonly sentence?: string;
  readonly conflict?: string;
}

export interface Findings {
  /** In words, by goal. A goal that is not listed is "Not checked". */
  readonly verdicts?: ReadonlyMap<string, string>;
  /** Each with the safe goals that it is about, and its answer if it has one. */
  readonly doubts?: readonly {
    readonly text: string;
    readonly goals: readonly string[];
    readonly answer?: string;
  }[];
  /** The violations that bear on the drawing, in the order of their numbers. */
  readonly listed?: readonly ListedViolation[];
  /** By goal: what a reader must know before relying on its verdict or its list. */
  readonly caveats?: ReadonlyMap<string, readonly string[]>;
}
