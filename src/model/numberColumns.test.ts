import { expect, test } from 'vitest';
import { figureColumn, formatEntered, probabilityColumn, ratioColumn } from './numberColumns';

const probabilities = (values: number[], digits?: number) => values.map(probabilityColumn(values, digits));
const figures = (values: number[]) => values.map(figureColumn(values));
const ratios = (values: number[]) => values.map(ratioColumn(values));

test('a column of probabilities has one notation, and exponents of one length', () => {
  expect(probabilities([9.98e-4, 0.00999997], 6)).toEqual(['9.98000e-4', '9.99997e-3']);
  expect(probabilities([0.5, 1e-12, 0])).toEqual(['5.00e-01', '1.00e-12', '0']);
  expect(probabilities([9.999e-10])).toEqual(['1.00e-9']);
});

test('a probability below 1 never reads as 1', () => {
  expect(probabilities([0.9999, 1])).toEqual(['>9.99e-1', '1.00e+0']);
  expect(probabilities([0.99999999], 6)).toEqual(['>9.99999e-1']);
});

test('figures are decimals of one length, unless one of them needs an exponent', () => {
  expect(figures([0.857, 0.0143, -0.5])).toEqual(['0.8570', '0.0143', '-0.5000']);
  expect(figures([0.857, 1e-5])).toEqual(['8.57e-1', '1.00e-5']);
});

test('ratios are decimals, unless one of them is huge', () => {
  expect(ratios([1, 250.5, Infinity])).toEqual(['1.000', '250.500', '∞']);
  expect(ratios([1e-4, 0, 2500])).toEqual(['<0.01', '0.00', '2500.00']);
  expect(ratios([1, 2.5e6])).toEqual(['1.000e+0', '2.500e+6']);
});

test('what was entered keeps every digit', () => {
  expect([0.01, 1.2345e-5, 0].map(formatEntered)).toEqual(['1.00e-2', '1.2345e-5', '0']);
});
