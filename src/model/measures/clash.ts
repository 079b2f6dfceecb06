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

/** Each member needs a part of a sum, and together they pass its limit. */
export interface ClashOfShares {
  readonly kind: 'shares';
  readonly scale: Scale;
  /** The least that each member needs, in the conflict's order. */
  readonly shares: readonly End[];
  readonly limit: End;
}

export type Clash = ClashOfRanges | ClashOfShares;

export function totalOf(shares: readonly End[]): End {
  return endAt(
    shares.map(valueAt).reduce((all, share) => all.add(share)),
    shares.some(({ open }) => open),
  );
}

/** Every end that a picture shows. */
export function endsOf(clash: Clash): End[] {
  if (clash.kind === 'shares') return [...clash.shares, totalOf(clash.shares), clash.limit];
  const intervals = [clash.scale.limits, ...clash.rows.flatMap(({ range }) => range)];
  return intervals.flatMap(({ low, high }) => [low, high]).filter((end) => end !== undefined);
}
