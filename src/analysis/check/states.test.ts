import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coneOf } from '../../model/graph';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, basic, or, tree } from '../../model/testing/build';
import { oracle, sortedSets } from '../../model/testing/oracle';
import { startZ3 } from '../smt/testing/startZ3';
import { determinedScope, MAX_STATES, statesUnder } from './states';
import { assemble, range, ring } from './testing/models';

const z3 = await startZ3();

test('lists the states that brute force finds, or a contradiction where it finds none', () => {
  const faultSets = fc.subarray(['e0', 'e1']);
  fc.assert(
    fc.property(arbitraryModel(), faultSets, (part, faults) => {
      const model = { ...part, events: new Map(part.events).set('all', or('all', ...part.events.keys())) };
      const dependencyOf = (name: string): string[] => {
        const event = model.events.get(name);
        return event?.kind === 'dependent' ? [event.dependency] : [];
      };
      const expected = oracle(model, 'all')
        .states(faults)
        .map((leaves) => [...new Set(leaves.flatMap(dependencyOf))]);
      const { states, contradictions } = statesUnder(z3, model, faults);
      expect(contradictions.length === 0 ? sortedSets(states) : []).toEqual(sortedSets(expected));
    }),
    { numRuns: 120 },
  );
});

test('a contradiction leaves the other goals their states', () => {
  const model = assemble(
    [and('ringed', 'x', 'a_fails'), and('mutual', 'x', 'm_fails')],
    [ring(['a', 'b', 'c'], 'x'), ring(['m', 'n'], 'x')],
  );
  const { states, contradictions } = statesUnder(z3, model, ['x']);
  expect(sortedSets(contradictions)).toEqual([['a_acts', 'b_acts', 'c_acts']]);
  expect(states).toEqual([['n_acts'], ['m_acts']]);
  const { events } = determinedScope(model, contradictions.flat());
  expect(events).not.toContain('ringed');
  expect(events).toEqual(expect.arrayContaining([...coneOf(model, 'mutual').events]));
});

test('a list cut short still holds the one state in a million that reaches the goal', () => {
  const model = assemble(
    [and('goal', ...range(20).map((i) => `a${i}_fails`)), basic('x')],
    range(20).map((i) => ring([`a${i}`, `b${i}`], 'x')),
  );
  const { states, cutShort } = statesUnder(z3, model, ['x']);
  expect({ count: states.length, cutShort }).toEqual({ count: MAX_STATES, cutShort: true });
  expect(states[0]).toEqual(range(20).map((i) => `b${i}_acts`));
});

test('what rests on an unfinished gate has no value', () => {
  const model = tree([and('goal', 'x', 'empty'), or('empty'), or('other', 'x')]);
  expect(determinedScope(model, []).events).toEqual(['x', 'other']);
});
