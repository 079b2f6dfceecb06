import {
  chooseFile,
  downloadOf,
  expect,
  expectAccessible,
  openEditor,
  runCommand,
  test,
} from './support/editor';
import type { Page } from '@playwright/test';

const region = (page: Page, name: string) => page.getByRole('region', { name });

const plant = (pump: number, valves: string) =>
  `<opsa-mef><define-fault-tree name="plant">
    <define-gate name="flow"><and><basic-event name="pump"/><basic-event name="spare"/></and></define-gate>
    <define-gate name="relief"><${valves}><basic-event name="v1"/><basic-event name="v2"/></${valves}></define-gate>
    ${Object.entries({ pump, spare: 0.01, v1: 0.1, v2: 0.2 })
      .map(
        ([name, value]) =>
          `<define-basic-event name="${name}"><float value="${value}"/></define-basic-event>`,
      )
      .join('')}
  </define-fault-tree></opsa-mef>`;

test('against a file, a raised probability is no green "Identical", and other goals are named', async ({
  page,
}) => {
  await openEditor(page);
  await chooseFile(page, () => runCommand(page, 'Open or import…'), 'new.xml', plant(0.01, 'or'));
  await expect(page.getByText('relief').first()).toBeVisible();
  await runCommand(page, 'What changed since…');
  const fromFile = () => page.getByRole('dialog').getByRole('button', { name: 'From a file…' }).click();
  await chooseFile(page, fromFile, 'old.xml', plant(1e-5, 'and'));

  const [original, revised, result] = [
    region(page, 'Original tree'),
    region(page, 'New tree'),
    region(page, 'Comparison'),
  ];
  await expect(result.locator('.banner.tone-warning')).toContainText(
    /Same cut sets \(1\), but different numbers.*1,000 times.*outside this goal: 1 to the logic/,
  );
  await expect(original).toContainText(/Safe.*Probability1\.0+e-7/);
  await expect(revised).toContainText(/Safe.*Probability1\.0+e-4/);
  await expect(result.getByRole('button', { name: /^pump Probability/ })).toContainText('0.01 (× 1,000)');
  for (const side of [original, revised])
    await expect(side.locator('[data-event=pump]')).toContainText('Changed');
  await expectAccessible(page);

  await result.getByRole('radio', { name: 'Changes elsewhere (1)' }).click();
  await result.getByRole('button', { name: /^relief Type AND gate/ }).click();
  await expect(revised.locator('[data-event=relief]')).toBeInViewport();
  await result.getByRole('radio', { name: 'Goals touched (2)' }).click();
  await result.getByRole('button', { name: 'Changed relief' }).click();
  await expect(result).toContainText('The verdict was “Safe”, and is now “Violated”.');

  await runCommand(page, 'Export the report…');
  const { text } = await downloadOf(page, () =>
    page.getByRole('button', { name: 'Export the report' }).click(),
  );
  for (const words of ['is now “Violated”', 'Changes elsewhere: 1', '× 1,000', 'with its changes marked'])
    expect(text).toContain(words);
});

test('against a snapshot, from its row and from the view', async ({ page }) => {
  await openEditor(page);
  await runCommand(page, 'Take a snapshot…');
  await page.getByRole('dialog').getByLabel('Name').fill('Revision A');
  await page.getByRole('button', { name: 'Take snapshot' }).click();
  await expect(page.getByText('The snapshot is saved.')).toBeVisible();
  await runCommand(page, 'Add an outline…');
  await page.getByLabel('Indented lines').fill('Power is lost\n  Fuse blows');
  await page.getByRole('button', { name: 'Add', exact: true }).click();

  await runCommand(page, 'Recent models and snapshots…');
  const row = page.getByRole('listitem').filter({ hasText: 'Revision A' });
  await row.getByRole('button', { name: 'What changed since this snapshot' }).click();
  const result = region(page, 'Comparison');
  await result.getByRole('button', { name: /^Fuse blows.* Added/ }).click();
  await expect(region(page, 'New tree').locator('[data-event]', { hasText: 'Fuse blows' })).toContainText(
    'Added',
  );

  await runCommand(page, 'Undo');
  await expect(result.locator('.banner.tone-success')).toContainText(
    'No change to the logic or the numbers.',
  );

  await page.getByRole('button', { name: 'Use the open model' }).click();
  await region(page, 'Original tree').getByRole('button', { name: 'From a snapshot…' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Revision A/ })
    .click();
  await expect(result).toContainText('Identical');
});
