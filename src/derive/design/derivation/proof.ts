import { spellList } from '../../../model/words';
import { LIMITS } from '../limits';
import type { Prover } from '../logic/prover';
import type { Term, Terms } from '../logic/terms';
import { rewriter, subterms, variablesOf } from '../logic/walk';
import { refuseTooManySets, type CriticalSetDefinition } from './meaning';
import { overFaults, relevantDeviations, type Propagation } from './propagation';
import { behaviourOf, type Scenario } from './scenario';

/**
 * No critical set escapes the tree if no wire can deviate, and the top failure cannot hold, without its
 * cause. The gates are monotone, so these local facts add up to the whole.
 */
function missesNothing(
  { terms, nominal, analysis }: Scenario,
  { deviations, top, hints }: Propagation,
  meaning: CriticalSetDefinition,
): boolean {
  const isWrong = (wire: Term): Term => terms.is(wire, !nominal.get(wire));
  const inWires = rewriter(terms, (term) =>
    deviations.has(term) ? isWrong(deviations.get(term)!.wire.signal.term) : undefined,
  );
  const causes = new Map([...deviations.values()].map(({ wire, cause }) => [wire.signal.term, cause]));
  const unexplained = (effect: Term, cause = terms.false): Term =>
    terms.and([effect, terms.not(inWires(cause))]);
  const gaps = [...nominal.keys()].map((wire) => unexplained(isWrong(wire), causes.get(wire)));
  const anyGap = terms.or([...gaps, unexplained(analysis.failure.term, top)]);
  return !meaning.allows(terms.and([anyGap, ...hints.map(inWires)]));
}

/** Assertions that hold for the sets that take exactly k inputs of each gate that they need. Every minimal cut set is one. */
function leanCutSets(terms: Terms, tree: Term): Term[] {
  const assertions: Term[] = [];
  const neededBy = new Map<Term, Term[]>([[tree, [terms.true]]]);
  for (const term of subterms([tree]).reverse()) {
    const needed = terms.or(neededBy.get(term)!);
    if (term.op === 'variable') assertions.push(terms.iff(term, needed));
    if (term.op !== 'atleast') continue;
    const k = Number(term.text);
    const taken = term.args.map((_, i) =>
      k === term.args.length ? terms.true : terms.variable(`taken ${term.id} ${i}`),
    );
    // The first assertion follows from the others, but only by counting, at which a SAT solver is slow.
    assertions.push(
      terms.implies(needed, term),
      terms.atLeast(k, taken),
      terms.not(terms.atLeast(k + 1, taken)),
    );
    term.args.forEach((arg, i) => {
      if (!neededBy.has(arg)) neededBy.set(arg, []);
      neededBy.get(arg)!.push(terms.and([needed, taken[i]!]));
    });
  }
  return assertions;
}

/** Values for the inputs under which as many of these faults as possible can show. */
function openEnvironment(scenario: Scenario, prover: Prover, faults: ReadonlySet<Term>): Map<Term, Term> {
  const { terms, nominal, decided, analysis } = scenario;
  const inputs = analysis.system.inputs.map(({ term }) => term);
  let wishes = analysis.system.leaves.flatMap(({ normal, outputs, faults: own }) =>
    own
      .filter(({ variable }) => faults.has(variable))
      .map(({ name, mode }) => {
        const alone = rewriter(terms, (term) => {
          if (outputs.includes(term)) return terms.variable(`${term.text} under ${name}`);
          const value = nominal.get(term) ?? decided.get(term);
          return value === undefined ? undefined : terms.truth(value);
        });
        return alone(terms.and([mode.term, terms.not(normal)]));
      }),
  );
  const isInput = new Set(inputs);
  wishes = wishes.filter((wish) => variablesOf(wish).some((variable) => isInput.has(variable)));
  return prover.scoped(() => {
    prover.assert([...scenario.background, ...analysis.system.leaves.map(({ normal }) => normal)]);
    for (let conflict = prover.conflictIn(wishes); conflict; conflict = prover.conflictIn(wishes)) {
      const dropped = conflict.at(-1);
      wishes = wishes.filter((wish) => wish !== dropped);
    }
    const values = prover.example(wishes, inputs)!;
    // An irrational value cannot be written down. Its input stays free, which only makes the witness harder to meet.
    const written = inputs.flatMap((input, i) =>
      /^(true|false|-?[\d/]+)$/.test(values[i]!)
        ? [[input, terms.literal(input.sort, values[i]!)] as const]
        : [],
    );
    return new Map(written);
  });
}

