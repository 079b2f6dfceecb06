import type { Arithmetic } from '../terms';
import type { BddManager } from './manager';
import { FALSE, TRUE, type Bdd } from './nodes';

/** An integer in two's complement, from the least significant bit. The last bit is the sign, and repeats. */
export type Bits = readonly Bdd[];

function bit(bits: Bits, i: number): Bdd {
  return bits[Math.min(i, bits.length - 1)]!;
}

function bitsOf(width: number, at: (i: number) => Bdd): Bdd[] {
  return Array.from({ length: width }, (_, i) => at(i));
}

/** Enough bits for every integer from `low` to `high`. */
export function widthOf(low: number, high: number): number {
  let width = 1;
  while (low < -(2 ** (width - 1)) || high >= 2 ** (width - 1)) width++;
  return width;
}

export function constantBits(value: number): Bits {
  return bitsOf(widthOf(value, value), (i) => (Math.floor(value / 2 ** i) % 2 ? TRUE : FALSE));
}

/** Circuits over diagrams. Results are exact wherever they fit in the width asked for. */
export class BitArithmetic {
  constructor(private readonly diagrams: BddManager) {}

  if(condition: Bdd, yes: Bits, no: Bits): Bits {
    return bitsOf(Math.max(yes.length, no.length), (i) =>
      this.diagrams.if(condition, bit(yes, i), bit(no, i)),
    );
  }

  equal(a: Bits, b: Bits): Bdd {
    const { diagrams } = this;
    let same = TRUE;
    for (let i = 0; i < Math.max(a.length, b.length); i++)
      same = diagrams.without(same, diagrams.xor(bit(a, i), bit(b, i)));
    return same;
  }

  less(a: Bits, b: Bits): Bdd {
    const { diagrams } = this;
    const sign = Math.max(a.length, b.length) - 1;
    let less = FALSE;
    for (let i = 0; i <= sign; i++)
      less = diagrams.if(diagrams.xor(bit(a, i), bit(b, i)), bit(i < sign ? b : a, i), less);
    return less;
  }

  private add(a: Bits, b: Bits, width: number, subtract = false): Bits {
    const { diagrams } = this;
    let carry = subtract ? TRUE : FALSE;
    return bitsOf(width, (i) => {
      const differ = diagrams.xor(bit(a, i), subtract ? diagrams.not(bit(b, i)) : bit(b, i));
      const sum = diagrams.xor(differ, carry);
      if (i + 1 < width) carry = diagrams.if(differ, carry, bit(a, i));
      return sum;
    });
  }

  private multiply(a: Bits, b: Bits, width: number): Bits {
    let product: Bits = [FALSE];
    b.forEach((factor, shift) => {
      if (factor === FALSE) return;
      const partial = bitsOf(width, (i) =>
        i < shift ? FALSE : this.diagrams.and(factor, bit(a, i - shift)),
      );
      product = this.add(product, partial, width, shift === b.length - 1);
    });
    return product;
  }

  private negateIf(condition: Bdd, value: Bits): Bits {
    return condition === FALSE
      ? value
      : this.if(condition, this.add([FALSE], value, value.length + 1, true), value);
  }

  /** Long division of the magnitudes, so the quotient is rounded toward zero. */
  private divide(operator: '/' | 'mod', a: Bits, b: Bits): Bits {
    const [dividend, divisor] = [this.negateIf(a.at(-1)!, a), this.negateIf(b.at(-1)!, b)];
    const quotient = dividend.map(() => FALSE);
    let rest: Bits = [FALSE];
    for (let i = dividend.length - 2; i >= 0; i--) {
      const shifted = [dividend[i]!, ...rest];
      const reduced = this.add(shifted, divisor, divisor.length + 1, true);
      quotient[i] = this.diagrams.not(reduced.at(-1)!);
      rest = [...this.if(quotient[i]!, reduced, shifted).slice(0, divisor.length - 1), FALSE];
    }
    return operator === '/'
      ? this.negateIf(this.diagrams.xor(a.at(-1)!, b.at(-1)!), quotient)
      : this.negateIf(a.at(-1)!, rest);
  }

  arithmetic(operator: Arithmetic, a: Bits, b: Bits, width: number): Bits {
    if (operator === '+' || operator === '-') return this.add(a, b, width, operator === '-');
    if (operator !== '*') return this.divide(operator, a, b).slice(0, width);
    return a.length < b.length ? this.multiply(b, a, width) : this.multiply(a, b, width);
  }
}
