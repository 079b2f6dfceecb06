/** Events, dependencies and common cause groups are known by name. Any non-empty text is a name. */
export interface Named {
  readonly name: string;
  readonly label?: string;
  readonly note?: string;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Sourced {
  /** Where its data come from: a handbook, a test report, a judgement. */
  readonly source?: string;
}

interface EventBase extends Named, Sourced {
  /** Where a loose event was dropped on the canvas. It is forgotten once the event is connected. */
  readonly position?: Point;
}

export const GATE_TYPES = ['and', 'or', 'atleast', 'not', 'nand', 'nor', 'xor', 'inhibit'] as const;

/** `xor` holds for an odd number of true inputs. `inhibit` is an AND whose last input is its condition. */
export type GateType = (typeof GATE_TYPES)[number];

/** An intermediate event together with the gate under it. */
export interface Gate extends EventBase {
  readonly kind: 'gate';
  readonly type: GateType;
  /** How many inputs must have failed. Present exactly when `type` is `atleast`. */
  readonly k?: number;
  /** Distinct names, from left to right. */
  readonly inputs: readonly string[];
  /** Marked as a goal, and so checked even if it is tagged or is another gate's input. */
  readonly goal?: boolean;
}

export interface Fault extends EventBase {
  readonly kind: 'basic' | 'undeveloped';
  /** Absent means unknown, never 0. */
  readonly probability?: Probability;
  /** Nothing reveals it in service, so it does not count as the single fault. */
  readonly latent?: boolean;
}

export interface HouseEvent extends EventBase {
  readonly kind: 'house';
  readonly state: boolean;
}

/** "This measure is interrupted". It is drawn as a basic event, but is never a fault. */
export interface DependentEvent extends EventBase {
  readonly kind: 'dependent';
  readonly dependency: string;
  /** What the interrupted measure guards against. Absent while the model is unfinished. */
  readonly covered?: string;
}

export type TreeEvent = Gate | Fault | HouseEvent | DependentEvent;

/** Each dependent event d that names this dependency obeys d ↔ ¬independent ∧ (any covered event of it). */
export interface Dependency extends Named {
  /** The failure of the measure that interrupts the others. Absent while the model is unfinished. */
  readonly independent?: string;
}

export const CONTROL_TYPES = ['real', 'integer', 'boolean', 'choice'] as const;

/** What safety measures act on, such as a flow or a clamp. Formulas know it by its name. */
export interface Control extends Named {
  readonly type: (typeof CONTROL_TYPES)[number];
  /** What a `choice` can be. */
  readonly values?: readonly string[];
  /** For a number. Each bound is the decimal that it is written as. */
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
}

/** A safety measure, and what it wants of the controls. Its conflicts follow from that: see docs/measures.md. */
export interface Measure extends Named {
  /** The OR gate for its failure. Absent while the model is unfinished. */
  readonly fails?: string;
  /** The event that calls it. Absent while the model is unfinished. */
  readonly when?: string;
  /** A linear formula over the controls, such as `flow <= 1`. */
  readonly demands: string;
  /** The measures that it outranks, and with them all that they outrank. */
  readonly over?: readonly string[];
}

interface Timed {
  /** Hours. Replaces the mission time for this event. */
  readonly time?: number;
}

/** The event models of Open-PSA. Times are in hours and rates are per hour. */
export type Probability =
  | { readonly model: 'fixed'; readonly value: number }
  | (Timed & { readonly model: 'exponential'; readonly rate: number })
  | (Timed & {
      readonly model: 'glm';
      readonly onDemand: number;
      readonly rate: number;
      readonly repairRate: number;
    })
  | (Timed & {
      readonly model: 'weibull';
      readonly scale: number;
      readonly shape: number;
      readonly shift: number;
    })
  | (Timed & {
      readonly model: 'periodic-test';
      readonly rate: number;
      readonly interval: number;
      readonly firstTest: number;
    })
  | (Timed & {
      readonly model: 'periodic-test-repair';
      readonly rate: number;
      readonly repairRate: number;
      readonly interval: number;
      readonly firstTest: number;
    })
  | (Timed & {
      readonly model: 'periodic-test-detailed';
      readonly rate: number;
      /** The failure rate while a test lasts. */
      readonly testRate: number;
      readonly repairRate: number;
      readonly interval: number;
      readonly firstTest: number;
      /** The probability that the start of a test makes the component fail. */
      readonly testFailure: number;
      /** At most the interval. */
      readonly testDuration: number;
      /** 1 if the component can do its job during a test, and 0 if it cannot. */
      readonly availableInTest: number;
      /** The probability that one test finds a failure. */
      readonly detection: number;
      /** The probability that a repair leaves the component failed. */
      readonly restartFailure: number;
    });

export interface CommonCauseGroup extends Named, Sourced {
  readonly model: 'beta-factor' | 'mgl' | 'alpha-factor' | 'phi-factor';
  /** Faults, each in one group at most. The group's probability takes the place of their own. */
  readonly members: readonly string[];
  /** One member's total probability of failure. With phi factors, what each factor is a share of. */
  readonly probability?: Probability;
  /** For n members. Beta factor: one. MGL: levels 2 to n. Alpha and phi factor: levels 1 to n. */
  readonly factors: readonly number[];
}

/** A gate's branch, under a name by which it is listed and opened. It changes no goal and no result. */
export interface NamedTree {
  /** Unique among trees. It may be an event's name too. */
  readonly name: string;
  /** An event that is the top of no other tree. The tree is listed while this is a gate. */
  readonly top: string;
  readonly label?: string;
  /** The heading that it is listed under. */
  readonly group?: string;
}

/** An engineer's judgement of the violations of one goal by one fault. It never changes a verdict. */
export interface Review {
  readonly goal: string;
  readonly fault: string | null;
  readonly status: 'open' | 'mitigated' | 'accepted';
  /** For `accepted`, this is the reason, and is not empty. */
  readonly note: string;
}

/** See docs/doubts.md. Doubts are listed in this order. */
export const DOUBT_KINDS = [
  'same-fault',
  'not-checked',
  'house',
  'certain',
  'unreachable',
  'undeveloped',
  'loose',
  'loose-conflict',
  'import',
] as const;

export type DoubtKind = (typeof DOUBT_KINDS)[number];

/** What a doubt about a "safe" is about. */
export interface DoubtSubject {
  readonly kind: DoubtKind;
  readonly events: readonly string[];
  /** For `import`, which names no event. */
  readonly warning?: string;
}

/** An engineer's reason why a doubt does not apply. It never changes a verdict. */
export interface Answer extends DoubtSubject {
  /** Not blank. */
  readonly reason: string;
  /** Of the events as they were when it was given. The answer has lapsed while they differ. */
  readonly fingerprint: string;
}

/** A system's design in the interactor language. */
export interface Design {
  readonly source: string;
  /** The trees derived from it, each with the hash of the source that it came from. */
  readonly derived: readonly {
    readonly analysis: string;
    readonly goal: string;
    readonly sourceHash: string;
    /** What the checks of that source and the derivation warned of. */
    readonly warnings?: readonly string[];
  }[];
}

/** A system's state machine in SMV. The hazard and faults override those in the source's comments. */
export interface Behaviour {
  readonly source: string;
  readonly hazard?: string;
  readonly faults?: readonly string[];
  /** The goal of the drawn tree that stands for the hazard. */
  readonly goal?: string;
  /** Pairs other than by equal names. */
  readonly pairs?: readonly { readonly event: string; readonly fault: string }[];
}

/** One row of the revision history. */
export interface HistoryEntry {
  readonly revision: string;
  readonly date: string;
  readonly by: string;
  readonly change: string;
}

export const SIGN_OFF_ROLES = ['author', 'checker', 'approver'] as const;

export type SignOffRole = (typeof SIGN_OFF_ROLES)[number];

/** A record that someone accepted the model as it then was. It is no digital signature. */
export interface SignOff {
  readonly role: SignOffRole;
  /** Not blank. */
  readonly name: string;
  readonly date: string;
  readonly revision?: string;
  /** Of the logic and the numbers that it was given for. It has lapsed while they differ. */
  readonly fingerprint: string;
  /** The same of the wording, a change of which is told but lapses nothing. */
  readonly wordingFingerprint: string;
}

export const SIDES = ['original', 'revised'] as const;

/** One side of a comparison. Without a `fingerprint` it is a gate of the model that holds the pairing. */
export interface PairedTree {
  readonly goal: string;
  /** What the other model was called, such as the name of its file. */
  readonly source?: string;
  /** Of the other model's logic, so that the pairs are not taken for those of a different one. */
  readonly fingerprint?: string;
}

/** Which faults of two compared trees are the same fault under two names. */
export interface SavedPairing {
  readonly original: PairedTree;
  readonly revised: PairedTree;
  /** No name is in two pairs on one side. A name need not exist yet, as before a tree is derived. */
  readonly pairs: readonly { readonly original: string; readonly revised: string }[];
}

/**
 * Everything that a user stores. A model is always sound (see `soundness.ts`), though it may be
 * unfinished (see `problems.ts`). Maps are keyed by name, and their order is the order of display.
 */
export interface Model {
  readonly title: string;
  readonly description?: string;
  /** Where there is a history, that of its last entry. */
  readonly revision?: string;
  readonly documentNumber?: string;
  /** Who is to sign in each role. A name here is not a sign-off. */
  readonly author?: string;
  readonly checker?: string;
  readonly approver?: string;
  /** Oldest first. */
  readonly history?: readonly HistoryEntry[];
  readonly assumptions?: readonly string[];
  /** Oldest first. The last of each role is the one that counts. */
  readonly signOffs?: readonly SignOff[];
  readonly missionTime: number;
  readonly events: ReadonlyMap<string, TreeEvent>;
  readonly dependencies: ReadonlyMap<string, Dependency>;
  readonly commonCauses: ReadonlyMap<string, CommonCauseGroup>;
  readonly controls?: readonly Control[];
  /** Linear formulas that always hold of the controls. */
  readonly laws?: readonly string[];
  readonly measures?: readonly Measure[];
  readonly trees?: readonly NamedTree[];
  readonly reviews: readonly Review[];
  readonly answers?: readonly Answer[];
  /** What the import left out or assumed that could change the logic. Each is a doubt until it is answered. */
  readonly importWarnings?: readonly string[];
  /** What it left out or assumed that could change only the numbers. Each stays until it is dismissed. */
  readonly dataWarnings?: readonly string[];
  readonly design?: Design;
  readonly behaviour?: Behaviour;
  readonly pairings?: readonly SavedPairing[];
}
