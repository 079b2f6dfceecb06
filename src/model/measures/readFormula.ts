// From the text of a law or a demand to its formula. Whatever is not linear is refused.
import { InputError } from '../errors';
import { foldChain, parseExpression, printExpression, Tokens } from '../syntax';
import type { Expression, ExpressionOf, Link, Operator, Position } from '../syntax';
import type { Control } from '../types';
import { spellList } from '../words';
import { compared, conditional, constantSum, difference, exactly, joined, negated, same } from './formula';
import { ONE, termSum, weightedSum, ZERO, type Formula, type Sum } from './formula';
import { unquoted, written } from './names';

export const MAX_FORMULA_LENGTH = 20_000;
/** A range, `in`, `abs` and the like repeat an operand, so a short text can stand for a huge formula. */
const MAX_PARTS = 20_000;
const MAX_DEPTH = 100;
const MAX_EXPONENT = 300;

const RISING: readonly Operator[] = ['<', '<='];
const FALLING: readonly Operator[] = ['>', '>='];
const ARITHMETIC: readonly Operator[] = ['+', '-', '*', '/', 'mod'];

function fail(reason: string, at: Position): never {
  throw new InputError(reason, at);
}

const isSum = (value: Formula | Sum): value is Sum => typeof value === 'object' && 'terms' in value;

function calculated(left: Sum, right: Sum, { operator, at }: Link): Sum {
  if (operator === '-') return difference(left, right);
  if (operator === '+') return weightedSum([left, right].map((sum) => [sum, ONE]));
  if (operator === 'mod') fail('This is not linear: it takes a remainder.', at);
  if (operator === '/') {
    if (right.terms.size > 0) fail('This is not linear: it divides by a control.', at);
    if (right.constant.equals(ZERO)) fail('This divides by zero.', at);
    return weightedSum([[left, right.constant.inverse()]]);
  }
  if (left.terms.size === 0) return weightedSum([[right, left.constant]]);
  if (right.terms.size > 0) fail('This is not linear: it multiplies a control by a control.', at);
  return weightedSum([[left, right.constant]]);
}

function connected(left: Formula, right: Formula, { operator }: Link): Formula {
  if (operator === '&') return joined('and', [left, right]);
  if (operator === '|') return joined('or', [left, right]);
  if (operator === '->') return joined('or', [negated(left), right]);
  return operator === 'xor' ? negated(same(left, right)) : same(left, right);
}

class FormulaReader {
  private parts = 0;
  private depth = 0;

  constructor(private readonly controls: ReadonlyMap<string, Control>) {}

  truth(expression: Expression): Formula {
    const value = this.value(expression);
    if (!isSum(value)) return value;
    const text = printExpression(expression);
    return fail(`${text} is a number. Compare it with something, as in ${text} <= 1.`, expression.at);
  }

  private number(expression: Expression): Sum {
    const value = this.value(expression);
    if (isSum(value)) return value;
    return fail(`${printExpression(expression)} is true or false, where a number is needed.`, expression.at);
  }

  private count(at: Position, depth = this.depth): void {
    if (++this.parts > MAX_PARTS || depth > MAX_DEPTH) fail('This formula is too large.', at);
  }

  private value(expression: Expression): Formula | Sum {
    this.count(expression.at, ++this.depth);
    const value = this.meaning(expression);
    this.depth--;
    return value;
  }

  private meaning(expression: Expression): Formula | Sum {
    const { at } = expression;
    switch (expression.kind) {
      case 'boolean':
        return expression.value;
      case 'integer':
        return constantSum(exactly(expression.value));
      case 'real':
        if (Math.abs(Number(expression.text.split(/e/i)[1] ?? 0)) > MAX_EXPONENT)
          fail(`An exponent must lie between -${MAX_EXPONENT} and ${MAX_EXPONENT}.`, at);
        return constantSum(exactly(expression.text));
      case 'name':
        return this.control(unquoted(expression.name), at);
      case 'unary':
        return expression.operator === '!'
          ? negated(this.truth(expression.operand))
          : weightedSum([[this.number(expression.operand), ONE.neg()]]);
      case 'chain':
        return this.chain(expression);
      case 'case':
        return this.cases(expression);
      case 'call':
        return this.call(expression);
      default:
        return fail(`${printExpression(expression)} cannot stand here.`, at);
    }
  }

  private control(name: string, at: Position): Formula | Sum {
    const control = this.controls.get(name);
    if (!control) {
      if (/^(true|false)$/i.test(name)) return fail(`Write ${name.toUpperCase()} in capitals.`, at);
      const hint = name.includes('-') ? ' To subtract, put spaces round the minus sign.' : '';
      return fail(`There is no control named "${name}".${hint}`, at);
    }
    if (control.type === 'boolean') return { op: 'is', control: name, value: true };
    if (control.type !== 'choice') return termSum(name);
    const example = `${written(name)} = ${written(control.values?.[0] ?? 'value')}`;
    return fail(`"${name}" is a choice. Compare it with one of its values, as in ${example}.`, at);
  }

