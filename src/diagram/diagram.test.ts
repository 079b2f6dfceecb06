import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputsOf } from '../model/model';
import { arbitraryModel } from '../model/testing/arbitrary';
import { and, basic, dependent, gate, oneWayConflict, or, tree } from '../model/testing/build';
import { appearanceOf } from './appearance';
import { arrowMarks } from './arrows';
import { badgesOf } from './badges';
import { unusedOf } from '../model/trees';
import { buildDiagram, type TreeDiagram } from './diagram';
import { isCondition, SMALL_SIZE, STEM, SYMBOL_HEIGHT } from './geometry';
import { occurrenceMarks } from './occurrenceMarks';
import { chainOfGates, ONE_WAY_CHAIN, overlapping, wideGate } from './testing/shapes';

function outline({ occurrences }: TreeDiagram): string[] {
  return occurrences.map(
    ({ event, depth, cut }) => `${' '.repeat(depth)}${event.name}${cut ? ` (${cut})` : ''}`,
  );
}

const shared = tree([
  or('top', 'a', 'b'),
  or('a', 'deep'),
  or('deep', 'both'),
  and('b', 'both', 'x'),
  or('both', 'x'),
]);

test('draws every gate in full exactly once, with all of its inputs in order', () => {
  fc.assert(
    fc.property(arbitraryModel({ maxGates: 12 }), (model) => {
      const whole = buildDiagram(model).occurrences.filter(({ cut }) => !cut);
      expect(new Set(whole.map(({ event }) => event.name))).toEqual(
        new Set([...model.events.keys()].filter((name) => !unusedOf(model).has(name))),
      );
      const gates = whole.filter(({ event }) => event.kind === 'gate');
      expect(new Set(gates.map(({ event }) => event)).size).toBe(gates.length);
      for (const { event, children } of whole)
        expect(children.map((child) => child.event.name)).toEqual(inputsOf(event));
    }),
  );
});

test('lays out with no overlap and no crossing, and each gate over the middle of its inputs', () => {
  fc.assert(
    fc.property(arbitraryModel({ maxGates: 12 }), (model) => {
      const { occurrences } = buildDiagram(model);
      expect(overlapping(occurrences)).toEqual([]);
      const rightmost: number[] = [];
      for (const { x, depth, children } of occurrences.filter((occurrence) => !isCondition(occurrence))) {
        expect(x).toBeGreaterThan(rightmost[depth] ?? -Infinity);
        rightmost[depth] = x;
        const below = children.filter((child) => !isCondition(child));
        if (below.length > 0)
          expect(Math.abs((below[0]!.x + below.at(-1)!.x) / 2 - x)).toBeLessThanOrEqual(1);
      }
    }),
  );
});

test('draws a repeated gate at its shallowest use, and marks a repeated event', () => {
  const diagram = buildDiagram(shared);
  expect(outline(diagram)).toEqual([
    'top',
    ' a',
    '  deep',
    '   both (transfer)',
    ' b',
    '  both',
    '   x',
    '  x',
  ]);
  const appearances = diagram.occurrences.map((occurrence) => appearanceOf(diagram, occurrence));
  expect(appearances.filter(({ transfer }) => transfer === 1)).toHaveLength(2);
  expect(appearances.filter(({ uses }) => uses === 2)).toHaveLength(2);
});

test('moves a repeated gate onto a lit chain', () => {
  const highlight = {
    ...ONE_WAY_CHAIN,
    top: 'top',
    lit: new Set(['top', 'a', 'deep', 'both', 'x', 'not in the model']),
  };
  expect(outline(buildDiagram(shared, { highlight, folded: new Set(['b']) }))).toEqual([
    'top',
    ' a',
    '  deep',
    '   both',
    '    x',
    ' b (folded)',
  ]);
});

test('a minimal tree descends through covered events, but not into the working measure', () => {
  const diagram = buildDiagram(oneWayConflict(), { highlight: ONE_WAY_CHAIN, minimal: true });
  expect(outline(diagram)).toEqual(['goal_b', ' y', ' b_fails', '  b_by_a', '   y', '   a_fails (working)']);
});

