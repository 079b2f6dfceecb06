import {
  chooseFile,
  drawOutline,
  expect,
  expectAccessible,
  openEditor,
  runCommand,
  test,
} from './support/editor';

const ORIGINAL = 'toplevel T; T and PUMP_A PUMP_B; PUMP_A prob=0.1; PUMP_B prob=0.1;';

test('a revision is compared with a file, and its new way to fail lights both diagrams', async ({ page }) => {
  await openEditor(page);
  await drawOutline(page, [
    'No flow [AND]',
    '  Train A',
    '    Pump A',
    '    Software',
    '  Train B',
    '    Pump B',
    '    Software',
  ]);
  await runCommand(page, 'Go to Compare');
  const [original, revised] = [
    page.getByRole('region', { name: 'Original tree' }),
    page.getByRole('region', { name: 'New tree' }),
  ];
  const result = page.getByRole('region', { name: 'Comparison' });
  await chooseFile(
    page,
    () => original.getByRole('button', { name: 'From a file…' }).click(),
    'old.dft',
    ORIGINAL,
  );
  await expect(result).toContainText('Disjoint');

  await page.getByRole('button', { name: 'Pair events…' }).click();
  await expect(page.getByRole('combobox', { name: 'Partner of PUMP_B' })).toHaveText('Pump B');
  await page.getByRole('button', { name: 'Use these pairs' }).click();
  await expect(result).toContainText('Overlapping: 1 common cut set, 1 added, 0 removed. 1 new way to fail.');

  await result.getByRole('button', { name: 'Software' }).click();
  await expect(revised.locator('[data-tone=fault]')).toHaveText([/Software/, /Software/]);
  await expect(original).toContainText('These faults do not reach the goal');
  await result.getByRole('radio', { name: 'Common (1)' }).click();
  await result.getByRole('button', { name: 'Pump A ∧ Pump B' }).click();
  await expect(original.locator('[data-tone=fault]')).toHaveText([/PUMP_A/, /PUMP_B/]);
  await expectAccessible(page);

  // The pairs are part of the model.
  await expect(result).toContainText('2 saved pairs in use');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(result).toContainText('Disjoint');
});
