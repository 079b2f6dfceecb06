import { expect, test } from 'vitest';
import { createModel } from '../../../model/model';
import type { Model } from '../../../model/types';
import { letWin, prioritiesAmong, withdraw } from './priorityEdits';

const ranked = (over: Record<string, string[]>): Model =>
  createModel({ measures: ['a', 'b', 'c'].map((name) => ({ name, demands: 'TRUE', over: over[name] })) });

test('a priority takes the place of its opposite', () => {
  const { measures } = letWin(ranked({ a: ['b'] }), ['b', 'a']);
  expect(measures!.map(({ over }) => over)).toEqual([undefined, ['a'], undefined]);
});

test('a priority that follows from others can be neither reversed nor withdrawn, and the refusal names them', () => {
  for (const model of [ranked({ a: ['b'], b: ['c'] }), ranked({ a: ['b', 'c'], b: ['c'] })]) {
    expect(() => letWin(model, ['c', 'a'])).toThrow('cycle: “a” wins over “b”, which wins over “c”.');
    expect(() => withdraw(model, ['a', 'c'])).toThrow('“a” wins over “b”, which wins over “c”.');
  }
});

test('the priorities that rank a conflict include those through other measures', () => {
  const { written, lines } = prioritiesAmong(ranked({ a: ['b'], b: ['c'] }), ['a', 'c']);
  expect(written.map((priority) => priority.join())).toEqual(['a,b', 'b,c']);
  expect(lines).toHaveLength(1);
});
