import { given, type Formula, type Value } from '../../model/measures/formula';
import type { Arithmetic, MeasureGroup } from '../../model/measures/reading';
import { ReplayFailed } from '../smt/session';
import type { Solver, Z3 } from '../smt/z3';
import { ArithmeticEncoding } from './encoding';

/** A value for every control of a group. */
export type Setting = Map<string, Value>;

/** Whole numbers can make one small question endless. This is some seconds' work. */
const MOST_WORK = 20_000_000;

function withoutSpare(all: readonly number[], canHold: (some: readonly number[]) => boolean): number[] {
  let needed = [...all];
  for (const item of all) {
    const others = needed.filter((other) => other !== item);
    if (!canHold(others)) needed = others;
  }
  return needed;
}

/** A group's laws and demands in Z3. Each is known by its place in the model, and applies where a question names it. */
export class DemandSolver {
  readonly encoding: ArithmeticEncoding;

  constructor(
    readonly solver: Solver,
    readonly arithmetic: Arithmetic,
    readonly group: MeasureGroup,
  ) {
    this.encoding = new ArithmeticEncoding(group.controls);
    const switched = (literal: string, formula: Formula): string =>
      `(declare-const ${literal} Bool) (assert (=> ${literal} ${this.encoding.term(formula)}))` +
      this.encoding.hints(formula, literal).join(' ');
    solver.add([
      ...this.encoding.declarations(),
      ...group.laws.map((at) => switched(`l${at}`, arithmetic.laws[at]!.formula!)),
      ...group.measures.map((at) => switched(`m${at}`, arithmetic.demands[at]!.formula!)),
    ]);
  }

  canHold(measures: readonly number[], laws = this.group.laws): boolean {
    return this.solver.satisfiable([...measures.map((at) => `m${at}`), ...laws.map((at) => `l${at}`)]);
  }

  /** Whether a setting meets these demands and all laws, by exact evaluation. */
  meets(setting: Setting, measures: readonly number[]): boolean {
    const { demands, laws } = this.arithmetic;
    const readings = [...measures.map((at) => demands[at]!), ...this.group.laws.map((at) => laws[at]!)];
    return readings.every(({ formula }) => given(formula!, setting) === true);
  }

  /** A setting that meets these demands and all laws, if there is one. It has been replayed. */
  settingFor(measures: readonly number[]): Setting | undefined {
    if (!this.canHold(measures)) return undefined;
    const { encoding, group } = this;
    const answers = this.solver.values(group.controls.map(({ name }) => encoding.symbolOf(name)));
    const setting = new Map(group.controls.map((it, i) => [it.name, encoding.valueOf(it, answers[i]!)]));
    if (!this.meets(setting, measures)) throw new ReplayFailed();
    return setting;
  }

  /** Of demands that cannot hold together, some that cannot, with none to spare. */
  conflictAmong(measures: readonly number[]): number[] {
    return withoutSpare(measures, (others) => this.canHold(others));
  }

  /** Laws under which these demands cannot hold, with none to spare. */
  lawsAgainst(measures: readonly number[]): number[] {
    const { laws } = this.group;
    const blamed = laws.length > 1 && !this.canHold(measures) ? new Set(this.solver.unsatCore()) : undefined;
    return withoutSpare(
      laws.filter((at) => blamed?.has(`l${at}`) ?? true),
      (others) => this.canHold(measures, others),
    );
  }
}

/** Formulas that cannot be read are left out. They are Problems, which block what they touch. */
export function withDemands<T>(
  z3: Z3,
  arithmetic: Arithmetic,
  { measures, laws, controls }: MeasureGroup,
  work: (demands: DemandSolver) => T,
): T {
  const group = {
    measures: measures.filter((at) => !arithmetic.demands[at]!.error),
    laws: laws.filter((at) => !arithmetic.laws[at]!.error),
    controls,
  };
  return z3.withSolver({ rlimit: MOST_WORK }, (solver) => work(new DemandSolver(solver, arithmetic, group)));
}
