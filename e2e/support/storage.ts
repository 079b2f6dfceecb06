import type { Page } from '@playwright/test';
import { writeFaultline } from '../../src/formats/faultline/write';
import type { Model } from '../../src/model/types';
import { expect, runCommand } from './editor';

export const titleField = (page: Page) => page.getByRole('textbox', { name: 'Title', exact: true });

export const saveStatus = (page: Page) => page.locator('[data-save-status]');

export async function expectTitle(page: Page, title: string) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

/** Edits the model's title, and waits until that is saved. */
export async function retitle(page: Page, title: string) {
  await titleField(page).fill(title);
  await expect(saveStatus(page)).toHaveText('Saved');
}

export async function openAsFile(page: Page, model: Model) {
  const choosing = page.waitForEvent('filechooser');
  await runCommand(page, 'Open or import…');
  const buffer = Buffer.from(writeFaultline(model));
  await (await choosing).setFiles({ name: 'model.faultline', mimeType: 'application/json', buffer });
  await expectTitle(page, model.title);
}

export async function showModels(page: Page) {
  await saveStatus(page).click();
  const dialog = page.getByRole('dialog', { name: 'Recent models and snapshots' });
  return {
    dialog,
    titles: dialog.getByRole('option').locator('strong'),
    snapshots: dialog.getByRole('list', { name: 'Snapshots' }).getByRole('listitem'),
    choose: (title: string) => dialog.getByRole('option').getByText(title, { exact: true }).click(),
    press: (name: string) => dialog.getByRole('button', { name, exact: true }).click(),
  };
}

export async function takeSnapshot(page: Page, name: string) {
  await runCommand(page, 'Take a snapshot…');
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByText('The snapshot is saved.')).toBeVisible();
}
