// What shows why a conflict is one. `analysis/measures/ranges` works it out, and `diagram/charts` draws it.
import { endAt, valueAt, type End, type Interval, type Range } from './intervals';

/** One control, or a sum of numbers. */
export interface Scale {
  /** Each control with its factor, which is a fraction's text. */
  readonly terms: readonly (readonly [control: string, factor: string])[];
  /** Only whole numbers lie on it. */
  readonly whole: boolean;
  /** Of a Boolean control or a choice: what 0, 1 and so on stand for. */
  readonly values?: readonly string[] | undefined;
  /** A single control's own least and greatest value. */
  readonly limits: Interval;
}

export interface ClashRow {
  /** Places among the conflict's members, whose demands all hold here. With none, it is what is possible at all. */
  readonly members: readonly number[];
  /** Never empty. */
  readonly range: Range;
  /** Without the laws, it would be wider. */
  readonly byLaw: boolean;
}

/** No value lies in every row. */
export interface ClashOfRanges {
  readonly kind: 'ranges';
  readonly scale: Scale;
  readonly rows: readonly ClashRow[];
}

export interface Share {
  readonly member: number;
  readonly least: End;
}

/** Members each need a part of a sum, and together they pass its limit. */
export interface ClashOfShares {
  readonly kind: 'shares';
  readonly scale: Scale;
  readonly shares: readonly Share[];
  readonly limit: End;
  /** The other members, under whose demands the limit holds. */
  readonly limiters: readonly number[];
}

export type Clash = ClashOfRanges | ClashOfShares;

export function totalOf(shares: readonly Share[]): End {
  return endAt(
    shares.map(({ least }) => valueAt(least)).reduce((all, share) => all.add(share)),
    shares.some(({ least }) => least.open),
  );
}

/** Every end that a picture shows. */
export function endsOf(clash: Clash): End[] {
  if (clash.kind === 'shares')
    return [...clash.shares.map(({ least }) => least), totalOf(clash.shares), clash.limit];
  const intervals = [clash.scale.limits, ...clash.rows.flatMap(({ range }) => range)];
  return intervals.flatMap(({ low, high }) => [low, high]).filter((end) => end !== undefined);
}
