import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputsOf } from '../model/model';
import { arbitraryModel } from '../model/testing/arbitrary';
import { and, or, tree } from '../model/testing/build';
import { unusedOf } from '../model/trees';
import type { Model } from '../model/types';
import { appearanceOf } from './appearance';
import { outlineDiagram } from './diagram';
import { overlap, type Box } from './geometry';
import type { Cell, Size } from './packing';
import { paginate } from './pages';
import { extentOf } from './partMargins';
import { chainOfGates, overlapping, wideGate } from './testing/shapes';

const boxOf = ({ x, y, width, height }: Cell<Size>): Box => ({
  left: x + 0.01,
  top: y + 0.01,
  right: x + width - 0.01,
  bottom: y + height - 0.01,
});

function expectSoundPages(model: Model, room: Size): void {
  const { pages, targets, headings } = paginate(model, {}, room);
  const parts = pages.flat();
  const drawn = parts.flatMap(({ occurrences }) => occurrences).filter(({ cut }) => cut !== 'continued');
  const edges = drawn.flatMap(({ parent, event }) => (parent ? `${parent.event.name}>${event.name}` : []));
  const wanted = [...model.events.values()].flatMap((gate) =>
    inputsOf(gate).map((input) => `${gate.name}>${input}`),
  );
  expect(edges.sort()).toEqual(wanted.sort());
  expect(new Set(drawn.map(({ event }) => event)).size).toBe(model.events.size - unusedOf(model).size);

  // Only a gate with more inputs than a sheet holds is taken up again.
  const developed = parts.flatMap(({ occurrences, inputs }) =>
    inputs && inputs.first > 1 ? [] : occurrences.filter(({ children }) => children.length > 0),
  );
  const gates = [...model.events.values()].filter((event) => inputsOf(event).length > 0);
  expect(developed.map(({ event }) => event.name).sort()).toEqual(gates.map(({ name }) => name).sort());

  const uses = new Map(parts.map((part) => [part, new Set<number>()]));
  for (const { occurrences, page, inputs } of parts)
    for (const transfer of occurrences.filter(({ cut }) => cut === 'transfer' || cut === 'continued')) {
      const target = targets.get(transfer)!;
      expect(pages[target.page - 1]).toContain(target);
      expect(target.occurrences[0]!.event).toBe(transfer.event);
      expect(target.inputs?.first ?? 1).toBe(transfer.cut === 'continued' ? inputs!.last + 1 : 1);
      uses.get(target)!.add(page);
    }
  expect(parts.map(({ usedOn, mark }) => [usedOn, mark !== undefined])).toEqual(
    [...uses.values()].map((on) => [[...on], on.size > 0]),
  );
  const marks = parts.flatMap(({ mark }) => mark ?? []);
  expect(new Set(marks).size).toBe(marks.length);

  for (const page of pages)
    page.forEach((part, i) => {
      const [cell, { left, top, right, bottom }] = [boxOf(part.cell), extentOf(part, headings)];
      expect({
        overlapping: overlapping(part.occurrences),
        inCell: right - left <= part.cell.width && bottom - top <= part.cell.height,
        onPaper: cell.left >= 0 && cell.top >= 0 && cell.right <= room.width && cell.bottom <= room.height,
        onAnother: page.slice(0, i).some((other) => overlap(cell, boxOf(other.cell))),
      }).toEqual({ overlapping: [], inCell: true, onPaper: true, onAnother: false });
    });
}

const rooms = fc.record({
  width: fc.integer({ min: 480, max: 1200 }),
  height: fc.integer({ min: 300, max: 1100 }),
});

/** Larger than `arbitraryModel`, with few shared gates, some wide ones, and labels of any length. */
const largeTrees = fc
  .array(
    fc.record({
      parents: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
      shared: fc.nat(4),
      leaves: fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 20 })),
      words: fc.nat(12),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  )
  .map((gates) =>
    tree(
      gates.map(({ leaves, words }, i) => {
        const below = gates.flatMap(({ parents, shared }, j) =>
          j > i && parents.slice(0, shared === 0 ? 2 : 1).some((parent) => parent % j === i) ? `g${j}` : [],
        );
        const own = Array.from({ length: leaves }, (_, k) => `e${i + k}`);
        return {
          ...or(`g${i}`, ...own.slice(0, 1), ...below, ...own.slice(1)),
          label: 'word '.repeat(words),
        };
      }),
    ),
  );

test('every gate is drawn on one sheet, every transfer leads to it, and all lies apart within the paper', () => {
  fc.assert(fc.property(fc.oneof(arbitraryModel({ maxGates: 14 }), largeTrees), rooms, expectSoundPages));
});

test.each([
  ['deep', chainOfGates(60)],
  ['wide', wideGate(200)],
])('a %s tree is split soundly', (_, model) => expectSoundPages(model, { width: 800, height: 1000 }));

test('small branches share a sheet', () => {
  const gates = Array.from({ length: 20 }, (_, i) => or(`g${i}`, `a${i}`, `b${i}`, `c${i}`));
  expect(paginate(tree(gates), {}, { width: 800, height: 1000 }).pages.length).toBeLessThanOrEqual(3);
});

test('a branch is on no sheet before that of its goal', () => {
  const leaves = Array.from({ length: 30 }, (_, i) => `e${i}`);
  const model = tree([or('first', 'a', 'b', 'c', 'd'), or('second', 'small', ...leaves), or('small', 'x')]);
  const { pages } = paginate(
    model,
    { headings: new Map([['small', ['Small']]]) },
    { width: 800, height: 1000 },
  );
  expect(pages[0]!.map(({ top }) => top)).toEqual(['first']);
});

test('however a tree is folded, each triangle has its other end', () => {
  fc.assert(
    fc.property(arbitraryModel({ maxGates: 14 }), fc.infiniteStream(fc.boolean()), (model, coins) => {
      const folded = new Set([...model.events.keys()].filter(() => coins.next().value));
      const diagram = outlineDiagram(model, { folded });
      const shown = diagram.occurrences.map((occurrence) => appearanceOf(diagram, occurrence));
      const from = shown.filter(({ cut }) => cut === 'transfer').map(({ transfer }) => transfer);
      const to = shown.flatMap(({ cut, transfer }) => (cut === 'transfer' ? [] : (transfer ?? [])));
      expect(to.toSorted((a, b) => a - b)).toEqual([...new Set(from)].toSorted((a, b) => a! - b!));
    }),
  );
});

test('a gate whose own place is folded away is shown as folded', () => {
  const model = tree([
    and('top', 'left', 'right'),
    or('left', 'shared'),
    or('right', 'shared'),
    or('shared', 'x'),
  ]);
  const diagram = outlineDiagram(model, { folded: new Set(['left']) });
  expect(appearanceOf(diagram, diagram.occurrences.at(-1)!)).toMatchObject({
    cut: 'folded',
    transfer: undefined,
  });
});
