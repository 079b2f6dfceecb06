// A picture of a conflict in words: for its labels, and for those who cannot see it.
import Fraction from 'fraction.js';
import type { Model } from '../types';
import { spellList } from '../words';
import {
  endsOf,
  totalOf,
  type Clash,
  type ClashOfShares,
  type ClashRow,
  type Scale,
  type Share,
} from './clash';
import type { MeasureConflict } from './found';
import { valueAt, type End, type Interval } from './intervals';
import { written } from './names';
import { measureCaption } from './overrulings';
import { arithmeticOf } from './reading';
import { formulaText } from './words';

const FEWEST_DIGITS = 3;
/** A decimal that ends within so many digits is given whole. */
const EXACT_DIGITS = 15;
const MOST_NAMED = 4;
const MOST_PIECES = 4;

/** Decimal text, to so many significant digits. The whole part is never rounded. */
function decimal(value: Fraction, digits: number): string {
  const size = String(value.n).length - String(value.d).length;
  const before = value.abs().gte(new Fraction(10).pow(size)) ? size + 1 : size;
  const places = Math.max(0, digits - before);
  const scaled = value.abs().mul(new Fraction(10).pow(places)).round();
  const text = String(scaled.n).padStart(places + 1, '0');
  const point = text.length - places;
  const sign = value.s < 0n && value.n > 0n ? '-' : '';
  return `${sign}${text.slice(0, point)}.${text.slice(point)}`.replace(/\.?0*$/, '');
}

function exactDecimal(value: Fraction): string | undefined {
  const text = decimal(value, EXACT_DIGITS);
  return value.equals(text) ? text : undefined;
}

export function scaleText({ terms }: Scale): string {
  const parts = terms.map(([name, text]) => {
    const factor = new Fraction(text).abs();
    const weight = factor.equals(1) ? '' : `${exactDecimal(factor) ?? factor.toFraction()} * `;
    return `${text.startsWith('-') ? '-' : '+'} ${weight}${written(name)}`;
  });
  return parts.join(' ').replace(/^\+ /, '');
}

export class ClashWords {
  /** With a space before it, if the scale has one. */
  readonly unit: string;
  private readonly digits: number;

  constructor(
    private readonly model: Model,
    private readonly conflict: MeasureConflict,
    private readonly clash: Clash,
  ) {
    const { controls } = arithmeticOf(model);
    const [unit, ...others] = clash.scale.terms.map(([name, factor]) =>
      factor.replace('-', '') === '1' ? controls.get(name)!.unit : undefined,
    );
    this.unit = unit && !clash.scale.values && others.every((other) => other === unit) ? ` ${unit}` : '';
    // Rounding must not make two ends look the same, or swap them.
    const values = [...new Set(endsOf(clash).map(({ value }) => value))]
      .map((value) => new Fraction(value))
      .sort((a, b) => a.compare(b));
    const shown = (digits: number): Fraction[] =>
      values.map((value) => new Fraction(exactDecimal(value) ?? decimal(value, digits)));
    let digits = FEWEST_DIGITS;
    while (shown(digits).some((value, i, all) => i > 0 && value.lte(all[i - 1]!))) digits++;
    this.digits = digits;
  }

  /** A number that is rounded says so, as in `≈2.73`. */
  number(end: End): string {
    const value = valueAt(end);
    const named = this.clash.scale.values?.[Number(end.value)];
    return named ?? exactDecimal(value) ?? `≈${decimal(value, this.digits)}`;
  }

  member(member: number): string {
    return measureCaption(this.model, this.conflict.measures[member]!);
  }

  private demand(member: number): string {
    return formulaText(this.model, this.conflict.measures[member]!.demands);
  }

  /** What the picture proves. */
  title(): string {
    const { clash, conflict, unit } = this;
    if (clash.kind === 'shares') {
      const [total, { limit }] = [totalOf(clash.shares), clash];
      const needed = `${total.open ? 'more than' : 'at least'} ${this.number(total)}${unit}`;
      const there = `${limit.open ? 'less than' : 'only'} ${this.number(limit)}${unit}`;
      const names = clash.shares.map(({ member }) => this.member(member));
      const who = clash.limiters.length > 0 ? spellList(names, MOST_NAMED) : 'Together they';
      return `${who} need ${needed}, and there is ${there}`;
    }
    const { length } = conflict.measures;
    const what = length === 1 ? 'the demand' : length === 2 ? 'both demands' : `all ${length} demands`;
    return `No ${length === 1 ? 'possible ' : ''}value of ${scaleText(clash.scale)} meets ${what}`;
  }

