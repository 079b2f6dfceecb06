import {
  foldChain,
  printExpression,
  type Expression,
  type ExpressionOf,
  type Link,
  type Position,
} from '../../../model/syntax';
import { FIRST_SYMBOL } from '../terms';
import { Descent } from './descent';
import type { Binding, ModuleInstance, Meaning, Scalar, Time } from './meaning';
import { describe, type Operations } from './operations';
import type { Symbols } from './symbols';

const WORD_FUNCTIONS = ['word1', 'signed', 'unsigned', 'extend', 'resize', 'sizeof', 'swconst', 'uwconst'];

function offersOtherSymbols(meaning: Meaning, code: number): boolean {
  if (!('type' in meaning) || (meaning.type !== 'symbol' && meaning.type !== 'mixed')) return false;
  return meaning.kind === 'choice' || meaning.term.low !== code || meaning.term.high !== code;
}

/** Gives expressions their meaning in an instance. */
export class SmvExpressions {
  private readonly descent = new Descent<Expression, Meaning>(({ at }) =>
    this.operations.refuse('This expression is defined in terms of itself.', at),
  );
  private readonly codes: Map<string, number>;
  private readonly hasDottedSymbols: boolean;

  constructor(
    private readonly operations: Operations,
    private readonly symbols: Symbols,
  ) {
    this.codes = new Map(symbols.declared.map((symbol, i) => [symbol, FIRST_SYMBOL + i]));
    this.hasDottedSymbols = symbols.declared.some((symbol) => symbol.includes('.'));
  }

  /** Every use of `meaningOf` and `resolve` is inside this. `work` may be started more than once. */
  complete<T>(work: () => T): T {
    return this.descent.complete(work);
  }

  resolve(binding: Binding, time: Time): Meaning {
    const known = binding.known[time];
    if (known === 'pending')
      this.operations.refuse(`"${binding.name}" is defined in terms of itself.`, binding.at);
    if (known) return known;
    binding.known[time] = 'pending';
    try {
      return (binding.known[time] = binding.compute(time));
    } catch (error) {
      binding.known[time] = undefined;
      throw error;
    }
  }

  symbol(name: string): number | undefined {
    return this.codes.get(name);
  }

  meaningOf(expression: Expression, instance: ModuleInstance, time: Time = 'now'): Meaning {
    const flat = instance.flat && (expression.kind === 'field' || expression.kind === 'index');
    const name = flat ? printExpression(expression) : '';
    return this.descent.into(expression, `${time} ${instance.prefix}`, () =>
      instance.members.has(name)
        ? this.named(name, instance, time, expression.at)
        : this.compute(expression, instance, time),
    );
  }

  private compute(expression: Expression, instance: ModuleInstance, time: Time): Meaning {
    const operations: Operations = this.operations;
    const { terms } = operations;
    const { at } = expression;
    const of = (operand: Expression): Meaning => this.meaningOf(operand, instance, time);
    switch (expression.kind) {
      case 'boolean':
        return operations.value('boolean', expression.value ? terms.true : terms.false);
      case 'integer':
        if (expression.value >= FIRST_SYMBOL) operations.refuse('This integer is too large.', at);
        return operations.value('integer', terms.constant(expression.value));
      case 'real':
        return operations.refuse(
          `Real numbers such as ${expression.text} are not supported: scale to integers.`,
          at,
        );
      case 'name':
        return this.named(expression.name, instance, time, at);
      case 'field': {
        const dotted = this.hasDottedSymbols ? printExpression(expression) : '';
        if (this.codes.has(dotted)) return this.dottedSymbol(dotted, instance, at);
        const owner = of(expression.owner);
        const binding = owner.kind === 'instance' ? owner.members.get(expression.name) : undefined;
        if (binding) return this.resolve(binding, time);
        const reason = `"${printExpression(expression.owner)}" is ${describe(owner)}, and has no "${expression.name}".`;
        return operations.refuse(reason, at);
      }
      case 'index': {
        const array = of(expression.array);
        if (array.kind !== 'array')
          operations.refuse(
            `"${printExpression(expression.array)}" is ${describe(array)}, not an array.`,
            at,
          );
        return operations.element(array, operations.integer(of(expression.index), expression.index.at), at);
      }
      case 'call':
        if (expression.name !== 'next' || expression.operands.length !== 1)
          return this.call(expression, expression.operands.map(of));
        if (time === 'next') operations.refuse('"next" cannot stand inside another "next".', at);
        return this.meaningOf(expression.operands[0]!, instance, 'next');
      case 'unary': {
        const operand = of(expression.operand);
        if (expression.operator === '!')
          return operations.not(operations.boolean(operand, expression.operand.at));
        return this.negative(operations.integer(operand, expression.operand.at), at);
      }
      case 'chain':
        return this.chain(expression, of);
      case 'case': {
        const alternatives = expression.branches.map(({ condition, value }) => ({
          condition: operations.boolean(of(condition), condition.at),
          value: of(value),
        }));
        return operations.select(alternatives, at, () => 'No condition of this "case" holds');
      }
      case 'set':
        return operations.union(expression.members.map(of), at);
      case 'array':
        return { kind: 'array', low: 0, elements: expression.members.map(of) };
    }
  }

