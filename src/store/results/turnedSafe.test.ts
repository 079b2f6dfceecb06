import { beforeEach, expect, test } from 'vitest';
import { unchecked } from '../../analysis/check/results';
import type { Verdict } from '../../analysis/check/types';
import { describeEvent, setType, type EventType } from '../../model/edits/events';
import { deleteEvents } from '../../model/edits/remove';
import { renameEvent } from '../../model/edits/rename';
import { connect, insertGateAbove } from '../../model/edits/structure';
import { and, or, tree } from '../../model/testing/build';
import { currentModel, edit, openModel, redo, undo } from '../document';
import { revisionText } from '../revisions';
import { useCheck } from './check';
import { useTurns } from './turnedSafe';

/** Publishes the result of a check, and gives the turns that are then on show. */
async function checked(verdicts: Record<string, Verdict>): Promise<string[][]> {
  const goals = Object.entries(verdicts).map(([top, verdict]) => ({ ...unchecked(top), verdict }));
  useCheck.setState({ model: currentModel(), goals, stale: false, phase: 'idle' });
  await Promise.resolve();
  return useTurns
    .getState()
    .turns.map(({ top, outcome, causes }) => [top, outcome, ...causes.map(revisionText)]);
}

const retype = (name: string, type: EventType): boolean => edit('Type', (it) => setType(it, [name], type));

const MADE_AND = 'Changed “top” from OR gate to AND gate.';

beforeEach(async () => {
  openModel(tree([or('top', 'a', 'sub'), or('sub', 'b', 'c'), and('other', 'x', 'y')]), { kind: 'blank' });
  await checked({ top: 'violated', other: 'safe' });
});

test('of several edits between two checks, those that bear on the goal and still stand are named', async () => {
  retype('sub', 'xor');
  undo();
  retype('top', 'and');
  retype('other', 'inhibit');
  edit('Label', (it) => describeEvent(it, 'a', { note: 'Seen' }));
  retype('sub', 'and');
  expect(await checked({ top: 'safe', other: 'safe' })).toEqual([
    ['top', 'safe', MADE_AND, 'Changed “sub” from OR gate to AND gate.'],
  ]);
});

test('an edit after which the goal was still violated is not blamed', async () => {
  retype('sub', 'and');
  await checked({ top: 'violated', other: 'safe' });
  retype('top', 'and');
  expect(await checked({ top: 'unknown', other: 'safe' })).toEqual([]);
  expect(await checked({ top: 'safe', other: 'safe' })).toEqual([['top', 'safe', MADE_AND]]);
});

test('the turn goes when the goal is violated again, and a redo brings it back', async () => {
  retype('top', 'and');
  await checked({ top: 'safe', other: 'safe' });
  undo();
  expect(await checked({ top: 'violated', other: 'safe' })).toEqual([]);
  redo();
  expect(await checked({ top: 'safe', other: 'safe' })).toEqual([['top', 'safe', `Redone: ${MADE_AND}`]]);
});

test('a violated goal that is deleted, or put under a safe one, is no longer checked', async () => {
  edit('Delete', (it) => deleteEvents(it, ['top']));
  expect(await checked({ other: 'safe' })).toEqual([
    ['top', 'unchecked', 'Deleted “top”, with 4 events under it.'],
  ]);
  undo();
  await checked({ top: 'violated', other: 'safe' });
  edit('Connect', (it) => connect(it, 'other', 'top'));
  expect(await checked({ other: 'safe' })).toEqual([
    ['top', 'unchecked', 'Connected “top” to “other”. “top” is no longer a goal.'],
  ]);
});

test('a goal is followed through a new name, and under a new top that is violated too', async () => {
  edit('Rename', (it) => renameEvent(it, 'top', 'loss'));
  edit('Insert', (it) => insertGateAbove(it, [{ name: 'loss' }], 'above', 'or'));
  expect(await checked({ above: 'violated', other: 'safe' })).toEqual([]);
  retype('loss', 'and');
  edit('Rename', (it) => renameEvent(it, 'above', 'hazard'));
  expect(await checked({ hazard: 'safe', other: 'safe' })).toEqual([
    ['hazard', 'safe', 'Changed “loss” from OR gate to AND gate.'],
  ]);
});
