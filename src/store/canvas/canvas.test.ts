import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { boxOf, overlap } from '../../diagram/geometry';
import { chainOfGates, overlapping, wideGate } from '../../diagram/testing/shapes';
import { renameEvent } from '../../model/edits/rename';
import type { Highlight } from '../../model/highlight';
import { inputsOf } from '../../model/model';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, house, or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { currentModel, edit, openModel, useDocument } from '../document';
import { useNotices } from '../notices';
import { revealEvent, select, setHighlight, useView } from '../view';
import { useCamera, visibleBox } from './camera';
import { applyCameraRequest } from './cameraRequests';
import { currentDiagram, focusedOccurrence, locate, usageOf } from './diagram';
import { beginEvent, beginLabel, enterDraft, reusable } from './draft';
import { placeUses } from './edits';
import { foldToDepth, moveFocus, toggleFold } from './moves';
import { goBack, openPage } from './pages';
import { useCanvas } from './state';

function open(model: Model): void {
  openModel(model, { kind: 'blank' });
  applyCameraRequest();
}

const drawn = (): string[] => currentDiagram().occurrences.map(({ event }) => event.name);
const inputs = (gate: string): readonly string[] => inputsOf(currentModel().events.get(gate));
const enter = (text: string): unknown => enterDraft(useCanvas.getState().draft!, { text });
const lighting = (...lit: string[]): Highlight => ({
  top: lit[0]!,
  lit: new Set(lit),
  faults: lit.slice(-1),
  working: [],
  title: '',
});

function inView(name: string): boolean {
  applyCameraRequest();
  const occurrence = locate(currentDiagram(), { name });
  return occurrence !== undefined && overlap(boxOf(occurrence), visibleBox());
}

const small = tree([
  or('top', 'left', 'right'),
  and('left', 'a', 'b', 'c'),
  and('right', 'd', 'h'),
  house('h', true),
]);

beforeEach(() => useCamera.setState({ width: 900, height: 500 }));

test('adding under a gate, or folding it, leaves it where it was, and nothing overlaps', () => {
  fc.assert(
    fc.property(
      arbitraryModel(),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom('add', 'fold', 'drop')), { maxLength: 8 }),
      (model, steps) => {
        open(model);
        for (const [pick, step] of steps) {
          const gates = currentDiagram().occurrences.filter(
            ({ event, cut }) => event.kind === 'gate' && cut !== 'transfer',
          );
          const gate = gates[pick % gates.length]!;
          if (step === 'fold') toggleFold(gate);
          else {
            beginEvent(
              step === 'add' ? { parent: gate.event.name } : { position: { x: gate.x, y: gate.y } },
              'or',
              'palette',
            );
            currentDiagram();
            enter('A label that is long enough to make its row taller');
          }
          const now = locate(currentDiagram(), usageOf(gate));
          // A dropped tree may have to step aside.
          if (step !== 'drop' && model.events.has(gate.event.name))
            expect([now?.x, now?.y]).toEqual([gate.x, gate.y]);
          expect(overlapping(currentDiagram().occurrences)).toEqual([]);
        }
      },
    ),
  );
});

test.each([
  ['deep', chainOfGates(3000), 'g0', 'e2999'],
  ['wide', wideGate(3000), 'top', 'e2999'],
])('a %s tree opens readable with its top in view, and reveals its far end', (_, model, top, far) => {
  open(model);
  expect(useCamera.getState().zoom).toBeGreaterThan(0.5);
  expect([inView(top), inView(far)]).toEqual([true, false]);
  revealEvent(far);
  expect(inView(far)).toBe(true);
});

test('a draft is drawn at once, and is one undo step once it is entered', () => {
  open(small);
  beginEvent({ parent: 'a' }, 'basic', 'keyboard');
  expect([drawn().length, currentModel()]).toEqual([9, small]);
  enter('Two sensors fail [2/3]');
  expect(currentModel().events.get(inputs('a')[0]!)).toMatchObject({
    name: 'G1',
    label: 'Two sensors fail',
    type: 'atleast',
    k: 2,
  });
  expect(useDocument.getState().past).toHaveLength(1);
});

test('a refused draft says why and changes nothing', () => {
  open(small);
  beginEvent({ parent: 'h' }, 'basic', 'keyboard');
  expect(useNotices.getState().notices.at(-1)?.text).toContain('"h" is not a gate');
  beginLabel({ name: 'a', parent: 'left' });
  expect(enter('Valve p=7')).toBeUndefined();
  expect(useCanvas.getState().draft).not.toBeNull();
  expect(currentModel()).toBe(small);
});

test('offers to reuse only what would make no cycle and is no input yet', () => {
  open(small);
  beginEvent({ parent: 'left' }, 'basic', 'keyboard');
  const offers = (text: string): string[] =>
    reusable(small, useCanvas.getState().draft!, text, 5).map(({ name }) => name);
  expect([offers('t'), offers('a'), offers('d')]).toEqual([['right'], [], ['d']]);
});

test('moves several uses in order, and makes no step of a move to the same place', () => {
  open(small);
  placeUses([{ name: 'a', parent: 'left' }], { parent: 'left', index: 1 });
  expect(useDocument.getState().past).toHaveLength(0);
  placeUses(
    [
      { name: 'a', parent: 'left' },
      { name: 'd', parent: 'right' },
    ],
    { parent: 'left', index: 2 },
  );
  expect([inputs('left'), inputs('right')]).toEqual([['b', 'a', 'd', 'c'], ['h']]);
});

test('what one highlight unfolded folds again for the next, and What if unfolds nothing', () => {
  open(small);
  foldToDepth(1);
  setHighlight(lighting('top', 'left', 'a'));
  expect(drawn()).toEqual(['top', 'left', 'a', 'b', 'c', 'right']);
  setHighlight(lighting('top', 'right', 'd'));
  expect(drawn()).toEqual(['top', 'left', 'right', 'd', 'h']);
  useView.setState({ picker: () => {}, highlight: lighting('top', 'left', 'a') });
  expect(drawn()).toEqual(['top', 'left', 'right', 'd', 'h']);
});

test('a page follows a rename, and Back restores the place before it', () => {
  open(small);
  select([{ name: 'left', parent: 'top' }]);
  openPage('left');
  edit('Rename', (model) => renameEvent(model, 'left', 'port'));
  expect(drawn()).toEqual(['port', 'a', 'b', 'c']);
  goBack();
  expect(drawn()).toHaveLength(8);
});

test('arrows cross to cousins, and unfold on the way down', () => {
  open(small);
  foldToDepth(1);
  const steps = [
    'down',
    'down',
    'right',
    'down',
    'left',
    'up',
    'left',
    'down',
    'right',
    'right',
    'right',
  ] as const;
  const visited = steps.map((direction) => {
    moveFocus(direction);
    return focusedOccurrence()?.event.name;
  });
  expect(visited).toEqual(['top', 'left', 'right', 'd', 'd', 'right', 'left', 'a', 'b', 'c', 'd']);
});
