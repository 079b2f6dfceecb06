import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFaultline, writeFaultline } from '../formats';
import { sameLogic } from '../model/changes';
import { freshName, type Use } from '../model/edits/basics';
import { duplicateBranch, fragmentOf, pasteAsCopy, pasteAsSame, sharedWithin } from '../model/edits/copy';
import {
  addConflict,
  deleteDependency,
  putDependency,
  setCovered,
  tagDependent,
} from '../model/edits/dependencies';
import { describeEvent, newEvent, setK, setProbability, setType } from '../model/edits/events';
import { pasteOutline } from '../model/edits/outline';
import { cutUses, deleteUses } from '../model/edits/remove';
import { mergeEvents, renameEvent, reuseEvent } from '../model/edits/rename';
import { putCommonCause, putReview } from '../model/edits/settings';
import { addEvent, connect, insertGateAbove, moveUse } from '../model/edits/structure';
import { goalsOf, parentsOf } from '../model/graph';
import { blockersOf } from '../model/problems';
import { findDefect } from '../model/soundness';
import { arbitraryModel } from '../model/testing/arbitrary';
import { oneWayConflict } from '../model/testing/build';
import { GATE_TYPES, type Model } from '../model/types';
import { currentModel, edit, openModel, redo, undo, useDocument } from './document';
import { select, setHighlight, useView } from './view';

interface Picks {
  a: string;
  b: string;
  c: string;
  use: Use;
  n: number;
  text: string;
}

const TYPES = [...GATE_TYPES, 'basic', 'undeveloped', 'house'] as const;

const EDITS: ((model: Model, picks: Picks) => Model)[] = [
  (m, { a, n, text }) => addEvent(m, newEvent(freshName(m, 'basic'), TYPES[n % TYPES.length]!, text), a),
  (m, { a, b }) => connect(m, a, b),
  (m, { use, b }) => moveUse(m, use, b, 0),
  (m, { use }) => insertGateAbove(m, [use], freshName(m, 'gate'), 'and'),
  (m, { use }) => deleteUses(m, [use]),
  (m, { use, b }) =>
    pasteAsSame(cutUses(m, [use]), fragmentOf(m, [use.name]), cutUses(m, [use]).events.has(b) ? b : undefined)
      .model,
  (m, { a, b }) => pasteAsCopy(m, fragmentOf(m, [a]), b).model,
  (m, { b }) => pasteAsSame(m, fragmentOf(oneWayConflict(), ['goal_b']), b).model,
  (m, { use, text }) => duplicateBranch(m, use, text, sharedWithin(m, use.name)).model,
  (m, { a, text }) => pasteOutline(m, `Top [2/3]\n  ${text}\n  Pump p=0.1\n  Valve`, a).model,
  (m, { a, text }) => renameEvent(m, a, text),
  (m, { a, b }) => mergeEvents(m, a, b),
  (m, { use, b }) => reuseEvent(m, use, b),
  (m, { a, text }) => describeEvent(m, a, { label: text, note: text }),
  (m, { a, n }) => setType(m, [a], TYPES[n % TYPES.length]!),
  (m, { a, n }) => setK(m, a, n % 4),
  (m, { a, n }) => setProbability(m, [a], { model: 'fixed', value: n / 500 }),
  (m, { a, b, c, n }) =>
    addConflict(m, { first: a, second: b, secondCovers: c, firstCovers: n % 2 ? c : undefined }),
  (m, { a, n }) => tagDependent(m, a, `dep${n % 3}`),
  (m, { a, n }) => putDependency(m, { name: `dep${n % 3}`, independent: a }),
  (m, { a, b }) => setCovered(m, a, b),
  (m, { n }) => deleteDependency(m, `dep${n % 3}`),
  (m, { a, b }) =>
    putCommonCause(m, { name: 'group', model: 'beta-factor', members: [a, b], factors: [0.1] }),
  (m, { a, b, text }) => putReview(m, { goal: a, fault: b, status: 'accepted', note: text }),
];

const pick = fc.noBias(fc.nat(999));
const steps = fc.array(
  fc.tuple(pick, pick, pick, pick, pick, fc.string({ unit: 'grapheme', maxLength: 4 })),
  { minLength: 10, maxLength: 30 },
);

test('after random edits the model is sound, reopens the same, and can be undone and redone', () => {
  const applied = new Set<number>();
  fc.assert(
    fc.property(arbitraryModel(), steps, (start, list) => {
      openModel(start, { kind: 'blank' });
      for (const [which, i, j, k, n, text] of list) {
        const before = currentModel();
        const names = [...before.events.keys()];
        if (names.length === 0) break;
        const [a, b, c] = [i, j, k].map((index) => names[index % names.length]!) as [string, string, string];
        const use = { name: a, parent: parentsOf(before, a)[0] };
        select([use]);
        if (edit('Edit', (model) => EDITS[which % EDITS.length]!(model, { a, b, c, use, n, text })))
          applied.add(which % EDITS.length);
        else expect(currentModel()).toBe(before);
        const after = currentModel();
        expect(findDefect(after)).toBeUndefined();
        expect(useView.getState().selection.filter(({ name }) => !after.events.has(name))).toEqual([]);
        if (sameLogic(before, after)) {
          const blocked = (model: Model) =>
            goalsOf(model).map((goal) => [goal, blockersOf(model, goal).length]);
          expect(blocked(after).sort()).toEqual(blocked(before).sort());
        }
      }
      const end = currentModel();
      expect(readFaultline(writeFaultline(end), {})).toEqual(end);
      while (useDocument.getState().past.length > 0) undo();
      expect(currentModel()).toBe(start);
      while (useDocument.getState().future.length > 0) redo();
      expect(currentModel()).toBe(end);
    }),
    { numRuns: 300 },
  );
  expect(EDITS.filter((_, i) => !applied.has(i)).map(String), 'edits that never applied').toEqual([]);
});

test('typing in one field is one undo step', () => {
  openModel(oneWayConflict(), { kind: 'blank' });
  for (const label of ['L', 'Le', 'Leak'])
    edit('Label', (model) => describeEvent(model, 'x', { label }), 'label x');
  undo();
  expect(currentModel()).toEqual(oneWayConflict());
});

test('a highlight outlives a new label, but not new logic', () => {
  openModel(oneWayConflict(), { kind: 'blank' });
  setHighlight({ top: 'goal_b', lit: new Set(['goal_b']), faults: [], working: [], title: '' });
  edit('Label', (model) => describeEvent(model, 'x', { label: 'X' }));
  expect(useView.getState().highlight).not.toBeNull();
  edit('Type', (model) => setType(model, ['goal_b'], 'or'));
  expect(useView.getState().highlight).toBeNull();
});
