import type { Position } from '../../../model/syntax';
import { fail, type Shape } from './ast';

/** A single item, or an array of any number of dimensions. No array is empty or ragged. */
export type Nested<T> = T | readonly Nested<T>[];

export function isArray<T>(value: Nested<T>): value is readonly Nested<T>[] {
  return Array.isArray(value);
}

export function shapeOf<T>(value: Nested<T>): Shape {
  return isArray(value) ? [value.length, ...shapeOf(value[0]!)] : [];
}

export function sizeOf(shape: Shape): number {
  return shape.reduce((size, length) => size * length, 1);
}

export function spellShape(shape: Shape): string {
  return shape.map((length) => `[${length}]`).join('');
}

export function elementsOf<T>(value: Nested<T>): T[] {
  return isArray(value) ? value.flatMap(elementsOf) : [value];
}

export function mapNested<T, U>(value: Nested<T>, change: (item: T) => Nested<U>): Nested<U> {
  return isArray(value) ? value.map((item) => mapNested(item, change)) : change(value);
}

/** `a` and [2] give `a[1]` and `a[2]`. */
export function elementNames(name: string, [length, ...rest]: Shape): Nested<string> {
  return length === undefined
    ? name
    : Array.from({ length }, (_, i) => elementNames(`${name}[${i + 1}]`, rest));
}

/** Applies `combine` element by element, and spreads a single value over an array. */
export function zip<T, U>(values: readonly Nested<T>[], at: Position, combine: (items: T[]) => U): Nested<U> {
  const lengths = [...new Set(values.flatMap((value) => (isArray(value) ? value.length : [])))];
  if (lengths.length === 0) return combine(values as T[]);
  if (lengths.length > 1)
    fail(`Arrays of ${lengths.join(' and ')} elements cannot be taken element by element.`, at);
  return Array.from({ length: lengths[0]! }, (_, i) =>
    zip(
      values.map((value) => (isArray(value) ? value[i]! : value)),
      at,
      combine,
    ),
  );
}
