import { SolverGaveUp } from '../../analysis/smt/z3';
import type { Position } from '../../model/syntax';
import { isLeaf, placeClause, wiringOf } from './language/system';
import type { Clause, DesignFinding, Signal, Specification, System } from './language/types';
import type { Prover } from './logic/prover';
import type { Term, Terms } from './logic/terms';
import { conjunctsOf, rewriter, variablesOf, type Rewrite } from './logic/walk';
import { spellValue } from './words';

/** Something that should be impossible. */
interface Question {
  readonly when: readonly Term[];
  readonly message: string;
  readonly at: Position;
  readonly shown: readonly Signal[];
  readonly rewrite?: Rewrite;
}

/** Whether `normal` can be met at all is asked output by output, so only of a few outputs. */
const MAX_OUTPUTS_TRIED = 6;

const ROLE_ORDER = ['constant', 'input', 'state', 'output'];

/** The class's own values, then the outputs of its parts. */
function visibleSignals({ root, signals, inputs }: System): Signal[] {
  const own = signals.filter((signal) => signal.owner === root && !inputs.includes(signal));
  const ofParts = signals.filter(({ owner, role }) => owner.parent === root && role === 'output');
  return [
    ...[...inputs, ...own].sort((a, b) => ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role)),
    ...ofParts,
  ];
}

/**
 * Replaces each output that `normal` determines by its value. A sound design then often equals its
 * aggregate's `normal` term for term, where Z3 would have to prove two large votes equal.
 */
function faultFreeValues(terms: Terms, { wires, leaves }: System): Rewrite {
  const values = new Map<Term, Term>();
  const rewrite = rewriter(terms, (term) => values.get(term));
  const demands = new Map<Term, Term>();
  for (const { normal, outputs } of leaves) {
    for (const conjunct of conjunctsOf(terms, normal)) {
      const read = variablesOf(conjunct).filter((variable) => outputs.includes(variable));
      if (read.length === 1) demands.set(read[0]!, conjunct);
    }
  }
  for (const { signal, definition } of wires) {
    const demand = demands.get(signal.term) ?? terms.true;
    const when = (value: Term): Term =>
      rewriter(terms, (term) => (term === signal.term ? value : undefined))(demand);
    const value =
      definition ?? (when(terms.true) === terms.not(when(terms.false)) ? when(terms.true) : undefined);
    if (value) values.set(signal.term, rewrite(value));
  }
  return rewrite;
}

function* modeQuestions(terms: Terms, system: System, normal: Clause): Generator<Question> {
  const { root } = system;
  const { name } = root.type;
  // The modes of an aggregate are judged on its outputs alone, whatever its parts can make of them.
  const shown = visibleSignals(system).filter(({ owner }) => owner === root);
  const modes = root.type.modes.map((mode) => placeClause(root, mode));
  for (const { term, name: mode, at } of modes) {
    yield {
      when: [term, normal.term],
      message: `The failure mode "${mode}" of ${name} overlaps its normal behaviour.`,
      at,
      shown,
    };
  }
  yield {
    when: [normal, ...modes].map(({ term }) => terms.not(term)),
    message: `${name} can behave in a way that is neither normal nor one of its failure modes.`,
    at: normal.at,
    shown,
  };
}

function* leafQuestions(terms: Terms, system: System, normal: Clause): Generator<Question> {
  const { outputs } = system.leaves[0]!;
  if (outputs.length > MAX_OUTPUTS_TRIED) return;
  const everMet = outputs.reduce(
    (term, output) =>
      terms.or(
        [true, false].map((value) =>
          rewriter(terms, (it) => (it === output ? terms.truth(value) : undefined))(term),
        ),
      ),
    normal.term,
  );
  yield {
    when: [terms.not(everMet)],
    message: `For some inputs, no outputs of ${system.root.type.name} are normal. Cases that give it those inputs count only if it has failed.`,
    at: normal.at,
    shown: system.inputs,
  };
}

function* questionsAbout(terms: Terms, system: System): Generator<Question> {
  const { root, leaves } = system;
  const shown = visibleSignals(system);
  const wiring = wiringOf(terms, system);
  for (const obligation of root.type.obligations) {
    const { term, text, at } = placeClause(root, obligation);
    yield { when: [...wiring, terms.not(term)], message: `In ${root.type.name}, ${text}.`, at, shown };
  }
  if (!root.type.normal) return;
  const normal = placeClause(root, root.type.normal);
  yield* modeQuestions(terms, system, normal);
  if (isLeaf(root)) return yield* leafQuestions(terms, system, normal);
  yield {
    when: [...wiring, ...leaves.map((leaf) => leaf.normal), terms.not(normal.term)],
    message: `Design error: ${root.type.name} can break its normal behaviour although all of its parts behave normally.`,
    at: normal.at,
    shown,
    rewrite: faultFreeValues(terms, system),
  };
}

function ask(prover: Prover, assumed: readonly Term[], question: Question): DesignFinding[] {
  const { when, message, at, shown, rewrite = (term) => term } = question;
  try {
    const values = prover.scoped(() => {
      prover.assert([...assumed, ...when].map(rewrite));
      return (
        prover.possible() &&
        prover.example(
          [],
          shown.map(({ term }) => rewrite(term)),
        )
      );
    });
    return values
      ? [{ message, at, example: shown.map(({ name }, i) => ({ name, value: spellValue(values[i]!) })) }]
      : [];
  } catch (error) {
    if (!(error instanceof SolverGaveUp)) throw error;
    return [{ message: `Z3 could not decide whether this is so: ${message}`, at }];
  }
}

/** What Z3 finds wrong with each class, in the order of the text. */
export function checkSpecification(
  prover: Prover,
  { terms, systems, findings }: Specification,
): DesignFinding[] {
  const found = systems.flatMap((system) => {
    const assumed = system.invariants.map(({ term }) => term);
    return [...questionsAbout(terms, system)].flatMap((question) => ask(prover, assumed, question));
  });
  // Arrays repeat an obligation for each element.
  const distinct = new Map(
    [...findings, ...found].map((finding) => [JSON.stringify([finding.at, finding.message]), finding]),
  );
  return [...distinct.values()].sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
}
