// What the check asks about latent faults, as part of the exported script.
import { successOf, type Attempt } from '../check/latent/attempts';
import { LatentCheck } from '../check/latent/check';
import { kindsOf } from '../check/latent/kinds';
import { MOST_COUNTED } from '../check/latent/sets';
import type { StateProof } from '../check/latent/stateless';
import { faultSetOf } from '../check/results';
import type { GoalCheck } from '../check/types';
import type { Equation, EventCircuit } from './circuit';
import { allOf, anyOf, atMost, equationTerm, expecting, not, type SymbolOf } from './encoding';
import type { Formulas } from './variant';
import type { Z3 } from './z3';

type Faults = readonly string[];

class LatentScript implements Formulas {
  readonly lines: string[] = [];
  private readonly defined = new Map<string, string>();

  constructor(
    readonly circuit: EventCircuit,
    readonly symbolOf: SymbolOf,
  ) {
    const evident = kindsOf(circuit).evident.map(symbolOf);
    this.say('A state solves the equations of the dependencies. Faults that are not latent are evident.');
    this.declare('state', this.solving(circuit.equations));
    this.declare('one-evident-at-most', atMost(1, evident));
  }

  /** The symbol is named `name` unless the term has one already. */
  define(term: string, name = `step-${this.defined.size}`): string {
    if (!this.defined.has(term)) this.defined.set(term, this.declare(name, term));
    return this.defined.get(term)!;
  }

  private declare(name: string, term: string): string {
    this.lines.push(`(declare-const ${name} Bool) (assert (= ${name} ${term}))`);
    return name;
  }

  private say(comment: string): void {
    this.lines.push(`\n; ${comment}`);
  }

  ask(assumptions: readonly string[], satisfiable: boolean): void {
    this.lines.push(expecting(['one-evident-at-most', ...assumptions], satisfiable));
  }

  private solving(equations: readonly Equation[]): string {
    return allOf(equations.map((equation) => equationTerm(equation, this.symbolOf)));
  }

  private symbols(names: Faults): string[] {
    return names.map((name) => this.symbolOf(this.circuit.numberOf(name)));
  }

  private within(order: number): string {
    return this.define(atMost(order, this.circuit.faults.map(this.symbolOf)), `faults-at-most-${order}`);
  }

  private exactly(set: Faults): string[] {
    if (set.length > MOST_COUNTED) {
      const members = new Set(this.symbols(set));
      return this.circuit.faults.map(this.symbolOf).map((fault) => (members.has(fault) ? fault : not(fault)));
    }
    return [this.within(set.length), ...this.symbols(set)];
  }

  /** A symbol that holds where none of the sets has occurred in full. */
  private noneOf(name: string, sets: readonly Faults[]): string {
    return this.declare(name, not(anyOf(sets.map((set) => allOf(this.symbols(set))))));
  }

  askAboutSets({ top, violations, latentSets, latentCutShort = false, latentUnordered }: GoalCheck): void {
    const sets = latentSets.map(faultSetOf);
    this.say('Can the goal be reached with at most one evident fault, and none that reaches it alone?');
    const reached = [
      'state',
      ...this.symbols([top]),
      this.noneOf('no-violation', violations.map(faultSetOf)),
    ];
    this.ask(reached, sets.length > 0);
    if (sets.length === 0) return;
    this.say('With exactly each of these latent sets, of which none holds another?');
    for (const set of sets) this.ask([...reached, ...this.exactly(set)], true);
    this.say(
      `With faults that hold none of them?${latentCutShort ? ' Yes, since the list is cut short.' : ''}`,
    );
    const unlisted = this.noneOf('unlisted', sets);
    this.ask([...reached, unlisted], latentCutShort);
    if (!latentCutShort || latentUnordered) return;
    this.say('And with fewer faults than the last of them has?');
    this.ask([...reached, unlisted, this.within(sets.at(-1)!.length - 1)], false);
  }

  askAboutStateless(sets: readonly Faults[]): void {
    if (sets.length > 0) this.say('These sets have no state, so nothing is proved for them.');
    for (const set of sets) this.ask(['state', ...this.exactly(set)], false);
  }

  /** That every set has a state is no question of satisfiability, until the states are spelt out. */
  askAboutStates(stateless: readonly Faults[], { ordered, loops, attempts }: StateProof): void {
    this.say('Has every other set with at most one evident fault a state? An equation that does not rest on');
    this.lines.push(`; itself always has a solution.${loops.length === 0 ? ' None of these does.' : ''}`);
    if (loops.length === 0) return;
    const other = this.noneOf('other-set', stateless);
    const failing = (name: string, tried: readonly Attempt[]): string =>
      this.declare(name, not(anyOf(tried.map((attempt) => successOf(this, attempt)))));
    const unsolved = failing('unsolved', attempts.get('all')!);
    loops.forEach((loop, i) => {
      this.say(`The equations of ${JSON.stringify(loop.equations.map(({ dependency }) => dependency))}`);
      this.lines.push(
        '; rest on each other. These steps work out solutions for them. Can all of those fail?',
      );
      const before = this.declare(`before-loop-${i + 1}`, this.solving(ordered.slice(0, loop.after)));
      this.ask([other, unsolved, before, failing(`unsolved-loop-${i + 1}`, attempts.get(loop)!)], false);
    });
  }
}

/** The queries for a settled goal, in a scope that has its events and gates, but does not assert its equations. */
export function latentQueries(
  z3: Z3,
  circuit: EventCircuit,
  symbolOf: SymbolOf,
  result: GoalCheck,
): string[] {
  const script = new LatentScript(circuit, symbolOf);
  const stateless = result.inconsistent.map(({ faults }) => faults);
  script.askAboutSets(result);
  script.askAboutStateless(stateless.filter(({ length }) => length > 1));
  if (circuit.equations.length > 0 && !result.inconsistentCutShort)
    script.askAboutStates(stateless, new LatentCheck(z3, circuit).proveStates(result.inconsistent));
  script.lines.push('\n; Are these formulas free of contradiction?');
  script.ask([], true);
  return script.lines;
}
