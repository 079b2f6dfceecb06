// Numbers that stand in a column are written in one notation, so that the eye can compare them.

export type NumberFormat = (value: number) => string;

function exponentOf(value: number, digits: number): number {
  return Number(value.toExponential(digits - 1).split('e')[1]);
}

function sizesOf(values: Iterable<number | undefined>): { least: number; most: number } | undefined {
  let [least, most] = [Infinity, 0];
  for (const value of values) {
    if (!value || !Number.isFinite(value)) continue;
    least = Math.min(least, Math.abs(value));
    most = Math.max(most, Math.abs(value));
  }
  return most === 0 ? undefined : { least, most };
}

function orInfinite(format: NumberFormat): NumberFormat {
  return (value) => (Number.isFinite(value) ? format(value) : value > 0 ? '∞' : '−∞');
}

/** As in 1.20e-3. Exponents are padded to one length, which lines up the points. */
export function scientificColumn(values: Iterable<number | undefined>, digits = 3): NumberFormat {
  const { least = 1, most = 1 } = sizesOf(values) ?? {};
  const length = Math.max(...[least, most].map((size) => String(Math.abs(exponentOf(size, digits))).length));
  return orInfinite((value) =>
    value === 0
      ? '0'
      : value.toExponential(digits - 1).replace(/\d+$/, (power) => power.padStart(length, '0')),
  );
}

/** Always scientific, so that probabilities read alike in every table. A value below 1 never reads as 1. */
export function probabilityColumn(values: Iterable<number | undefined>, digits = 3): NumberFormat {
  const format = scientificColumn(values, digits);
  return (value) =>
    value < 1 && value > 0 && exponentOf(value, digits) === 0
      ? `>${format(1 - 10 ** -digits)}`
      : format(value);
}

const LEAST_DECIMAL = 0.001;
const MOST_DECIMAL_DIGITS = 7;

/** Plain decimals of one length where those give every value its digits and stay short, and else scientific. */
export function figureColumn(values: readonly number[]): NumberFormat {
  const digits = 3;
  const { least = 1, most = 1 } = sizesOf(values) ?? {};
  const decimals = Math.max(0, digits - 1 - exponentOf(least, digits));
  const length = Math.max(1, exponentOf(most, digits) + 1) + decimals;
  if (least < LEAST_DECIMAL || length > MOST_DECIMAL_DIGITS) return scientificColumn(values, digits);
  return orInfinite((value) => value.toFixed(decimals));
}

/** For ratios that are read for their distance from 1: plain decimals, unless one of them is huge. */
export function ratioColumn(values: readonly number[]): NumberFormat {
  const { most = 1 } = sizesOf(values) ?? {};
  if (most >= 1e6) return scientificColumn(values, 4);
  const decimals = most < 1000 ? 3 : 2;
  const least = 10 ** -decimals;
  return orInfinite((value) =>
    value > 0 && value < least / 2 ? `<${least.toFixed(decimals)}` : value.toFixed(decimals),
  );
}

/** For a column of what the user entered: scientific, with three digits at least and none left out. */
export function formatEntered(value: number): string {
  if (value === 0) return '0';
  return Number(value.toExponential(2)) === value ? value.toExponential(2) : value.toExponential();
}

/** For a probability in such a column that was worked out, and not entered. */
export const formatWorkedOut: NumberFormat = probabilityColumn([]);
