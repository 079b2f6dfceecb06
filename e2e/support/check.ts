import type { Locator, Page } from '@playwright/test';
import type { Model } from '../../src/model/types';
import { downloadOf, runCommand } from './editor';
import { openAsFile } from './storage';

export function openModel(page: Page, model: Model): Promise<void> {
  return openAsFile(page, { ...model, title: 'Under test' });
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

export function outcome(page: Page): Locator {
  return page.getByRole('status', { name: 'Outcome of the check' });
}

export function cutSetSummary(page: Page) {
  return page.getByRole('group', { name: 'Summary of the cut sets' });
}

/** What the exported picture shows, without the model that it carries. */
export async function exportedSvg(page: Page): Promise<string> {
  await runCommand(page, 'Export SVG…');
  const { text } = await downloadOf(page, () => page.getByRole('button', { name: 'Export SVG' }).click());
  return text.replace(/<metadata.*<\/metadata>/s, '');
}
