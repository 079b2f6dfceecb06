import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { importanceChart, orderChart, timeChart, type Chart } from '.';

const size = { width: 320, height: 170 };

/** Throws unless the chart is well-formed. */
function read({ svg }: Chart) {
  const parser = new SaxesParser();
  const found = { bars: [] as Record<'x' | 'width' | 'height', number>[], texts: [] as string[] };
  parser.on('opentag', ({ attributes: { class: kind, x, width, height } }) => {
    if (kind === 'chart-bar') found.bars.push({ x: Number(x), width: Number(width), height: Number(height) });
  });
  parser.on('text', (text) => found.texts.push(text));
  parser.write(svg).close();
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return found;
}

const orders = (...counts: bigint[]) => counts.map((count, i) => ({ order: i + 1, count }));

test('similar counts are drawn in proportion', () => {
  const { bars, texts } = read(orderChart(orders(10n, 40n), size));
  expect(bars[1]!.height / bars[0]!.height).toBeCloseTo(4, 2);
  expect(texts).toContain('Order 2: 40 cut sets');
});

test('one set has a bar beside more than a float can count, and the scale is named', () => {
  const { bars, texts } = read(orderChart(orders(1n, 10n ** 400n), size));
  expect(bars[0]!.height).toBeGreaterThanOrEqual(1);
  expect(texts).toEqual(expect.arrayContaining(['Cut sets by order (log scale)', '1e400']));
});

test('importance bars may be negative or infinite, and their labels stay text', () => {
  const values = [-1, Infinity, 2].map((value) => ({ label: '</text><script>', value, text: '?' }));
  const { bars, texts } = read(importanceChart('RRW', values, size));
  const [infinite, positive, negative] = bars;
  expect(infinite!.width).toBeGreaterThan(positive!.width);
  expect(negative!.x + negative!.width).toBeCloseTo(positive!.x, 1);
  expect(texts).toContain('</text><script>');
});

test('a ranking that does not fit says so', () => {
  const values = Array.from({ length: 50 }, (_, value) => ({ label: `e${value}`, value, text: '' }));
  expect(read(importanceChart('RAW', values, size)).texts).toEqual(
    expect.arrayContaining(['RAW: the top 7 of 50', 'e49']),
  );
});

test('empty and flat data still give a chart', () => {
  expect(read(orderChart([], size)).bars).toEqual([]);
  expect(read(importanceChart('RAW', [], size)).bars).toEqual([]);
  const flat = [0, 100].map((time) => ({ time, probability: 0 }));
  expect(read(timeChart(flat, size)).texts).toContain('100 h');
});

test('labels that are alike, or alike once cut, keep their names', () => {
  const long = 'Emergency feedwater pump of the first loop fails to';
  const bars = [
    { label: 'Steam generator leak in the module', name: 'SG1', needsName: true },
    { label: `${long} start`, name: 'FS' },
    { label: `${long} run`, name: 'FR' },
    { label: 'Offsite power is lost for more than two hours', name: 'LOOP' },
  ].map((bar) => ({ ...bar, value: 1, text: '1' }));
  const cut = read(importanceChart('Importance', bars, size)).texts.filter((text) => text.includes('…'));
  expect(cut.map((text) => text.split('…')[1])).toEqual([' (SG1)', ' (FS)', ' (FR)', '']);
});

test('an axis has one notation', () => {
  const upTo = (probability: number) => [
    { time: 0, probability: 0 },
    { time: 100, probability },
  ];
  const levels = (peak: number) =>
    read(timeChart(upTo(peak), size)).texts.filter((text) => /^\d[^h]+$/.test(text));
  expect(levels(0.0015)).toEqual(['5.0e-4', '1.0e-3', '1.5e-3']);
  expect(levels(0.15)).toEqual(['0.00', '0.05', '0.10', '0.15']);
});
