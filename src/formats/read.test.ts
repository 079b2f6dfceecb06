import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../model/errors';
import { findDefect } from '../model/soundness';
import { oneWayConflict } from '../model/testing/build';
import { writeFaultline } from './faultline/write';
import { readFiles } from './read';
import { EVERY_FIELD } from './testing/everyField';
import { file, read, refusal, sample, sampleText } from './testing/files';
import { mutated, mutations } from './testing/mutations';
import type { SourceFile } from './types';
import { writeModel } from './write';

const COOLING = readFiles([sample('cooling.xml')]).model;
const SAPHIRE = ['cooling.FTL', 'cooling.BEI', 'cooling.BED', 'cooling.GTD'];
const SAMPLES: Record<string, SourceFile[]> = {
  'Open-PSA': [sample('cooling.xml')],
  Galileo: [sample('cooling.dft')],
  SAPHIRE: SAPHIRE.map(sample),
  FTAP: [sample('cooling.ftp')],
  table: [sample('cooling.csv')],
  Faultline: [file('cooling.faultline', writeFaultline(COOLING))],
};

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const SAVINGS: Record<string, (text: string) => Uint8Array> = {
  'as it is': (text) => Buffer.from(text),
  'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'as UTF-16': (text) => utf16(`\ufeff${text}`),
  'as big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'as unmarked UTF-16': utf16,
  'as Windows-1252': (text) => Buffer.from(text.replaceAll('–', '\x96'), 'latin1'),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'with empty lines and stray spaces': (text) => Buffer.from(`\n${text.replaceAll('\n', '  \n\n ')}`),
};

describe.each(Object.entries(SAMPLES))('the %s sample', (format, files) => {
  // Only SAPHIRE's sample is divided into trees.
  const trees = ['overheat', 'pumps'].map((name) => ({ name, top: name }));
  const expected = format === 'SAPHIRE' ? { ...COOLING, trees } : COOLING;

  it.each(Object.entries(SAVINGS))('is the same model %s', (_how, save) => {
    const saved = files.map(({ name, bytes }) => ({ name, bytes: save(new TextDecoder().decode(bytes)) }));
    expect(readFiles(saved).model).toEqual(expected);
  });

  it.each(['.XML', '.csv', '.dft', '.txt', ''])('is the same model under the extension "%s"', (extension) => {
    const [first, ...rest] = files;
    expect(readFiles([{ ...first!, name: `cooling${extension}` }, ...rest]).model).toEqual(expected);
  });
});

describe('files that cannot be read', () => {
  const bytes = (name: string, content: Uint8Array) => refusal(() => readFiles([{ name, bytes: content }]));

  it('are refused with the cause', () => {
    expect(bytes('a.csv', Buffer.from('PK\x03\x04…'))).toContain('Save the sheet as CSV');
    expect(bytes('a.xml', Buffer.from(' \n'))).toBe('a.xml, line 1: The file is empty.');
    expect(bytes('a.doc', Buffer.from('Dear reader'))).toContain('not in a format that Faultline reads');
    expect(bytes('a.xml', Buffer.from('<html/>'))).toContain('its root is <html>');
    expect(bytes('a.csv', Buffer.concat([Buffer.from('name\näö\n'), Buffer.of(0xe9)]))).toContain(
      'line 3: These bytes are not valid UTF-8',
    );
    expect(refusal(() => readFiles([sample('cooling.xml'), sample('cooling.dft')]))).toContain(
      'cannot be opened together',
    );
  });

  it('are refused past the limits', () => {
    expect(bytes('a.xml', new Uint8Array(50 * 2 ** 20 + 1))).toBe(
      'a.xml: The file is 50.1 MB; the limit is 50 MB.',
    );
    const names = Array.from({ length: 200_001 }, (_, i) => `e${i};`).join('\n');
    expect(refusal(() => read('a.dft', `toplevel e0;\n${names}`))).toMatch(
      /line 200002: .*over 200000 events/,
    );
  });
});

it('follows the encoding that an XML file declares, and says when it had to guess', () => {
  const labelled = (declaration: string) =>
    readFiles([
      {
        name: 'a.xml',
        bytes: Buffer.from(`${declaration}<opsa-mef><label>\xc4\xe0</label></opsa-mef>`, 'latin1'),
      },
    ]);
  expect(labelled('<?xml version="1.0" encoding="windows-1251"?>')).toMatchObject({
    model: { title: 'Да' },
    notices: [],
  });
  expect(labelled('')).toMatchObject({
    model: { title: 'Äà' },
    notices: [{ message: expect.stringContaining('Windows-1252') }],
  });
});

it('puts a design and a state machine into the open model', () => {
  const base = oneWayConflict();
  const { model, amended } = readFiles([file('a.interactors', 'design\r\n'), file('a.SMV', 'MODULE main')], {
    base,
  });
  expect(amended).toBe(true);
  expect(model).toEqual({
    ...base,
    design: { source: 'design\n', derived: [] },
    behaviour: { source: 'MODULE main' },
  });
});

describe('a mutated file gives a sound model or an error with its place', () => {
  const seeds: [string, string][] = [
    ...['version-1.faultline', 'cooling.dft', 'cooling.ftp', 'cooling.csv', ...SAPHIRE.slice(0, 3)].map(
      (name): [string, string] => [name, sampleText(name)],
    ),
    [
      'guessed.csv',
      'Puu\nNr;Teksti;Portti;Ylä;Arvo\nT;No flow;OR;;\nG;Both stop;AND;T;\na;A stops;;G;0,1\nb;B stops;;G;0,2',
    ],
    ['levels.csv', 'Level,Event,Gate,MTBF\n1,T,OR\n1.1,G,AND\n1.1.1,a,,100\n1.1.2,b,,200\n1.2,a'],
    ['fmea.csv', 'Item,FIT,Failure mode,Share\nPump,1000,Stops,60%\n,,Leaks,40%\n\nNAME,C,FACTOR\nV,0,0.1'],
    ['flags.ftp', sampleText('flags.ftp')],
    ['every.xml', writeModel(EVERY_FIELD, 'every.xml').text],
    ...['triggers.dft', 'tested.xml'].map((name): [string, string] => [name, sampleText(name)]),
    ['every.csv', writeModel({ ...EVERY_FIELD, commonCauses: new Map() }, 'every.csv').text],
  ];

  it.each(seeds)('%s', (name, text) => {
    const others = SAPHIRE.includes(name) ? SAPHIRE.filter((other) => other !== name).map(sample) : [];
    const outcomes = new Set<string>();
    const property = fc.property(mutations, (changes) => {
      try {
        expect(findDefect(readFiles([file(name, mutated(text, changes)), ...others]).model)).toBeUndefined();
        outcomes.add('model');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.place.file).toBeTruthy();
        if (!error.reason.includes('together with')) expect(error.place.line).toBeGreaterThan(0);
        outcomes.add('error');
      }
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 400) });
    expect(outcomes.size).toBe(2);
  });
});