  heading({ members }: ClashRow): string {
    const names = members.map((member) => this.member(member));
    if (names.length === 0) return 'What is possible';
    return names.length === 1 ? names[0]! : `What ${spellList(names, MOST_NAMED)} leave`;
  }

  /** The demand, and where it is not about the scale alone, what follows from it. */
  detail(row: ClashRow): string {
    const { members, byLaw } = row;
    const law = byLaw ? ` by the law${this.conflict.laws.length > 1 ? 's' : ''}` : '';
    const follows = this.range(row) + law;
    if (members.length !== 1) return follows;
    const measure = this.conflict.measures[members[0]!]!;
    const { controls } = arithmeticOf(this.model).demands[this.model.measures!.indexOf(measure)]!;
    const demand = this.demand(members[0]!);
    const isDirect = controls!.length === 1 && this.clash.scale.terms.length === 1;
    const isPlain = isDirect && !byLaw && controls![0] === this.clash.scale.terms[0]![0];
    return isPlain || demand === follows ? demand : `${demand}, so ${follows}`;
  }

  /** The demand, and what it takes of a sum if it does not say that itself. */
  share({ member, least }: Share): string {
    const [demand, amount] = [this.demand(member), this.number(least) + this.unit];
    if (demand.endsWith(`${least.open ? '>' : '>='} ${amount}`)) return demand;
    return `${demand}, so it takes ${least.open ? 'more than' : 'at least'} ${amount}`;
  }

  /** The heading and the detail of a sum's limit. */
  limit({ limit, limiters }: ClashOfShares): [string, string] {
    const amount = `${limit.open ? 'less than' : 'at most'} ${this.number(limit)}${this.unit}`;
    if (limiters.length === 0) return ['What there is', amount];
    const [names, demands] = [limiters.map((it) => this.member(it)), limiters.map((it) => this.demand(it))];
    return [
      `What there is with ${spellList(names, MOST_NAMED)}`,
      `${spellList(demands, MOST_NAMED)}, so ${amount}`,
    ];
  }

  /** All of the picture. */
  lines(): string[] {
    const { clash } = this;
    const parts =
      clash.kind === 'ranges'
        ? clash.rows.map((row) => `${this.heading(row)}: ${this.detail(row)}`)
        : [
            ...clash.shares.map((it) => `${this.member(it.member)}: ${this.share(it)}`),
            this.limit(clash).join(': '),
          ];
    return [this.title(), ...parts];
  }

  private range({ range }: ClashRow): string {
    const { scale } = this.clash;
    const name = scaleText(scale);
    if (scale.values) {
      const within = ({ low, high }: Interval): string[] =>
        scale.values!.slice(Number(low!.value), Number(high!.value) + 1);
      return `${name} is ${spellList(range.flatMap(within), Infinity, 'or')}`;
    }
    let isRounded = false;
    const number = (end: End): string => {
      isRounded ||= exactDecimal(valueAt(end)) === undefined;
      return this.number(end).replace('≈', '');
    };
    const pieces = range.map(({ low, high }) => {
      if (low && low.value === high?.value) return `${name} = ${number(low)}${this.unit}`;
      // The control's own limits go without saying.
      const [from, to] = (['low', 'high'] as const).map((side, i) => {
        const end = [low, high][i];
        return end && !end.open && end.value === scale.limits[side]?.value ? undefined : end;
      });
      const sign = (end: End): string => (end.open ? '' : '=');
      if (!to) return from ? `${name} >${sign(from)} ${number(from)}${this.unit}` : `any ${name}`;
      return `${from ? `${number(from)} <${sign(from)} ` : ''}${name} <${sign(to)} ${number(to)}${this.unit}`;
    });
    return spellList(pieces, MOST_PIECES, 'or') + (isRounded ? ' (rounded)' : '');
  }
}