  private chain(chain: ExpressionOf<'chain'>): Formula | Sum {
    const { first, links } = chain;
    const { operator, operand, at } = links[0]!;
    const operators = links.map((link) => link.operator);
    const operands = [first, ...links.map((link) => link.operand)];
    if (ARITHMETIC.includes(operator)) return foldChain(chain, (it) => this.number(it), calculated);
    if (operator === '..' || operator === 'union') fail(`"${operator}" cannot stand here.`, at);
    if (operators.every((it) => it === '&') || operators.every((it) => it === '|'))
      return joined(operator === '&' ? 'and' : 'or', this.truths(operands));
    if (![...RISING, ...FALLING, '=', '!=', 'in'].includes(operator)) {
      this.count(at, this.depth + links.length);
      return foldChain(chain, (it) => this.truth(it), connected);
    }
    if (links.length === 1 && operator === 'in') return this.among(first, operand);
    const isRange = [RISING, FALLING].some((way) => operators.every((it) => way.includes(it)));
    if (links.length > 1 && !isRange) fail('Join these comparisons with "&", or bracket them.', links[1]!.at);
    return joined(
      'and',
      links.map((link, i) => this.comparison(operands[i]!, link.operator, link.operand)),
    );
  }

  private truths(expressions: readonly Expression[]): Formula[] {
    return expressions.map((expression) => this.truth(expression));
  }

  private among(item: Expression, set: Expression): Formula {
    if (set.kind === 'chain' && set.links.length === 1 && set.links[0]!.operator === '..') {
      const [low, high] = [set.first, set.links[0]!.operand];
      return joined('and', [this.comparison(low, '<=', item), this.comparison(item, '<=', high)]);
    }
    const members = set.kind === 'set' ? set.members : [set];
    return joined(
      'or',
      members.map((member) => this.comparison(item, '=', member)),
    );
  }

  private comparison(left: Expression, operator: Operator, right: Expression): Formula {
    if (operator === '!=') return negated(this.comparison(left, '=', right));
    if (FALLING.includes(operator)) return this.comparison(right, operator === '>' ? '<' : '<=', left);
    if (operator !== '=')
      return compared(operator === '<' ? '<' : '<=', difference(this.number(left), this.number(right)));
    const chosen = this.chosen(left, right) ?? this.chosen(right, left);
    if (chosen !== undefined) return chosen;
    const value = this.value(left);
    return isSum(value)
      ? compared('=', difference(value, this.number(right)))
      : same(value, this.truth(right));
  }

  private choiceIn(expression: Expression): Control | undefined {
    const control = expression.kind === 'name' ? this.controls.get(unquoted(expression.name)) : undefined;
    return control?.type === 'choice' ? control : undefined;
  }

  /** The equation, if its left side is a choice. */
  private chosen(left: Expression, right: Expression): Formula | undefined {
    const choice = this.choiceIn(left);
    if (!choice) return undefined;
    const { name, values = [] } = choice;
    const is = (control: string, value: string): Formula => ({ op: 'is', control, value });
    const value = unquoted(printExpression(right));
    if (values.includes(value)) return is(name, value);
    const other = this.choiceIn(right);
    const shared = values.filter((it) => other?.values?.includes(it));
    if (!other || shared.length === 0)
      fail(`"${name}" cannot be ${value}. It is ${spellList(values.map(written), 8, 'or')}.`, right.at);
    return joined(
      'or',
      shared.map((it) => joined('and', [is(name, it), is(other.name, it)])),
    );
  }

  private cases({ branches, at }: ExpressionOf<'case'>): Formula | Sum {
    const last = branches.at(-1)!;
    if (this.truth(last.condition) !== true) fail('The last condition of a "case" must be TRUE.', at);
    this.count(at, this.depth + branches.length);
    return branches.slice(0, -1).reduceRight((otherwise, { condition, value }) => {
      if (isSum(otherwise)) return conditional(this.truth(condition), this.number(value), otherwise);
      const yes = joined('and', this.truths([condition, value]));
      return joined('or', [yes, joined('and', [negated(this.truth(condition)), otherwise])]);
    }, this.value(last.value));
  }

  private call({ name, operands: given, at }: ExpressionOf<'call'>): Formula | Sum {
    const operands = given.flatMap((operand) => (operand.kind === 'array' ? operand.members : operand));
    if (name === 'all' || name === 'any') return joined(name === 'all' ? 'and' : 'or', this.truths(operands));
    if (name === 'count') {
      const [yes, no] = [constantSum(ONE), constantSum(ZERO)];
      return weightedSum(this.truths(operands).map((truth) => [conditional(truth, yes, no), ONE]));
    }
    if (name !== 'abs' && name !== 'min' && name !== 'max')
      fail(`There is no function "${name}". There are count, all, any, abs, min and max.`, at);
    if (operands.length !== (name === 'abs' ? 1 : 2))
      fail(`"${name}" takes ${name === 'abs' ? 'one number' : 'two numbers'}.`, at);
    const a = operands[0]!;
    const b: Expression = operands[1] ?? { kind: 'unary', operator: '-', operand: a, at };
    return conditional(this.comparison(a, name === 'min' ? '<=' : '>=', b), this.number(a), this.number(b));
  }
}

/** Throws an `InputError` with the line and the column of the mistake. */
export function readFormula(source: string, controls: ReadonlyMap<string, Control>): Formula {
  if (source.length > MAX_FORMULA_LENGTH)
    throw new InputError(`A formula can have ${MAX_FORMULA_LENGTH} characters.`);
  const tokens = new Tokens(source);
  const slip = tokens.comments.find(({ text }) => /^--\S/.test(text));
  if (slip) fail('"--" begins a comment. Put a space after it, or between the two signs.', slip.at);
  const expression = parseExpression(tokens);
  if (!tokens.atEnd()) tokens.expected('"&", "|" or the end of the formula');
  return new FormulaReader(controls).truth(expression);
}
