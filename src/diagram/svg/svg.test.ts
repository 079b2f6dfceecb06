import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { inputsOf } from '../../model/model';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { basic, oneWayConflict, or, tree } from '../../model/testing/build';
import { boundsOf, SMALL_SIZE } from '../geometry';
import { paginate } from '../pages';
import { chainOfGates, ONE_WAY_CHAIN, overlapping, wideGate } from '../testing/shapes';
import { renderFigure, renderPages, renderSvg } from '.';

/** Throws unless the SVG is well-formed. */
function read(svg: string): { tags: Set<string>; text: string; tones: Map<string, string | undefined> } {
  const found = { tags: new Set<string>(), text: '', tones: new Map<string, string | undefined>() };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    found.tags.add(name);
    if (attributes['data-event']) found.tones.set(attributes['data-event'], attributes['data-tone']);
  });
  parser.on('text', (text) => (found.text += `${text.trim()} `));
  parser.write(svg).close();
  return found;
}

const date = '2031-05-17';

describe('a sheet', () => {
  test('is only shapes and text, whatever the names and labels hold', () => {
    const words = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.constant('"/></text><script>&'));
    fc.assert(
      fc.property(words, (word) => {
        const model = tree([{ ...or('top', `e${word}`), label: word }], { title: word });
        const highlight = {
          ...ONE_WAY_CHAIN,
          title: word,
          sentence: word,
          review: { status: word, note: word },
        };
        const { tags } = read(renderSvg(model, { date, highlight, verdicts: new Map([['top', word]]) }).svg);
        expect([...tags].sort()).toEqual(['g', 'path', 'rect', 'svg', 'text', 'title']);
      }),
    );
  });

  test('gives each goal its own verdict, or none', () => {
    const model = oneWayConflict();
    expect(read(renderSvg(model, { date }).svg).text).toContain('Single-fault check Not checked');
    const verdicts = new Map([['goal_a', 'Safe']]);
    expect(read(renderSvg(model, { date, verdicts }).svg).text).toContain('goal_a: Safe goal_b: Not checked');
    expect(read(renderSvg(model, { date, verdicts, top: 'a_fails' }).svg).text).not.toContain('Safe');
  });

  test('carries the chain with its sentence and status, the probabilities and the metadata', () => {
    const highlight = {
      ...ONE_WAY_CHAIN,
      sentence: 'b ← y',
      review: { status: 'Accepted', note: 'Alarmed' },
    };
    const probabilities = new Map([['goal_b', 0.000012345]]);
    const { svg } = renderSvg(oneWayConflict(), {
      date,
      highlight,
      probabilities,
      metadata: '<metadata>m</metadata>',
    });
    const { text, tones, tags } = read(svg);
    for (const words of [date, 'b ← y', 'Accepted: Alarmed', '1.23e-5', 'Dependent event', 'Dependency 1'])
      expect(text).toContain(words);
    expect(['y', 'b_by_a', 'a_fails', 'x'].map((name) => tones.get(name))).toEqual([
      'fault',
      'lit',
      'working',
      'dim',
    ]);
    expect(tags).toContain('metadata');
  });
});

test('a bare figure has the branch and nothing else', () => {
  const { text, tones } = read(renderFigure(oneWayConflict(), { top: 'b_fails' }).svg);
  expect([...tones.keys()]).toEqual(['b_fails', 'b_broken', 'b_by_a']);
  expect(text).not.toContain('Faultline');
});

describe('pages', () => {
  test('show each input of each gate exactly once, and each transfer leads to its gate', () => {
    fc.assert(
      fc.property(
        arbitraryModel({ maxGates: 14 }),
        fc.integer({ min: 300, max: 900 }),
        fc.integer({ min: 300, max: 900 }),
        (model, width, height) => {
          const { pages, pageOf } = paginate(model, {}, width, height);
          const drawn = pages
            .flatMap(({ occurrences }) => occurrences)
            .filter(({ cut }) => cut !== 'continued');
          const edges = drawn.flatMap(({ parent, event }) =>
            parent ? `${parent.event.name}>${event.name}` : [],
          );
          const wanted = [...model.events.values()].flatMap((gate) =>
            inputsOf(gate).map((input) => `${gate.name}>${input}`),
          );
          expect(edges.sort()).toEqual(wanted.sort());
          expect(new Set(drawn.map(({ event }) => event)).size).toBe(model.events.size);
          for (const { event } of drawn.filter(({ cut }) => cut === 'transfer')) {
            const { occurrences } = pages[pageOf.get(event.name)! - 1]!;
            expect(occurrences.some((other) => other.event === event && other.children.length > 0)).toBe(
              true,
            );
          }
          for (const { occurrences } of pages) {
            const { left, top, right, bottom } = boundsOf(occurrences);
            expect([right - left <= width, bottom - top <= height, overlapping(occurrences)]).toEqual([
              true,
              true,
              [],
            ]);
          }
        },
      ),
    );
  });

  test.each([
    ['deep', chainOfGates(40)],
    ['wide', wideGate(90)],
    ['loose', tree(Array.from({ length: 90 }, (_, i) => ({ ...basic(`e${i}`), label: 'word '.repeat(i) })))],
  ])('of a %s model fit A4, with no text under 7 points', (_, model) => {
    const pages = renderPages(model, { width: 510, height: 700 });
    expect(pages.length).toBeGreaterThan(2);
    for (const { svg, width, height, number, top, from } of pages) {
      expect(width * 0.75).toBeLessThanOrEqual(510);
      expect(height * 0.75).toBeLessThanOrEqual(700);
      expect(Number(/scale\((.*?)\)/.exec(svg)?.[1]) * SMALL_SIZE * 0.75).toBeGreaterThanOrEqual(7);
      expect(from).toEqual(number > 1 && top ? [number - 1] : []);
    }
  });
});
