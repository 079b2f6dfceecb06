import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { openFile } from './support/canvas';
import { check, cutSetSummary, outcome, verdicts } from './support/check';
import { faultline } from './support/cli';
import {
  chooseFile,
  downloadOf,
  drawOutline,
  expect,
  expectAccessible,
  openEditor,
  runCommand,
  saved,
  test,
} from './support/editor';
import { CUT_SHORT, CUT_SHORT_WARNING as WARNING } from './support/models';

async function openCutShort(page: Page) {
  await openEditor(page);
  await openFile(page, 'plant.dft', CUT_SHORT);
  await page.getByRole('button', { name: 'Continue' }).click();
}

test('a warning about the logic is a doubt until it is answered', async ({ page }) => {
  await openCutShort(page);
  expect(await saved(page)).toContain('importWarnings');
  await page.getByRole('tab', { name: 'Problems' }).click();
  await expect(page.getByText(WARNING)).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Answer…' }).click();
  await expect(verdicts(page)).toHaveText([/Safe as drawn, 1 doubt/]);
  await expect(outcome(page).locator('.tone-success')).toHaveCount(0);
  await page.getByLabel('Answer').fill('The file is whole.');
  await expect(outcome(page).locator('.tone-success')).toHaveCount(1);
  await page.getByRole('tab', { name: 'Problems' }).click();
  await expect(page.getByText('Nothing is unfinished')).toBeVisible();

  await runCommand(page, 'Undo');
  await expect(page.getByText(WARNING)).toBeVisible();
});

test('a warning about the numbers is no doubt, and stays until it is dismissed', async ({ page }) => {
  await openEditor(page);
  await openFile(page, 'plant.FTL', 'P, TOP =\nTOP AND A B\n^EOS\n');
  await page.getByRole('button', { name: 'Continue' }).click();
  await check(page);
  await expect(verdicts(page)).toHaveText([/Safe$/]);
  await page.getByRole('button', { name: '1 warning from the import' }).click();
  await page.getByRole('tabpanel').getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByText('Nothing is unfinished')).toBeVisible();
  expect(await saved(page)).not.toContain('Warnings');
});

test('the cut sets that the editor exports carry a warning from the import', async ({ page }) => {
  await openCutShort(page);
  await page.getByRole('tab', { name: 'Cut sets' }).click();
  await expect(cutSetSummary(page)).toContainText('1 minimal cut set');
  const csv = await downloadOf(page, () => page.getByRole('button', { name: 'Export CSV' }).click());
  expect(csv.text).toContain(WARNING);
});

test("a comparison shows the open model's warning only beside a tree taken from it", async ({ page }) => {
  await openCutShort(page);
  await runCommand(page, 'Go to Compare');
  await expect(page.getByRole('region', { name: 'Original tree' })).toContainText(WARNING);
  await expect(page.getByText(WARNING)).toHaveCount(1);
});

test('a compared file that was read in part says so beside its tree, and in the report', async ({ page }) => {
  await openEditor(page);
  await drawOutline(page, ['top [AND]', '  a', '  b']);
  await runCommand(page, 'Go to Compare');
  const original = page.getByRole('region', { name: 'Original tree' });
  await chooseFile(
    page,
    () => original.getByRole('button', { name: 'From a file…' }).click(),
    'plant.dft',
    CUT_SHORT,
  );
  await expect(page.getByRole('region', { name: 'Comparison' })).toContainText('common');
  await expect(original).toContainText(WARNING);
  expect(await page.getByText('The last statement has no').count()).toBe(1);
  await expectAccessible(page);

  await runCommand(page, 'Export the report…');
  const report = await downloadOf(page, () =>
    page.getByRole('button', { name: 'Export the report' }).click(),
  );
  expect(report.text).toContain(`In the compared file plant.dft: ${WARNING}`);
});

test('a warning from a design stands beside the verdicts, and an export that loses it says so', async ({
  page,
}) => {
  const scratch = (name: string) => test.info().outputPath(name);
  const [design, model] = [scratch('flawed.interactors'), scratch('flawed.faultline')];
  const esfas = readFileSync('src/derive/design/samples/esfas.interactors', 'utf8');
  writeFileSync(design, esfas.replace('sum.manual := switch.signal', 'sum.manual := FALSE'));
  faultline('derive', design, '--analysis', 'no_injection', '-o', model);
  expect(faultline('convert', model, scratch('flawed.xml')).stderr).toContain(
    'does not keep this warning. From the design: Design error: Train',
  );

  await openEditor(page);
  await chooseFile(page, () => runCommand(page, 'Open or import…'), 'flawed.faultline', readFileSync(model));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('flawed');
  await check(page);
  await page.getByRole('button', { name: /^\d+ doubts?$/ }).click();
  await page.getByRole('button', { name: 'Open the design' }).click();
  await expect(page.getByRole('region', { name: 'Checks' })).toContainText('Design error: Train');
});
