// Chooses the scale on which a conflict is best seen. Each picture is a proof: it is given only if its rows exclude each other.
import type Fraction from 'fraction.js';
import { endsOf, totalOf, type Clash, type ClashRow, type Scale } from '../../../model/measures/clash';
import { joined, ZERO, type Formula } from '../../../model/measures/formula';
import type { FoundConflicts } from '../../../model/measures/found';
import { common, isEmpty, valueAt, type End, type Range } from '../../../model/measures/intervals';
import { arithmeticOf, type Arithmetic, type FormulaReading } from '../../../model/measures/reading';
import type { Model } from '../../../model/types';
import { SolverGaveUp, type Solver, type Z3 } from '../../smt/z3';
import { RangeFinder, scaleOf } from './rangeFinder';

type Conflict = FoundConflicts['conflicts'][number];
type Terms = readonly (readonly [string, Fraction])[];

/** Of each kind, the scales that are tried. */
const MOST_SCALES = 6;
/** Demands that clash on several controls at once get a picture for each of so many. */
const MOST_PICTURES = 3;
const MOST_ROWS = 6;
const MOST_SHARES = 16;
const MOST_VALUES = 12;
const MOST_ENDS = 20;
/** For one question to Z3. A picture is not worth a wait. */
const MOST_WORK = 2_000_000;

/** The sums of several controls that a formula compares with a number, each with its first factor above 0. */
function sumsIn(formula: Formula): Terms[] {
  if (typeof formula === 'boolean' || formula.op === 'is') return [];
  if (formula.op === 'not') return sumsIn(formula.operand);
  if (formula.op === 'same') return [formula.left, formula.right].flatMap(sumsIn);
  if ('operands' in formula) return formula.operands.flatMap(sumsIn);
  const terms = [...formula.sum.terms].filter((it): it is [string, Fraction] => typeof it[0] === 'string');
  if (terms.length < 2) return [];
  return [terms[0]![1].lt(ZERO) ? terms.map(([name, factor]) => [name, factor.neg()]) : terms];
}

function firstOf<T>(items: readonly T[], draw: (item: T) => Clash | undefined): Clash | undefined {
  for (const item of items.slice(0, MOST_SCALES)) {
    const clash = draw(item);
    if (clash) return clash;
  }
  return undefined;
}

class ClashFinder {
  private readonly demands: readonly FormulaReading[];
  private readonly laws: readonly FormulaReading[];
  private readonly members: readonly number[];
  /** Those that most demands name come first. */
  private readonly names: readonly string[];
  private readonly finder: RangeFinder;

  constructor(
    solver: Solver,
    private readonly arithmetic: Arithmetic,
    conflict: Conflict,
  ) {
    this.demands = conflict.measures.map((at) => arithmetic.demands[at]!);
    this.laws = conflict.laws.map((at) => arithmetic.laws[at]!);
    this.members = [...this.demands.keys()];
    const named = new Set([...this.demands, ...this.laws].flatMap(({ controls }) => controls!));
    this.names = [...named].sort((a, b) => this.naming(b).length - this.naming(a).length);
    this.finder = new RangeFinder(
      solver,
      this.names.map((name) => arithmetic.controls.get(name)!),
    );
  }

  clashes(): Clash[] {
    const { names, demands, members } = this;
    const sums = [...demands, ...this.laws].flatMap(({ formula }) => sumsIn(formula!));
    const scales = names.map((name) => this.scaleFor(name));
    const shared = names.filter((name) => this.naming(name).length === members.length).length;
    const direct = scales.slice(0, Math.min(shared, MOST_SCALES)).flatMap((scale) => this.each(scale) ?? []);
    if (direct.length > 0) return direct.slice(0, MOST_PICTURES);
    const owners = members.flatMap((member) => demands[member]!.controls!.map((name) => ({ member, name })));
    owners.sort((a, b) => demands[a.member]!.controls!.length - demands[b.member]!.controls!.length);
    const clash =
      (members.length > 2 ? firstOf(sums, (terms) => this.shares(terms)) : undefined) ??
      firstOf(scales.slice(shared), (scale) => this.each(scale)) ??
      firstOf(sums, (terms) => this.each(this.scaleOfSum(terms))) ??
      firstOf(owners, ({ member, name }) => this.againstRest(member, this.scaleFor(name))) ??
      firstOf(
        members.flatMap((member) => sumsIn(demands[member]!.formula!).map((terms) => ({ member, terms }))),
        ({ member, terms }) => this.againstRest(member, this.scaleOfSum(terms)),
      );
    return clash ? [clash] : [];
  }

  private naming(name: string): number[] {
    return this.members.filter((member) => this.demands[member]!.controls!.includes(name));
  }

  private scaleFor(name: string): Scale {
    return scaleOf(this.arithmetic.controls.get(name)!);
  }

