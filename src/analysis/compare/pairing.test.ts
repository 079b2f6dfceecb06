import { expect, test } from 'vitest';
import { pairFaults, suggestPairs } from './pairing';

const named = (...names: string[]) => names.map((name) => ({ name }));

test('faults pair by the table first, and then by name', () => {
  const pairing = pairFaults(named('a', 'b', 'c'), named('b', 'c', 'd'), new Map([['a', 'b']]));
  expect(Object.fromEntries(pairing.paired)).toEqual({ a: 'b', c: 'c' });
  expect([pairing.onlyOriginal, pairing.onlyNew]).toEqual([named('b'), named('d')]);
});

test('suggestions tell trains and numbers apart', () => {
  const pairing = pairFaults(
    named('CHANNEL_1', 'CHANNEL_2', 'SUM_A', 'SUM_B', 'FUSE'),
    named('train_B_sum_critical', 'chann_2_critical', 'train_A_sum_critical', 'chann_1_critical', 'software'),
    new Map(),
  );
  expect(Object.fromEntries(suggestPairs(pairing))).toEqual({
    CHANNEL_1: 'chann_1_critical',
    CHANNEL_2: 'chann_2_critical',
    SUM_A: 'train_A_sum_critical',
    SUM_B: 'train_B_sum_critical',
  });
});

test('a tie suggests nothing', () => {
  expect(suggestPairs(pairFaults(named('pump'), named('pump_a', 'pump_b'), new Map())).size).toBe(0);
});
