// Sets of numbers, exactly. They pass between workers, so a fraction is kept as its text.
import Fraction from 'fraction.js';

export interface End {
  /** Such as `-30/11`. */
  readonly value: string;
  /** The value itself is left out. */
  readonly open: boolean;
}

/** Without an end, it has no limit on that side. */
export interface Interval {
  readonly low?: End | undefined;
  readonly high?: End | undefined;
}

/** Rising, and apart from each other. */
export type Range = readonly Interval[];

export const endAt = (value: Fraction, open = false): End => ({ value: value.toFraction(), open });

export const valueAt = ({ value }: End): Fraction => new Fraction(value);

/** Above 0 where `a` leaves out more than `b`. Both are ends of one side: 1 is the low one, -1 the high. */
function tightness(a: End | undefined, b: End | undefined, side: 1 | -1): number {
  if (!a || !b) return Number(!!a) - Number(!!b);
  return side * valueAt(a).compare(valueAt(b)) || Number(a.open) - Number(b.open);
}

export function isEmpty({ low, high }: Interval): boolean {
  if (!low || !high) return false;
  const order = valueAt(low).compare(valueAt(high));
  return order > 0 || (order === 0 && (low.open || high.open));
}

export function overlap(a: Interval, b: Interval): Interval {
  return {
    low: tightness(a.low, b.low, 1) > 0 ? a.low : b.low,
    high: tightness(a.high, b.high, -1) > 0 ? a.high : b.high,
  };
}

export function common(ranges: readonly Range[]): Range {
  return ranges.reduce((all, range) =>
    all.flatMap((a) => range.map((b) => overlap(a, b))).filter((it) => !isEmpty(it)),
  );
}

export function contains(range: Range, value: Fraction): boolean {
  const point = { low: endAt(value), high: endAt(value) };
  return common([range, [point]]).length > 0;
}

/** From its least whole number to its greatest. */
export function wholeWithin({ low, high }: Interval): Interval {
  return {
    low: low && endAt(low.open ? valueAt(low).floor().add(1) : valueAt(low).ceil()),
    high: high && endAt(high.open ? valueAt(high).ceil().sub(1) : valueAt(high).floor()),
  };
}

/** Where only whole numbers count, intervals join that have none between them. */
export function united(intervals: readonly Interval[], whole: boolean): Range {
  const range: Interval[] = [];
  for (const next of intervals.toSorted((a, b) => tightness(a.low, b.low, 1))) {
    const last = range.at(-1);
    const beyond = (end: End): End => ({ ...end, open: !end.open });
    const gap = last?.high && next.low && { low: beyond(last.high), high: beyond(next.low) };
    if (!last || (gap && !isEmpty(whole ? wholeWithin(gap) : gap))) range.push(next);
    else if (tightness(last.high, next.high, -1) > 0) range[range.length - 1] = { ...last, high: next.high };
  }
  return range;
}
