// The best ranking of one part, as far as its lessons tell. Z3 chooses a strict partial order that holds the
// present one. The priorities to add are its new pairs with no measure between them.
import { allOf, anyOf, not } from '../../smt/encoding';
import { OutOfMemory, SolverGaveUp, type Solver, type Z3 } from '../../smt/z3';
import { applies, violationsIn, type Part } from './lessons';
import type { Edge, Ranking, Stake } from './ranking';

/** The encoding grows with the cube of this. */
export const MOST_RANKED = 30;

export interface Plan {
  readonly edges: readonly Edge[];
  readonly violations: number;
  readonly fewestViolations: boolean;
  readonly fewestPriorities: boolean;
}

export interface Setting {
  readonly z3: Z3;
  readonly present: Ranking;
  readonly inConflict: (edge: Edge) => boolean;
  readonly hasTime: () => boolean;
}

/** Something to have as little of as can be. */
interface Aim {
  readonly costOf: (edges: readonly Edge[]) => number;
  readonly atMost: (cost: number) => string;
}

function weighing(most: number, terms: readonly string[], weights = terms.map(() => 1)): string {
  return terms.length === 0 ? 'true' : `((_ pble ${most} ${weights.join(' ')}) ${terms.join(' ')})`;
}

const outranks = ([winner, loser]: Edge): string => `r${winner}_${loser}`;
const added = ([winner, loser]: Edge): string => `a${winner}_${loser}`;

class OrderSolver {
  /** The pairs that the present ranking leaves open. */
  private readonly open: readonly Edge[];
  private bounds = 0;

  constructor(
    private readonly solver: Solver,
    private readonly part: Part,
    private readonly setting: Setting,
  ) {
    const { measures } = part;
    this.open = measures
      .flatMap((winner) => measures.map((loser): Edge => [winner, loser]))
      .filter((edge) => this.termOf(edge) === outranks(edge));
    solver.add(this.order());
  }

  private termOf([winner, loser]: Edge): string {
    const { present } = this.setting;
    if (winner === loser || present.outranks(loser, winner)) return 'false';
    return present.outranks(winner, loser) ? 'true' : outranks([winner, loser]);
  }

  private *order(): Generator<string> {
    const { measures } = this.part;
    const { present } = this.setting;
    const symbols = [
      ...this.open.flatMap((edge) => [outranks(edge), added(edge)]),
      ...measures.flatMap((at) => [`wins${at}`, `loses${at}`]),
    ];
    for (const symbol of symbols) yield `(declare-const ${symbol} Bool)`;
    for (const winner of measures)
      for (const loser of measures) {
        const edge: Edge = [winner, loser];
        const term = this.termOf(edge);
        if (term === 'true') continue;
        const between = anyOf(
          measures
            .map((middle) => [this.termOf([winner, middle]), this.termOf([middle, loser])])
            .filter((steps) => !steps.includes('false'))
            .map(allOf),
        );
        yield `(assert (=> ${between} ${term}))`;
        if (term === 'false') continue;
        yield `(assert (= ${added(edge)} (and ${term} ${not(between)})))`;
        // These follow from the rest, but spare Z3 a long count when it proves that no fewer will do.
        const wins = measures.filter((at) => at === winner || present.outranks(winner, at));
        const loses = measures.filter((at) => at === loser || present.outranks(at, loser));
        yield `(assert (=> ${added(edge)} (and wins${winner} loses${loser})))`;
        yield `(assert (=> ${term} ${anyOf(wins.map((at) => `wins${at}`))}))`;
        yield `(assert (=> ${term} ${anyOf(loses.map((at) => `loses${at}`))}))`;
      }
  }

  violations(): Aim {
    const { lessons } = this.part;
    const cases = [...new Set(lessons.flatMap(({ violated }) => violated ?? []))];
    const symbols = new Map(cases.map((it, i) => [it, `v${i}`]));
    const spares = ({ measure, rivals }: Stake): string =>
      anyOf(rivals.map((rival) => this.termOf([measure, rival])));
    this.solver.add([
      ...[...symbols.values()].map((symbol) => `(declare-const ${symbol} Bool)`),
      ...lessons.map(({ spared, exposed, violated }) => {
        const terms = [...spared.map(spares), ...exposed.map((stakes) => not(allOf(stakes.map(spares))))];
        return `(assert (=> ${allOf(terms)} ${violated ? symbols.get(violated) : 'false'}))`;
      }),
    ]);
    const weights = cases.map(({ faults }) => faults.length);
    return {
      costOf: (edges) => violationsUnder(this.part, this.setting.present.with(edges)),
      atMost: (cost) => weighing(cost, [...symbols.values()], weights),
    };
  }

