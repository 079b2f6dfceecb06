import type { Term, Terms } from './terms';

/** The roots and all below them, arguments first. It does not enter a term that `skip` accepts. */
export function subterms(roots: readonly Term[], skip: (term: Term) => boolean = () => false): Term[] {
  const found = new Set(roots.filter((root) => !skip(root)));
  for (const term of found) {
    for (const arg of term.args) if (!found.has(arg) && !skip(arg)) found.add(arg);
  }
  return [...found].sort((a, b) => a.id - b.id);
}

export function variablesOf(...roots: Term[]): Term[] {
  return subterms(roots).filter(({ op }) => op === 'variable');
}

export type Rewrite = (term: Term) => Term;

/** Puts what `replace` answers in the place of a term. Answers are remembered from one call to the next. */
export function rewriter(terms: Terms, replace: (term: Term) => Term | undefined): Rewrite {
  const done = new Map<Term, Term>();
  const settled = (term: Term): boolean => {
    const replacement = done.get(term) ?? replace(term);
    if (replacement) done.set(term, replacement);
    return replacement !== undefined;
  };
  return (root) => {
    for (const term of subterms([root], settled)) {
      const args = term.args.map((arg) => done.get(arg)!);
      done.set(term, args.every((arg, i) => arg === term.args[i]) ? term : terms.rebuild(term, args));
    }
    return done.get(root)!;
  };
}

/** The term as "at least k of these", with a leading negation pushed inward. */
export function thresholdOf(terms: Terms, term: Term): { k: number; args: readonly Term[] } | undefined {
  if (term.op === 'atleast') return { k: Number(term.text), args: term.args };
  const inner = term.op === 'not' ? term.args[0]! : undefined;
  if (inner?.op !== 'atleast') return undefined;
  return { k: inner.args.length - Number(inner.text) + 1, args: inner.args.map((arg) => terms.not(arg)) };
}

export function conjunctsOf(terms: Terms, term: Term): Term[] {
  const threshold = thresholdOf(terms, term);
  if (!threshold || threshold.k < threshold.args.length) return [term];
  return threshold.args.flatMap((arg) => conjunctsOf(terms, arg));
}
