import { SolverGaveUp, type Z3 } from '../../analysis/smt/z3';
import { InputError } from '../../model/errors';
import type { TreeEvent } from '../../model/types';
import { checkSpecification } from './checks';
import { TooIntricate } from './derivation/causes';
import { CriticalSetDefinition, TooManySets } from './derivation/meaning';
import { objectionTo } from './derivation/proof';
import { propagate, type Propagation } from './derivation/propagation';
import { hiddenFailures, openScenario, type Scenario } from './derivation/scenario';
import { structuredTree, treeOfSets } from './derivation/tree';
import { readDesign } from './language/read';
import type { DesignAnalysis, DesignFinding } from './language/types';
import { withProver, type Prover } from './logic/prover';
import type { Terms } from './logic/terms';
import { impactOf, type Impact } from './views/impact';

/** A fault tree that Z3 has proved equal to the meaning of its analysis. */
export interface DerivedTree {
  readonly analysis: string;
  /** The goal comes first, and is named after the analysis. */
  readonly events: readonly TreeEvent[];
  /** Why the tree is a gate for each critical set, where it is. */
  readonly fallback?: string;
  readonly impact: Impact;
  readonly findings: readonly DesignFinding[];
}

/** An analysis that has no tree. `undecided` marks that the work was given up, as opposed to a mistake in the design. */
interface FailedAnalysis {
  readonly analysis: string;
  readonly error: DesignFinding;
  readonly undecided: boolean;
}

export type AnalysisOutcome = DerivedTree | FailedAnalysis;

export interface Study {
  /** What the checks of the specification found. */
  readonly findings: readonly DesignFinding[];
  readonly outcomes: readonly AnalysisOutcome[];
}

const INTRICATE = 'A part or a wire depends on its inputs in too many ways to be drawn gate by gate.';

function tryToPropagate(scenario: Scenario, prover: Prover): Propagation | undefined {
  try {
    return propagate(scenario, prover);
  } catch (error) {
    if (error instanceof TooIntricate) return undefined;
    throw error;
  }
}

/** A tree that always or never fails is correct, but seldom what its author meant. */
function extremes({ analysis }: Scenario, meaning: CriticalSetDefinition): string[] {
  const { name, failure } = analysis;
  if (meaning.allows(failure.term, new Set()))
    return [`The failure of ${name} can occur with no fault at all.`];
  if (meaning.allows(failure.term)) return [];
  return [
    `No set of faults can cause the failure of ${name}. Check that its "given" is a demand that this mode can meet.`,
  ];
}

/** `prover` gathers the assertions of the analysis, while `spare` is left without any. */
function deriveTree(terms: Terms, analysis: DesignAnalysis, prover: Prover, spare: Prover): DerivedTree {
  const scenario = openScenario(terms, prover, analysis);
  const propagation = tryToPropagate(scenario, prover);
  const meaning = new CriticalSetDefinition(scenario, prover);
  const fallback = propagation ? objectionTo(scenario, propagation, meaning, spare) : INTRICATE;
  const events = fallback
    ? treeOfSets(analysis, meaning.minimalCriticalSets(), fallback)
    : structuredTree(scenario, propagation!);
  const messages = extremes(scenario, meaning);
  if (fallback) messages.push(`The tree of ${analysis.name} has one gate for each critical set. ${fallback}`);
  const findings = [
    ...hiddenFailures(scenario, spare),
    ...messages.map((message) => ({ message, at: analysis.at })),
  ];
  return {
    analysis: analysis.name,
    events,
    fallback,
    impact: impactOf(analysis.system, propagation),
    findings,
  };
}

function outcomeOf(analysis: DesignAnalysis, derive: () => DerivedTree): AnalysisOutcome {
  const { name, at } = analysis;
  try {
    return derive();
  } catch (error) {
    if (error instanceof InputError)
      return {
        analysis: name,
        error: { message: error.reason, at: { ...at, ...error.place } },
        undecided: error instanceof TooManySets,
      };
    if (!(error instanceof SolverGaveUp)) throw error;
    const message = `${name} has no tree. ${error.message} Products and quotients of variables are the usual cause.`;
    return { analysis: name, error: { message, at }, undecided: true };
  }
}

interface StudyOptions {
  /** The one analysis to derive. Without it, all are. */
  readonly analysis?: string;
  /** Hears of the study so far: after the checks, and after each analysis. */
  readonly onProgress?: (study: Study) => void;
}

/** Checks a design and derives its trees. A design that cannot be read is thrown as an `InputError`. */
export function studyDesign(
  z3: Z3,
  source: string,
  { analysis: only, onProgress }: StudyOptions = {},
): Study {
  const specification = readDesign(source);
  const { terms, analyses } = specification;
  const chosen = analyses.filter(({ name }) => only === undefined || name === only);
  if (only !== undefined && chosen.length === 0) {
    throw new InputError(
      `There is no analysis "${only}". The design has: ${analyses.map(({ name }) => name).join(', ') || 'none'}.`,
    );
  }
  return withProver(z3, (spare) => {
    let study: Study = { findings: checkSpecification(spare, specification), outcomes: [] };
    onProgress?.(study);
    for (const analysis of chosen) {
      const outcome = outcomeOf(analysis, () =>
        withProver(z3, (prover) => deriveTree(terms, analysis, prover, spare)),
      );
      study = { ...study, outcomes: [...study.outcomes, outcome] };
      onProgress?.(study);
    }
    return study;
  });
}
