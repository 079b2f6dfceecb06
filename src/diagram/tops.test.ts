import { expect, test } from 'vitest';
import { addConflict } from '../model/edits/dependencies';
import { dependentsOf } from '../model/graph';
import { basic, or, tree } from '../model/testing/build';
import type { Model } from '../model/types';
import { buildDiagram, type DiagramOptions } from './diagram';
import { renderSvg } from './svg';

const MODEL: Model = {
  ...tree([
    or('top', 'feed', 'guard'),
    or('feed', 'pump'),
    or('guard', 'relay'),
    or('alarm', 'horn'),
    basic('spare'),
  ]),
  trees: [{ name: 'FEED', top: 'feed' }],
};

const drawn = (options: DiagramOptions, model = MODEL) =>
  buildDiagram(model, options).occurrences.map(({ event, cut }) => event.name + (cut ? `:${cut}` : ''));

const lighting = (top: string, ...lit: string[]) => ({
  top,
  lit: new Set([top, ...lit]),
  faults: [],
  working: [],
  title: '',
});

test('another tree is a transfer, unless the chain runs through it', () => {
  const scope = { top: 'top', treesApart: true };
  expect(drawn(scope)).toEqual(['top', 'feed:tree', 'guard', 'relay']);
  expect(drawn({ ...scope, highlight: lighting('top', 'feed', 'pump') })).toContain('pump');
  expect(drawn({ top: 'top' })).toContain('pump');
});

test('what a conflict needs from other trees stands beside the chain', () => {
  const model = addConflict(MODEL, { first: 'alarm', second: 'guard', secondCovers: 'pump' });
  const { name } = dependentsOf(model, [...model.dependencies.keys()][0]!)[0]!;
  const highlight = { ...lighting('top', 'guard', name, 'pump'), working: ['alarm'] };
  expect(drawn({ top: 'top', treesApart: true, highlight }, model).slice(-3)).toEqual([
    'pump',
    'alarm',
    'horn',
  ]);
});

test('an unused event is drawn only when it is asked for or lit, and an export counts it', () => {
  expect(drawn({})).not.toContain('spare');
  expect(drawn({ top: 'feed', beside: ['spare', 'relay'] })).toEqual(['feed', 'pump', 'spare']);
  expect(drawn({ highlight: lighting('spare') })).toContain('spare');
  for (const model of [MODEL, tree([basic('spare')])])
    expect(renderSvg(model, { date: '2031-05-17' }).svg).toContain('1 unused event');
});
