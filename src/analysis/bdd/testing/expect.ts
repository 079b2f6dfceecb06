import { expect } from 'vitest';
import { sortedSets } from '../../../model/testing/oracle';
import type { CutSets } from '../types';

export function expectClose(actual: number | undefined, expected: number, floor = 0) {
  expect(Math.abs(actual! - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(
    1e-10 * Math.abs(expected) + floor,
  );
}

export function expectSets(actual: CutSets, expected: readonly (readonly string[])[]) {
  expect(sortedSets([...actual.stream()].map(({ events }) => events))).toEqual(sortedSets(expected));
  expect(actual.count).toBe(BigInt(expected.length));
}
