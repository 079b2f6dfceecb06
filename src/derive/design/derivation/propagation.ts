import { faultsOf } from '../language/system';
import type { InstanceFault, Leaf, Wire } from '../language/types';
import type { Prover } from '../logic/prover';
import type { Term } from '../logic/terms';
import { rewriter, variablesOf, type Rewrite } from '../logic/walk';
import { CauseFinder } from './causes';
import type { Scenario } from './scenario';

/** That a wire has not its fault-free value. */
interface Deviation {
  readonly wire: Wire;
  /** Stands for this deviation in the causes of others. */
  readonly variable: Term;
  /** AND, OR and k-of-n gates over faults and earlier deviations. */
  readonly cause: Term;
}

/** How faults travel to the top failure, part by part. */
export interface Propagation {
  /** By variable, each after its causes. A wire that cannot deviate is left out. */
  readonly deviations: ReadonlyMap<Term, Deviation>;
  readonly faults: ReadonlyMap<Term, InstanceFault>;
  readonly top: Term;
  /** Tautologies over the deviations that shorten the proof. */
  readonly hints: readonly Term[];
}

/** A wrong output is what a sound part passes on, or one of the part's faults together with what that fault needs. */
function outputCause(
  { terms, nominal }: Scenario,
  finder: CauseFinder,
  leaf: Leaf,
  output: Term,
  known: (term: Term) => Term | undefined,
): Term {
  const whenWrong = rewriter(terms, (term) => {
    if (term === output) return terms.truth(!nominal.get(output));
    const other = leaf.outputs.indexOf(term);
    return other < 0 ? known(term) : terms.variable(`output ${other}`);
  });
  const passedOn = finder.causeOf(whenWrong(leaf.normal));
  const own = leaf.faults.map(({ variable, mode }) =>
    terms.and([variable, finder.causeOf(terms.and([whenWrong(mode.term), terms.not(passedOn)]))]),
  );
  return terms.or([...own, passedOn]);
}

/** The prover must hold the scenario's background. */
export function propagate(scenario: Scenario, prover: Prover): Propagation {
  const { terms, nominal, decided, analysis } = scenario;
  const { system, failure } = analysis;
  const deviations = new Map<Term, Deviation>();
  const finder = new CauseFinder(terms, prover, (variable) => deviations.has(variable));
  const leaves = new Map(system.leaves.map((leaf) => [leaf.instance, leaf]));
  const values = new Map([...decided].map(([condition, value]) => [condition, terms.truth(value)]));
  const known = (term: Term): Term | undefined => values.get(term);
  const inDeviations = rewriter(terms, known);
  for (const wire of system.wires) {
    const { signal, definition } = wire;
    const expected = nominal.get(signal.term)!;
    const cause = definition
      ? finder.causeOf(terms.is(inDeviations(definition), !expected))
      : outputCause(scenario, finder, leaves.get(signal.owner)!, signal.term, known);
    const variable = cause === terms.false ? cause : terms.variable(`wrong ${signal.name}`);
    if (cause !== terms.false) deviations.set(variable, { wire, variable, cause });
    values.set(signal.term, terms.is(variable, !expected));
  }
  const faults = new Map(faultsOf(system).map((fault) => [fault.variable, fault]));
  return { deviations, faults, top: finder.causeOf(inDeviations(failure.term)), hints: finder.hints };
}

/** The deviations that lead to the top failure, each after its causes. */
export function relevantDeviations({ deviations, top }: Propagation): Deviation[] {
  const needed = new Set(variablesOf(top));
  const relevant: Deviation[] = [];
  for (const deviation of [...deviations.values()].reverse()) {
    if (!needed.has(deviation.variable)) continue;
    relevant.push(deviation);
    for (const variable of variablesOf(deviation.cause)) needed.add(variable);
  }
  return relevant.reverse();
}

/** Writes causes out down to the faults, each of which becomes what `valueOf` says. */
export function overFaults(
  { terms }: Scenario,
  { deviations, faults }: Propagation,
  valueOf: (fault: Term) => Term,
): Rewrite {
  const values = new Map<Term, Term>();
  const rewrite = rewriter(terms, (term) => (faults.has(term) ? valueOf(term) : values.get(term)));
  for (const { variable, cause } of deviations.values()) values.set(variable, rewrite(cause));
  return rewrite;
}
