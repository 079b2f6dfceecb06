import { describeCycle } from '../../../model/soundness';
import { childrenOf, type Expression, type Position } from '../../../model/syntax';
import { LIMITS, spellLimit } from '../limits';
import type { Term, Terms } from '../logic/terms';
import { elementNames, elementsOf, shapeOf, sizeOf } from './arrays';
import { declare, fail, hintFor, type ClassSyntax, type Name } from './ast';
import { ExpressionCompiler } from './expressions';
import { inOrderOfNeed } from './order';
import { compileStructure } from './structure';
import type { Clause, DesignFinding, Interactor, Member, Part } from './types';

export function classNamed<T>(classes: ReadonlyMap<string, T>, { name, at }: Name): T {
  const hint = (): string => hintFor(name, classes.keys()).replace('It has', 'The design has');
  return classes.get(name) ?? fail(`Unknown class "${name}".${hint()}`, at);
}

function namesIn(expression: Expression): string[] {
  const all = [expression];
  for (const part of all) for (const child of childrenOf(part)) all.push(child);
  return all.flatMap((part) => (part.kind === 'name' ? part.name : []));
}

type Definitions = Map<string, { term: Term; at: Position }>;

/** A state has the type of its expression, so each is compiled after those that it reads. */
function compileStates(
  compiler: ExpressionCompiler,
  syntax: ClassSyntax,
  members: Map<string, Member>,
): Definitions {
  const states = new Map(syntax.states.map((state) => [state.name, state]));
  const order = inOrderOfNeed(
    states.keys(),
    (name) => namesIn(states.get(name)!.expression).filter((read) => states.has(read)),
    (loop) => fail(`These states are defined in a loop: ${describeCycle(loop)}.`, states.get(loop[0]!)!.at),
  );
  const definitions: Definitions = new Map();
  for (const { name, at, expression } of order.map((name) => states.get(name)!)) {
    const value = compiler.value(expression);
    const [shape, elements] = [shapeOf(value), elementsOf(value)];
    members.set(name, { name, at, role: 'state', sort: elements[0]!.sort, shape });
    elementsOf(elementNames(name, shape)).forEach((element, i) =>
      definitions.set(element, { term: elements[i]!, at }),
    );
    if (definitions.size > LIMITS.values)
      fail(`${syntax.name} has more than ${spellLimit('values')} values.`, at);
  }
  return definitions;
}

function compileNormal(compiler: ExpressionCompiler, { normals }: ClassSyntax): Clause | undefined {
  const clauses = normals.map((normal) => compiler.requirement(normal, '"normal"'));
  if (clauses.length <= 1) return clauses[0];
  const term = compiler.terms.and(clauses.map((clause) => clause.term));
  return { term, text: clauses.map(({ text }) => `(${text})`).join(' & '), at: clauses[0]!.at };
}

function compileClass(
  terms: Terms,
  syntax: ClassSyntax,
  parts: readonly Part[],
  findings: DesignFinding[],
): Interactor {
  const { name, at } = syntax;
  declare([...syntax.parts, ...syntax.ports, ...syntax.states], `declared in ${name}`);
  declare(syntax.modes, `a failure mode of ${name}`);
  const members = new Map(
    [...syntax.ports, ...parts].map((member): [string, Member] => [member.name, member]),
  );
  const compiler = new ExpressionCompiler(terms, { name, members });
  const definitions = compileStates(compiler, syntax, members);
  if (parts.length > 0) compileStructure(compiler, syntax, members.values(), definitions, findings);
  else if (syntax.structure[0]) {
    fail(
      `${name} has no parts, so it has no structure. Say what its outputs do in "normal".`,
      syntax.structure[0].target.at,
    );
  } else if (syntax.normals.length === 0) fail(`${name} has no parts, so it needs a "normal" clause.`, at);
  return {
    name,
    at,
    members,
    parts,
    definitions,
    invariants: syntax.invariants.map((invariant) => compiler.requirement(invariant, 'An invariant')),
    normal: compileNormal(compiler, syntax),
    modes: syntax.modes.map((mode) => ({
      ...compiler.condition(mode.expression, 'A failure mode'),
      name: mode.name,
      at: mode.at,
    })),
    obligations: compiler.obligations,
  };
}

interface Size {
  readonly instances: number;
  readonly values: number;
  readonly nesting: number;
}

/** Worked out by multiplication, so that a huge design is refused before any of it is written out. */
function measure({ name, at }: Name, members: Iterable<Member>, sizes: ReadonlyMap<Interactor, Size>): Size {
  const size = { instances: 0, values: 0, nesting: 0 };
  for (const member of members) {
    const part = member.role === 'part' ? sizes.get(member.type)! : undefined;
    size.values += sizeOf(member.shape) * (part?.values ?? 1);
    if (!part) continue;
    size.instances += sizeOf(member.shape) * (part.instances + 1);
    size.nesting = Math.max(size.nesting, part.nesting + 1);
  }
  const units = { instances: 'instances', values: 'values', nesting: 'levels of parts' };
  for (const limit of ['instances', 'values', 'nesting'] as const) {
    if (size[limit] <= LIMITS[limit]) continue;
    fail(
      `${name} has ${size[limit].toLocaleString('en-US')} ${units[limit]}; the limit is ${spellLimit(limit)}.`,
      at,
    );
  }
  return size;
}

/** By name, parts before their aggregates. */
export function compileClasses(
  terms: Terms,
  classes: readonly ClassSyntax[],
  findings: DesignFinding[],
): Map<string, Interactor> {
  const written = declare(classes, 'a class');
  const order = inOrderOfNeed(
    written.keys(),
    (name) => written.get(name)!.parts.map(({ type }) => classNamed(written, type).name),
    (loop) => {
      const part = written.get(loop[0]!)!.parts.find(({ type }) => type.name === loop[1])!;
      return fail(`${loop[0]} contains itself: ${describeCycle(loop)}.`, part.type.at);
    },
  );
  const compiled = new Map<string, Interactor>();
  const sizes = new Map<Interactor, Size>();
  let allValues = 0;
  for (const syntax of order.map((name) => written.get(name)!)) {
    const parts = syntax.parts.map((part): Part => ({
      ...part,
      role: 'part',
      type: compiled.get(part.type.name)!,
    }));
    measure(syntax, [...syntax.ports, ...parts], sizes);
    const type = compileClass(terms, syntax, parts, findings);
    const size = measure(type, type.members.values(), sizes);
    allValues += size.values + size.instances;
    if (allValues > LIMITS.allValues)
      fail(`Together the classes have more than ${spellLimit('allValues')} values.`, type.at);
    sizes.set(type, size);
    compiled.set(type.name, type);
  }
  return compiled;
}
