// Laws and demands in SMT-LIB. The search and the exported script both come from here.
import Fraction from 'fraction.js';
import {
  conjunctsOf,
  exactly,
  termSum,
  type Formula,
  type Relation,
  type Sum,
  type Value,
} from '../../model/measures/formula';
import type { Control } from '../../model/types';
import { allOf, anyOf, not } from '../smt/encoding';

export function numberTerm({ s, n, d }: Fraction): string {
  const size = d === 1n ? `${n}.0` : `(/ ${n}.0 ${d}.0)`;
  return s < 0n ? `(- ${size})` : size;
}

const SORTS = { real: 'Real', integer: 'Int', boolean: 'Bool', choice: 'Int' } as const;

/** A choice is the place of its value in its list. */
export class ArithmeticEncoding {
  private readonly known: Map<string, { readonly control: Control; readonly symbol: string }>;

  /** By default, users' names do not reach the solver. */
  constructor(
    readonly controls: readonly Control[],
    symbolOf = (_: Control, at: number): string => `x${at}`,
  ) {
    this.known = new Map(
      controls.map((control, at) => [control.name, { control, symbol: symbolOf(control, at) }]),
    );
  }

  symbolOf(name: string): string {
    return this.known.get(name)!.symbol;
  }

  sortOf({ type }: Control): string {
    return SORTS[type];
  }

  /** A number's control, as a real. */
  realOf(name: string): string {
    const { control, symbol } = this.known.get(name)!;
    return control.type === 'integer' ? `(to_real ${symbol})` : symbol;
  }

  rangeOf({ name, type, values = [], min, max }: Control): string {
    if (type === 'boolean') return 'true';
    if (type === 'choice') return anyOf(values.map((value) => this.term({ op: 'is', control: name, value })));
    const bounds = [min, undefined, max].map((bound) => bound !== undefined && numberTerm(exactly(bound)));
    const terms = bounds.with(1, this.realOf(name)).filter(Boolean);
    return terms.length > 1 ? `(<= ${terms.join(' ')})` : 'true';
  }

  /** Commands that declare the controls, each within its range. */
  declarations(): string[] {
    return this.controls.map(
      (it) => `(declare-const ${this.symbolOf(it.name)} ${this.sortOf(it)}) (assert ${this.rangeOf(it)})`,
    );
  }

  /** A control's value, from Z3's answer. */
  valueOf({ type, values }: Control, answer: string): Value {
    if (type === 'boolean') return answer === 'true';
    return type === 'choice' ? values![Number(answer)]! : new Fraction(answer);
  }

  term(formula: Formula): string {
    if (typeof formula === 'boolean') return String(formula);
    switch (formula.op) {
      case 'is': {
        const { control, symbol } = this.known.get(formula.control)!;
        return formula.value === true ? symbol : `(= ${symbol} ${control.values!.indexOf(formula.value)})`;
      }
      case 'not':
        return not(this.term(formula.operand));
      case 'and':
      case 'or':
        return (formula.op === 'and' ? allOf : anyOf)(formula.operands.map((operand) => this.term(operand)));
      case 'same':
        return `(= ${this.term(formula.left)} ${this.term(formula.right)})`;
      default: {
        const { constant, terms } = formula.sum;
        return (
          this.wholeComparison(formula.op, formula.sum) ??
          `(${formula.op} ${this.total({ terms, constant: new Fraction(0) })} ${numberTerm(constant.neg())})`
        );
      }
    }
  }

  /** In whole numbers, if it has no others. Z3 can search without end where they are written as reals. */
  private wholeComparison(op: Relation, { constant, terms }: Sum): string | undefined {
    const whole = (number: Fraction): string => numberTerm(number).replace('.0', '');
    const parts: string[] = [];
    for (const [term, factor] of terms) {
      if (typeof term !== 'string' || this.known.get(term)?.control.type !== 'integer') return undefined;
      if (factor.d !== 1n || constant.d !== 1n) return undefined;
      parts.push(factor.equals(1) ? this.symbolOf(term) : `(* ${whole(factor)} ${this.symbolOf(term)})`);
    }
    return `(${op} ${parts.length > 1 ? `(+ ${parts.join(' ')})` : parts[0]} ${whole(constant.neg())})`;
  }

  /**
   * Commands that add nothing to a formula, but tell Z3 that each `c ? 40 : 0` in its sums lies between its two
   * numbers. It would otherwise try both for every one, to prove that some loads pass a limit.
   */
  hints(formula: Formula, prefix: string): string[] {
    const conditionals = conjunctsOf(formula)
      .flatMap((part) => (typeof part === 'object' && 'sum' in part ? [...part.sum.terms.keys()] : []))
      .filter((term) => typeof term !== 'string')
      .filter(({ yes, no }) => yes.terms.size + no.terms.size === 0);
    return conditionals.map((term, i) => {
      const [low, high] = [term.yes.constant, term.no.constant].sort((a, b) => a.compare(b)).map(numberTerm);
      const [symbol, value] = [`${prefix}_${i}`, this.total(termSum(term))];
      return `(declare-const ${symbol} Real) (assert (= ${symbol} ${value})) (assert (<= ${low} ${symbol} ${high}))`;
    });
  }

  private total({ constant, terms }: Sum): string {
    const parts = [...terms].map(([term, factor]) => {
      const value =
        typeof term === 'string'
          ? this.realOf(term)
          : `(ite ${this.term(term.condition)} ${this.total(term.yes)} ${this.total(term.no)})`;
      return factor.equals(1) ? value : `(* ${numberTerm(factor)} ${value})`;
    });
    if (parts.length === 0 || !constant.equals(0)) parts.push(numberTerm(constant));
    return parts.length > 1 ? `(+ ${parts.join(' ')})` : parts[0]!;
  }
}
