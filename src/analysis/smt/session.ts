import type { EventCircuit, Equation } from './circuit';
import { allOf, definitionOf, equationTerm, not, numbered } from './encoding';
import type { Formulas } from './variant';
import type { Solver, Z3 } from './z3';

/** The leaves of a state. Every other value follows from them. */
export interface LeafState {
  readonly faults: readonly number[];
  readonly active: readonly string[];
}

/** What a state is asked to satisfy. */
export interface Demand {
  readonly equations: readonly Equation[];
  /** An event that must be true. */
  readonly goal?: number;
}

export class ReplayFailed extends Error {
  constructor() {
    super('A state from Z3 did not survive its replay by plain evaluation.');
  }
}

/** A circuit in a solver. Equations apply only where a demand names them, so that a contradiction can be traced. */
export class SolverSession implements Formulas {
  readonly symbolOf = numbered;
  private readonly defined = new Map<string, string>();
  private readonly switches = new Map<Equation, string>();
  private literals = 0;
  /** How many Z3 has been asked. */
  questions = 0;

  constructor(
    private readonly solver: Solver,
    readonly circuit: EventCircuit,
  ) {
    solver.add(this.definitions());
    for (const equation of circuit.equations)
      this.switches.set(equation, this.literalFor(equationTerm(equation, numbered)));
  }

  private *definitions(): Generator<string> {
    for (const event of this.circuit.events.keys()) {
      yield `(declare-const ${numbered(event)} Bool)`;
      const term = definitionOf(this.circuit, event, numbered);
      if (term !== undefined) yield `(assert (= ${numbered(event)} ${term}))`;
    }
    // A dependency's events go together even where its equation is not demanded.
    for (const { dependents } of this.circuit.equations)
      for (const other of dependents.slice(1))
        yield `(assert (= ${numbered(other)} ${numbered(dependents[0]!)}))`;
  }

  assert(terms: readonly string[]): void {
    this.solver.add(terms.map((term) => `(assert ${term})`));
  }

  /** A new literal that, where it is assumed, makes `term` hold. */
  literalFor(term: string): string {
    const literal = `s${this.literals++}`;
    this.solver.add(`(declare-const ${literal} Bool) (assert (=> ${literal} ${term}))`);
    return literal;
  }

  define(term: string): string {
    let symbol = this.defined.get(term);
    if (symbol === undefined) {
      this.defined.set(term, (symbol = `s${this.literals++}`));
      this.solver.add(`(declare-const ${symbol} Bool) (assert (= ${symbol} ${term}))`);
    }
    return symbol;
  }

  /** The assumptions for "some of these faults but not all, and no other". */
  fewerThan(faults: readonly number[]): string[] {
    const members = new Set(faults);
    const noOthers = this.circuit.faults.filter((f) => !members.has(f)).map((f) => not(numbered(f)));
    return [...noOthers, this.literalFor(not(allOf(faults.map(numbered))))];
  }

  /** A new literal for "exactly these faults". */
  exactly(faults: readonly number[]): string {
    const failed = new Set(faults);
    const literals = this.circuit.faults.map((f) => (failed.has(f) ? numbered(f) : not(numbered(f))));
    return this.literalFor(allOf(literals));
  }

  possible({ equations, goal }: Demand, assumptions: readonly string[]): boolean {
    const demanded = equations.map((equation) => this.switches.get(equation)!);
    if (goal !== undefined) demanded.push(numbered(goal));
    this.questions++;
    return this.solver.satisfiable([...assumptions, ...demanded]);
  }

  private whereTrue<T>(items: readonly T[], eventOf: (item: T) => number): T[] {
    const values = this.solver.values(items.map((item) => numbered(eventOf(item))));
    return items.filter((_, i) => values[i] === 'true');
  }

  /**
   * The active dependencies of a state that meets the demand, left in the circuit; nothing if Z3
   * proves that there is none. Reading a value costs more than trying a fault with `meets`.
   */
  findActive(demand: Demand, assumptions: readonly string[]): string[] | undefined {
    if (!this.possible(demand, assumptions)) return undefined;
    const equations = this.whereTrue(this.circuit.equations, ({ dependents }) => dependents[0]!);
    const active = equations.map(({ dependency }) => dependency);
    this.circuit.activate(active);
    return active;
  }

  /** The same with the state's faults, after a replay that leaves the whole state in the circuit. */
  find(demand: Demand, assumptions: readonly string[]): LeafState | undefined {
    const active = this.findActive(demand, assumptions);
    if (!active) return undefined;
    const faults = this.whereTrue(this.circuit.faults, (fault) => fault);
    if (!this.meets(demand, faults)) throw new ReplayFailed();
    return { faults, active };
  }

  /** Whether these faults meet the demand, by plain evaluation with the dependent events as they stand. */
  meets({ equations, goal }: Demand, faults: readonly number[]): boolean {
    this.circuit.fail(faults);
    return (goal === undefined || this.circuit.holds(goal)) && this.circuit.solves(equations);
  }

  /** Of equations that have no solution under the assumptions, a subset that has none and no spare member. */
  contradiction(equations: readonly Equation[], assumptions: readonly string[]): Equation[] {
    if (this.possible({ equations }, assumptions)) throw new Error('Z3 contradicted its own proof.');
    const blamed = new Set(this.solver.unsatCore());
    let core = equations.filter((equation) => blamed.has(this.switches.get(equation)!));
    for (const equation of core) {
      const others = core.filter((other) => other !== equation);
      if (!this.possible({ equations: others }, assumptions)) core = others;
    }
    return core;
  }
}

export function withSession<T>(
  z3: Z3,
  circuit: EventCircuit,
  work: (session: SolverSession) => T,
  rlimit?: number,
): T {
  // QF_FD selects the incremental SAT core. Its default encoding of k-of-n is kept: the native
  // cardinality solver is a little faster for one fault, but far slower at higher orders.
  return z3.withSolver({ logic: 'QF_FD', rlimit }, (solver) => work(new SolverSession(solver, circuit)));
}
