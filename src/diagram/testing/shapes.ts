import type { Highlight } from '../../model/highlight';
import { or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { boxOf, overlap } from '../geometry';
import type { Occurrence } from '../occurrences';

/** g0 over e0 and g1, g1 over e1 and g2, and so on. */
export function chainOfGates(length: number): Model {
  return tree(Array.from({ length }, (_, i) => or(`g${i}`, `e${i}`, `g${i + 1}`)));
}

export function wideGate(inputs: number): Model {
  return tree([{ ...or('top'), inputs: Array.from({ length: inputs }, (_, i) => `e${i}`) }]);
}

/** The violation of `oneWayConflict`. */
export const ONE_WAY_CHAIN: Highlight = {
  top: 'goal_b',
  lit: new Set(['goal_b', 'y', 'b_fails', 'b_by_a']),
  faults: ['y'],
  working: ['a_fails'],
  title: 'Violation by y',
};

export function overlapping(occurrences: readonly Occurrence[]): string[] {
  return occurrences.flatMap((a, i) =>
    occurrences
      .slice(i + 1)
      .flatMap((b) => (overlap(boxOf(a), boxOf(b)) ? `${a.event.name} on ${b.event.name}` : [])),
  );
}
