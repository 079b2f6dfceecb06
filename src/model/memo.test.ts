import { expect, test } from 'vitest';
import { memoizeRecent } from './memo';

test('a large answer is kept while it is in use, and dropped once many others have followed', () => {
  const computed: number[] = [];
  const answer = memoizeRecent(({ n }: { n: number }) => (computed.push(n), [n]));
  const keys = Array.from({ length: 50 }, (_, n) => ({ n }));
  for (const key of keys) expect([answer(key), answer(keys[0]!)]).toEqual([[key.n], [0]]);
  expect(computed.splice(0)).toEqual(keys.map(({ n }) => n));
  expect([answer(keys[49]!), answer(keys[1]!)]).toEqual([[49], [1]]);
  expect(computed).toEqual([1]);
});
