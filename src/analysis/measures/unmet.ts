// Which sets of demands cannot be met by any combination of some known values of the controls.
//
// The controls take their values in turn, and all ways that leave the same to be met are followed once. So thirty
// controls that laws join in a row cost about thirty times one, where listing their settings would cost 2^30.
import type Fraction from 'fraction.js';
import {
  given,
  joined,
  negated,
  ZERO,
  type Formula,
  type Sum,
  type Value,
} from '../../model/measures/formula';
import type { BddTable } from '../bdd/kernel/bdd';
import { FALSE, TRUE } from '../bdd/kernel/diagram';
import type { DemandSolver } from './demandSolver';
import type { Constraint, Sweep } from './sweep';

export type KnownValues = ReadonlyMap<string, readonly Value[]>;

/** A value that the control of a step can take, where `from` tells what the earlier ones have left to be met. */
export interface Option {
  readonly step: number;
  readonly from: string;
  readonly to: string;
  readonly value: Value;
  /** The levels that it does not meet. */
  readonly breaks: readonly number[];
}

/** What looking at one constraint costs, in steps of a diagram. */
const STEPS_PER_CONSTRAINT = 100;

type Span = readonly [least: Fraction, most: Fraction];

function spanOf(numbers: readonly Fraction[]): Span {
  const sorted = numbers.toSorted((a, b) => a.compare(b));
  return [sorted[0]!, sorted.at(-1)!];
}

class Sweeper {
  private readonly spans = new Map<string, Span>();
  private readonly answers = new Map<string, number>();

  constructor(
    private readonly table: BddTable,
    private readonly demands: DemandSolver,
    private readonly sweep: Sweep,
    private readonly known: KnownValues,
    private readonly options?: Option[],
  ) {
    for (const { name, type } of demands.group.controls)
      if (type === 'real' || type === 'integer') this.spans.set(name, spanOf(known.get(name) as Fraction[]));
  }

  private span({ constant, terms }: Sum): Span {
    let [least, most] = [constant, constant];
    for (const [term, factor] of terms) {
      const [low, high] =
        typeof term === 'string'
          ? this.spans.get(term)!
          : spanOf([...this.span(term.yes), ...this.span(term.no)]);
      const falls = factor.lt(ZERO);
      least = least.add(factor.mul(falls ? high : low));
      most = most.add(factor.mul(falls ? low : high));
    }
    return [least, most];
  }

  /** Decides the bounds that no known values can change, so that a law with room to spare joins nothing. */
  private decided(formula: Formula): Formula {
    if (typeof formula === 'boolean' || formula.op === 'is' || formula.op === 'same') return formula;
    if (formula.op === 'not') return negated(this.decided(formula.operand));
    if ('operands' in formula)
      return joined(
        formula.op,
        formula.operands.map((it) => this.decided(it)),
      );
    const [least, most] = this.span(formula.sum).map((bound) => bound.compare(ZERO)) as [number, number];
    if (least > 0 || (formula.op === '<' && least === 0) || (formula.op === '=' && most < 0)) return false;
    return formula.op === '=' || most > 0 || (formula.op === '<' && most === 0) ? formula : true;
  }

  /** An equation gives its last control's value. Waiting for Z3 to name each such value would take a round for each. */
  private valuesOf(name: string, open: readonly Constraint[]): readonly Value[] {
    const known = this.known.get(name)!;
    const isWhole = this.demands.arithmetic.controls.get(name)?.type === 'integer';
    const solved = open.flatMap(({ formula }) => {
      if (typeof formula === 'boolean' || formula.op !== '=') return [];
      const { constant, terms } = formula.sum;
      if (terms.size > 1 || !terms.has(name)) return [];
      const value = constant.neg().div(terms.get(name)!);
      const [least, most] = this.spans.get(name)!;
      return value.lt(least) || value.gt(most) || (isWhole && value.d !== 1n) ? [] : [value];
    });
    return [...solved, ...known];
  }

  private keyOf(step: number, carried: readonly Constraint[]): string {
    return `${step} ${carried.map(({ formula, level }) => `${level} ${this.demands.encoding.term(formula)}`).join()}`;
  }

  /** True for the demands that the controls from this one on cannot meet, where `carried` is left of earlier ones. */
  from(step: number, carried: readonly Constraint[]): number {
    const { table, sweep } = this;
    const name = sweep.controls[step];
    if (name === undefined) return FALSE;
    const key = this.keyOf(step, carried);
    let unmet = this.answers.get(key);
    if (unmet !== undefined) return unmet;
    unmet = TRUE;
    const open = [...carried, ...sweep.opened[step]!];
    for (const value of this.valuesOf(name, open)) {
      table.meter.spend(STEPS_PER_CONSTRAINT * open.length + key.length);
      const setting = new Map([[name, value]]);
      const left = open.map(({ formula, level }) => ({
        formula: this.decided(given(formula, setting)),
        level,
      }));
      const broken = left.filter(({ formula }) => formula === false);
      if (broken.some(({ level }) => level === undefined)) continue;
      const undecided = left.filter(({ formula }) => typeof formula !== 'boolean');
      const later = this.from(step + 1, undecided);
      const before: number = unmet;
      unmet = table.and(
        unmet,
        broken.reduce((any, { level }) => table.or(any, table.variable(level!)), later),
      );
      if (unmet !== before)
        this.options?.push({
          step,
          from: key,
          to: this.keyOf(step + 1, undecided),
          value,
          breaks: broken.map(({ level }) => level!),
        });
    }
    this.answers.set(key, unmet);
    return unmet;
  }
}

/**
 * A diagram over the sweep's levels. Every set for which it is false is met by some setting within the laws.
 * `options` is given the values that make up those settings.
 */
export function unmetBy(
  table: BddTable,
  demands: DemandSolver,
  sweep: Sweep,
  known: KnownValues,
  options?: Option[],
): number {
  const impossible = sweep.impossible.map((level) => table.variable(level));
  return impossible.reduce(
    (a, b) => table.or(a, b),
    new Sweeper(table, demands, sweep, known, options).from(0, []),
  );
}