test('a minimal tree ends where a dependent event keeps itself true', () => {
  const model = tree([or('top', 'd'), or('i', 'x'), dependent('d', 'dep', 'top')], {
    dependencies: [{ name: 'dep', independent: 'i' }],
  });
  const highlight = { top: 'top', lit: new Set(['top', 'd']), faults: [], working: ['i'], title: '' };
  expect(outline(buildDiagram(model, { highlight, minimal: true }))).toEqual([
    'top',
    ' d',
    '  top (transfer)',
    '  i (working)',
  ]);
});

test('badges the events of a dependency, and joins them only when one is chosen or lit', () => {
  const model = oneWayConflict();
  const roles = [...badgesOf(model)].map(
    ([name, [badge]]) => `${name} ${badge?.role}${badge?.numbers.join()}`,
  );
  expect(roles).toEqual(['a_fails I1', 'b_by_a D1', 'y C1']);
  const arrows = (diagram: TreeDiagram, ...chosen: string[]): number =>
    arrowMarks(diagram, new Set(chosen)).filter(({ dashed }) => dashed).length;
  expect(arrows(buildDiagram(model), 'x')).toBe(0);
  expect(arrows(buildDiagram(model), 'y')).toBe(2);
  expect(arrows(buildDiagram(model, { highlight: ONE_WAY_CHAIN }))).toBe(2);
});

test('lays out a chain of 50,000 gates, and a gate with 5,000 inputs', () => {
  expect(buildDiagram(chainOfGates(50_000)).occurrences.at(-1)?.depth).toBe(50_000);
  expect(buildDiagram(wideGate(5000)).occurrences).toHaveLength(5001);
});

function textsOf(diagram: TreeDiagram, index: number, probabilities?: ReadonlyMap<string, number>) {
  const appearance = appearanceOf(diagram, diagram.occurrences[index]!, { probabilities });
  return occurrenceMarks(appearance).filter((mark) => 'text' in mark);
}

test('long names that differ only at the end can be told apart', () => {
  const leaks = ['1', '2'].map((end) => ({
    ...basic(`STEAM-GENERATOR-TUBE-LEAK-MODULE-${end}`),
    label: 'Leak',
  }));
  const diagram = buildDiagram(tree([or('top', ...leaks.map(({ name }) => name)), ...leaks]));
  expect([1, 2].map((i) => textsOf(diagram, i).at(-1)!.text)).toEqual([
    expect.stringMatching(/^STEAM.*….*-1$/),
    expect.stringMatching(/^STEAM.*….*-2$/),
  ]);
});

test("the line to an inhibit gate's condition does not strike through its probability", () => {
  const diagram = buildDiagram(tree([gate('top', 'inhibit', 'cause', 'condition')]));
  const line = diagram.occurrences[0]!.boxHeight + STEM + SYMBOL_HEIGHT / 2;
  const texts = textsOf(diagram, 0, new Map([['top', 1e-4]]));
  expect(texts.map(({ text }) => text)).toContain('1.00e-4');
  expect(texts.filter(({ y }) => y >= line && y - SMALL_SIZE / 2 <= line)).toEqual([]);
});

test('a minimal tree shows what does not occur under a NOT or NOR gate', () => {
  const model = tree([
    and('top', 'a', 'not', 'nor'),
    gate('not', 'not', 'b'),
    gate('nor', 'nor', 'c', 'g'),
    or('g', 'd'),
  ]);
  const lit = new Set(['top', 'a', 'not', 'nor']);
  const highlight = { top: 'top', lit, faults: ['a'], working: [], title: '' };
  const diagram = buildDiagram(model, { highlight, minimal: true });
  expect(outline(diagram)).toEqual([
    'top',
    ' a',
    ' not',
    '  b (working)',
    ' nor',
    '  c (working)',
    '  g (working)',
  ]);
  expect(textsOf(diagram, 3).map(({ text }) => text)).toContain('Does not occur');
});
