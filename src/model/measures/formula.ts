// Laws and demands as data: Boolean formulas over linear comparisons, in exact fractions.
import Fraction from 'fraction.js';

export type Relation = '<' | '<=' | '=';

/** Nothing in one is constant unless all of it is, as long as it is made by the functions below. */
export type Formula =
  | boolean
  /** A Boolean control is true, or a choice has this value. */
  | { readonly op: 'is'; readonly control: string; readonly value: string | true }
  /** The sum, compared with 0. */
  | { readonly op: Relation; readonly sum: Sum }
  | { readonly op: 'not'; readonly operand: Formula }
  | { readonly op: 'and' | 'or'; readonly operands: readonly Formula[] }
  | { readonly op: 'same'; readonly left: Formula; readonly right: Formula };

export interface Conditional {
  readonly condition: Formula;
  readonly yes: Sum;
  readonly no: Sum;
}

export interface Sum {
  readonly constant: Fraction;
  /** Each control's or conditional's factor. */
  readonly terms: ReadonlyMap<string | Conditional, Fraction>;
}

/** Of a control: a number, a truth value, or one of a choice's values. */
export type Value = Fraction | boolean | string;

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

/** The number that a decimal such as `-0.1` or `2e-3` stands for, to the last digit. */
export function exactly(decimal: string | number): Fraction {
  const [digits = '', exponent = '0'] = String(decimal).split(/e/i);
  return new Fraction(digits).mul(new Fraction(10).pow(Number(exponent)));
}

const NO_TERMS: Sum['terms'] = new Map();

export function constantSum(constant: Fraction): Sum {
  return { constant, terms: NO_TERMS };
}

export function termSum(term: string | Conditional): Sum {
  return { constant: ZERO, terms: new Map([[term, ONE]]) };
}

export function weightedSum(parts: readonly (readonly [Sum, Fraction])[]): Sum {
  let constant = ZERO;
  const terms = new Map<string | Conditional, Fraction>();
  for (const [sum, weight] of parts) {
    constant = constant.add(sum.constant.mul(weight));
    for (const [term, factor] of sum.terms) {
      const total = factor.mul(weight).add(terms.get(term) ?? ZERO);
      if (total.equals(ZERO)) terms.delete(term);
      else terms.set(term, total);
    }
  }
  return { constant, terms };
}

export function difference(left: Sum, right: Sum): Sum {
  return weightedSum([
    [left, ONE],
    [right, ONE.neg()],
  ]);
}

export function conditional(condition: Formula, yes: Sum, no: Sum): Sum {
  if (typeof condition === 'boolean') return condition ? yes : no;
  return termSum({ condition, yes, no });
}

export function compared(op: Relation, sum: Sum): Formula {
  if (sum.terms.size > 0) return { op, sum };
  const sign = sum.constant.compare(ZERO);
  return op === '<' ? sign < 0 : op === '<=' ? sign <= 0 : sign === 0;
}

export function negated(operand: Formula): Formula {
  if (typeof operand === 'boolean') return !operand;
  return operand.op === 'not' ? operand.operand : { op: 'not', operand };
}

export function joined(op: 'and' | 'or', all: readonly Formula[]): Formula {
  const decisive = op === 'or';
  if (all.includes(decisive)) return decisive;
  const operands = all.filter((operand) => typeof operand !== 'boolean');
  return operands.length > 1 ? { op, operands } : (operands[0] ?? !decisive);
}

export function same(left: Formula, right: Formula): Formula {
  if (typeof left === 'boolean') return left ? right : negated(right);
  return typeof right === 'boolean' ? same(right, left) : { op: 'same', left, right };
}

type Values = ReadonlyMap<string, Value>;

function sumGiven({ constant, terms }: Sum, values: Values): Sum {
  const open = new Map<string | Conditional, Fraction>();
  const parts: [Sum, Fraction][] = [];
  for (const [term, factor] of terms) {
    if (typeof term !== 'string') {
      const [yes, no] = [sumGiven(term.yes, values), sumGiven(term.no, values)];
      parts.push([conditional(given(term.condition, values), yes, no), factor]);
    } else if (values.has(term)) constant = constant.add(factor.mul(values.get(term) as Fraction));
    else open.set(term, factor);
  }
  const plain = { constant, terms: open };
  return parts.length === 0 ? plain : weightedSum([[plain, ONE], ...parts]);
}

/** What is left of a formula once these controls have these values: true or false, if they are all that it names. */
export function given(formula: Formula, values: Values): Formula {
  if (typeof formula === 'boolean') return formula;
  switch (formula.op) {
    case 'is':
      return values.has(formula.control) ? values.get(formula.control) === formula.value : formula;
    case 'not':
      return negated(given(formula.operand, values));
    case 'and':
    case 'or':
      return joined(
        formula.op,
        formula.operands.map((operand) => given(operand, values)),
      );
    case 'same':
      return same(given(formula.left, values), given(formula.right, values));
    default:
      return compared(formula.op, sumGiven(formula.sum, values));
  }
}

export function conjunctsOf(formula: Formula): Formula[] {
  return typeof formula === 'object' && formula.op === 'and'
    ? formula.operands.flatMap(conjunctsOf)
    : [formula];
}

function controlsInSum({ terms }: Sum): string[] {
  return [...terms.keys()].flatMap((term) =>
    typeof term === 'string'
      ? term
      : [controlsIn(term.condition), controlsInSum(term.yes), controlsInSum(term.no)].flat(),
  );
}

/** Once for each mention. */
export function controlsIn(formula: Formula): string[] {
  if (typeof formula === 'boolean') return [];
  if (formula.op === 'is') return [formula.control];
  if (formula.op === 'not') return controlsIn(formula.operand);
  if (formula.op === 'same') return [formula.left, formula.right].flatMap(controlsIn);
  return 'operands' in formula ? formula.operands.flatMap(controlsIn) : controlsInSum(formula.sum);
}
