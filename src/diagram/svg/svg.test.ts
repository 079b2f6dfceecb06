import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { oneWayConflict, or, tree } from '../../model/testing/build';
import { ONE_WAY_CHAIN } from '../testing/shapes';
import { renderFigure, renderSvg } from '.';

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
