import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import type { Clash } from '../../model/measures/clash';
import type { Interval } from '../../model/measures/intervals';
import { createModel } from '../../model/model';
import { clashChart } from '.';

const model = createModel({
  controls: [{ name: 'x', type: 'real', unit: '<b>' }],
  measures: ['</svg>&', 'other'].map((name) => ({ name, demands: 'x < 1' })),
});
const scale = { terms: [['x', '1']], whole: false, limits: {} } as const;
const end = (value: string, open = false) => ({ value, open });

/** Throws unless the chart is well-formed. */
function read(clash: Clash) {
  const { svg } = clashChart(model, { measures: model.measures!, laws: [] }, clash, 400);
  const found = { dots: [] as { x: number; hollow: boolean }[], texts: [] as string[] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'circle')
      found.dots.push({ x: Number(attributes.cx), hollow: attributes.class!.includes('hole') });
  });
  parser.on('text', (text) => found.texts.push(text));
  parser.write(svg).close();
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return found;
}

const ranges = (...rows: Interval[]): Clash => ({
  kind: 'ranges',
  scale,
  rows: rows.map((interval, i) => ({ members: [i], range: [interval], byLaw: false })),
});

test('an end that is left out is hollow, and words stay text', () => {
  const { dots, texts } = read(ranges({ high: end('1', true) }, { low: end('1') }));
  expect(dots.map(({ hollow }) => hollow)).toEqual([true, false]);
  expect(texts).toEqual(expect.arrayContaining(['</svg>&', 'x in <b>']));
});

test('ends that all but meet are drawn apart, and the scale says so', () => {
  const huge = `1${'0'.repeat(400)}`;
  const { dots, texts } = read(
    ranges({ low: end('0'), high: end('1') }, { low: end('1001/1000'), high: end(huge) }),
  );
  expect(dots[2]!.x - dots[1]!.x).toBeGreaterThan(12);
  expect(texts).toEqual(expect.arrayContaining(['1.001', 'x in <b>, not to scale']));
});

test('shares are marked where each ends, and at the limit', () => {
  const shares = ['40', '200/3'].map((value, member) => ({ member, least: end(value) }));
  const { texts } = read({ kind: 'shares', scale, shares, limit: end('100'), limiters: [] });
  expect(texts).toEqual(expect.arrayContaining(['0', '40', '100', '≈107']));
});
