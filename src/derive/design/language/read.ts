import { LIMITS, spellLimit } from '../limits';
import { Terms } from '../logic/terms';
import { declare, fail, hintFor, type AnalysisSyntax } from './ast';
import { classNamed, compileClasses } from './classes';
import { ExpressionCompiler } from './expressions';
import { parseDesign } from './parse';
import { buildSystem, faultsOf, placeClause } from './system';
import type { DesignAnalysis, DesignFinding, Specification, System } from './types';

function compileAnalysis(
  terms: Terms,
  system: System,
  { name, at, mode, given }: AnalysisSyntax,
): DesignAnalysis {
  const { root } = system;
  const failure = root.type.modes.find((candidate) => candidate.name === mode.name);
  if (!failure) {
    const hint = hintFor(
      mode.name,
      root.type.modes.map((known) => known.name),
    );
    fail(`${root.type.name} has no failure mode "${mode.name}".${hint}`, mode.at);
  }
  if (faultsOf(system).some((fault) => fault.name === name))
    fail(`"${name}" is already the name of a fault.`, at);
  const demand = new ExpressionCompiler(terms, root.type).requirement(given, '"given"');
  return { name, at, system, failure: placeClause(root, failure), given: placeClause(root, demand) };
}

/** Reads and checks a design, without the solver. Its first mistake is thrown as an `InputError` with a place. */
export function readDesign(source: string): Specification {
  if (source.length > LIMITS.source)
    fail(`A design has at most ${spellLimit('source')} characters.`, { line: 1, column: 1 });
  const syntax = parseDesign(source);
  const terms = new Terms();
  const findings: DesignFinding[] = [];
  const systems = new Map<string, System>();
  for (const [name, type] of compileClasses(terms, syntax.classes, findings))
    systems.set(name, buildSystem(terms, type));
  const analyses = [...declare(syntax.analyses, 'an analysis').values()].map((analysis) =>
    compileAnalysis(terms, classNamed(systems, analysis.type), analysis),
  );
  return { terms, systems: [...systems.values()], analyses, findings };
}
