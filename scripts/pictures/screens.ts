// The pictures of the editor and the report. Each waits for the results that it is to show.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';

/** In CSS pixels. */
const A4 = { width: 794, height: 1123, margin: 60 };

/** At this quality the text stays sharp, in half the size of a PNG. */
const WEBP = { type: 'webp', quality: 85 } as const;

async function click(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name }).first().click();
}

async function shown(page: Page, text: string): Promise<void> {
  await page.getByText(text).first().waitFor();
}

async function openEditor(page: Page): Promise<void> {
  await page.goto('/');
  await page.locator('[data-ready=true]').waitFor();
}

async function openExample(page: Page, title: string): Promise<void> {
  await openEditor(page);
  await click(page, 'File');
  await page.getByRole('menuitem', { name: 'Examples…' }).click();
  await page.getByRole('dialog').getByText(title).click();
}

/** The window with nothing under the pointer, once the offline copy is stored and the camera has come to rest. */
async function settled(page: Page): Promise<Buffer> {
  await page.mouse.move(0, 0);
  await page.evaluate('navigator.serviceWorker.ready.then(() => {})');
  await page.waitForTimeout(1500);
  return page.screenshot(WEBP);
}

export async function checkedExample(page: Page): Promise<Buffer> {
  await openEditor(page);
  await click(page, 'Check single-fault safety');
  await shown(page, 'confirmed by decision diagrams');
  await page.getByRole('listbox', { name: 'Verdicts' }).getByText('Safe', { exact: true }).waitFor();
  return settled(page);
}

export async function designView(page: Page): Promise<Buffer> {
  await openExample(page, 'Safety injection (ESFAS)');
  await shown(page, 'Z3 found nothing wrong');
  await page.getByRole('note', { name: 'The arrows, written out' }).waitFor();
  return settled(page);
}

export async function behaviourView(page: Page): Promise<Buffer> {
  await openExample(page, 'Railroad crossing');
  await click(page, 'Find critical sets');
  await shown(page, '6 minimal critical sets');
  await page.getByRole('option').filter({ hasText: 'error_comm, error_closed' }).click();
  await page.getByLabel('Values at this step').waitFor();
  return settled(page);
}

function reportOf(model: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'faultline-pictures-'));
  try {
    const file = join(folder, 'report.html');
    execFileSync(process.execPath, ['dist/cli/faultline.js', 'convert', model, file]);
    return readFileSync(file, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The report's first four chapters, on two pages side by side. A browser breaks columns where it would break pages. */
export async function reportPages(page: Page): Promise<Buffer> {
  const { width, height, margin } = A4;
  await page.setViewportSize({ width: 2 * width, height });
  await page.setContent(reportOf('public/examples/lung-assist.faultline'));
  await page.addStyleTag({
    content: `body {
      box-sizing: border-box; max-width: none; height: ${height}px; padding: ${margin}px; border: 1px solid #aaa;
      columns: 2; column-fill: auto; column-gap: ${2 * margin}px; column-rule: 1px solid #aaa;
    }
    section:nth-of-type(n + 5) { display: none }`,
  });
  return page.screenshot(WEBP);
}
