import { expect, test } from 'vitest';
import { formatProbability, probabilityAt, probabilityDefect } from './probability';
import type { Probability } from './types';

const tested: Probability = { model: 'periodic-test', rate: 2e-5, interval: 720, firstTest: 360 };
const repairable: Probability = { model: 'glm', onDemand: 0.02, rate: 1e-3, repairRate: 0.05 };
const wearing: Probability = { model: 'weibull', scale: 5000, shape: 1.7, shift: 100 };

// The values are SCRAM's, which prints six digits.
test.each<[Probability, number, number]>([
  [{ model: 'exponential', rate: 1e-4 }, 8760, 0.583555],
  [repairable, 10, 0.0198433],
  [repairable, 8760, 0.0196078],
  [{ model: 'glm', onDemand: 0.3, rate: 1e-3, repairRate: 0 }, 100, 0.366614],
  [wearing, 3000, 0.327075],
  [wearing, 50, 0],
  [tested, 200, 0.00399201],
  [tested, 360, 0.00717414],
  [tested, 361, 1.99998e-5],
  [tested, 1080, 0.0142968],
  [tested, 8760, 0.00955407],
])('%o at %d hours is %d', (probability, hours, expected) => {
  expect(Number(probabilityAt(probability, hours).toPrecision(6))).toBe(expected);
});

test('tiny probabilities keep their digits', () => {
  expect(probabilityAt({ model: 'exponential', rate: 1e-20 }, 3) / 3e-20).toBeCloseTo(1, 14);
  expect(probabilityAt({ model: 'glm', onDemand: 0, rate: 1e-20, repairRate: 1e-20 }, 3) / 3e-20).toBeCloseTo(
    1,
    14,
  );
  expect(probabilityAt({ model: 'weibull', scale: 1e10, shape: 2, shift: 0 }, 3) / 9e-20).toBeCloseTo(1, 14);
});

test('with no rates, a repairable event keeps its probability on demand', () => {
  expect(probabilityAt({ model: 'glm', onDemand: 0.25, rate: 0, repairRate: 0 }, 100)).toBe(0.25);
});

test("an event's own time replaces the mission time, even if it is 0", () => {
  expect(probabilityAt({ ...wearing, time: 3000 }, 1)).toBe(probabilityAt(wearing, 3000));
  expect(probabilityAt({ model: 'exponential', rate: 1, time: 0 }, 100)).toBe(0);
});

test.each<[Probability, string | undefined]>([
  [{ model: 'fixed', value: 0 }, undefined],
  [{ model: 'fixed', value: 1.5 }, 'Probability must be from 0 to 1, not 1.5'],
  [{ model: 'exponential', rate: NaN }, 'Failure rate must be a number'],
  [{ ...tested, interval: 0 }, 'Test interval must be above 0, not 0'],
  [{ ...wearing, time: -1 }, 'Time must not be negative, but is -1'],
])('the defect of %o is %s', (probability, defect) => {
  expect(probabilityDefect(probability)).toBe(defect);
});

test('only 0 reads as 0, and only 1 as 1', () => {
  const values = [0, 1e-300, 0.012345, 0.99999, 1];
  expect(values.map(formatProbability)).toEqual(['0', '1.00e-300', '0.0123', '>0.999', '1']);
});
