import type { Solver, Z3 } from '../../../analysis/smt/z3';
import type { Term } from './terms';
import { subterms } from './walk';

const SORTS = { boolean: 'Bool', integer: 'Int', real: 'Real' } as const;
const OPERATORS: Partial<Record<Term['op'], string>> = {
  iff: '=',
  ite: 'ite',
  sum: '+',
  product: '*',
  ratio: '/',
  toReal: 'to_real',
  atMost: '<=',
};

/** Ends a question that Z3 cannot settle, as can happen in non-linear arithmetic, after about a minute. */
const WORK_LIMIT = 200_000_000;

function literalOf({ sort, text }: Term): string {
  if (sort === 'boolean') return text;
  const parts = text.replace('-', '').split('/');
  const digits = sort === 'real' ? parts.map((part) => `${part}.0`) : parts;
  const size = digits.length > 1 ? `(/ ${digits.join(' ')})` : digits[0]!;
  return text.startsWith('-') ? `(- ${size})` : size;
}

/** Symbols are numbered, so that no name from a design reaches Z3. */
function symbolOf(term: Term): string {
  if (term.op === 'literal') return literalOf(term);
  return term.op === 'not' ? `(not t${term.args[0]!.id})` : `t${term.id}`;
}

function bodyOf({ op, args, text }: Term): string {
  const symbols = args.map(symbolOf);
  if (op === 'count') return `(+ 0 ${symbols.map((symbol) => `(ite ${symbol} 1 0)`).join(' ')})`;
  if (op === 'quotient') {
    // SMT-LIB rounds so that the remainder is positive; SMV rounds toward zero.
    const [a, b] = symbols;
    return `(ite (>= ${a} 0) (div ${a} ${b}) (- (div (- ${a}) ${b})))`;
  }
  const k = Number(text);
  const operator = OPERATORS[op] ?? (k === 1 ? 'or' : k === args.length ? 'and' : `(_ at-least ${k})`);
  return `(${operator} ${symbols.join(' ')})`;
}

/** Constants slow down every model, so a term gets one only to keep Z3's own recursion shallow. */
const DEPTH_STEP = 16;

function commandOf(term: Term): string {
  const [symbol, sort] = [symbolOf(term), SORTS[term.sort]];
  if (term.op === 'literal' || term.op === 'not') return '';
  if (term.op === 'variable') return `(declare-const ${symbol} ${sort})`;
  if (term.sort !== 'boolean' || term.depth % DEPTH_STEP !== 0)
    return `(define-fun ${symbol} () ${sort} ${bodyOf(term)})`;
  return `(declare-const ${symbol} Bool) (assert (= ${symbol} ${bodyOf(term)}))`;
}

const isVariable = ({ op, args }: Term): boolean =>
  op === 'variable' || (op === 'not' && args[0]!.op === 'variable');

/** Z3 assumes only variables and their negations, so anything else is switched on through one. */
const switchOf = (term: Term): string => (isVariable(term) ? symbolOf(term) : `s${term.id}`);

/** Asks Z3 about terms, and sends each term once. */
export class Prover {
  private readonly sent = new Set<Term | string>();
  private readonly trail: (Term | string)[] = [];

  constructor(private readonly solver: Solver) {}

  private isNew(item: Term | string): boolean {
    if (this.sent.has(item)) return false;
    this.sent.add(item);
    this.trail.push(item);
    return true;
  }

  private send(roots: readonly Term[]): void {
    const fresh = subterms(roots, (term) => this.sent.has(term)).filter((term) => this.isNew(term));
    this.solver.add(fresh.map(commandOf));
  }

  assert(assertions: readonly Term[]): void {
    this.send(assertions);
    this.solver.add(assertions.map((assertion) => `(assert ${symbolOf(assertion)})`));
  }

  /** Forgets afterwards what `work` asserted. */
  scoped<T>(work: () => T): T {
    const length = this.trail.length;
    try {
      return this.solver.scoped(work);
    } finally {
      for (const term of this.trail.splice(length)) this.sent.delete(term);
    }
  }

  possible(assumptions: readonly Term[] = []): boolean {
    this.send(assumptions);
    const unswitched = assumptions.filter((term) => !isVariable(term) && this.isNew(switchOf(term)));
    this.solver.add(
      unswitched.map(
        (term) => `(declare-const ${switchOf(term)} Bool) (assert (=> ${switchOf(term)} ${symbolOf(term)}))`,
      ),
    );
    return this.solver.satisfiable(assumptions.map(switchOf));
  }

  /** The values of `watched` in one case where the assumptions hold, as `true`, `-3` or `5/2`. */
  example(assumptions: readonly Term[], watched: readonly Term[]): string[] | undefined {
    this.send(watched);
    return this.possible(assumptions) ? this.solver.values(watched.map(symbolOf)) : undefined;
  }

  /** Those of `watched` that are true in one case where the assumptions hold. */
  trueIn(assumptions: readonly Term[], watched: readonly Term[]): Set<Term> | undefined {
    const values = this.example(assumptions, watched);
    return values && new Set(watched.filter((_, i) => values[i] === 'true'));
  }

  /** Assumptions that cannot hold together, or nothing if all can. */
  conflictIn(assumptions: readonly Term[]): Term[] | undefined {
    if (this.possible(assumptions)) return undefined;
    const core = new Set(this.solver.unsatCore());
    return assumptions.filter((term) => core.has(switchOf(term)));
  }
}

export function withProver<T>(z3: Z3, work: (prover: Prover) => T): T {
  return z3.withSolver({ rlimit: WORK_LIMIT }, (solver) => {
    // Compacting a model costs more than finding it.
    solver.add('(set-option :model.compact false)');
    return work(new Prover(solver));
  });
}
