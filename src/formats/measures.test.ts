import { describe, expect, it } from 'vitest';
import { isLatent } from '../model/model';
import { and, or, tree } from '../model/testing/build';
import type { Model } from '../model/types';
import { writeFaultline } from './faultline/write';
import { readFiles } from './read';
import { file, messagesOf, read, refusal } from './testing/files';
import { attributes, define, events, mef, open } from './testing/mef';
import { writeModel, writeModelFile } from './write';

const LATENT = tree([
  and('top', 'leak', 'guard fails'),
  or('guard fails', 'stuck'),
  { kind: 'basic', name: 'stuck', latent: true },
]);
const MEASURED: Model = {
  ...LATENT,
  controls: [{ name: 'flow', type: 'real', min: 0, unit: 'l/min' }],
  laws: ['flow <= 7'],
  measures: [
    { name: 'guard', fails: 'guard fails', when: 'leak', demands: 'flow <= 1', over: ['draft'] },
    { name: 'draft', demands: 'flow >' },
  ],
};

const latentIn = ({ model }: { model: Model }): string[] =>
  [...model.events.values()].filter(isLatent).map(({ name }) => name);

describe('a format that cannot hold them', () => {
  it.each(['.csv', '.xlsx', '.dft', '.ftp'])('names the measures, as %s', async (extension) => {
    await expect(writeModelFile(MEASURED, `a${extension}`)).rejects.toThrow(
      /cannot hold safety measures.*: "guard" and "draft". Use .xml or .faultline instead/,
    );
    await expect(writeModelFile({ ...MEASURED, measures: [] }, `a${extension}`)).rejects.toThrow(
      'cannot hold the controls "flow", or the laws "flow <= 7". Use .xml or .faultline instead.',
    );
  });

  it.each(['.dft', '.ftp'])('names the latent faults, as %s', (extension) => {
    expect(refusal(() => writeModel(LATENT, `a${extension}`))).toMatch(
      /latent faults.*: "stuck". Use .xml, .csv/,
    );
  });
});

it.each([
  [
    '"name": "draft"',
    '"name": "guard"',
    'line 24: The measure "guard" is defined twice; the first is on line 23.',
  ],
  ['"fails": "guard fails"', '"fails": "gone"', 'line 23: Measure "guard" names "gone"'],
  ['"when": "leak"', '"when": "gone"', 'line 23: Measure "guard" names "gone"'],
  ['"over": ["draft"]', '"over": ["gone"]', 'line 23: Measure "guard" names "gone"'],
  ['"l/min"}', '"l/min"},\n{"name": "flow", "type": "real"}', 'line 18: The control "flow" is defined twice'],
])('places the defect of a .faultline file with %s as %s', (from, to, message) => {
  const text = writeFaultline(MEASURED).replace('"events"', '\n\n"events"').replace(from, to);
  expect(refusal(() => read('a.faultline', text))).toContain(message);
});

it('opens a formula that cannot be read, and knows its line', () => {
  const text = writeFaultline({ ...MEASURED, laws: ['flow <'] });
  const { line } = read('a.faultline', text).unfinished!.get('guard fails')!;
  expect(text.split('\n')[line! - 1]).toContain('"flow <"');
});

