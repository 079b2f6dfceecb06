import { InputError } from '../../../model/errors';
import { LIMITS, spellLimit } from '../limits';

export type Sort = 'boolean' | 'integer' | 'real';

/** AND and OR are `atleast`, with k = n and k = 1. `quotient` divides integers, rounding toward zero. */
type Op =
  | 'literal'
  | 'variable'
  | 'not'
  | 'atleast'
  | 'iff'
  | 'ite'
  | 'count'
  | 'sum'
  | 'product'
  | 'ratio'
  | 'quotient'
  | 'toReal'
  | 'atMost';

/** A formula over single values. Equal terms of one `Terms` are the same object. */
export interface Term {
  /** Greater than the id of each argument. */
  readonly id: number;
  readonly op: Op;
  readonly sort: Sort;
  readonly args: readonly Term[];
  /** A variable's name, a literal (`true`, `-3`, `5/2`), or the k of `atleast`. */
  readonly text: string;
  readonly depth: number;
}

const positive = (term: Term): Term => (term.op === 'not' ? term.args[0]! : term);
const byVariable = (a: Term, b: Term): number => positive(a).id - positive(b).id || a.id - b.id;

/** The value of an integer literal, where arithmetic on it is exact. */
export function integerOf({ op, sort, text }: Term): number | undefined {
  return op === 'literal' && sort === 'integer' && Number.isSafeInteger(Number(text))
    ? Number(text)
    : undefined;
}

/**
 * Builds terms in a normal form. This matters beyond size: "fewer than 2 of 200 hold" and "at least 199
 * do not" become one term, which spares Z3 a pigeonhole proof.
 */
export class Terms {
  private readonly known = new Map<string, Term>();
  readonly true = this.make('literal', 'boolean', [], 'true');
  readonly false = this.make('literal', 'boolean', [], 'false');

  private make(op: Op, sort: Sort, args: readonly Term[], text = ''): Term {
    const key = `${op} ${sort} ${args.map(({ id }) => id).join()} ${text}`;
    let term = this.known.get(key);
    if (!term) {
      if (this.known.size >= LIMITS.terms) {
        throw new InputError(`Written out, the design has more than ${spellLimit('terms')} operators.`);
      }
      const depth = args.reduce((deepest, arg) => Math.max(deepest, arg.depth + 1), 0);
      term = { id: this.known.size, op, sort, args, text, depth };
      this.known.set(key, term);
    }
    return term;
  }

  truth(value: boolean): Term {
    return value ? this.true : this.false;
  }

  literal(sort: Sort, text: string): Term {
    return this.make('literal', sort, [], text);
  }

  integer(value: number): Term {
    return this.literal('integer', String(value));
  }

  variable(name: string, sort: Sort = 'boolean'): Term {
    return this.make('variable', sort, [], name);
  }

  not(term: Term): Term {
    if (term.op === 'literal') return this.truth(term === this.false);
    return term.op === 'not' ? term.args[0]! : this.make('not', 'boolean', [term]);
  }

  /** The term, or its negation. */
  is(term: Term, value: boolean): Term {
    return value ? term : this.not(term);
  }

  and(args: readonly Term[]): Term {
    return this.atLeast(args.length, args);
  }

  or(args: readonly Term[]): Term {
    return this.atLeast(1, args);
  }

  implies(condition: Term, consequence: Term): Term {
    return this.or([this.not(condition), consequence]);
  }

  atLeast(least: number, all: readonly Term[]): Term {
    let k = least;
    let args: Term[] = [];
    for (const arg of all.toSorted(byVariable)) {
      const previous = args.at(-1);
      if (arg.op === 'literal') k -= Number(arg === this.true);
      else if (previous && arg.op === 'not' && previous === arg.args[0]) {
        // Exactly one of a term and its negation holds.
        args.pop();
        k--;
      } else args.push(arg);
    }
    if (k <= 0 || k > args.length) return this.truth(k <= 0);
    if (k === 1 || k === args.length) {
      args = [...new Set(args)];
      k = Math.min(k, args.length);
    }
    if (args.length === 1) return args[0]!;
    if (args[0]!.op !== 'not') return this.make('atleast', 'boolean', args, String(k));
    const negated = args.map((arg) => this.not(arg));
    return this.not(this.make('atleast', 'boolean', negated, String(args.length - k + 1)));
  }

