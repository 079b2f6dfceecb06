import { factor } from '../logic/factor';
import { minimalPoints, type VariableGroup, type GroupCounts } from '../logic/minimal';
import type { Prover } from '../logic/prover';
import type { Term, Terms } from '../logic/terms';
import { rewriter, subterms, thresholdOf, variablesOf } from '../logic/walk';

/** Up to this many groups, a condition is solved as a whole; it then has at most a few hundred points. */
const MAX_GROUPS = 10;
const MAX_POINTS = 300;

/** A single condition depends on its inputs in too many ways to be drawn as gates. */
export class TooIntricate extends Error {}

/** Deviations that the condition reads in the same places, and that are therefore interchangeable. */
function groupsOf(condition: Term, deviations: readonly Term[]): VariableGroup[] {
  const places = new Map(deviations.map((deviation) => [deviation, [] as string[]]));
  for (const { id, op, args } of subterms([condition])) {
    if (op === 'not') continue;
    args.forEach((arg, position) => {
      const negated = arg.op === 'not';
      places.get(negated ? arg.args[0]! : arg)?.push(`${id} ${negated} ${op === 'ite' ? position : ''}`);
    });
  }
  const groups = new Map<string, Term[]>();
  for (const [deviation, list] of places) {
    const key = list.sort().join();
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(deviation);
  }
  return [...groups.values()];
}

function choices(group: VariableGroup, k: number): Term[][] {
  if (k === 0) return [[]];
  return group.flatMap((first, i) => choices(group.slice(i + 1), k - 1).map((rest) => [first, ...rest]));
}

/** A few variables are written out, so that factoring can find likenesses that the text hides. Many stay grouped. */
function productsAt(terms: Terms, groups: readonly VariableGroup[], point: GroupCounts): Term[][] {
  const isFew = groups.length > 1 && groups.flat().length <= MAX_GROUPS;
  return groups.reduce<Term[][]>(
    (products, group, i) => {
      const k = point[i]!;
      const ways = isFew || k === 0 ? choices(group, k) : [[terms.atLeast(k, group)]];
      return products.flatMap((product) => ways.map((way) => [...product, ...way]));
    },
    [[]],
  );
}

/** Finds through Z3 which deviations of its inputs let a condition hold. */
export class CauseFinder {
  /** Tautologies that tie a vote to its gate input by input. Without them, Z3 would try every k of the n. */
  readonly hints: Term[] = [];
  private readonly known = new Map<Term, Term>();
  private readonly solved = new Map<Term, Term | undefined>();

  constructor(
    private readonly terms: Terms,
    private readonly prover: Prover,
    private readonly isDeviation: (variable: Term) => boolean,
  ) {}

  /**
   * Gates over the deviations that hold whenever some of those deviations can make the condition
   * true. Any other variable in the condition may take whatever value the prover's assertions allow.
   */
  causeOf(condition: Term): Term {
    if (condition.op === 'literal' || this.isDeviation(condition)) return condition;
    if (!this.known.has(condition)) {
      const deviations = variablesOf(condition).filter(this.isDeviation);
      const isSmall = groupsOf(condition, deviations).length <= MAX_GROUPS;
      const cause =
        (isSmall ? this.solve(condition, deviations) : undefined) ??
        this.split(condition) ??
        this.solve(condition, deviations);
      if (!cause) throw new TooIntricate();
      this.known.set(condition, cause);
    }
    return this.known.get(condition)!;
  }

  /** Follows the condition's own operator. This may claim too much, which the final proof would show. */
  private split(condition: Term): Term | undefined {
    const { terms } = this;
    const threshold = thresholdOf(terms, condition);
    if (threshold) return this.splitThreshold(threshold.k, threshold.args);
    const negated = condition.op === 'not';
    const { op, args } = negated ? condition.args[0]! : condition;
    if (op !== 'iff') return undefined;
    const when = (value: boolean): Term =>
      terms.and([
        this.causeOf(terms.is(args[0]!, value)),
        this.causeOf(terms.is(args[1]!, value !== negated)),
      ]);
    return terms.or([when(true), when(false)]);
  }

  private splitThreshold(k: number, args: readonly Term[]): Term {
    const { terms } = this;
    const causes = args.map((arg) => this.causeOf(arg));
    const monotony = (from: readonly Term[], to: readonly Term[]): Term =>
      terms.implies(
        terms.and([terms.atLeast(k, from), ...from.map((arg, i) => terms.implies(arg, to[i]!))]),
        terms.atLeast(k, to),
      );
    if (k > 1 && k < args.length) this.hints.push(monotony(args, causes), monotony(causes, args));
    return terms.atLeast(k, causes);
  }

  /** The deviations are renamed by position first, so that like instances share one answer. */
  private solve(condition: Term, deviations: readonly Term[]): Term | undefined {
    const { terms } = this;
    const places = deviations.map((_, i) => terms.variable(`input ${i}`));
    const rename = (term: Term, from: readonly Term[], to: readonly Term[]): Term => {
      const renamed = new Map(from.map((variable, i) => [variable, to[i]!]));
      return rewriter(terms, (variable) => renamed.get(variable))(term);
    };
    const general = rename(condition, deviations, places);
    if (!this.solved.has(general)) {
      const groups = groupsOf(general, places);
      const points = minimalPoints(terms, this.prover, general, groups, MAX_POINTS);
      this.solved.set(
        general,
        points &&
          factor(
            terms,
            points.flatMap((point) => productsAt(terms, groups, point)),
          ),
      );
    }
    const cause = this.solved.get(general);
    return cause && rename(cause, places, deviations);
  }
}