describe('Open-PSA', () => {
  const { text, notices } = writeModel(MEASURED, 'a.xml');

  it('holds an unfinished measure, and says what other tools miss', () => {
    expect(text).toContain('<attribute name="faultline-measure-1-fails" value="guard_fails"/>');
    expect(messagesOf({ notices }).join()).toContain('other tools will not see that one measure overrules');
    const reopened = read('a.xml', text);
    expect([reopened.model, reopened.notices]).toEqual([MEASURED, []]);
  });

  it.each([
    [
      'value="guard_fails"',
      'value="gone"',
      /line 12: The measure "guard" has "gone" as its "fails", which is not defined/,
    ],
    ['value="real"', 'value="float"', /line 6: .* is not real, integer, boolean or choice/],
    ['-min" value="0"', '-min" value="low"', /line 7: .*"low" as its "min", which is not a number/],
    ['1-demands', '1-demand', /line 14: The attribute "faultline-measure-1-demand" is not known/],
    ['1-demands', '1-when', /line 14: .* stands twice/],
    ['2-demands', '2-note', /line 16: .* the attribute "faultline-measure-2-demands" is missing/],
    ['measure-2"', 'measure-2-note"', /line 16: .* the attribute "faultline-measure-2" is missing/],
    ['-over" value="draft"', '-over" value="gone"', /line 11: Measure "guard" names "gone"/],
  ])('refuses %s as %s', (from, to, message) => {
    const moved = text.replace('<attribute name="faultline-law', '\n$&');
    expect(refusal(() => read('a.xml', moved.replace(from, to)))).toMatch(message);
  });

  it('joins the measures of several files, which may name private events and repeat a control', () => {
    const part = (name: string, more = {}) =>
      file(
        `${name}.xml`,
        mef(
          attributes({
            'faultline-control-1': 'flow',
            'faultline-control-1-type': 'real',
            'faultline-law-1': 'flow >= 0',
            'faultline-measure-1': name,
            'faultline-measure-1-fails': `${name}.fails`,
            'faultline-measure-1-when': 'leak',
            'faultline-measure-1-demands': 'flow = 1',
            ...more,
          }),
          define('fault-tree', name, define('gate', 'fails', events('leak'), 'role="private"')),
        ),
      );
    const { model } = readFiles([part('A', { 'faultline-measure-1-over': 'B' }), part('B')]);
    expect(model.measures).toMatchObject([{ fails: 'A.fails', over: ['B'] }, { fails: 'B.fails' }]);
    expect([model.controls!.length, model.laws!.length]).toEqual([1, 1]);
    expect(refusal(() => readFiles([part('A'), part('B', { 'faultline-control-1-max': '5' })]))).toContain(
      'The control "flow" is defined twice; the first is on line 2 of A.xml',
    );
  });

  it.each([
    ['basic-event', { latent: '48 h' }, '"latent" must be true or false, not "48 h" (line 2)'],
    ['house-event', { latent: 'true' }, 'only a fault can be latent (line 2)'],
    ['basic-event', { 'faultline-measure-1': 'a' }, 'are read only in <opsa-mef> (line 2)'],
  ])('opens a %s with %o, and keeps a doubt', (kind, fields, reason) => {
    expect(open(define(kind, 'a', attributes(fields))).model.importWarnings!.join()).toContain(reason);
  });
});

describe('the latent column', () => {
  const table = (...cells: string[]): string =>
    `name,type,inputs,Latent?\ntop,and,a;b;c,\n${cells.map((cell, i) => `${'abc'[i]},basic,,${cell}`).join('\n')}\n`;

  it('is written only where a fault has the tag', () => {
    expect(writeModel(LATENT, 'a.csv').text).toContain('latent');
    expect(writeModel(tree([and('top', 'a', 'b')]), 'a.csv').text).not.toContain('latent');
  });

  it.each(['Yes,No,-', 'TRUE,FALSE,', 'x,,', '1,0,0', 'Y,N,n/a', 'ja,nein,', 'latent,evident,'])(
    'reads %s',
    (cells) => {
      const reading = read('a.csv', table(...cells.split(',')));
      expect([latentIn(reading), reading.notices]).toEqual([['a'], []]);
    },
  );

  it('refuses a cell that says neither', () => {
    expect(refusal(() => read('a.csv', table('yes', 'no', 'maybe')))).toBe(
      'a.csv, line 5: "c" has a latent cell, which must be true or false, not "maybe".',
    );
  });

  it.each(['0,1,12.5', 'Found at service,Found by self-test,no'])('is not one that holds %s', (cells) => {
    const reading = read('a.csv', table(...cells.split(',')));
    expect([latentIn(reading), messagesOf(reading)]).toEqual([
      [],
      ['Columns that were not used: "Latent?".'],
    ]);
  });

  it('tells of a tag on a gate', () => {
    const reading = read('a.csv', table('no', 'no', 'no').replace('a;b;c,', 'a;b;c,yes'));
    expect(messagesOf(reading).join()).toContain('the tag was left out for "top"');
  });

  it('updates an open model, which keeps its measures and the tags of empty cells', () => {
    const update = (text: string, graft?: { parent: string }) =>
      readFiles([file('a.csv', text)], { base: MEASURED, graft });
    expect(latentIn(update('name,latent\nleak,yes\nstuck,no\n'))).toEqual(['leak']);
    for (const reading of [
      update('name,probability,latent\nstuck,0.1,\n'),
      update('name,type,inputs\nmore,and,stuck;other\nother,basic,\n', { parent: 'top' }),
    ]) {
      const { controls, laws, measures } = MEASURED;
      expect(reading.model).toMatchObject({ controls, laws, measures });
      expect(latentIn(reading)).toEqual(['stuck']);
    }
  });
});
