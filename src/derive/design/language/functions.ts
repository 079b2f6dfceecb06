import type { Term, Terms } from '../logic/terms';
import type { FUNCTIONS } from './keywords';

interface Signature {
  readonly sort: 'boolean' | 'number';
  /** With a fixed number of operands, it works element by element. Without, it takes all elements at once. */
  readonly operands?: 1 | 2;
  readonly apply: (terms: Terms, args: readonly Term[]) => Term;
}

function extreme(terms: Terms, args: readonly Term[], wanted: 'min' | 'max'): Term {
  const [a, b] = terms.alike(args) as [Term, Term];
  return wanted === 'min' ? terms.ite(terms.atMost(a, b), a, b) : terms.ite(terms.atMost(a, b), b, a);
}

export const SIGNATURES: Record<(typeof FUNCTIONS)[number], Signature> = {
  count: { sort: 'boolean', apply: (terms, args) => terms.count(args) },
  all: { sort: 'boolean', apply: (terms, args) => terms.and(args) },
  any: { sort: 'boolean', apply: (terms, args) => terms.or(args) },
  toint: { sort: 'boolean', operands: 1, apply: (terms, args) => terms.count(args) },
  abs: {
    sort: 'number',
    operands: 1,
    apply: (terms, [a]) => extreme(terms, [a!, terms.negative(a!)], 'max'),
  },
  min: { sort: 'number', operands: 2, apply: (terms, args) => extreme(terms, args, 'min') },
  max: { sort: 'number', operands: 2, apply: (terms, args) => extreme(terms, args, 'max') },
};
