import { expect, test } from 'vitest';
import { readPairs, writePairs } from './pairs';

const read = (text: string) => [...readPairs({ name: 'pairs.csv', bytes: new TextEncoder().encode(text) })];

test.each([
  'original,new\nA,a\n',
  'A,a',
  'Pairs\r\n\r\nNew;Original;Note\r\n a ;A;checked\r\n',
  'A\ta\nA\ta\n',
  'new_name,original_name\na,A',
  'Old event (rev. A);NewEvent;Why\nA;a;renamed',
])('reads %j', (text) => {
  expect(read(text)).toEqual([['A', 'a']]);
});

test.each([
  ['A,a\nB,a', 'pairs.csv, line 2: "a" is paired with both "A" and "B".'],
  ['A,a\nA,b', 'line 2: "A" is paired with both'],
  [' \n', 'line 1: The file is empty.'],
  ['original,new\nA,', 'line 2: A pair needs two names'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('what is written reads back', () => {
  const pairs = new Map([['=A,"1"', 'ä;b']]);
  expect(read(writePairs(pairs))).toEqual([...pairs]);
});

test('events called old and new are not taken for a header', () => {
  expect(read('A,a\nold pump,new-pump\nB,b')).toEqual([
    ['A', 'a'],
    ['old pump', 'new-pump'],
    ['B', 'b'],
  ]);
});
