import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answerDoubt } from '../../src/model/edits/answers';
import { withEvents } from '../../src/model/edits/basics';
import { and } from '../../src/model/testing/build';
import { faultline } from '../support/cli';
import { TWO_TRAINS } from '../support/models';
import { modelFile, scratch } from './scratch';

function converted(file: string, name: string): string {
  expect(faultline('convert', file, scratch(name)).status).toBe(0);
  return readFileSync(scratch(name), 'utf8');
}

test('an open doubt changes no verdict, fails --strict, and reaches the evidence', () => {
  const file = modelFile(withEvents(TWO_TRAINS, [and('other', 'pump A', 'pump B')]));
  const plain = faultline('check', file);
  expect(plain.status).toBe(0);
  expect(plain.stdout).toMatch(/\? same-fault: E1 and E2[^]*\nSafe as drawn, 1 doubt: 2 of 2 goals proved/);

  const strict = faultline('check', file, '--strict', '--json');
  expect(strict.status).toBe(1);
  expect(JSON.parse(strict.stdout)).toMatchObject({
    goals: [{ verdict: 'safe' }, { verdict: 'safe' }],
    doubts: [{ kind: 'same-fault', events: ['E1', 'E2'], goals: ['top'], text: expect.any(String) }],
    doubtsComplete: true,
  });
  expect(faultline('check', file, '--strict', '--top', 'other').status).toBe(0);

  expect(converted(file, 'a.svg')).toMatch(/No cooling: Safe as drawn, 1 doubt[^]*other: Safe: [^]*Doubt 1/);
  const report = converted(file, 'a.html');
  expect(report).toContain('<strong class="open">? Safe as drawn, 1 doubt: no single fault');
  expect(report).toContain('<strong class="open">? Safe as drawn, 1 doubt: 2 of 2');
  expect(report).toMatch(/Open doubts[^]*E1 and E2 have one label/);
});

test('an answered doubt passes --strict, and is printed with its answer', () => {
  const file = modelFile(
    answerDoubt(TWO_TRAINS, { kind: 'same-fault', events: ['E1', 'E2'] }, 'Two <feeders>.'),
  );
  const { status, stdout } = faultline('check', file, '--strict', '--json');
  expect([status, JSON.parse(stdout).doubts]).toEqual([0, []]);
  expect(converted(file, 'a.html')).toMatch(
    /✓ Single-fault safe[^]*<h3>Answered doubts[^]*Two &lt;feeders&gt;/,
  );
  expect(faultline('convert', file, scratch('a.xml')).stderr).toContain('1 answer to doubts');
});

test('a search that had no time claims nothing', () => {
  const { status, stdout } = faultline(
    'check',
    modelFile(TWO_TRAINS),
    '--strict',
    '--json',
    '--timeout',
    '0.001',
  );
  expect(status).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({ doubts: [], doubtsComplete: false });
});

test('the examples open with no doubt', () => {
  const files = readdirSync('public/examples').filter((file) => file.endsWith('.faultline'));
  expect(files).toContain('pressure-tank.faultline');
  for (const file of files)
    expect(JSON.parse(faultline('check', `public/examples/${file}`, '--json').stdout)).toMatchObject({
      doubts: [],
      doubtsComplete: true,
    });
});
