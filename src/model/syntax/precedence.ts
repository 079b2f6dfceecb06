import type { Operator } from './ast';

/** From the loosest to the tightest, as in the NuSMV 2.6 manual. `?:` comes between `<->` and `|`. */
const LEVELS: readonly (readonly Operator[])[] = [
  ['->'],
  ['<->'],
  [],
  ['|', 'xor', 'xnor'],
  ['&'],
  ['=', '!=', '<', '>', '<=', '>='],
  ['in'],
  ['union'],
  ['..'],
  ['+', '-'],
  ['*', '/', 'mod'],
];

export const CONDITIONAL_LEVEL = 2;
export const RANGE_LEVEL = 8;
export const UNARY_LEVEL = LEVELS.length;

export const OPERATOR_LEVELS: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);
