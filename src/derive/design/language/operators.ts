import type { Operator, Position } from '../../../model/syntax';
import { integerOf, type Sort, type Term, type Terms } from '../logic/terms';
import { fail } from './ast';

const SORT_NAMES = { boolean: 'a Boolean', integer: 'an integer', real: 'a real' } as const;

export function spellSort(sort: Sort): string {
  return SORT_NAMES[sort];
}

/** `who` completes "… needs a Boolean". */
export function expectSort(term: Term, wanted: Sort | 'number', who: string, at: Position): Term {
  if (wanted === 'number' ? term.sort !== 'boolean' : term.sort === wanted) return term;
  const hint = term.sort === 'boolean' ? ' To add up Booleans, use count(…).' : '';
  return fail(
    `${who} needs ${wanted === 'number' ? 'a number' : spellSort(wanted)}, but this is ${spellSort(term.sort)}.${hint}`,
    at,
  );
}

export function expectAlike(left: Term, right: Term, who: string, at: Position): void {
  if ((left.sort === 'boolean') !== (right.sort === 'boolean')) {
    fail(`${who} cannot mix ${spellSort(left.sort)} with ${spellSort(right.sort)}.`, at);
  }
}

type Apply = (terms: Terms, left: Term, right: Term) => Term;

export const BINARY: Partial<Record<Operator, readonly [Sort | 'number' | 'alike', Apply]>> = {
  '->': ['boolean', (t, a, b) => t.implies(a, b)],
  '<->': ['boolean', (t, a, b) => t.iff(a, b)],
  xnor: ['boolean', (t, a, b) => t.iff(a, b)],
  xor: ['boolean', (t, a, b) => t.not(t.iff(a, b))],
  '|': ['boolean', (t, a, b) => t.or([a, b])],
  '&': ['boolean', (t, a, b) => t.and([a, b])],
  '=': ['alike', (t, a, b) => t.equal(a, b)],
  '!=': ['alike', (t, a, b) => t.not(t.equal(a, b))],
  '<=': ['number', (t, a, b) => t.atMost(a, b)],
  '>=': ['number', (t, a, b) => t.atMost(b, a)],
  '<': ['number', (t, a, b) => t.not(t.atMost(b, a))],
  '>': ['number', (t, a, b) => t.not(t.atMost(a, b))],
  '+': ['number', (t, a, b) => t.sum([a, b])],
  '-': ['number', (t, a, b) => t.sum([a, t.negative(b)])],
  '*': ['number', (t, a, b) => t.product(a, b)],
  '/': ['number', (t, a, b) => t.divide(a, b)],
  mod: ['integer', (t, a, b) => t.sum([a, t.negative(t.product(b, t.divide(a, b)))])],
};

/** Operators whose runs become one term, so that a long run is wide and not deep. */
export const RUNS: Partial<Record<Operator, 'and' | 'or' | 'sum'>> = { '&': 'and', '|': 'or', '+': 'sum' };

export function isZero(term: Term): boolean {
  return integerOf(term) === 0 || (term.op === 'literal' && /^0+(\/|$)/.test(term.text));
}

/** `1.25e-1` as the exact fraction `125/1000`. */
export function realLiteral(terms: Terms, text: string, at: Position): Term {
  const [, whole, fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(text)!;
  const shift = Number(exponent) - fraction.length;
  if (Math.abs(Number(exponent)) > 1000) fail('An exponent lies between -1000 and 1000.', at);
  const digits = BigInt(`${whole}${fraction}`);
  const scale = 10n ** BigInt(Math.abs(shift));
  return terms.literal('real', shift >= 0 ? String(digits * scale) : `${digits}/${scale}`);
}
