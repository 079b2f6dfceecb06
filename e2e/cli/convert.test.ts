import { copyFileSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { wideGate } from '../../src/diagram/testing/shapes';
import { writeFaultline } from '../../src/formats/faultline/write';
import { sheetsOf } from '../../src/formats/testing/sheets';
import { faultline } from '../support/cli';
import { CUT_SHORT, CUT_SHORT_WARNING } from '../support/models';
import { scratch } from './scratch';

const SAMPLES = 'src/formats/samples';
const text = (file: string) => readFileSync(file, 'utf8');
const convert = (...files: string[]) => faultline('convert', ...files);

test('a model comes back unchanged from a checked diagram', () => {
  expect(convert(`${SAMPLES}/version-2.faultline`, scratch('a.SVG')).status).toBe(0);
  expect(text(scratch('a.SVG'))).not.toContain('Not checked');
  expect(convert(scratch('a.SVG'), scratch('b.faultline')).status).toBe(0);
  expect(text(scratch('b.faultline'))).toBe(text(`${SAMPLES}/version-2.faultline`));
});

test('--paper writes numbered sheets, of which the first reopens, and spares what is not its own', () => {
  writeFileSync(scratch('wide.faultline'), writeFaultline(wideGate(70)));
  writeFileSync(scratch('set-09.svg'), 'earlier');
  const { status, stderr } = convert(scratch('wide.faultline'), scratch('set.svg'), '--paper', 'A4');
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/Wrote \d sheets[^]*left as before: set-09.svg/),
  ]);
  expect(text(scratch('set-02.svg'))).toMatch(/297mm[^]*2 of \d[^]*Violated/);
  expect(convert(scratch('set-01.svg'), scratch('set.svg'), '--paper', 'a4').stderr).toContain(
    'also an input',
  );
  expect(convert(scratch('set-01.svg'), scratch('set-02.svg'), scratch('set.xml')).stderr).toContain(
    'the first holds the whole model',
  );
  expect(convert(scratch('wide.faultline'), scratch('set.html'), '--paper', 'a4').status).toBe(2);
});

test('a report and a script are written once their analyses have run', () => {
  for (const [output, content] of [
    ['a.html', 'Kühlventil'],
    ['a.smt2', '; expected: sat'],
  ] as const) {
    expect(convert(`${SAMPLES}/cooling.csv`, scratch(output)).status).toBe(0);
    expect(text(scratch(output))).toContain(content);
  }
  expect(convert(`${SAMPLES}/cooling.csv`, scratch('late.html'), '--timeout', '0.001').status).toBe(3);
  expect(existsSync(scratch('late.html'))).toBe(false);
});

test('a workbook holds the model, and with --results the results too', async () => {
  const [input, output] = [`${SAMPLES}/cooling.csv`, scratch('a.xlsx')];
  expect(convert(input, output).status).toBe(0);
  const { Events } = await sheetsOf(readFileSync(output));
  expect(Events!.join()).toContain('Kühlventil');
  expect(convert(input, output, '--results').status).toBe(0);
  expect(await sheetsOf(readFileSync(output))).toMatchObject({ Summary: expect.any(Array), Events });
  expect(convert(input, scratch('late.xlsx'), '--results', '--timeout', '0.001').status).toBe(3);
  expect(existsSync(scratch('late.xlsx'))).toBe(false);
  expect(convert(input, scratch('a.csv'), '--results').stderr).toContain('end the name in .xlsx');
});

test('several inputs make one model', () => {
  writeFileSync(scratch('data.csv'), 'Name;Probability\nvalve;0,25');
  expect(convert(`${SAMPLES}/cooling.FTL`, scratch('data.csv'), scratch('out.dft')).status).toBe(0);
  expect(text(scratch('out.dft'))).toContain('"valve" prob=0.25;');
  expect(text(scratch('out.dft'))).toContain('"pump_b" prob=0.025;');
});

test('an input is never written over with less than it held', () => {
  const [input, link, other] = [scratch('in.xml'), scratch('link.xml'), scratch('other.xml')];
  copyFileSync(`${SAMPLES}/cooling.xml`, input);
  writeFileSync(other, '<opsa-mef/>');
  symlinkSync(input, link);
  for (const files of [
    [input, input],
    [input, link],
    [other, other, input],
  ])
    expect(convert(...files)).toMatchObject({ status: 2, stderr: expect.stringMatching(/input/) });
  expect(text(input)).toBe(text(`${SAMPLES}/cooling.xml`));
});

test('a refusal is one message, and writes nothing', () => {
  for (const [output, cause] of [
    ['out.dft', 'Galileo cannot hold conflicts'],
    ['out.pdf', 'The extension chooses the format'],
    ['nowhere/out.faultline', 'no such file or folder'],
  ] as const) {
    const { status, stderr } = convert(`${SAMPLES}/version-1.faultline`, scratch(output));
    const lines = stderr
      .trim()
      .split('\n')
      .filter((line) => !line.startsWith('warning: '));
    expect([status, lines]).toEqual([2, [expect.stringContaining(cause)]]);
    expect(existsSync(scratch(output))).toBe(false);
  }
});

test('a warning from an import outlives conversion, and reaches every kind of evidence', () => {
  writeFileSync(scratch('plant.dft'), CUT_SHORT);
  const model = scratch('plant.faultline');
  expect(faultline('convert', scratch('plant.dft'), model).stderr.match(/cut short/g)).toHaveLength(1);

  expect(faultline('check', model).stderr).toContain(`warning: ${CUT_SHORT_WARNING}`);
  for (const output of ['a.svg', 'a.html', 'a.smt2'].map(scratch)) {
    expect(faultline('convert', model, output).status).toBe(0);
    expect(readFileSync(output, 'utf8')).toContain(CUT_SHORT_WARNING);
  }
  expect(faultline('cutsets', model, '--csv', scratch('sets.csv')).status).toBe(0);
  expect(readFileSync(scratch('sets.csv'), 'utf8')).toContain(CUT_SHORT_WARNING);
  expect(faultline('convert', model, scratch('a.xml')).stderr).toContain('does not keep this warning');
});