  iff(left: Term, right: Term): Term {
    const [a, b] = [positive(left), positive(right)].sort(byVariable) as [Term, Term];
    const same = (left.op === 'not') === (right.op === 'not');
    if (a === b) return this.truth(same);
    if (a.op === 'literal') return this.is(b, (a === this.true) === same);
    return this.is(this.make('iff', 'boolean', [a, b]), same);
  }

  ite(condition: Term, then: Term, otherwise: Term): Term {
    if (condition === this.true || then === otherwise) return then;
    if (condition === this.false) return otherwise;
    if (then.sort === 'boolean') {
      return this.or([this.and([condition, then]), this.and([this.not(condition), otherwise])]);
    }
    if (integerOf(then) === 1 && integerOf(otherwise) === 0) return this.count([condition]);
    const args = this.alike([then, otherwise]);
    return this.make('ite', args[0]!.sort, [condition, ...args]);
  }

  count(args: readonly Term[]): Term {
    if (args.some(({ op }) => op !== 'literal'))
      return this.make('count', 'integer', args.toSorted(byVariable));
    return this.integer(args.filter((arg) => arg === this.true).length);
  }

  sum(all: readonly Term[]): Term {
    const counted = all.flatMap(({ op, args }) => (op === 'count' ? args : []));
    const args = all.filter((arg) => arg.op !== 'count' && integerOf(arg) !== 0);
    if (counted.length > 0 || args.length === 0) args.push(this.count(counted));
    return args.length === 1 ? args[0]! : this.arithmetic('sum', args, (a, b) => a + b);
  }

  product(left: Term, right: Term): Term {
    return this.arithmetic('product', [left, right], (a, b) => a * b);
  }

  negative(term: Term): Term {
    return this.product(this.integer(-1), term);
  }

  divide(left: Term, right: Term): Term {
    const op = left.sort === 'integer' && right.sort === 'integer' ? 'quotient' : 'ratio';
    return this.arithmetic(op, [left, right], (a, b) => (a - (a % b)) / b);
  }

  toReal(term: Term): Term {
    if (term.sort === 'real') return term;
    return term.op === 'literal' ? this.literal('real', term.text) : this.make('toReal', 'real', [term]);
  }

  atMost(left: Term, right: Term): Term {
    const [low, high] = [integerOf(left), integerOf(right)];
    if (left === right) return this.true;
    if (low !== undefined && high !== undefined) return this.truth(low <= high);
    if (low !== undefined && right.op === 'count') return this.atLeast(low, right.args);
    if (high !== undefined && left.op === 'count') return this.not(this.atLeast(high + 1, left.args));
    return this.make('atMost', 'boolean', this.alike([left, right]));
  }

  equal(left: Term, right: Term): Term {
    if (left.sort === 'boolean') return this.iff(left, right);
    return this.and([this.atMost(left, right), this.atMost(right, left)]);
  }

  /** The same operator over other arguments. */
  rebuild(term: Term, args: readonly Term[]): Term {
    const [a, b, c] = args as [Term, Term, Term];
    switch (term.op) {
      case 'literal':
      case 'variable':
        return term;
      case 'not':
      case 'toReal':
        return this[term.op](a);
      case 'atleast':
        return this.atLeast(Number(term.text), args);
      case 'ite':
        return this.ite(a, b, c);
      case 'count':
      case 'sum':
        return this[term.op](args);
      case 'ratio':
      case 'quotient':
        return this.divide(a, b);
      default:
        return this[term.op](a, b);
    }
  }

  /** All as reals, if any is one. */
  alike(args: readonly Term[]): readonly Term[] {
    return args.some(({ sort }) => sort === 'real') ? args.map((arg) => this.toReal(arg)) : args;
  }

  private arithmetic(op: Op, all: readonly Term[], fold: (a: number, b: number) => number): Term {
    const value = all.map(integerOf).reduce((a, b) => {
      const result = a === undefined || b === undefined ? NaN : fold(a, b);
      return Number.isSafeInteger(result) ? result : undefined;
    });
    if (value !== undefined) return this.integer(value);
    const args = this.alike(all);
    return this.make(op, args[0]!.sort, args);
  }
}
