import { expect, test } from 'vitest';
import { chainOf, conflictsAmong } from '../model/chain';
import { gateNamed, withEvents } from '../model/edits/basics';
import type { Highlight } from '../model/highlight';
import { noneFound, withFound } from '../model/measures/found';
import { ifIndependent } from '../model/sharedCause';
import { or } from '../model/testing/build';
import { twoRivals } from '../model/testing/twoRivals';
import type { Model } from '../model/types';
import { arrowMarks } from './arrows';
import { buildDiagram, type DiagramOptions } from './diagram';
import { paginate } from './pages';
import { renderSvg } from './svg';

const model = twoRivals();

function bWins(within: Model): Highlight {
  const holding = new Set(['x', 'b_call', 'a[overruled]', 'a_fails', 'goal_a']);
  const lit = new Set(chainOf(within, 'goal_a', holding));
  const conflicts = conflictsAmong(within, lit, (name) => holding.has(name));
  return { top: 'goal_a', lit, faults: ['x'], title: '', ...conflicts };
}

const outline = (of: Model, options: DiagramOptions) =>
  buildDiagram(of, options).occurrences.map(
    ({ event, depth, cut }) => `${' '.repeat(depth)}${event.name}${cut ? ` (${cut})` : ''}`,
  );

const words = (of: Model) =>
  renderSvg(of, { date: '2031-05-17' })
    .svg.replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

test('an overruling is the last input of its failure, on paper too', () => {
  expect(outline(model, { top: 'a_fails' })).toEqual(['a_fails', ' a_broken', ' a[overruled]']);
  const { pages } = paginate(model, {}, { width: 400, height: 400 });
  const drawn = pages.flat().flatMap(({ occurrences }) => occurrences.filter((it) => it.overruling));
  expect(drawn.map(({ event }) => event.label)).toEqual(['a overruled by b', 'b overruled by a']);
});

test('its minimal tree has the calls, and the winner as working', () => {
  expect(outline(model, { highlight: bWins(model), minimal: true }).slice(3)).toEqual([
    '  a[overruled]',
    '   x',
    '   b_call',
    '    x',
    '   b_fails (working)',
  ]);
});

test('among many trees, the winner and its call stand beside the chain', () => {
  const plant = twoRivals((it) =>
    withEvents(
      it,
      [1, 2, 3, 4, 5].map((i) => or(`other${i}`, 'y')),
    ),
  );
  const drawn = outline(plant, { top: 'goal_a', treesApart: true, highlight: bWins(plant) });
  expect(drawn.filter((line) => !line.startsWith(' '))).toEqual(['goal_a', 'b_call', 'b_fails']);
});

test('arrows are drawn only for what is lit or chosen', () => {
  const count = (options: DiagramOptions, ...chosen: string[]) =>
    arrowMarks(buildDiagram(model, options), new Set(chosen)).length / 2;
  expect([count({}), count({}, 'b[overruled]'), count({}, 'a_fails')]).toEqual([0, 2, 1]);
  expect(count({ highlight: bWins(model) })).toBe(2);
  expect(count({ highlight: bWins(model), minimal: true })).toBe(0);
});

test('the notes give demands and clashes, and say when more may be missing', () => {
  expect(words(model)).toContain('Measure M2 b. Called by “b_call”, it demands flow &gt;= 3 l/min.');
  expect(words(model)).toContain('M1 and M2: flow &lt;= 1 l/min against flow &gt;= 3 l/min.');
  expect(words(model)).not.toMatch(/not all found|unopposed|\[acts\]/);
  const pending = { ...model, laws: ['flow >= 0'] };
  const unread = withFound({ ...model, laws: ['flow >'] }, { conflicts: [], unfinished: [] });
  for (const unknown of [pending, unread, withFound(model, noneFound(model, 'Stopped.'))])
    expect(words(unknown)).toContain('They were not all found');
});

test('the figure for independent inputs counts the overruling', () => {
  const figures = (exact: number) => new Map(Object.entries({ a_fails: exact, 'a[overruled]': 0.5 }));
  const gate = gateNamed(model, 'a_fails');
  expect(ifIndependent(model, gate, figures(0.505))).toBeUndefined();
  expect(ifIndependent(model, gate, figures(0.7))).toBeCloseTo(0.505);
});
