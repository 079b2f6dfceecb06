import { and, basic, or, tree } from '../src/model/testing/build';
import { litEvents, node, selectEvent } from './support/canvas';
import { check, exportedSvg, openModel, outcome, verdicts, violations } from './support/check';
import { expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

const HEATER = tree([
  { ...and('burn', 'hot', 'cut_out'), label: 'Patient burnt' },
  { ...or('hot', 'thermostat', 'relay'), label: 'Heater stays on' },
  { ...basic('thermostat'), label: 'Thermostat fails' },
  { ...basic('relay'), label: 'Relay welds' },
  { ...basic('cut_out'), label: 'Cut-out fails' },
]);

test('tagging a fault as latent turns a safe goal into a finding, whose chains light and export', async ({
  page,
}) => {
  await openEditor(page);
  await openModel(page, HEATER);
  await check(page);
  await expect(outcome(page)).toContainText('Single-fault safe');

  await selectEvent(page, 'Cut-out fails');
  await page.getByRole('checkbox', { name: /^Latent/ }).check();
  await expect(node(page, 'Cut-out fails')).toHaveAccessibleName(/latent fault/);
  await expect(verdicts(page)).toContainText([/2 new.*latent/]);
  await expect(outcome(page)).toContainText('1 of 1 goal violated after a latent fault');

  await check(page);
  await expect.poll(() => litEvents(page)).toEqual(['burn', 'cut_out', 'hot', 'relay']);
  await violations(page).filter({ hasText: 'Thermostat fails, after Cut-out fails' }).click();
  await expect.poll(() => litEvents(page)).toEqual(['burn', 'cut_out', 'hot', 'thermostat']);
  await expect(page.getByRole('region', { name: 'Review of the violation' })).toBeHidden();
  await expectAccessible(page);
  const svg = await exportedSvg(page);
  expect(svg).toMatch(
    /Violated after a latent fault.*Violation 2.*Thermostat fails, after Cut-out fails.*highlighted/s,
  );
  expect(svg).toContain('Latent fault: nothing reveals it');

  await page.getByRole('button', { name: 'Try it in What if' }).click();
  await expect.poll(() => litEvents(page)).toEqual(['burn', 'cut_out', 'hot', 'thermostat']);
  await page.getByRole('tab', { name: 'Cut sets' }).click();
  await expect(page.getByRole('region', { name: 'Latent faults that matter' })).toContainText(
    'Cut-out fails2 latent sets',
  );

  await page.getByRole('tab', { name: 'Violations' }).click();
  await selectEvent(page, 'Cut-out fails');
  await runCommand(page, 'Latent: nobody would notice it');
  await expect(page.getByRole('group', { name: 'What changed the result' })).toContainText(
    /turned safe.*Cut-out fails/,
  );
  await expect(outcome(page)).toContainText('0 new, 2 gone');
});
