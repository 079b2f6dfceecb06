import { beforeEach, expect, test } from 'vitest';
import { setType } from '../../model/edits/events';
import { deleteEvents } from '../../model/edits/remove';
import { renameEvent } from '../../model/edits/rename';
import { disconnect } from '../../model/edits/structure';
import { basic, or, tree } from '../../model/testing/build';
import { edit, openModel } from '../document';
import { focusedUse, revealEvent, select, setHighlight } from '../view';
import { currentDiagram } from './diagram';
import { beginEvent, enterDraft } from './draft';
import { goBack, openTree } from './pages';
import { useCanvas } from './state';

const page = () => useCanvas.getState().page;
const drawn = () => currentDiagram().occurrences.map(({ event }) => event.name);

beforeEach(() => {
  const goals = Array.from({ length: 8 }, (_, i) => or(`g${i}`, `e${i}`, 'shared', 'power'));
  const model = tree([...goals, or('power', 'inner'), or('inner', 'grid'), basic('spare')]);
  openModel({ ...model, trees: [{ name: 'AC', top: 'power' }] }, { kind: 'blank' });
});

test('a search opens the tree of its event, and stays in one that has it', () => {
  expect(drawn()).toEqual(['g0', 'e0', 'shared', 'power']);
  revealEvent('e5');
  revealEvent('shared');
  expect([page(), focusedUse()]).toEqual(['g5', { name: 'shared', parent: 'g5' }]);
  revealEvent('grid');
  expect(drawn()).toEqual(['power', 'inner', 'grid']);
  goBack();
  revealEvent('spare');
  expect([page(), drawn().includes('spare')]).toEqual(['g5', false]);
});

test('a chain opens its tree, and work on it stays in view when the chain goes', () => {
  setHighlight({
    top: 'g3',
    lit: new Set(['g3', 'power', 'inner', 'grid']),
    faults: ['grid'],
    working: [],
    title: '',
  });
  expect(drawn()).toEqual(['g3', 'e3', 'shared', 'power', 'inner', 'grid']);
  select([{ name: 'grid', parent: 'inner' }]);
  setHighlight(null);
  expect(page()).toBe('power');
});

test('what is dropped or detached stays, under a new name too, until another tree is opened', () => {
  beginEvent({ position: { x: 400, y: 0 } }, 'basic', 'palette');
  const { name } = enterDraft(useCanvas.getState().draft!, { text: 'Dropped' })!;
  edit('Detach', (model) => disconnect(model, 'g0', 'e0'));
  edit('Rename', (model) => renameEvent(model, 'e0', 'loose'));
  expect(drawn()).toEqual(['g0', 'shared', 'power', name, 'loose']);
  openTree('g1');
  expect(drawn()).toEqual(['g1', 'e1', 'shared', 'power']);
});

test('the page follows a rename, and gives way to another tree when it is deleted', () => {
  openTree('power');
  edit('Rename', (model) => renameEvent(model, 'power', 'supply'));
  expect(page()).toBe('supply');
  edit('Delete', (model) => deleteEvents(model, ['supply']));
  expect(drawn()).toEqual(['g0', 'e0', 'shared']);
});

test('a goal that is changed into an event does not vanish', () => {
  openModel(tree([or('top', 'a'), or('empty')]), { kind: 'blank' });
  edit('Change type', (model) => setType(model, ['empty'], 'basic'));
  expect(drawn()).toEqual(['top', 'a', 'empty']);
});
