import { counted } from '../../../model/words';
import {
  childrenOf,
  foldChain,
  printExpression,
  type Expression,
  type ExpressionOf,
  type Link,
  type Position,
} from '../../../model/syntax';
import { integerOf, type Sort, type Term, type Terms } from '../logic/terms';
import { elementsOf, isArray, mapNested, shapeOf, spellShape, zip, type Nested } from './arrays';
import { fail } from './ast';
import { SIGNATURES } from './functions';
import { FUNCTIONS } from './keywords';
import { BINARY, expectAlike, expectSort, isZero, realLiteral, RUNS } from './operators';
import { checkIndex, namesOf, refer, type Namespace, type Reference } from './references';
import type { Clause, Obligation } from './types';

type Value = Nested<Term>;

const ONLY_AFTER_IN = 'A set or a range can only follow "in".';

/** The operands that are plain values under the same conditions, unlike a set after "in" or a branch of a case. */
function plainOperands(expression: Expression): readonly Expression[] {
  const { kind } = expression;
  const isPlain =
    kind === 'chain' ? expression.links[0]!.operator !== 'in' : kind === 'unary' || kind === 'call';
  return isPlain ? childrenOf(expression) : [];
}

/** Checks the expressions of one class, and writes them out as terms over single values. */
export class ExpressionCompiler {
  readonly obligations: Obligation[] = [];
  /** When the expression in hand is evaluated at all: the conditions of the cases around it. */
  private guard: Term;
  private readonly values = new Map<Expression, Value>();

  constructor(
    readonly terms: Terms,
    private readonly space: Namespace,
  ) {
    this.guard = terms.true;
  }

  /** An array of Booleans must hold throughout. */
  requirement(expression: Expression, who: string): Clause {
    const term = this.terms.and(elementsOf(this.typed(expression, 'boolean', who)));
    return { term, text: printExpression(expression), at: expression.at };
  }

  /** Here an array is refused, as "any" and "all" are equally likely readings. */
  condition(expression: Expression, who: string): Clause {
    const term = this.typed(expression, 'boolean', who);
    if (isArray(term))
      fail(`${who} needs one Boolean, but this is an array. Use any(…) or all(…).`, expression.at);
    return { term, text: printExpression(expression), at: expression.at };
  }

  refer(expression: Expression): Reference | undefined {
    return refer(this.space, expression, (index) => integerOf(this.index(index)));
  }

