import type { Position } from '../../../model/syntax';
import type { Sort, Term, Terms } from '../logic/terms';
import type { Name, PortSyntax, Shape } from './ast';

export interface Variable extends Name {
  readonly role: PortSyntax['role'] | 'state';
  readonly sort: Sort;
  readonly shape: Shape;
}

export interface Part extends Name {
  readonly role: 'part';
  readonly type: Interactor;
  readonly shape: Shape;
}

export type Member = Variable | Part;

/** A Boolean expression, with its text for notes and messages. */
export interface Clause {
  readonly term: Term;
  readonly text: string;
  readonly at: Position;
}

export interface FailureMode extends Clause {
  readonly name: string;
}

/** Something that an expression needs in order to have a value. The text says what happens without it. */
export type Obligation = Clause;

/** A class. The variables in its terms are single values, named from within it: `chann[2].signal`. */
export interface Interactor extends Name {
  readonly members: ReadonlyMap<string, Member>;
  readonly parts: readonly Part[];
  /** The value of each state, and of each wire that `structure` drives. */
  readonly definitions: ReadonlyMap<string, { readonly term: Term; readonly at: Position }>;
  readonly invariants: readonly Clause[];
  readonly normal?: Clause;
  readonly modes: readonly FailureMode[];
  readonly obligations: readonly Obligation[];
}

export interface Instance {
  /** Such as `train_A.logic` or `chann[2]`; empty for the class under study. */
  readonly path: string;
  readonly type: Interactor;
  readonly parent?: Instance;
  /** A term of its class, in the variables of the system. */
  readonly place: (term: Term) => Term;
}

/** One single value of one instance. */
export interface Signal {
  /** Such as `train_A.voters[2]`. */
  readonly name: string;
  /** The last step of the name: `voters[2]`. */
  readonly port: string;
  readonly owner: Instance;
  readonly role: Variable['role'];
  /** The signals that its definition names. An output of a part without parts has no definition. */
  readonly reads: readonly Signal[];
  /** Its value. Signals that are wired straight together share one variable. */
  readonly term: Term;
}

/** A Boolean variable that a fault could change: the output of a part without parts, or a wire with a formula. */
export interface Wire {
  readonly signal: Signal;
  readonly definition?: Term;
}

/** One failure mode of one instance of a class without parts. */
export interface InstanceFault {
  readonly name: string;
  readonly instance: Instance;
  readonly mode: FailureMode;
  /** Holds when the fault is in the set under study. */
  readonly variable: Term;
}

/** An instance of a class without parts. Its terms are in the variables of the system. */
export interface Leaf {
  readonly instance: Instance;
  readonly outputs: readonly Term[];
  readonly normal: Term;
  readonly faults: readonly InstanceFault[];
}

/** A class with all of its instances written out. */
export interface System {
  readonly root: Instance;
  readonly instances: readonly Instance[];
  readonly leaves: readonly Leaf[];
  /** Each after those that it depends on. */
  readonly signals: readonly Signal[];
  /** In the same order. */
  readonly wires: readonly Wire[];
  /** The inputs and constants of the class itself: its environment. */
  readonly inputs: readonly Signal[];
  readonly invariants: readonly Clause[];
}

export interface DesignAnalysis extends Name {
  readonly system: System;
  /** The terms of these two are in the variables of the system. */
  readonly failure: FailureMode;
  readonly given: Clause;
}

/** Something suspect in a design that does not stop its analysis. */
export interface DesignFinding {
  readonly message: string;
  readonly at: Position;
  /** Values under which it happens. */
  readonly example?: readonly { readonly name: string; readonly value: string }[];
}

/** A design that has been read, and is well formed. */
export interface Specification {
  readonly terms: Terms;
  /** One for each class, parts before their aggregates. */
  readonly systems: readonly System[];
  readonly analyses: readonly DesignAnalysis[];
  readonly findings: readonly DesignFinding[];
}
