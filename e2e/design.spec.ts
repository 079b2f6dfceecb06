import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { newBlankTree, node } from './support/canvas';
import { downloadOf, expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

const ESFAS = await readFile('src/derive/design/samples/esfas.interactors', 'utf8');
const GOAL = 'No injection: ESFAS SI small fails (critical)';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const arrows = (page: Page) => page.getByRole('note', { name: 'The arrows, written out' });
const goTo = (page: Page, view: string) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name: view }).click();

async function openEsfas(page: Page) {
  await openEditor(page);
  await runCommand(page, 'Open example: Safety injection (ESFAS)');
  await expect(region(page, 'Checks')).toContainText('Z3 found nothing wrong in 6 classes.');
}

async function write(page: Page, text: string) {
  await page.getByRole('textbox', { name: 'Design' }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

const SHARED_SUPPLY = ESFAS.replace('train_A, train_B : Train;', 'train_A, train_B : Train; supply : Supply;')
  .replace('esfas_A := train_A.vote;', 'esfas_A := train_A.vote & supply.power;')
  .replace('esfas_B := train_B.vote;', 'esfas_B := train_B.vote & supply.power;')
  .concat('interactor Supply output power : boolean; normal power; failure dead : !power;');

test('ESFAS is identical to the original, until a part that both trains share adds a way to fail', async ({
  page,
}) => {
  await openEsfas(page);
  await expect(arrows(page)).toHaveText(
    'Channel –(3)→ Train_Logic; Train_Logic ⊗ Manual_Actuation → Sum; Sum ⇢(2) ESFAS_SI_Small',
  );
  await page.getByRole('button', { name: 'Derive tree' }).click();
  await expect(node(page, GOAL)).toBeVisible();

  await goTo(page, 'Compare');
  await expect(region(page, 'Comparison')).toContainText('Same cut sets (16)');
  await expect(region(page, 'Comparison')).toContainText('10 saved pairs in use');

  await goTo(page, 'Design');
  await write(page, SHARED_SUPPLY);
  await expect(region(page, 'Class diagram')).toContainText('Supply');
  const outdated = page.getByText(`The tree "${GOAL}" is older than its design.`);
  await expect(outdated).toBeVisible();
  await goTo(page, 'Tree');
  await expect(outdated).toBeVisible();
  await page.getByRole('button', { name: 'Derive again' }).click();
  await expect(outdated).toBeHidden();

  await goTo(page, 'Compare');
  await expect(region(page, 'Comparison')).toContainText('1 new way to fail');
  await region(page, 'Comparison').getByText('Supply fails (dead)').click();
  await expect(region(page, 'New tree').locator('[data-event=supply_dead]').first()).toHaveAttribute(
    'data-tone',
    'fault',
  );

  await goTo(page, 'Tree');
  await runCommand(page, 'Undo');
  await expect(outdated).toBeVisible();
});

test('the diagrams and the checks follow the text', async ({ page }) => {
  await openEsfas(page);
  await expectAccessible(page);
  await write(page, ESFAS.replaceAll('>= 2', '>= 3').replaceAll('< 2', '< 3'));
  await expect(arrows(page)).toContainText('Channel –(2)→ Train_Logic');
  await page.getByRole('radio', { name: 'Determine' }).click();
  await expect(arrows(page)).toContainText('Sum ⇢ Train; Train ⇢ ESFAS_SI_Small');
  const exportImpact = region(page, 'Impact structure').getByRole('button', { name: 'Export SVG' });
  const { name, text } = await downloadOf(page, () => exportImpact.click());
  expect(name).toBe('safety-injection-esfas-impact-determine.svg');
  expect(text).toMatch(/^<svg[^]*stroke-dasharray[^]*>Train</);

  await write(page, ESFAS.replace('logic.voters := voters', 'logic.voters := votes'));
  const error = region(page, 'Checks').getByRole('button', {
    name: /Unknown name "votes" in Train.*Line 40, column 21/,
  });
  await error.click();
  await expect(page.locator('.cm-lintRange-error')).toHaveText('votes');
  await expect(page.getByRole('button', { name: 'Derive tree' })).toBeDisabled();
  await expect(exportImpact).toBeDisabled();

  await write(page, ESFAS.replace('sum.manual := switch.signal', 'sum.manual := FALSE'));
  await expect(region(page, 'Checks')).toContainText(/Design error: Train .*manual_act = TRUE.*vote = FALSE/);
  await expectAccessible(page);
});

test('a design starts from a blank model, and deriving again keeps a probability', async ({ page }) => {
  await openEditor(page);
  await newBlankTree(page);
  await goTo(page, 'Design');
  await page.getByRole('button', { name: 'Start from a small design' }).click();
  await page.getByRole('button', { name: 'Derive tree' }).click();
  await node(page, 'Voter fails (stuck)').click();
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const probability = inspector.getByRole('textbox', { name: 'Probability' });
  await probability.fill('0.02');
  await probability.press('Enter');

  const design = await downloadOf(page, () => runCommand(page, 'Export the design as text'));
  await goTo(page, 'Design');
  await write(page, design.text.replaceAll('[3]', '[4]'));
  await page.getByRole('button', { name: 'Derive tree' }).click();
  await expect(node(page, 'No alarm from at least 3 of 4 sensors')).toBeVisible();
  await node(page, 'Voter fails (stuck)').click();
  await expect(probability).toHaveValue('0.02');
});