  priorities(): Aim {
    const ends = ['wins', 'loses'].map((end) => this.part.measures.map((at) => `${end}${at}`));
    return {
      costOf: (edges) => edges.length,
      atMost: (cost) => allOf([this.open.map(added), ...ends].map((terms) => weighing(cost, terms))),
    };
  }

  /** Among equals, the fewest priorities between measures of no one conflict, and then the fewest that follow. */
  tieBreaks(): Aim[] {
    const { inConflict, present } = this.setting;
    const isForeign = (edge: Edge): boolean => !inConflict(edge);
    const following = (ranking: Ranking): Edge[] => this.open.filter((edge) => ranking.outranks(...edge));
    return [
      {
        costOf: (edges) => edges.filter(isForeign).length,
        atMost: (cost) => weighing(cost, this.open.filter(isForeign).map(added)),
      },
      {
        costOf: (edges) => following(present.with(edges)).length,
        atMost: (cost) => weighing(cost, this.open.map(outranks)),
      },
    ];
  }

  /** Null where Z3 proves that there is none, and undefined where it cannot tell in time. */
  private within(bound: string): Edge[] | null | undefined {
    if (!this.setting.hasTime()) return undefined;
    const literal = `b${this.bounds++}`;
    this.solver.add(`(declare-const ${literal} Bool) (assert (=> ${literal} ${bound}))`);
    try {
      if (!this.solver.satisfiable([literal])) return null;
    } catch (error) {
      if (error instanceof SolverGaveUp && !(error instanceof OutOfMemory)) return undefined;
      throw error;
    }
    const values = this.solver.values(this.open.map(added));
    return this.open.filter((_, i) => values[i] === 'true');
  }

  /** Later aims are pursued only among rankings that are as good in this one. */
  pursue(aim: Aim, start: readonly Edge[], floor = 0): [edges: readonly Edge[], isProved: boolean] {
    let edges = start;
    let better: Edge[] | null | undefined;
    do {
      const cost = aim.costOf(edges);
      this.solver.add(`(assert ${aim.atMost(cost)})`);
      better = cost <= floor ? null : this.within(aim.atMost(cost - 1));
      edges = better ?? edges;
    } while (better);
    return [edges, better === null];
  }
}

function violationsUnder({ lessons }: Part, ranking: Ranking): number {
  return violationsIn(lessons.filter((lesson) => applies(lesson, ranking)));
}

/**
 * `start` must be a remedy, and the plan is no worse. `effort` bounds each question to Z3, and `floor` is a
 * number of violations that is known to be the least.
 */
export function bestOrder(
  part: Part,
  start: readonly Edge[],
  setting: Setting,
  { effort, floor }: { readonly effort: number; readonly floor?: number | undefined },
): Plan {
  const violationsOf = (edges: readonly Edge[]): number => violationsUnder(part, setting.present.with(edges));
  if (part.measures.length > MOST_RANKED || !setting.hasTime()) {
    const violations = violationsOf(start);
    return { edges: start, violations, fewestViolations: violations === 0, fewestPriorities: false };
  }
  return setting.z3.withSolver({ logic: 'QF_FD', rlimit: effort }, (solver) => {
    const order = new OrderSolver(solver, part, setting);
    const [first, fewestViolations] = order.pursue(order.violations(), start, floor);
    const [second, isLeast] = order.pursue(order.priorities(), first);
    const isNew = floor === undefined || second !== start;
    const edges = (isNew ? order.tieBreaks() : []).reduce((it, aim) => order.pursue(aim, it)[0], second);
    const fewestPriorities = fewestViolations && isLeast;
    return { edges, violations: violationsOf(edges), fewestViolations, fewestPriorities };
  });
}