/** Holds for a set of faults if the top failure comes about when every wire that can deviate does. */
function witness(
  scenario: Scenario,
  propagation: Propagation,
  prover: Prover,
  faults: ReadonlySet<Term>,
): Term {
  const { terms, nominal, background, analysis } = scenario;
  const inTree = (fault: Term): Term => (faults.has(fault) ? fault : terms.false);
  const holds = overFaults(scenario, propagation, inTree);
  const wrong = new Map(
    [...propagation.deviations.values()].map(({ wire, variable }) => [wire.signal.term, holds(variable)]),
  );
  const values = openEnvironment(scenario, prover, faults);
  for (const fault of propagation.faults.keys()) values.set(fault, inTree(fault));
  for (const [condition, value] of scenario.decided) values.set(condition, terms.truth(value));
  const rewrite = rewriter(terms, (term) => values.get(term));
  const relevant = new Set(relevantDeviations(propagation).map(({ wire }) => wire));
  for (const wire of analysis.system.wires) {
    const { signal, definition } = wire;
    const value =
      definition && !relevant.has(wire)
        ? rewrite(definition)
        : terms.is(wrong.get(signal.term) ?? terms.false, !nominal.get(signal.term));
    values.set(signal.term, value);
  }
  const behaviours = analysis.system.leaves.map((leaf) => behaviourOf(terms, leaf));
  const serves = terms.and([...background, ...behaviours, analysis.failure.term].map(rewrite));
  return terms.implies(terms.and(propagation.hints.map(holds)), serves);
}

/**
 * A cut set of the tree that is not critical, if there is one. "Every cut set has some behaviour that
 * fails" alternates quantifiers, so one witness is tried for all sets at once, and only the sets that it
 * does not serve are put to the meaning one by one.
 */
function findHarmlessCutSet(
  scenario: Scenario,
  propagation: Propagation,
  meaning: CriticalSetDefinition,
  prover: Prover,
): Set<Term> | undefined {
  const { terms } = scenario;
  const tree = overFaults(scenario, propagation, (fault) => fault)(propagation.top);
  if (tree === terms.false) return undefined;
  const faults = variablesOf(tree);
  prover.assert([
    terms.not(witness(scenario, propagation, prover, new Set(faults))),
    ...leanCutSets(terms, tree),
  ]);
  for (let round = 0; round <= LIMITS.criticalSets; round++) {
    const set = prover.trueIn([], faults);
    if (!set) return undefined;
    const critical = meaning.criticalWithin(set);
    if (critical) {
      prover.assert([terms.not(terms.and(critical))]);
      continue;
    }
    const isCutSet = (): boolean =>
      rewriter(terms, (term) => (term.op === 'variable' ? terms.truth(set.has(term)) : undefined))(tree) ===
      terms.true;
    for (const fault of Array.from(set)) if (set.delete(fault) && !isCutSet()) set.add(fault);
    return set;
  }
  return refuseTooManySets(scenario);
}

function explain(
  scenario: Scenario,
  propagation: Propagation,
  meaning: CriticalSetDefinition,
  set: ReadonlySet<Term>,
): string {
  const { terms, nominal } = scenario;
  const holds = overFaults(scenario, propagation, (fault) => terms.truth(set.has(fault)));
  const lost = relevantDeviations(propagation).find(
    ({ variable, wire: { signal } }) =>
      holds(variable) === terms.true &&
      !meaning.allows(terms.is(signal.term, !nominal.get(signal.term)), set),
  )?.wire.signal;
  const names = [...set].map((fault) => propagation.faults.get(fault)!.name);
  const faults =
    names.length === 0
      ? 'no fault at all'
      : names.length === 1
        ? `${names[0]} alone`
        : `${spellList(names, 8)} together`;
  const truth = lost
    ? `${lost.name} then stays ${nominal.get(lost.term) ? 'TRUE' : 'FALSE'}`
    : 'it cannot then occur';
  return `Gate by gate, ${faults} would cause the failure, yet ${truth}: deviations cancel or exclude each other.`;
}

/** Proves that the gates equal the meaning, or says why they do not. `prover` holds no assertions. */
export function objectionTo(
  scenario: Scenario,
  propagation: Propagation,
  meaning: CriticalSetDefinition,
  prover: Prover,
): string | undefined {
  if (!missesNothing(scenario, propagation, meaning))
    return 'A tree built gate by gate could not be proved complete.';
  const harmless = prover.scoped(() => findHarmlessCutSet(scenario, propagation, meaning, prover));
  return harmless && explain(scenario, propagation, meaning, harmless);
}