  /** Works from the innermost operands outward, as the stack of a browser's worker is too small to recurse. */
  value(root: Expression): Value {
    const order: Expression[] = [];
    const waiting = this.values.has(root) ? [] : [root];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      order.push(next);
      for (const operand of plainOperands(next)) waiting.push(operand);
    }
    for (const expression of order.reverse()) this.values.set(expression, this.evaluate(expression));
    return this.values.get(root)!;
  }

  private evaluate(expression: Expression): Value {
    const { terms } = this;
    switch (expression.kind) {
      case 'boolean':
        return terms.truth(expression.value);
      case 'integer':
        return terms.integer(expression.value);
      case 'real':
        return realLiteral(terms, expression.text, expression.at);
      case 'name':
      case 'field':
      case 'index':
        return this.named(expression);
      case 'call':
        return this.call(expression);
      case 'unary':
        return expression.operator === '!'
          ? mapNested(this.typed(expression.operand, 'boolean', '"!"'), (term) => terms.not(term))
          : mapNested(this.typed(expression.operand, 'number', '"-"'), (term) => terms.negative(term));
      case 'chain':
        return this.chain(expression);
      case 'case':
        return this.case(expression);
      case 'array':
        return this.array(expression.members);
      case 'set':
        return fail(ONLY_AFTER_IN, expression.at);
    }
  }

  private typed(expression: Expression, sort: Sort | 'number', who: string): Value {
    return mapNested(this.value(expression), (term) => expectSort(term, sort, who, expression.at));
  }

  private oblige(term: Term, text: string, at: Position): void {
    const guarded = this.terms.implies(this.guard, term);
    if (guarded !== this.terms.true) this.obligations.push({ term: guarded, text, at });
  }

  private index(expression: Expression): Term {
    const index = this.typed(expression, 'integer', 'An index');
    return isArray(index) ? fail('An index is one integer, but this is an array.', expression.at) : index;
  }

  private named(expression: Expression): Value {
    const reference = this.refer(expression);
    if (!reference) return this.element(expression as ExpressionOf<'index'>);
    const { member } = reference;
    if (member.role === 'part') {
      fail(
        `"${printExpression(expression)}" is a part, not a value. Name one of its outputs.`,
        expression.at,
      );
    }
    return mapNested(namesOf(reference), (name) => this.terms.variable(name, member.sort));
  }

  private element(expression: ExpressionOf<'index'>): Value {
    const { terms } = this;
    const value = this.value(expression.array);
    const index = this.index(expression.index);
    checkIndex(integerOf(index) ?? 1, shapeOf(value)[0], expression);
    const array = value as readonly Value[];
    const chosen = array.map((_, i) => terms.equal(index, terms.integer(i + 1)));
    this.oblige(
      terms.or(chosen),
      'this index can lie outside its array, and then the last element is taken',
      expression.index.at,
    );
    return zip(array, expression.at, (items) =>
      items.reduceRight((rest, item, i) => terms.ite(chosen[i]!, item, rest)),
    );
  }

  private call({ name, operands, at }: ExpressionOf<'call'>): Value {
    const known =
      FUNCTIONS.find((it) => it === name) ??
      fail(`Unknown function "${name}". There are ${FUNCTIONS.join(', ')}.`, at);
    const { sort, operands: wanted, apply } = SIGNATURES[known];
    if (wanted && operands.length !== wanted) fail(`"${name}" takes ${counted(wanted, 'operand')}.`, at);
    const values = operands.map((operand) => this.typed(operand, sort, `"${name}"`));
    return wanted
      ? zip(values, at, (args) => apply(this.terms, args))
      : apply(this.terms, elementsOf<Term>(values));
  }

  private chain(chain: ExpressionOf<'chain'>): Value {
    const { first, links } = chain;
    const { operator, at } = links[0]!;
    if (operator === 'in') {
      return links.reduce<Value>((value, { operand }) => this.membership(value, operand), this.value(first));
    }
    const run = RUNS[operator];
    if (!run || links.some((link) => link.operator !== operator)) {
      return foldChain(
        chain,
        (operand) => this.value(operand),
        (a, b, link) => this.binary(a, b, link),
      );
    }
    const operands = [first, ...links.map(({ operand }) => operand)];
    const values = operands.map((operand) =>
      this.typed(operand, run === 'sum' ? 'number' : 'boolean', `"${operator}"`),
    );
    return zip(values, at, (items) => this.terms[run](items));
  }

  private binary(left: Value, right: Value, { operator, at }: Pick<Link, 'operator' | 'at'>): Value {
    const [sort, apply] = BINARY[operator] ?? fail(ONLY_AFTER_IN, at);
    return zip([left, right], at, (items) => {
      const [a, b] = items as [Term, Term];
      if (sort === 'alike') expectAlike(a, b, `"${operator}"`, at);
      else for (const item of items) expectSort(item, sort, `"${operator}"`, at);
      if (operator === '/' || operator === 'mod') {
        if (isZero(b)) fail('This divides by zero.', at);
        const nonZero = this.terms.not(this.terms.equal(b, this.terms.integer(0)));
        if (b.op !== 'literal')
          this.oblige(nonZero, 'this can divide by zero, and then it can have any value', at);
      }
      return apply(this.terms, a, b);
    });
  }

  private membership(value: Value, set: Expression): Value {
    const { at } = set;
    const anyOf = (sets: readonly Expression[]): Value =>
      zip(
        sets.map((member) => this.membership(value, member)),
        at,
        (items) => this.terms.or(items),
      );
    if (set.kind === 'set') return anyOf(set.members);
    if (set.kind === 'chain' && set.links[0]!.operator === 'union') {
      return anyOf([set.first, ...set.links.map(({ operand }) => operand)]);
    }
    if (set.kind !== 'chain' || set.links[0]!.operator !== '..' || set.links.length > 1) {
      return this.binary(value, this.value(set), { operator: '=', at });
    }
    const above = this.binary(value, this.value(set.first), { operator: '>=', at });
    const below = this.binary(value, this.value(set.links[0]!.operand), { operator: '<=', at });
    return this.binary(above, below, { operator: '&', at });
  }

  private case({ branches, at }: ExpressionOf<'case'>): Value {
    const { terms, guard } = this;
    let untaken = guard;
    const values = branches.flatMap((branch) => {
      this.guard = untaken;
      const condition = this.typed(branch.condition, 'boolean', 'A condition');
      this.guard = terms.and([untaken, terms.or(elementsOf(condition))]);
      untaken = terms.and([untaken, terms.not(terms.and(elementsOf(condition)))]);
      return [condition, this.value(branch.value)];
    });
    this.guard = guard;
    return zip(values, at, (items) => {
      const conditions = items.filter((_, i) => i % 2 === 0);
      const results = items.filter((_, i) => i % 2 === 1);
      for (const result of results) expectAlike(results[0]!, result, 'A choice', at);
      this.oblige(
        terms.or(conditions),
        'no condition of this case may hold, and then its last value is taken',
        at,
      );
      return terms.alike(results).reduceRight((rest, result, i) => terms.ite(conditions[i]!, result, rest));
    });
  }

  private array(members: readonly Expression[]): Value {
    const values = members.map((member) => this.value(member));
    const shape = spellShape(shapeOf(values[0]!));
    const [first] = elementsOf(values[0]!);
    values.forEach((value, i) => {
      if (spellShape(shapeOf(value)) !== shape)
        fail('The elements of an array must be of one size.', members[i]!.at);
      expectAlike(first!, elementsOf(value)[0]!, 'An array', members[i]!.at);
    });
    const isReal = elementsOf<Term>(values).some(({ sort }) => sort === 'real');
    return isReal ? mapNested<Term, Term>(values, (term) => this.terms.toReal(term)) : values;
  }
}
