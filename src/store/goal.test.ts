import { beforeEach, expect, test } from 'vitest';
import { renameEvent } from '../model/edits/rename';
import { insertGateAbove } from '../model/edits/structure';
import { and, or, tree } from '../model/testing/build';
import { openPage } from './canvas/pages';
import { currentModel, edit, openModel, undo } from './document';
import { chooseGoal, currentGoal, keepingGoal, useGoal } from './goal';
import { revealEvent, select, setHighlight } from './view';

const shown = () => currentGoal(currentModel(), useGoal.getState().chosen);

beforeEach(() =>
  openModel(
    tree([
      or('first', 'a', 'shared'),
      or('second', 'inner', 'c', 'shared'),
      and('inner', 'b', 'd'),
      or('third', 'e'),
    ]),
    { kind: 'blank' },
  ),
);

test('follows a selected goal, an event under it and an open page', () => {
  expect(shown()).toBe('first');
  revealEvent('third');
  expect(shown()).toBe('third');
  revealEvent('b');
  expect(shown()).toBe('second');
  select([]);
  expect(shown()).toBe('second');
  openPage('first');
  expect(shown()).toBe('first');
  openPage('inner');
  expect(shown()).toBe('second');
});

test('an event under several goals keeps the present one, or else takes that of the use', () => {
  revealEvent('second');
  revealEvent('shared', 'first');
  expect(shown()).toBe('second');
  revealEvent('third');
  revealEvent('shared', 'second');
  expect(shown()).toBe('second');
});

test('a chosen gate stays until the selection leaves its branch', () => {
  chooseGoal('inner');
  revealEvent('b');
  expect(shown()).toBe('inner');
  edit('Rename', (model) => renameEvent(model, 'inner', 'renamed'));
  expect(shown()).toBe('renamed');
  revealEvent('c');
  expect(shown()).toBe('second');
});

test('stays for an event that a panel shows, or that is on the lit chain', () => {
  keepingGoal(() => revealEvent('e'));
  keepingGoal(() => openPage('third'));
  expect(shown()).toBe('first');
  setHighlight({ top: 'first', lit: new Set(['first', 'a']), faults: ['a'], working: ['inner'], title: 'a' });
  revealEvent('inner');
  expect(shown()).toBe('first');
});

test('moves up to a new top, and back when that is undone', () => {
  revealEvent('e');
  edit('Insert', (model) => insertGateAbove(model, [{ name: 'third' }], 'top', 'or'));
  expect(shown()).toBe('top');
  undo();
  expect(shown()).toBe('third');
});
