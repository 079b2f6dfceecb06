import { expect, test } from 'vitest';
import { twoRivals } from '../../model/testing/twoRivals';
import { negativeReasons } from './negative';
import type { Quantities } from './types';

test('a fault that ends a found conflict is explained by the rival’s failure', () => {
  const importance = [{ event: 'b_broken', birnbaum: -0.1 }] as unknown as Quantities['importance'];
  expect(negativeReasons(twoRivals(), { top: 'goal_a', importance }).get('b_broken')).toEqual({
    mark: 'ends a conflict',
    clause: 'can cause "b_fails", and a measure that has failed no longer interrupts another',
  });
});
