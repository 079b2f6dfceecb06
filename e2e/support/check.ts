import type { Locator, Page } from '@playwright/test';
import { writeFaultline } from '../../src/formats/faultline/write';
import type { Model } from '../../src/model/types';
import { expect, runCommand } from './editor';

export async function openModel(page: Page, model: Model): Promise<void> {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    runCommand(page, 'Open or import…'),
  ]);
  const buffer = Buffer.from(writeFaultline({ ...model, title: 'Under test' }));
  await chooser.setFiles({ name: 'test.faultline', mimeType: 'application/json', buffer });
  await expect(page.getByRole('heading', { name: 'Under test', level: 1 })).toBeVisible();
}

export async function check(page: Page): Promise<void> {
  await page.getByRole('banner').getByRole('button', { name: 'Check single-fault safety' }).click();
}

export function verdicts(page: Page): Locator {
  return page.getByRole('listbox', { name: 'Verdicts' }).getByRole('option');
}

export function violations(page: Page): Locator {
  return page.getByRole('listbox', { name: 'Violations' }).getByRole('option');
}
