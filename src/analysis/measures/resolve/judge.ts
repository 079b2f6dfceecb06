import { allOf, anyOf, not, numbered } from '../../smt/encoding';
import type { Solver } from '../../smt/z3';
import { casesOf, type Case, type OpenEquation, type Question } from './cases';
import type { Field, Paths } from './field';
import { bothOf, type Condition, type Lesson } from './lessons';
import type { Sparing, Stake } from './ranking';

/** Each state of a violation is a lesson. More of them in one round make for fewer rounds. */
const STATES_PER_ROUND = 12;

const NOBODY_OVERRULED: Sparing = { spares: () => true };

/** What one ranking does to one case. */
interface Finding {
  /** Rankings that leave it with no state, this one among them. */
  readonly stateless?: Condition;
  /** For some of its violating states, the rankings that have that state too. */
  readonly violating: readonly Condition[];
}

const stakesOf = (equations: readonly OpenEquation[]): Stake[] =>
  equations.flatMap(({ threats = [] }) => threats.map(({ stake }) => stake));

function stakesOnTheWay(paths: Paths, event: number): Stake[] {
  const stakes: Stake[] = [];
  for (let step = paths.get(event); step; step = paths.get(step.from))
    if (step.stake) stakes.push(step.stake);
  return stakes;
}

/** Tries rankings on every goal and fault. */
export class Judge {
  /** The cases that are violations with nobody overruled. They do not count. */
  readonly anyway: ReadonlySet<Case>;
  /** Those that have no state as the model stands. */
  readonly stateless: ReadonlySet<Case>;
  private readonly cases: readonly Case[];
  private readonly answers = new Map<string, Condition[]>();

  constructor(
    private readonly solver: Solver,
    private readonly field: Field,
    present: Sparing,
  ) {
    this.cases = casesOf(field);
    const [ordinary, now] = [this.finder(NOBODY_OVERRULED), this.finder(present)];
    this.anyway = new Set(this.cases.filter((it) => it.reach && ordinary(it).violating.length > 0));
    this.stateless = new Set(this.cases.filter((it) => now(it).stateless));
  }

  /** Lessons that all apply to the ranking, and that show every violation which it leaves. */
  lessonsOf(ranking: Sparing): Lesson[] {
    const find = this.finder(ranking);
    return this.cases.flatMap((it): Lesson[] => {
      const { stateless, violating } = find(it, this.stateless.has(it));
      if (stateless) return this.stateless.has(it) ? [] : [{ ...stateless, violated: null }];
      return this.anyway.has(it) ? [] : violating.map((condition) => ({ ...condition, violated: it }));
    });
  }

  violatedAmong(cases: readonly Case[], ranking: Sparing): Case[] {
    const find = this.finder(ranking);
    return cases.filter((it) => find(it).violating.length > 0);
  }

  private finder(ranking: Sparing): (it: Case, mayLackState?: boolean) => Finding {
    const cones = new Map<string, Paths>();
    return ({ goal, reach, own, others }, mayLackState) => {
      const cone = (): Paths =>
        cones.get(goal) ?? cones.set(goal, this.field.pathsFrom(goal, ranking)).get(goal)!;
      const states: Condition[] = [];
      for (const question of [...own, ...others]) {
        const [state] = this.statesIn(cone, question, ranking, 1);
        if (!state) return { stateless: this.contradiction(cone(), question, ranking), violating: [] };
        if (mayLackState && others.includes(question)) states.push(state);
      }
      // Elsewhere the other equations need no mention: a ranking under which they have no solution is no remedy.
      const violating = reach ? this.statesIn(cone, reach, ranking, STATES_PER_ROUND) : [];
      return { violating: violating.map((state) => bothOf([state, ...states])) };
    };
  }

  /** A state of all the equations is a state of any cone. Failing that, one is sought of this ranking's cone. */
  private statesIn(cone: () => Paths, question: Question, ranking: Sparing, most: number): Condition[] {
    const states = this.solve(question, question.equations, ranking, most);
    if (states.length > 0) return states;
    const paths = cone();
    const equations = question.equations.filter(({ event }) => paths.has(event));
    return this.solve(question, equations, ranking, most).map((state) => {
      const stakes = [...paths.keys()].flatMap((event) => this.field.contests.get(event) ?? []);
      const keptOut = stakes.filter((stake) => ranking.spares(stake));
      return bothOf([state, { spared: keptOut, exposed: [] }]);
    });
  }

  /** The rankings that give these equations the same terms, and keep them in the cone. */
  private contradiction(paths: Paths, question: Question, ranking: Sparing): Condition {
    const equations = question.equations.filter(({ event }) => paths.has(event));
    const leading = equations.flatMap(({ event }) => stakesOnTheWay(paths, event));
    const stakes = [...new Set([...stakesOf(equations), ...leading])];
    return {
      spared: stakes.filter((stake) => ranking.spares(stake)),
      exposed: stakes.filter((stake) => !ranking.spares(stake)).map((stake) => [stake]),
    };
  }

  private solve(
    question: Question,
    equations: readonly OpenEquation[],
    ranking: Sparing,
    most: number,
  ): Condition[] {
    const spared = stakesOf(equations).map((stake) => Number(ranking.spares(stake)));
    const key = `${question.id} ${most} ${equations.map(({ event }) => event).join()} ${spared.join('')}`;
    const known = this.answers.get(key);
    if (known) return known;
    const { solver } = this;
    const states: Condition[] = [];
    const termOf = ({ term, threats }: OpenEquation): string => {
      const open = threats?.filter(({ stake }) => !ranking.spares(stake));
      return open ? allOf([term, anyOf(open.map((it) => allOf(it.literals)))]) : term;
    };
    solver.scoped(() => {
      solver.add([
        question.definitions,
        `(assert ${question.goal})`,
        ...equations.map((it) => `(assert (= ${numbered(it.event)} ${termOf(it)}))`),
      ]);
      while (states.length < most && solver.satisfiable()) states.push(this.takeState(equations));
    });
    this.answers.set(key, states);
    return states;
  }

  /** The rankings under which the solver's present values solve the equations. Those values are then ruled out. */
  private takeState(equations: readonly OpenEquation[]): Condition {
    const asked = equations.flatMap(({ event, term, threats }) => [
      numbered(event),
      ...(threats ? [term, ...threats.flatMap((it) => it.literals)] : []),
    ]);
    const terms = [...new Set(asked)];
    const values = this.solver.values(terms);
    const holding = new Set(terms.filter((_, i) => values[i] === 'true'));
    const literals = equations
      .map(({ event }) => numbered(event))
      .map((it) => (holding.has(it) ? it : not(it)));
    this.solver.add(`(assert ${not(allOf(literals))})`);
    return bothOf(
      equations.flatMap(({ event, term, threats }): Condition[] => {
        if (!threats || !holding.has(term)) return [];
        const acting = threats
          .filter((it) => it.literals.every((literal) => holding.has(literal)))
          .map(({ stake }) => stake);
        return [
          holding.has(numbered(event)) ? { spared: [], exposed: [acting] } : { spared: acting, exposed: [] },
        ];
      }),
    );
  }
}
