import { expect, test } from 'vitest';
import { assemble, ring } from '../../analysis/check/testing/models';
import { describeDifference, type Difference } from '../../analysis/compare/difference';
import { and, oneWayConflict, or, tree } from '../../model/testing/build';
import type { Gate, Model } from '../../model/types';
import { compare } from './compare';

function between(
  original: Model,
  revised: Model,
  pairs: Record<string, string> = {},
  top = 'top',
): Difference {
  const input = {
    original: { model: original, top },
    revised: { model: revised, top },
    pairs: new Map(Object.entries(pairs)),
    limit: 10,
  };
  const z3 = (): never => expect.unreachable('Comparing needs no solver.');
  return compare(input, { report: () => undefined, z3 }) as Difference;
}

function grouped(gates: Gate[], name: string, ...members: string[]): Model {
  return tree(gates, { commonCauses: [{ name, model: 'beta-factor', members, factors: [0.1] }] });
}

test("a group's name and the order of its members make no difference", () => {
  const gates = [and('top', 'a', 'b')];
  const { relation, common } = between(grouped(gates, 'pumps', 'a', 'b'), grouped(gates, 'ccf', 'b', 'a'));
  expect([relation, common.count]).toEqual(['identical', 2n]);
});

test('pairs of members pair their common causes', () => {
  const original = grouped([and('top', 'a', 'b')], 'g', 'a', 'b');
  const revised = grouped([and('top', 'x', 'y')], 'g', 'x', 'y');
  expect(between(original, revised, { a: 'x', b: 'y' }).relation).toBe('identical');
});

test('members that swap their names do not pass for their namesakes', () => {
  const model = grouped([or('top', 'a'), or('other', 'b')], 'g', 'a', 'b');
  const { relation, newWays, common } = between(model, model, { a: 'b', b: 'a' });
  expect([relation, newWays.sets, common.sets]).toEqual(['overlapping', [['g[a]']], [['g[a,b]']]]);
});

test('a new group adds its common cause, and nothing else', () => {
  const gates = [and('top', 'a', 'b')];
  const { newWays, removed, common } = between(tree(gates), grouped(gates, 'g', 'a', 'b'));
  expect([newWays.sets, removed.count, common.count]).toEqual([[['g[a,b]']], 0n, 1n]);
});

test('a fault whose partner is missing does not fall back on its namesake', () => {
  const model = tree([or('top', 'a', 'b')]);
  const { newWays, removed } = between(model, model, { a: 'gone' });
  expect([newWays.sets, removed.sets]).toEqual([[['a']], [['a']]]);
});

test('a tree that loses a cut set to a contradiction is called inconsistent', () => {
  const gates = [and('top', 'x', 'a_fails')];
  const difference = between(tree([or('top', 'x')]), assemble(gates, [ring(['a', 'b', 'c'], 'x')]));
  expect(difference.inconsistent).toEqual(['new']);
  expect(describeDifference(difference)).toContain('The conflicts of the new tree are inconsistent');
  expect(between(oneWayConflict(), oneWayConflict(), {}, 'goal_b').inconsistent).toEqual([]);
});
