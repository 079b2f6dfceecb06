import { printExpression, type Expression, type Position } from '../../../model/syntax';
import type { Term } from '../logic/terms';
import { elementNames, elementsOf, mapNested, shapeOf, spellShape, zip, type Nested } from './arrays';
import { fail, type ClassSyntax } from './ast';
import type { ExpressionCompiler } from './expressions';
import { spellSort } from './operators';
import { namesOf, type Reference } from './references';
import type { DesignFinding, Member, Variable } from './types';

type Target = Reference & { readonly member: Variable };

function targetOf(compiler: ExpressionCompiler, expression: Expression): Target {
  const target = compiler.refer(expression);
  const role = target?.member.role;
  const drivable =
    target?.level === 0
      ? role === 'output'
      : target?.level === 1 && (role === 'input' || role === 'constant');
  if (!drivable) {
    const text = printExpression(expression);
    fail(
      `"${text}" cannot be driven. A structure drives the inputs and constants of its parts, and its own outputs.`,
      expression.at,
    );
  }
  return target as Target;
}

/** The value for each of the target's single values. */
function fit(
  target: Target,
  value: Nested<Term>,
  text: string,
  at: Position,
  findings: DesignFinding[],
): Nested<Term> {
  const whole = spellShape([...shapeOf(target.names), ...target.shape]);
  const given = spellShape(shapeOf(value));
  if (given !== '' && given !== whole && given === spellShape(target.shape)) {
    if (whole.startsWith(given)) {
      const message = `Each part gets the whole array as "${target.member.name}". To give each part one element instead, wire them one by one.`;
      findings.push({ message, at });
    }
    return mapNested(target.names, () => value);
  }
  if (!whole.startsWith(given)) {
    fail(
      `"${text}" is ${whole ? `an array ${whole}` : 'a single value'}, but it is driven by an array ${given}.`,
      at,
    );
  }
  return value;
}

/** Every single value that the class must drive, with the member to blame if it does not. */
function* wiresToDrive(members: Iterable<Member>): Generator<[string, Member]> {
  for (const member of members) {
    for (const name of elementsOf(elementNames(member.name, member.shape))) {
      if (member.role === 'output') yield [name, member];
      if (member.role !== 'part') continue;
      for (const port of member.type.members.values()) {
        if (port.role !== 'input' && port.role !== 'constant') continue;
        for (const wire of elementsOf(elementNames(`${name}.${port.name}`, port.shape))) yield [wire, member];
      }
    }
  }
}

/** Adds the wires of an aggregate to its definitions, and checks that each is driven exactly once. */
export function compileStructure(
  compiler: ExpressionCompiler,
  syntax: ClassSyntax,
  members: Iterable<Member>,
  definitions: Map<string, { term: Term; at: Position }>,
  findings: DesignFinding[],
): void {
  for (const { target: written, expression } of syntax.structure) {
    const { at } = written;
    const target = targetOf(compiler, written);
    const { sort } = target.member;
    const text = printExpression(written);
    const value = fit(target, compiler.value(expression), text, expression.at, findings);
    zip<string | Term, void>([namesOf(target), value], at, (items) => {
      const [name, term] = items as [string, Term];
      const widens = sort === 'real' && term.sort === 'integer';
      if (term.sort !== sort && !widens) {
        fail(`"${text}" is ${spellSort(sort)}, but it is driven by ${spellSort(term.sort)}.`, expression.at);
      }
      const earlier = definitions.get(name);
      if (earlier) fail(`"${name}" is driven twice: here, and on line ${earlier.at.line}.`, at);
      definitions.set(name, { term: widens ? compiler.terms.toReal(term) : term, at });
    });
  }
  for (const [name, { at }] of wiresToDrive(members)) {
    if (!definitions.has(name))
      fail(`"${name}" is not driven. Add "${name} := …;" to the structure of ${syntax.name}.`, at);
  }
}
