import type { Page } from '@playwright/test';
import { workbook } from '../src/formats/testing/workbooks';
import { and, basic, or, tree } from '../src/model/testing/build';
import { node, selectEvent } from './support/canvas';
import { check, verdicts, violations } from './support/check';
import { chooseFile, expect, expectAccessible, openEditor, runCommand, saved, test } from './support/editor';
import { openAsFile } from './support/storage';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

async function openBook(page: Page, sheets: Parameters<typeof workbook>[0]) {
  const { name, bytes } = workbook(sheets, 'plant.xlsx');
  await chooseFile(page, () => page.keyboard.press('ControlOrMeta+o'), name, Buffer.from(bytes));
  return page.getByRole('dialog', { name: 'Import plant.xlsx' });
}

const eventsOf = async (page: Page) => JSON.parse(await saved(page)).events;

const plant = tree([
  or('top', 'pumps'),
  and('pumps', 'E1', 'E2'),
  { ...basic('E1', 0.5), label: 'Pump stops' },
  basic('E2'),
]);

test('a workbook in another language is mapped in a preview, and then checked', async ({ page }) => {
  await openEditor(page);
  const dialog = await openBook(page, {
    Kansi: [['Kylmävarasto'], ['Versio', 0.3]],
    Vikapuu: [
      ['Vikapuu 7'],
      [],
      ['Tunnus', 'Kuvaus', 'Portti', 'Syöte 1', 'Syöte 2', 'Vikataajuus'],
      ['T', 'Varasto lämpenee', 'TAI', 'G1', 'E3'],
      ['G1', 'Molemmat koneet seis', 'JA', 'E1', 'E2'],
      ['E1', 'Kone A seis', '', '', '', 2000],
      ['E2', 'Kone B seis', '', '', '', 3000],
      ['E3', 'Ovi jää auki', '', '', '', 50],
    ],
  });
  await expect(dialog.getByLabel('Column Tunnus')).toHaveValue('name');
  await expect(dialog.getByRole('alert')).toContainText('row 4: "T" has the type "TAI"');
  await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
  await dialog.getByLabel('“TAI” means').selectOption('OR gate');
  await dialog.getByLabel('“JA” means').selectOption('AND gate');
  await dialog.getByLabel('Column Vikataajuus').selectOption('Failure rate');
  await expect(dialog.getByText('They may be in FIT')).toBeVisible();
  await dialog.getByLabel('Unit of Vikataajuus').selectOption('FIT');
  await expect(dialog.getByText('They may be in FIT')).toBeHidden();
  await expect(dialog.getByRole('group', { name: 'The tree that would be read' })).toContainText(
    'Ovi jää auki',
  );
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Import' }).click();

  await expect(node(page, 'Varasto lämpenee')).toBeVisible();
  expect(await eventsOf(page)).toContainEqual({
    name: 'E3',
    kind: 'basic',
    label: 'Ovi jää auki',
    probability: { model: 'exponential', rate: 5e-8 },
  });
  await check(page);
  await expect(verdicts(page)).toHaveText([/Varasto lämpenee/]);
  await expect(violations(page)).toHaveText([/Ovi jää auki/]);
});

test('an FMEA shows what it would change before it does, each time', async ({ page }) => {
  await openEditor(page);
  await openAsFile(page, plant);
  const fmea = (leaks: number) => ({
    FMEA: [
      ['Component', 'Failure mode', 'Rate (FIT)'],
      ['Pump', 'Stops', 600],
      ['', 'Leaks', leaks],
    ],
  });
  const dialog = await openBook(page, fmea(400));
  await expect(dialog.getByRole('list', { name: '1 change' })).toContainText('0.5 → failure rate 6e-7');
  await dialog.getByText('1 row that no tree uses').click();
  await expect(dialog.getByRole('list', { name: '1 row that no tree uses' })).toHaveText('Pump: Leaks');
  await dialog.getByText('1 event that the table lacks').click();
  await expect(dialog.getByRole('list', { name: '1 event that the table lacks' })).toHaveText('E2');
  await dialog.getByRole('button', { name: 'Import' }).click();
  const unused = page.getByRole('radio', { name: 'Unused 1' });
  await expect(unused).toBeVisible();
  const imported = await saved(page);

  await openBook(page, fmea(450));
  await expect(dialog.getByRole('list', { name: '1 change' })).toContainText(
    'failure rate 4e-7 → failure rate 4.5e-7',
  );
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect(await saved(page)).toBe(imported);
  await runCommand(page, 'Undo');
  await expect(unused).toBeHidden();
});

test('rows pasted onto a gate become its inputs, and are asked about if they have no header', async ({
  page,
}) => {
  await openEditor(page);
  await openAsFile(page, plant);
  const paste = async (text: string) => {
    await selectEvent(page, 'top');
    await page.evaluate((it) => navigator.clipboard.writeText(it), text);
    await page.keyboard.press('ControlOrMeta+v');
  };
  await paste('ID\tDescription\tProbability\r\nV1\tValve sticks\t0,01\r\n');
  await expect(node(page, 'Valve sticks')).toHaveAttribute('aria-selected', 'true');
  await paste('V2\tPipe bursts\t1E-04\r\n');
  const dialog = page.getByRole('dialog', { name: 'Paste rows under “top”' });
  await expect(dialog.getByLabel('Column C')).toHaveValue('value');
  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect(node(page, 'Pipe bursts')).toBeVisible();
  expect(await eventsOf(page)).toEqual(
    expect.arrayContaining([
      or('top', 'pumps', 'V1', 'V2'),
      { ...basic('V1', 0.01), label: 'Valve sticks' },
      { ...basic('V2', 1e-4), label: 'Pipe bursts' },
    ]),
  );
});
