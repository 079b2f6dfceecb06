import { beforeEach, expect, test } from 'vitest';
import { withFound } from '../../model/measures/found';
import { twoRivals } from '../../model/testing/twoRivals';
import { currentModel, edit, openModel, useDocument } from '../document';
import { focusedBox, revealEvent, select, selectedNames } from '../view';
import { currentDiagram, usageOf } from './diagram';
import { placeUses, slotAt } from './edits';
import { extendSelection, moveFocus } from './moves';

const overrulings = () => currentDiagram().occurrences.filter(({ overruling }) => overruling);

beforeEach(() => openModel(twoRivals(), { kind: 'blank' }));

test('the keys pass over an overruling, and nothing selects it', () => {
  revealEvent('a_broken');
  moveFocus('right');
  expect([focusedBox()?.name, selectedNames()]).toEqual(['a[overruled]', []]);
  moveFocus('left');
  extendSelection('right');
  expect(selectedNames()).toEqual(['a_broken', 'x']);
  select(currentDiagram().occurrences.map(usageOf));
  expect(selectedNames().toSorted()).toEqual([...currentModel().events.keys()].sort());
});

test('what is dropped beside it becomes the last of the gate’s own inputs', () => {
  const spot = { kind: 'beside', target: overrulings()[0]!, gate: 'a_fails', after: true } as const;
  placeUses([{ name: 'y', parent: 'b_call' }], slotAt(spot, { x: 0, y: 0 }));
  expect(currentModel().events.get('a_fails')).toMatchObject({ inputs: ['a_broken', 'y'] });
});

test('it stays until the conflicts of a changed demand are known', () => {
  expect(overrulings()).toHaveLength(2);
  edit('Change', (it) => ({ ...it, measures: it.measures!.map((m) => ({ ...m, demands: 'flow = 1' })) }));
  expect(overrulings()).toHaveLength(2);
  useDocument.setState({ model: withFound(currentModel(), { conflicts: [], unfinished: [] }) });
  expect(overrulings()).toHaveLength(0);
});
