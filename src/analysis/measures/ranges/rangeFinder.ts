// The values on a scale at which a formula can hold. Z3 gives settings until it proves that there is no other.
import Fraction from 'fraction.js';
import type { Scale } from '../../../model/measures/clash';
import {
  compared,
  constantSum,
  difference,
  exactly,
  given,
  joined,
  negated,
} from '../../../model/measures/formula';
import { termSum, weightedSum, ZERO, type Formula, type Sum } from '../../../model/measures/formula';
import {
  endAt,
  united,
  valueAt,
  wholeWithin,
  type Interval,
  type Range,
} from '../../../model/measures/intervals';
import { byName, uniqueName } from '../../../model/model';
import type { Control } from '../../../model/types';
import { ReplayFailed } from '../../smt/session';
import type { Solver } from '../../smt/z3';
import type { Setting } from '../demandSolver';
import { ArithmeticEncoding } from '../encoding';
import { intervalAround, totalOf } from './projection';

/** A range of more pieces, such as every even number, would make no picture. */
const MOST_PIECES = 64;

const isNumber = ({ type }: Control): boolean => type === 'real' || type === 'integer';

function limitsOf({ type, min, max }: Control): Interval {
  const [low, high] = [min, max].map((bound) => (bound === undefined ? undefined : endAt(exactly(bound))));
  return type === 'integer' ? wholeWithin({ low, high }) : { low, high };
}

export function scaleOf(control: Control): Scale {
  const { name, type } = control;
  const terms = [[name, '1']] as const;
  if (isNumber(control)) return { terms, whole: type === 'integer', limits: limitsOf(control) };
  return { terms, whole: true, limits: {}, values: type === 'choice' ? control.values : ['false', 'true'] };
}

function within(sum: Sum, { low, high }: Interval): Formula {
  return joined('and', [
    !low || compared(low.open ? '<' : '<=', difference(constantSum(valueAt(low)), sum)),
    !high || compared(high.open ? '<' : '<=', difference(sum, constantSum(valueAt(high)))),
  ]);
}

export class RangeFinder {
  /** Every number is within its least and greatest value. It holds only where a formula includes it. */
  readonly limits: Formula;
  private readonly encoding: ArithmeticEncoding;
  private readonly known: ReadonlyMap<string, Control>;

  constructor(
    private readonly solver: Solver,
    private readonly controls: readonly Control[],
  ) {
    this.known = byName(controls);
    this.limits = joined(
      'and',
      controls.filter(isNumber).map((it) => within(termSum(it.name), limitsOf(it))),
    );
    this.encoding = new ArithmeticEncoding(controls.map((it) => ({ ...it, min: undefined, max: undefined })));
    solver.add(this.encoding.declarations());
  }

  /** Undefined where it has too many pieces. */
  rangeOn(scale: Scale, formula: Formula): Range | undefined {
    const { solver, encoding, controls } = this;
    return solver.scoped(() => {
      const pieces: Interval[] = [];
      solver.add(`(assert ${encoding.term(formula)})`);
      while (solver.satisfiable()) {
        if (pieces.length === MOST_PIECES) return undefined;
        const answers = solver.values(controls.map(({ name }) => encoding.symbolOf(name)));
        const setting = new Map(controls.map((it, i) => [it.name, encoding.valueOf(it, answers[i]!)]));
        if (given(formula, setting) !== true) throw new ReplayFailed();
        const [piece, covered] = scale.values
          ? this.valueIn(scale, setting)
          : this.pieceAround(scale, setting, formula);
        pieces.push(piece);
        solver.add(`(assert ${encoding.term(negated(covered))})`);
      }
      return united(pieces, scale.whole);
    });
  }

  private valueIn({ terms, values }: Scale, setting: Setting): [Interval, Formula] {
    const [control] = terms[0]!;
    const value = setting.get(control) as string | boolean;
    const end = endAt(new Fraction(values!.indexOf(String(value))));
    const is: Formula = { op: 'is', control, value: value === false ? true : value };
    return [{ low: end, high: end }, value === false ? negated(is) : is];
  }

  private pieceAround(scale: Scale, setting: Setting, formula: Formula): [Interval, Formula] {
    const sum = weightedSum(scale.terms.map(([name, factor]) => [termSum(name), ZERO.add(factor)]));
    const total = uniqueName('total', this.known);
    const whole = new Set(this.controls.filter(({ type }) => type === 'integer').map(({ name }) => name));
    const piece = intervalAround(
      joined('and', [compared('=', difference(termSum(total), sum)), formula]),
      setting.set(total, totalOf(sum, setting)),
      total,
      scale.whole ? whole.add(total) : whole,
    );
    return [piece, within(sum, piece)];
  }
}
