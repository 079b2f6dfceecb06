// The scale of a conflict's picture, which is marked where something begins or ends.
import { valueAt, type End } from '../../model/measures/intervals';
import { measureText } from '../text';
import { label, rule, TEXT_SIZE } from './parts';

/** Marks that are nearer could be taken for one, and demands that clash for demands that meet. */
const LEAST_STEP = 14;
const PRECISION = 100_000;
const LINE = 13;

export class ClashAxis {
  /** Rising. */
  readonly marks: readonly End[];
  /** Marks have been moved apart. */
  readonly stretched: boolean;
  private readonly places: ReadonlyMap<string, number>;

  constructor(ends: readonly End[], left: number, right: number) {
    const distinct = new Map(ends.map((end) => [end.value, end]));
    this.marks = [...distinct.values()].sort((a, b) => valueAt(a).compare(valueAt(b)));
    const first = valueAt(this.marks[0]!);
    const span = valueAt(this.marks.at(-1)!).sub(first);
    const shareOf = (end: End): number =>
      span.equals(0) ? 0.5 : valueAt(end).sub(first).div(span).mul(PRECISION).round().valueOf() / PRECISION;
    const shares = this.marks.map(shareOf);
    const width = right - left;
    this.stretched = shares.some((share, i) => i > 0 && (share - shares[i - 1]!) * width < LEAST_STEP);
    const step = this.stretched ? Math.min(LEAST_STEP, width / (shares.length - 1)) : 0;
    const rest = width - step * (shares.length - 1);
    this.places = new Map(this.marks.map(({ value }, i) => [value, left + step * i + rest * shares[i]!]));
  }

  x({ value }: End): number {
    return this.places.get(value)!;
  }

  /** Labels that would overlap go a line lower. `ends` are in the order in which they deserve room. */
  labels(
    ends: readonly End[],
    textOf: (end: End) => string,
    y: number,
    width: number,
  ): { parts: string[]; bottom: number } {
    const lines: [number, number][][] = [[], []];
    const parts = [...new Map(ends.map((end) => [end.value, end])).values()].flatMap((end) => {
      const [text, x] = [textOf(end), this.x(end)];
      const half = measureText(text, TEXT_SIZE) / 2 + 3;
      const middle = Math.max(half, Math.min(x, width - half));
      const line = lines.findIndex((it) => it.every(([a, b]) => middle + half <= a || middle - half >= b));
      const tick = rule(x, y, x, y + 4, 'axis');
      if (line === -1) return tick;
      lines[line]!.push([middle - half, middle + half]);
      return [tick, label(text, middle, y + 16 + line * LINE, 'middle')];
    });
    return { parts, bottom: y + 16 + (lines[1]!.length > 0 ? LINE : 0) };
  }
}

/** Every whole number from the least end to the greatest, unless there are more than `most`. */
export function wholeNumbers(ends: readonly End[], most: number): End[] | undefined {
  const values = ends.map(valueAt).sort((a, b) => a.compare(b));
  const count = values.at(-1)!.sub(values[0]!).add(1);
  if (count.gt(Math.floor(most))) return undefined;
  return Array.from({ length: count.valueOf() }, (_, i) => ({
    value: values[0]!.add(i).toFraction(),
    open: false,
  }));
}
