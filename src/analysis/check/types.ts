/** In order of precedence. See docs/check.md. */
export type Verdict =
  | 'fails-without-fault'
  | 'violated'
  | 'violated-after-latent'
  | 'unknown'
  | 'inconsistent'
  | 'safe';

/**
 * A state with at most one fault, or a latent set, in which a goal is true. Its chain is not stored, since chains can
 * total the square of the model's size: `traceOf` replays the state to give it.
 */
export interface Violation {
  /** Null where none is needed. A common cause has its name from `expandCommonCauses`. */
  readonly fault: string | null;
  /** The dependencies whose dependent events are true in this state. */
  readonly active: readonly string[];
  /** The dependent events on the chain. With any, the violation is caused by a conflict. */
  readonly conflicts: readonly string[];
  /** Only in a `LatentSet`. */
  readonly latent?: readonly string[];
}

/**
 * A minimal cut set of two or more faults, of which at most one is evident, in one of its states.
 * Its `fault` is the evident one, and null where all are latent. It takes no review.
 */
export interface LatentSet extends Violation {
  readonly latent: readonly string[];
}

/** Faults of which at most one is evident, under which the equations of these dependencies have no solution. */
export interface Inconsistency {
  readonly faults: readonly string[];
  readonly dependencies: readonly string[];
}

/** What the decision diagram engine made of Z3's answer. */
export type Confirmation =
  | { readonly status: 'confirmed' }
  | { readonly status: 'too-large' }
  | { readonly status: 'disagrees'; readonly detail: string };

/** What is known of one goal so far. It is true at any moment, so a stopped check can be shown as it is. */
export interface GoalCheck {
  readonly top: string;
  /** `unknown` until there is a violation or a proof, and again if the engines disagree. */
  readonly verdict: Verdict;
  /** Whether Z3 has proved that every list is whole. */
  readonly complete: boolean;
  /** By one fault or none. */
  readonly violations: readonly Violation[];
  /** The smallest first. A goal that is `violated` can have them too. */
  readonly latentSets: readonly LatentSet[];
  /** The latent faults that matter: each is in a latent set, listed or not. */
  readonly latentFaults: readonly string[];
  readonly inconsistent: readonly Inconsistency[];
  /** The faults that have more chains than are listed. */
  readonly cutShort: readonly (string | null)[];
  /** There are more latent sets than are listed. */
  readonly latentCutShort?: boolean;
  /** Some of those may be smaller than any that is listed. */
  readonly latentUnordered?: boolean;
  /** There may be more sets of two or more faults with no state than are listed. */
  readonly inconsistentCutShort?: boolean;
  /** Z3 has proved that `latentFaults` is whole, as it can be where `latentSets` is not. */
  readonly allLatentFaults?: boolean;
  /** The number of violations with every dependent event false, once it is known. */
  readonly withoutConflicts?: number;
  /** The messages of the problems that keep the goal from being checked. */
  readonly blockers: readonly string[];
  /** They are all about measures, while the tree itself is finished. */
  readonly conflictsUnknown?: boolean;
  /** Why Z3 gave up, if it did. */
  readonly gaveUp?: string;
  /** Absent until the second engine has tried. */
  readonly confirmation?: Confirmation;
}

/** News of one goal. Its lists add to those reported before, and its other fields replace them. */
export type CheckUpdate = Pick<GoalCheck, 'top'> & Partial<GoalCheck>;
