/** In order of precedence. See docs/check.md. */
export type Verdict = 'fails-without-fault' | 'violated' | 'unknown' | 'inconsistent' | 'safe';

/**
 * A state with at most one fault in which a goal is true. Its chain is not stored, since chains can
 * total the square of the model's size: `traceOf` replays the state to give it.
 */
export interface Violation {
  /** Null where none is needed. A common cause has its name from `expandCommonCauses`. */
  readonly fault: string | null;
  /** The dependencies whose dependent events are true in this state. */
  readonly active: readonly string[];
  /** The dependent events on the chain. With any, the violation is caused by a conflict. */
  readonly conflicts: readonly string[];
}

/** At most one fault, under which the equations of these dependencies have no solution. */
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
  /** Whether Z3 has proved that both lists are whole. */
  readonly complete: boolean;
  readonly violations: readonly Violation[];
  readonly inconsistent: readonly Inconsistency[];
  /** The faults that have more chains than are listed. */
  readonly cutShort: readonly (string | null)[];
  /** The number of violations with every dependent event false, once it is known. */
  readonly withoutConflicts?: number;
  /** The messages of the problems that keep the goal from being checked. */
  readonly blockers: readonly string[];
  /** Why Z3 gave up, if it did. */
  readonly gaveUp?: string;
  /** Absent until the second engine has tried. */
  readonly confirmation?: Confirmation;
}

/** News of one goal. Its lists add to those reported before, and its other fields replace them. */
export type CheckUpdate = Pick<GoalCheck, 'top'> & Partial<GoalCheck>;
