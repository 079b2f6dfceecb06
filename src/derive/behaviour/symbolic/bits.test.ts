import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findCriticalSets } from '../search';

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  mod: (a, b) => a % b,
};

const operand = fc
  .tuple(fc.integer({ min: -70, max: 70 }), fc.nat(20), fc.nat(20))
  .map(([value, below, above]) => ({ value, range: `${value - below}..${value + above}` }));

it('computes as C does, for operands of any sign and range', () => {
  fc.assert(
    fc.property(operand, fc.constantFrom(...Object.keys(OPERATORS)), operand, (a, operator, b) => {
      fc.pre(b.value !== 0);
      const source = `MODULE main FROZENVAR a : ${a.range}; b : ${b.range}; INIT a = ${a.value} & b = ${b.value}`;
      const hazard = `a ${operator} b = ${OPERATORS[operator]!(a.value, b.value)}`;
      expect(findCriticalSets({ source, hazard }).criticalSets).toEqual([[]]);
    }),
    { numRuns: 300 },
  );
});
