import { withFound } from '../measures/found';
import type { Model } from '../types';
import { and, or, tree } from './build';

/**
 * Measure `a` is called by `x`, and `b` by the gate `b_call`, which `x` causes too. Their demands clash, and the
 * model carries that conflict. `change` may add to it.
 */
export function twoRivals(change: (model: Model) => Model = (model) => model): Model {
  const model = tree(
    [
      and('goal_a', 'x', 'a_fails'),
      and('goal_b', 'b_call', 'b_fails'),
      or('b_call', 'x', 'y'),
      or('a_fails', 'a_broken'),
      or('b_fails', 'b_broken'),
    ],
    {
      controls: [{ name: 'flow', type: 'real', unit: 'l/min' }],
      measures: [
        { name: 'a', fails: 'a_fails', when: 'x', demands: 'flow <= 1' },
        { name: 'b', fails: 'b_fails', when: 'b_call', demands: 'flow >= 3' },
      ],
    },
  );
  return withFound(change(model), { conflicts: [{ measures: [0, 1], laws: [] }], unfinished: [] });
}