  private scaleOfSum(terms: Terms): Scale {
    const { controls } = this.arithmetic;
    return {
      terms: terms.map(([name, factor]) => [name, factor.toFraction()]),
      whole: terms.every(([name, { d }]) => d === 1n && controls.get(name)!.type === 'integer'),
      limits: {},
    };
  }

  private rangeOf(scale: Scale, members: readonly number[], laws = this.laws): Range | undefined {
    const formulas = [...members.map((member) => this.demands[member]!), ...laws].map((it) => it.formula!);
    return this.finder.rangeOn(scale, joined('and', [this.finder.limits, ...formulas]));
  }

  private row(scale: Scale, members: readonly number[]): ClashRow | undefined {
    const range = this.rangeOf(scale, members);
    const lawless = this.laws.length > 0 ? this.rangeOf(scale, members, []) : range;
    return range && { members, range, byLaw: JSON.stringify(range) !== JSON.stringify(lawless) };
  }

  private ranges(scale: Scale, rows: readonly (ClashRow | undefined)[]): Clash | undefined {
    if ((scale.values?.length ?? 0) > MOST_VALUES) return undefined;
    if (!rows.every((row): row is ClashRow => row !== undefined && row.range.length > 0)) return undefined;
    const clash = { kind: 'ranges', scale, rows } as const;
    if (new Set(endsOf(clash).map(({ value }) => value)).size > MOST_ENDS) return undefined;
    return common(rows.map(({ range }) => range)).length === 0 ? clash : undefined;
  }

  /** A row for each demand. One that cannot be met stands, free of all limits, against what is possible. */
  private each(scale: Scale): Clash | undefined {
    const { members, demands } = this;
    if (members.length > MOST_ROWS) return undefined;
    if (members.length > 1)
      return this.ranges(
        scale,
        members.map((member) => this.row(scale, [member])),
      );
    const range = this.finder.rangeOn(scale, demands[0]!.formula!);
    return this.ranges({ ...scale, limits: {} }, [
      range && { members, range, byLaw: false },
      this.row(scale, []),
    ]);
  }

  /** One demand against what the others leave. */
  private againstRest(member: number, scale: Scale): Clash | undefined {
    if (this.members.length < 3) return undefined;
    const others = this.members.filter((other) => other !== member);
    return this.ranges(scale, [this.row(scale, [member]), this.row(scale, others)]);
  }

  private leastOf(terms: Terms, members: readonly number[]): End | undefined {
    return this.rangeOf(this.scaleOfSum(terms), members)?.[0]?.low;
  }

  /** The only member that names a term of a sum. Failing that, one that drives it up, as through a law. */
  private ownerOf(term: Terms[number], sum: Terms): number | undefined {
    const naming = this.naming(term[0]);
    if (naming.length === 1) return naming[0];
    const isAside = (member: number): boolean => !sum.some(([name]) => this.naming(name).includes(member));
    return (naming.length > 0 ? naming : this.members.filter(isAside)).find(
      (member) => this.leastOf([term], [member])?.value !== this.leastOf([term], [])?.value,
    );
  }

  /** What members need of a sum, against what the laws and the other members allow it. */
  private shares(sum: Terms): Clash | undefined {
    if (this.members.length > MOST_SHARES) return undefined;
    const falling = sum.filter(([, factor]) => factor.lt(ZERO));
    const rising = sum.filter(([, factor]) => factor.gt(ZERO));
    const loads: Terms =
      falling.length > rising.length ? falling.map(([name, by]) => [name, by.neg()]) : rising;
    if (loads.length < 2) return undefined;
    const owners = loads.map((term) => this.ownerOf(term, sum));
    const shares = this.members.flatMap((member) => {
      const own = loads.filter((_, i) => owners[i] === member);
      const least = own.length > 0 ? this.leastOf(own, [member]) : undefined;
      return least && valueAt(least).gt(ZERO) ? { member, least } : [];
    });
    if (shares.length < 2) return undefined;
    const hasShare = (member: number | undefined): boolean => shares.some((it) => it.member === member);
    const scale = this.scaleOfSum(loads.filter((_, i) => hasShare(owners[i])));
    const limiters = this.members.filter((member) => !hasShare(member));
    const limit = this.rangeOf(scale, limiters)?.at(-1)?.high;
    const isPassed = limit && isEmpty({ low: totalOf(shares), high: limit });
    return isPassed ? { kind: 'shares', scale, shares, limit, limiters } : undefined;
  }
}

/** Pictures of a conflict, under the laws that it needs. There is none where no single scale shows it. */
export function clashesOf(z3: Z3, model: Model, conflict: Conflict): Clash[] {
  try {
    return z3.withSolver({ rlimit: MOST_WORK }, (solver) =>
      new ClashFinder(solver, arithmeticOf(model), conflict).clashes(),
    );
  } catch (error) {
    if (error instanceof SolverGaveUp && !z3.spent) return [];
    throw error;
  }
}
