/**
 * Every value is a number: FALSE and TRUE are 0 and 1, and the model's n-th symbol is `FIRST_SYMBOL + n`.
 * Integers stay below it in size.
 */
export const FIRST_SYMBOL = 2 ** 52;

export type Arithmetic = '+' | '-' | '*' | '/' | 'mod';

/** `now` and `next` read a variable. `failure` is TRUE, and marks why an expression has no value. */
type Leaf = 'constant' | 'now' | 'next' | 'failure';

export interface MachineTerm {
  /** Greater than the id of each operand. */
  readonly id: number;
  readonly operator: Leaf | 'not' | 'and' | 'or' | 'if' | '=' | '<' | Arithmetic;
  readonly operands: readonly MachineTerm[];
  /** A constant's value, or the index of a variable or failure. */
  readonly value: number;
  /** Bounds on what the term can be. */
  readonly low: number;
  readonly high: number;
  readonly readsNext: boolean;
}

function boundsOf(operator: Arithmetic, a: MachineTerm, b: MachineTerm): number[] {
  switch (operator) {
    case '+':
      return [a.low + b.low, a.high + b.high];
    case '-':
      return [a.low - b.high, a.high - b.low];
    case '*':
      return [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
    case '/': {
      const divisors = [b.low, b.high, -1, 1].filter((d) => d !== 0 && d >= b.low && d <= b.high);
      return divisors.flatMap((d) => [(a.low - (a.low % d)) / d, (a.high - (a.high % d)) / d]);
    }
    case 'mod': {
      if (a.low === a.high && b.low === b.high) return [a.low % b.low];
      const largest = Math.max(-b.low, b.high) - 1;
      return [Math.min(0, Math.max(a.low, -largest)), Math.max(0, Math.min(a.high, largest))];
    }
  }
}

/** Makes each distinct term once, and folds what its operands' bounds decide. */
export class MachineTerms {
  private readonly known = new Map<string, MachineTerm>();
  readonly false = this.constant(0);
  readonly true = this.constant(1);

  private make(
    operator: MachineTerm['operator'],
    operands: readonly MachineTerm[],
    low = 0,
    high = 1,
    value = 0,
  ): MachineTerm {
    if (low === high && operator !== 'constant') return this.constant(low);
    const key = `${operator} ${value} ${operands.map(({ id }) => id).join()}`;
    let term = this.known.get(key);
    if (!term) {
      const readsNext = operator === 'next' || operands.some((operand) => operand.readsNext);
      term = { id: this.known.size, operator, operands, value, low, high, readsNext };
      this.known.set(key, term);
    }
    return term;
  }

  constant(signed: number): MachineTerm {
    const value = signed === 0 ? 0 : signed; // Never -0.
    return this.make('constant', [], value, value, value);
  }

  variable(time: 'now' | 'next', index: number, low: number, high: number): MachineTerm {
    return this.make(time, [], low, high, index);
  }

  failure(index: number): MachineTerm {
    return this.make('failure', [], 0, 1, index);
  }

  not(term: MachineTerm): MachineTerm {
    if (term.operator === 'constant') return this.constant(1 - term.value);
    return term.operator === 'not' ? term.operands[0]! : this.make('not', [term]);
  }

  private junction(operator: 'and' | 'or', terms: readonly MachineTerm[], neutral: MachineTerm): MachineTerm {
    const operands = [...new Set(terms)].filter((term) => term !== neutral);
    if (operands.includes(this.not(neutral))) return this.not(neutral);
    return operands.length > 1 ? this.make(operator, operands) : (operands[0] ?? neutral);
  }

  and(terms: readonly MachineTerm[]): MachineTerm {
    return this.junction('and', terms, this.true);
  }

  or(terms: readonly MachineTerm[]): MachineTerm {
    return this.junction('or', terms, this.false);
  }

  if(condition: MachineTerm, yes: MachineTerm, no: MachineTerm): MachineTerm {
    if (condition === this.true || yes === no) return yes;
    if (condition === this.false) return no;
    return this.make('if', [condition, yes, no], Math.min(yes.low, no.low), Math.max(yes.high, no.high));
  }

  equal(a: MachineTerm, b: MachineTerm): MachineTerm {
    if (a === b) return this.true;
    return a.high < b.low || b.high < a.low ? this.false : this.make('=', [a, b]);
  }

  less(a: MachineTerm, b: MachineTerm): MachineTerm {
    if (a.high < b.low) return this.true;
    return a.low >= b.high ? this.false : this.make('<', [a, b]);
  }

  between(term: MachineTerm, low: MachineTerm, high: MachineTerm): MachineTerm {
    if (low === high) return this.equal(term, low);
    return this.and([this.not(this.less(term, low)), this.not(this.less(high, term))]);
  }

  /** Division and `mod` are C's, as in NuSMV: they round toward zero. A divisor must never be 0. */
  arithmetic(operator: Arithmetic, a: MachineTerm, b: MachineTerm): MachineTerm {
    const bounds = boundsOf(operator, a, b);
    return this.make(operator, [a, b], Math.min(...bounds), Math.max(...bounds));
  }
}

/** The roots and all that they reach through `operandsOf`, operands first. */
export function termsUnder(
  roots: Iterable<MachineTerm>,
  operandsOf = (term: MachineTerm): readonly MachineTerm[] => term.operands,
): MachineTerm[] {
  const found = new Set(roots);
  for (const term of found) for (const operand of operandsOf(term)) found.add(operand);
  return [...found].sort((a, b) => a.id - b.id);
}

/** The indices of the variables that the terms read, at one time or at either. */
export function variablesIn(roots: Iterable<MachineTerm>, time?: 'now' | 'next'): number[] {
  const read = termsUnder(roots).filter(({ operator }) =>
    time ? operator === time : operator === 'now' || operator === 'next',
  );
  return [...new Set(read.map(({ value }) => value))];
}