  private named(name: string, instance: ModuleInstance, time: Time, at: Position): Meaning {
    const { operations } = this;
    const binding = instance.members.get(name);
    const code = this.symbol(name);
    if (binding) {
      const meaning = this.resolve(binding, time);
      // Either reading would pass the type check, so a guess could change the result unseen.
      if (code !== undefined && offersOtherSymbols(meaning, code)) {
        const other = binding.parameter ? 'a parameter' : 'a variable or definition';
        operations.refuse(`"${name}" is ambiguous: it names both ${other} and a symbolic value.`, at);
      }
      return meaning;
    }
    if (code !== undefined) return operations.value('symbol', operations.terms.constant(code));
    if (name === 'self') return instance;
    const module = this.symbols.unused.get(name);
    let hint = '';
    if (module) hint = ` It is a value in the module "${module}", of which there is no instance.`;
    else if (/^(true|false)$/i.test(name)) hint = ` Write ${name.toUpperCase()}.`;
    else if (name.includes('--')) hint = ' A name can contain "-", so put a space before a comment.';
    else if (instance.members.has(name.split('-')[0]!))
      hint = ' A name can contain "-", so put spaces around a minus.';
    return operations.refuse(`"${name}" is not declared.${hint}`, at);
  }

  /** Whether a dotted name leads, or through an array or a flat model could lead, to a part of the instance. */
  private mayNamePart(name: string, instance: ModuleInstance): boolean {
    const path = name.split(/[.[]/);
    let owner: Meaning = instance;
    for (const [i, part] of path.entries()) {
      if (owner.kind !== 'instance') return owner.kind === 'array';
      const member = owner.members.get(part);
      if (!member) return i === 0 ? part === 'self' : owner.flat;
      if (i < path.length - 1) owner = this.resolve(member, 'now');
    }
    return true;
  }

  /** A value such as `valve.open`, which flattened and generated models have. */
  private dottedSymbol(name: string, instance: ModuleInstance, at: Position): Meaning {
    const { operations } = this;
    const root = name.split(/[.[]/)[0]!;
    if (this.mayNamePart(name, instance))
      operations.refuse(
        `"${name}" is ambiguous: it names both a part of "${root}" and a symbolic value.`,
        at,
      );
    return operations.value('symbol', operations.terms.constant(this.symbol(name)!));
  }

  private negative(value: Scalar, at: Position): Scalar {
    const { operations } = this;
    return operations.arithmetic('-', operations.value('integer', operations.terms.constant(0)), value, at);
  }

  private call({ name, at }: ExpressionOf<'call'>, operands: readonly Meaning[]): Scalar {
    const { operations } = this;
    const { terms } = operations;
    const integer = (meaning: Meaning): Scalar =>
      meaning.kind === 'scalar' && meaning.type === 'boolean'
        ? { ...meaning, type: 'integer' }
        : operations.integer(meaning, at);
    const takes = (count: 1 | 2): [Scalar, Scalar] => {
      if (operands.length !== count)
        operations.refuse(`"${name}" takes ${count === 1 ? 'one operand' : 'two operands'}.`, at);
      return [integer(operands[0]!), integer(operands.at(-1)!)];
    };
    const extreme = (which: string, a: Scalar, b: Scalar): Scalar => {
      const firstWins = which === 'min' ? terms.less(a.term, b.term) : terms.less(b.term, a.term);
      return operations.value('integer', terms.if(firstWins, a.term, b.term), [a, b]);
    };
    switch (name) {
      case 'toint':
      case 'floor':
        return takes(1)[0];
      case 'bool': {
        const [value] = takes(1);
        return operations.value('boolean', terms.not(terms.equal(value.term, terms.constant(0))), [value]);
      }
      case 'abs': {
        const [value] = takes(1);
        return extreme('max', value, this.negative(value, at));
      }
      case 'min':
      case 'max':
        return extreme(name, ...takes(2));
      case 'count':
        return operands
          .map((operand) => integer(operations.boolean(operand, at)))
          .reduce((sum, one) => operations.arithmetic('+', sum, one, at));
      case 'init':
        return operations.refuse('"init" can stand only on the left of an assignment.', at);
      case 'next':
        return takes(1)[0];
      default:
        return operations.refuse(
          WORD_FUNCTIONS.includes(name)
            ? `The word function "${name}" is not supported.`
            : `There is no function "${name}".`,
          at,
        );
    }
  }

  private chain(chain: ExpressionOf<'chain'>, of: (operand: Expression) => Meaning): Meaning {
    const { operations } = this;
    const { operator } = chain.links[0]!;
    if (['&', '|', 'union'].includes(operator) && chain.links.every((link) => link.operator === operator)) {
      const operands = [chain.first, ...chain.links.map(({ operand }) => operand)];
      if (operator === 'union') return operations.union(operands.map(of), chain.at);
      const booleans: Scalar[] = [];
      for (const operand of operands) booleans.push(operations.boolean(of(operand), operand.at));
      return operator === '&' ? operations.and(booleans) : operations.or(booleans);
    }
    return foldChain(chain, of, (left, right, link) => this.binary(left, right, link));
  }

  private binary(left: Meaning, right: Meaning, { operator, at }: Link): Meaning {
    const { operations } = this;
    const both = (kind: 'boolean' | 'integer' | 'scalar'): [Scalar, Scalar] => [
      operations[kind](left, at),
      operations[kind](right, at),
    ];
    switch (operator) {
      case '&':
        return operations.and(both('boolean'));
      case '|':
        return operations.or(both('boolean'));
      case '->':
        return operations.or([operations.not(operations.boolean(left, at)), operations.boolean(right, at)]);
      case '<->':
      case 'xnor':
        return operations.equal(...both('boolean'), at);
      case 'xor':
        return operations.not(operations.equal(...both('boolean'), at));
      case '=':
        return this.same(left, right, at);
      case '!=':
        return operations.not(this.same(left, right, at));
      case '<':
        return operations.less(...both('integer'));
      case '>=':
        return operations.not(operations.less(...both('integer')));
      case '>':
      case '<=': {
        const [a, b] = both('integer');
        return operator === '>' ? operations.less(b, a) : operations.not(operations.less(b, a));
      }
      case 'in':
        return operations.subset(operations.choice(left, at), operations.choice(right, at), at);
      case 'union':
        return operations.union([left, right], at);
      case '..': {
        const { terms } = operations;
        const [low, high] = [operations.constant(left, at), operations.constant(right, at)];
        if (low > high) operations.refuse(`The range ${low}..${high} is empty.`, at);
        const options = [{ guard: terms.true, low: terms.constant(low), high: terms.constant(high) }];
        return { kind: 'choice', type: 'integer', options, fails: terms.false };
      }
      default:
        return operations.arithmetic(operator, ...both('integer'), at);
    }
  }

  private same(left: Meaning, right: Meaning, at: Position): Scalar {
    const { operations } = this;
    if (left.kind !== 'array')
      return operations.equal(operations.scalar(left, at), operations.scalar(right, at), at);
    const { elements } = operations.sameShape(left, right, at);
    return operations.and(left.elements.map((element, i) => this.same(element, elements[i]!, at)));
  }
}
