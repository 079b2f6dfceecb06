import { spellList } from '../../../model/words';
import { fail } from '../language/ast';
import { wiringOf } from '../language/system';
import type { DesignAnalysis, DesignFinding, Leaf } from '../language/types';
import type { Prover } from '../logic/prover';
import type { Term, Terms } from '../logic/terms';
import { subterms, variablesOf } from '../logic/walk';

/** An analysis whose `given` has been found to hold, and to fix every wire. */
export interface Scenario {
  readonly terms: Terms;
  readonly analysis: DesignAnalysis;
  /** What holds however the parts behave: the wiring, the invariants and `given`. */
  readonly background: readonly Term[];
  /** The fault-free value of each wire's variable. */
  readonly nominal: ReadonlyMap<Term, boolean>;
  /** The conditions on the environment that `given` decides, such as `reading[1] >= setpoint`. */
  readonly decided: ReadonlyMap<Term, boolean>;
}

/** A part behaves normally, or in one of its modes that is in the set of faults. */
export function behaviourOf(terms: Terms, { normal, faults }: Leaf): Term {
  return terms.or([normal, ...faults.map(({ variable, mode }) => terms.and([variable, mode.term]))]);
}

/** Those of the conditions that have one value in every case, with that value. The prover's assertions must be able to hold. */
function fixedValues(terms: Terms, prover: Prover, conditions: readonly Term[]): Map<Term, boolean> {
  const first = prover.trueIn([], conditions)!;
  let fixed = conditions;
  for (;;) {
    const differs = terms.or(fixed.map((term) => terms.is(term, !first.has(term))));
    const other = prover.scoped(() => prover.trueIn([differs], fixed));
    if (!other) return new Map(fixed.map((term) => [term, first.has(term)]));
    fixed = fixed.filter((term) => other.has(term) === first.has(term));
  }
}

function checkGivenCanHold(prover: Prover, { name, given, system }: DesignAnalysis): void {
  const normals = system.leaves.map(({ instance, normal }) => ({
    term: normal,
    at: instance.type.normal!.at,
    what: `the normal behaviour of ${instance.path || instance.type.name}`,
  }));
  const invariants = system.invariants.map(({ term, text, at }) => ({
    term,
    at,
    what: `the invariant "${text}"`,
  }));
  const others = [...invariants, ...normals];
  const conflict = prover.conflictIn([given.term, ...others.map(({ term }) => term)]);
  if (!conflict) return;
  if (!prover.possible([given.term])) fail(`The "given" of ${name} can never hold: ${given.text}.`, given.at);
  const blamed = others
    .filter(({ term }) => conflict.includes(term))
    .map(({ what, at }) => `${what} (line ${at.line})`);
  fail(`The "given" of ${name} cannot hold together with ${spellList([...new Set(blamed)], 4)}.`, given.at);
}

function refuseOpenWires(
  terms: Terms,
  prover: Prover,
  { name, given, system }: DesignAnalysis,
  fixed: ReadonlyMap<Term, boolean>,
): void {
  const open = system.wires.filter(({ signal }) => !fixed.has(signal.term));
  if (open.length === 0) return;
  const { signal, definition = system.leaves.find(({ instance }) => instance === signal.owner)!.normal } =
    open[0]!;
  const read = new Set(variablesOf(definition));
  const inputs = system.inputs.filter(({ term }) => read.has(term));
  const decided = fixedValues(
    terms,
    prover,
    inputs.flatMap(({ term }) => (term.sort === 'boolean' ? term : [])),
  );
  const loose = inputs.filter(({ term }) => !decided.has(term)).map((input) => input.name);
  const cause =
    loose.length > 0
      ? `Say more about ${spellList(loose, 4)}.`
      : `The "normal" of ${signal.owner.type.name} leaves it open.`;
  const more =
    open.length > 1
      ? ` Also open: ${spellList(
          open.slice(1).map((wire) => wire.signal.name),
          4,
        )}.`
      : '';
  fail(
    `The "given" of ${name} does not fix the wire "${signal.name}": with no fault, it can be TRUE or FALSE. ${cause}${more}`,
    given.at,
  );
}

/** The Boolean inputs and the comparisons that no part can influence. */
function environmentConditions({ system, failure }: DesignAnalysis): Term[] {
  const wires = new Set(system.wires.map(({ signal }) => signal.term));
  const roots = [
    failure.term,
    ...system.wires.flatMap(({ definition }) => definition ?? []),
    ...system.leaves.flatMap(({ normal, faults }) => [normal, ...faults.map(({ mode }) => mode.term)]),
  ];
  const influenced = new Set<Term>();
  return subterms(roots).filter((term) => {
    if (wires.has(term) || term.args.some((arg) => influenced.has(arg))) influenced.add(term);
    return (
      !influenced.has(term) && term.sort === 'boolean' && (term.op === 'variable' || term.op === 'atMost')
    );
  });
}

/** Leaves the scenario's background asserted. */
export function openScenario(terms: Terms, prover: Prover, analysis: DesignAnalysis): Scenario {
  const { system, given } = analysis;
  const wiring = wiringOf(terms, system);
  const assumed = [given.term, ...system.invariants.map(({ term }) => term)];
  prover.assert(wiring);
  prover.scoped(() => checkGivenCanHold(prover, analysis));
  prover.assert(assumed);
  const nominal = prover.scoped(() => {
    prover.assert(system.leaves.map(({ normal }) => normal));
    const fixed = fixedValues(
      terms,
      prover,
      system.wires.map(({ signal }) => signal.term),
    );
    refuseOpenWires(terms, prover, analysis, fixed);
    return fixed;
  });
  const decided = prover.scoped(() => fixedValues(terms, prover, environmentConditions(analysis)));
  return { terms, analysis, background: [...wiring, ...assumed], nominal, decided };
}

/** An assumption about what faults can change hides every failure that breaks it, which its author may not intend. */
export function hiddenFailures({ terms, analysis }: Scenario, prover: Prover): DesignFinding[] {
  const { system, given, name } = analysis;
  const driven = new Set<Term>();
  const isDriven = (term: Term): boolean => variablesOf(term).some((variable) => driven.has(variable));
  for (const { signal, definition } of system.wires)
    if (!definition || isDriven(definition)) driven.add(signal.term);
  const assumptions = [given, ...system.invariants];
  const suspects = assumptions.filter(({ term }) => isDriven(term));
  if (suspects.length === 0) return [];
  return prover.scoped(() => {
    const kept = assumptions.filter((clause) => !suspects.includes(clause)).map(({ term }) => term);
    prover.assert([
      ...wiringOf(terms, system),
      ...kept,
      ...system.leaves.map((leaf) => behaviourOf(terms, leaf)),
    ]);
    const broken = suspects.filter(({ term }) => prover.possible([terms.not(term)]));
    return [...new Map(broken.map((clause) => [clause.at, clause])).values()].map(({ text, at }) => ({
      message: `In ${name}, the outputs of parts can break "${text}". As it is assumed to hold, the tree leaves those cases out.`,
      at,
    }));
  });
}
