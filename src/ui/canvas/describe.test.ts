import { expect, test } from 'vitest';
import { explain } from '../../analysis/check/explain';
import type { Violation } from '../../analysis/check/types';
import { appearanceOf } from '../../diagram/appearance';
import { buildDiagram } from '../../diagram/diagram';
import { and, gate, oneWayConflict, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { describe } from './describe';

function described(model: Model, top: string, violation: Violation, name: string) {
  const diagram = buildDiagram(model, { highlight: explain(model, top, violation), minimal: true });
  const occurrence = diagram.occurrences.find(({ event }) => event.name === name)!;
  return describe(occurrence.event, appearanceOf(diagram, occurrence));
}

test('only a measure that does not fail is said to overrule another', () => {
  const conflict = { fault: 'y', active: ['a_acts'], conflicts: ['b_by_a'] };
  expect(described(oneWayConflict(), 'goal_b', conflict, 'a_fails')).toContain('overrules another');
  const negated = tree([and('top', 'a', 'no b'), gate('no b', 'not', 'b')]);
  expect(described(negated, 'top', { fault: 'a', active: [], conflicts: [] }, 'b')).toBe(
    'b, Basic event, does not occur, probability 0.01',
  );
});
