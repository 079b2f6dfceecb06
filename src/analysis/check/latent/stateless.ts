// Has every set with at most one evident fault a state? They are too many to try, so Z3 is asked for a set that
// none of the attempts so far solves. Either that set has no state, or its state starts another attempt.
import { anyOf, not, numbered } from '../../smt/encoding';
import type { SolverSession } from '../../smt/session';
import { SolverGaveUp } from '../../smt/z3';
import type { Inconsistency } from '../types';
import { successOf, type Attempt } from './attempts';
import { loopsOf, type Loop, type Loops } from './loops';

/** The most equations that the attempts for one loop may hold between them, and the most attempts. */
const MOST_EQUATIONS = 50_000;
const MOST_ATTEMPTS = 200;

/** Where the equations before a loop are solved, one of its attempts succeeds, or one of those at all equations. */
export interface StateProof extends Loops {
  readonly attempts: ReadonlyMap<Loop | 'all', readonly Attempt[]>;
}

/**
 * A set with no state has a first loop that cannot be solved, given any solution of the equations before
 * it. So the loops are asked about one at a time, and the work is their sum and not their product.
 */
export class StatelessSearch implements StateProof {
  readonly ordered: Loops['ordered'];
  readonly loops: Loops['loops'];
  readonly attempts = new Map<Loop | 'all', Attempt[]>();
  /** For each key of `attempts`, a literal that says that they all fail. */
  private readonly failing = new Map<Loop | 'all', string>();

  /** The session admits one evident fault at most, and no single fault that has no state. */
  constructor(private readonly session: SolverSession) {
    ({ ordered: this.ordered, loops: this.loops } = loopsOf(session.circuit));
    for (const key of [...this.loops, 'all' as const]) {
      this.attempts.set(key, []);
      this.failing.set(key, session.literalFor('true'));
    }
  }

  /** The minimal sets that have no state. Once it ends, Z3 has proved that there is no other. */
  *sets(): Generator<Inconsistency> {
    const { session } = this;
    const { circuit } = session;
    for (const loop of this.loops) {
      for (let found; (found = this.unsolvedAt(loop, []));) {
        const set = this.shrink(found);
        const core = session.contradiction(circuit.equations, [session.exactly(set)]);
        session.assert([anyOf(set.map((fault) => not(numbered(fault))))]);
        yield {
          faults: set.map((fault) => circuit.nameOf(fault)).sort(),
          dependencies: core.map(({ dependency }) => dependency),
        };
      }
    }
  }

  private shrink(set: readonly number[]): readonly number[] {
    for (;;) {
      const fewer = this.session.fewerThan(set);
      let smaller: readonly number[] | undefined;
      for (const loop of this.loops) smaller ??= this.unsolvedAt(loop, fewer);
      if (!smaller) return set;
      set = smaller;
    }
  }

  /** A set with no state, if there is one that first fails at this loop. */
  private unsolvedAt(loop: Loop, assumptions: readonly string[]): readonly number[] | undefined {
    const { session, ordered } = this;
    const before = ordered.slice(0, loop.after);
    const untried = [...assumptions, this.failing.get(loop)!, this.failing.get('all')!];
    for (let state; (state = session.find({ equations: before }, untried));) {
      const faults = session.exactly(state.faults);
      const given = before.map(({ dependents }) => {
        const symbol = numbered(dependents[0]!);
        return session.circuit.holds(dependents[0]!) ? symbol : not(symbol);
      });
      const here = session.findActive({ equations: loop.equations }, [faults, ...given]);
      // Where the loop has no solution, another solution of the equations before it may give it one.
      const start = here ?? session.findActive({ equations: ordered }, [faults]);
      if (!start) return state.faults;
      this.add(here ? loop : 'all', { equations: here ? loop.equations : ordered, start });
    }
    return undefined;
  }

  private add(key: Loop | 'all', attempt: Attempt): void {
    const count = this.attempts.get(key)!.push(attempt);
    if (count > MOST_ATTEMPTS || count * attempt.equations.length > MOST_EQUATIONS)
      throw new SolverGaveUp(
        'The conflicts are too tangled to prove that every set of latent faults has a state.',
      );
    this.session.assert([anyOf([not(this.failing.get(key)!), not(successOf(this.session, attempt))])]);
  }
}
