import { expect, test } from 'vitest';
import { NO_VIOLATIONS } from '../../model/highlight';
import { and, or, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { PAPER_NAMES, type Paper } from '../paper';
import { chainOfGates, wideGate } from '../testing/shapes';
import { renderPages, renderReportSheets, renderSheets, type SheetOptions } from '.';

const date = '2031-05-17';

function sheetsOf(model: Model, options: Partial<SheetOptions> = {}, paper: Paper = 'a4'): string[] {
  const { count, draw } = renderSheets(model, { date, ...options }, paper);
  return Array.from({ length: count }, (_, i) => draw(i + 1).svg);
}

const textOf = (svg: string): string =>
  [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text).join(' ');
const numbersIn = (svg: string, pattern: RegExp): number[] =>
  [...svg.matchAll(pattern)].map(([, it]) => Number(it));

/** In the units of the root element, as if every scale applied to the smallest text. */
function smallestText(svg: string): number {
  const scale = numbersIn(svg, /scale\(([\d.]+)\)"><g/g).reduce((all, each) => all * Math.min(1, each), 1);
  return scale * Math.min(...numbersIn(svg, /font-size="(.*?)"/g));
}

const LARGE: readonly [string, Model][] = [
  ['deep', chainOfGates(60)],
  ['wide', wideGate(200)],
  ['scattered', tree(Array.from({ length: 90 }, (_, i) => ({ ...or(`g${i}`), label: 'word '.repeat(i) })))],
];

test.each(LARGE)(
  'the sheets of a %s model have the size of their paper, and no text under 7 points',
  (_, model) => {
    const sizes = { a4: [210, 297], a3: [297, 420], letter: [215.9, 279.4] };
    for (const paper of PAPER_NAMES)
      for (const svg of sheetsOf(model, {}, paper)) {
        const [, width, height, units] = /width="(.*?)mm" height="(.*?)mm" viewBox="0 0 (\d+)/
          .exec(svg)!
          .map(Number);
        expect([width!, height!].sort((a, b) => a - b)).toEqual(sizes[paper]);
        expect((smallestText(svg) * width! * 72) / 25.4 / units!).toBeGreaterThanOrEqual(7);
      }
  },
);

test.each(LARGE)('the figures of a %s model fit a report, with no text under 7 points', (_, model) => {
  const room = { width: 504, height: 688 };
  const figures = [...renderPages(model, room), ...renderReportSheets(model, { date }, room).sheets];
  expect(figures.length).toBeGreaterThan(4);
  for (const { svg, width, height } of figures) {
    expect([width * 0.75 <= room.width + 1, height * 0.75 <= room.height + 1]).toEqual([true, true]);
    expect(smallestText(svg) * 0.75).toBeGreaterThanOrEqual(7 - 1e-9);
  }
});

test('every sheet has its number and the verdict, the first the model, and one the legend', () => {
  const verdicts = new Map([['g0', 'Violated: 61 single faults reach the goal']]);
  const sheets = sheetsOf(chainOfGates(60), { verdicts, metadata: '<metadata/>' });
  sheets.forEach((svg, i) => {
    expect(textOf(svg)).toContain(`Sheet ${i + 1} of ${sheets.length}`);
    expect(textOf(svg)).toContain('g0: Violated: 61 single faults');
    expect(svg.includes('<metadata/>')).toBe(i === 0);
  });
  const legends = sheets.flatMap((svg, i) => (svg.includes('Basic event') ? i + 1 : []));
  expect(legends).toHaveLength(1);
  expect(textOf(sheets[0]!)).toContain(`Legend: sheet ${legends[0]}`);
  expect(textOf(sheets[0]!)).toContain('Sheet 2');
  expect(textOf(sheets[0]!)).not.toContain('Used on');
  expect(textOf(sheets[1]!)).toContain('Used on sheet 1');
});

test('long findings run on over sheets, lose no word, and stay within the frame', () => {
  const words = Array.from({ length: 4000 }, (_, i) => `w${i}`);
  const listed = Array.from({ length: 80 }, (_, i) => ({
    number: i + 1,
    top: 'top',
    fault: `fault${i}`,
    status: 'Open',
    sentence: i === 40 ? words.join(' ') : 'top ← fault',
  }));
  const sheets = sheetsOf(wideGate(3), { verdicts: new Map([['top', 'Violated']]), listed });
  const text = sheets.map(textOf).join(' ');
  expect(text.match(/\bw\d+/g)).toEqual(words);
  expect(text.match(/fault\d+/g)).toEqual(listed.map(({ fault }) => fault));
  const legend = sheets.findIndex((svg) => svg.includes('Basic event')) + 1;
  expect(textOf(sheets[1]!)).toContain(`Legend: sheet ${legend}`);
  const frames = sheets.map((svg) => /d="M0 0h\d+V([\d.]+)H0z"/.exec(svg)![1]);
  expect([sheets.length > 4, new Set(frames).size]).toEqual([true, 1]);
});

test('among many goals each has its verdict over it, and a named tree its name', () => {
  const goals = ['a', 'b', 'c', 'd'].map((name) => and(name, 'power', `${name}_fails`));
  const model = tree([...goals, or('power', 'mains', 'fuse')], { trees: [{ name: 'EPS', top: 'power' }] });
  const verdicts = new Map(['a', 'b', 'c'].map((goal) => [goal, goal === 'c' ? 'Violated: 1' : 'Safe: 0']));
  const text = textOf(sheetsOf(model, { verdicts })[0]!);
  for (const words of [
    'Safe: 2 goals. Violated: 1 goal. Not checked: 1 goal.',
    'Violated AND c',
    'Not checked AND d',
    'Tree EPS',
  ])
    expect(text).toContain(words);
});

test('an empty model has one sheet', () => {
  expect(sheetsOf(tree([])).map(textOf)).toEqual([expect.stringContaining('Not checked')]);
});

test('a gate that runs over sheets says so, and marks a violation only on the way to it', () => {
  const link = (...inputs: string[]) => ({ numbers: [7], inputs: new Set(inputs) });
  const violations = {
    ...NO_VIOLATIONS,
    numbers: new Map([['e50', [7]]]),
    chains: new Map([
      ['top', link('e50')],
      ['e50', link()],
    ]),
  };
  const sheets = sheetsOf(wideGate(100), { violations, probabilities: new Map([['top', 0.634]]) });
  expect(textOf(sheets[1]!)).toMatch(/Continued: inputs \d+ to \d+ of 100.*Continued from sheet 1/);
  expect(sheets.map(textOf).join()).not.toContain('Used on');
  expect(sheets.filter((svg) => svg.includes('0.634'))).toEqual([sheets[0]]);
  const tonesOfTop = (svg: string) =>
    [...svg.matchAll(/data-event="top"[^>]*/g)].map(([it]) => it.includes('violated'));
  expect(sheets.slice(0, 2).map(tonesOfTop)).toEqual([
    [true, true],
    [true, false],
  ]);
  expect(sheets.slice(0, 2).map((svg) => svg.split('Violation 7').length - 1)).toEqual([1, 1]);
});

test('a set explains its columns of inputs, if it has any', () => {
  const explains = (inputs: number): boolean =>
    sheetsOf(wideGate(inputs)).join().includes('stand in a column');
  expect([explains(3), explains(30)]).toEqual([false, true]);
});

test('where chains were not followed, the sheets say so, and still lead to the faults', () => {
  const violations = { ...NO_VIOLATIONS, numbers: new Map([['e99', [7]]]), whole: false };
  const texts = sheetsOf(wideGate(100), { violations }).map(textOf);
  expect(texts[0]).toContain('Violation 7');
  expect(texts.join()).toContain('not every chain was followed');
});

test("a report's only sheet is not enlarged into the room of the chapter's heading", () => {
  const narrow = tree(Array.from({ length: 6 }, (_, i) => or(`g${i}`, `g${i + 1}`)));
  const { sheets } = renderReportSheets(narrow, { date }, { width: 514, height: 688 });
  expect(sheets.map(({ height }) => height * 0.75 < 650)).toEqual([true]);
});
