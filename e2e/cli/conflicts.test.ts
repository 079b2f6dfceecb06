import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { measured, real } from '../../src/analysis/measures/testing/models';
import { faultline } from '../support/cli';
import { modelFile, scratch } from './scratch';

const EXAMPLE = 'public/examples/networked-lung-assist.faultline';

test('the conflicts are listed with their reasons, and the priorities can be written and checked', () => {
  const ranked = scratch('ranked.faultline');
  const text = faultline('conflicts', EXAMPLE, '-o', ranked);
  expect(text.status).toBe(1);
  expect(text.stdout).toContain(
    '“Leak guard” and “Clot guard”\n    blood_flow <= 1 l/min against blood_flow >= 2',
  );
  expect(text.stdout).toContain('+ “Leak guard” over “Oxygen control”\n    mends “Blood loss” by “Leak”');
  expect(text.stdout).toMatch(/the design must change[^]*violated after a latent fault/);

  const again = JSON.parse(faultline('conflicts', ranked, '--json').stdout);
  expect(again.conflicts.at(-1).measures).toEqual(['battery_takeover', 'pump_restart', 'blood_warming']);
  expect(again).toMatchObject({
    complete: true,
    resolution: {
      before: 1,
      after: 1,
      priorities: [],
      remaining: [{ goal: 'thrombosis', fault: 'line_loose' }],
    },
  });
  const [thrombosis] = JSON.parse(faultline('check', ranked, '--top', 'thrombosis', '--json').stdout).goals;
  expect(thrombosis.violations[0].overruled).toMatchObject([{ measure: 'clot_guard', by: ['bubble_guard'] }]);
});

test('no measures are no error, and a blocked or stopped search is unfinished', () => {
  expect(faultline('conflicts', 'public/examples/pressure-tank.faultline')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('no measures'),
  });
  const blocked = faultline(
    'conflicts',
    modelFile(measured([real('u')], [], ['u * u <= 1', 'u >= 2'])),
    '--json',
  );
  expect(blocked.status).toBe(3);
  expect(JSON.parse(blocked.stdout)).toMatchObject({
    complete: false,
    conflictsComplete: false,
    resolution: { before: 0, fewestViolations: false, blocked: ['m0_harm', 'm1_harm'] },
  });
  const unwritten = scratch('unwritten.faultline');
  const stopped = faultline('conflicts', EXAMPLE, '--timeout', '0.001', '--json', '-o', unwritten);
  expect([stopped.status, existsSync(unwritten)]).toEqual([3, false]);
  expect(JSON.parse(stopped.stdout)).toMatchObject({ complete: false, resolution: null });
});
