import { readFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import type { Reply, Request } from '../../src/worker/protocol';

export { expect };

/** Runs in the page. It answers the request to start Z3 early, so that Z3 starts when a job first needs it. */
function skipWarmUp() {
  window.Worker = class extends Worker {
    override postMessage(request: Request) {
      if (request.task !== 'warmUp') return super.postMessage(request);
      const data: Reply = { kind: 'done', value: undefined };
      setTimeout(() => this.dispatchEvent(new MessageEvent('message', { data })));
    }
  };
}

/** Every test also fails on an uncaught error in a page, or on a request to another origin. */
export const test = base.extend<{ warmsZ3: boolean; watched: void }>({
  // Starting Z3 costs as much as loading the page, and most tests never use it.
  warmsZ3: [false, { option: true }],
  watched: [
    async ({ context, warmsZ3 }, use) => {
      if (!warmsZ3) await context.addInitScript(skipWarmUp);
      const faults: string[] = [];
      context.on('weberror', (error) => faults.push(String(error.error().stack)));
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== '127.0.0.1')
          faults.push(`Request to ${request.url()}`);
      });
      // Native file pickers cannot be driven, so the editor is made to fall back on inputs and downloads.
      await context.addInitScript(() => {
        Reflect.deleteProperty(window, 'showOpenFilePicker');
        Reflect.deleteProperty(window, 'showSaveFilePicker');
      });
      // A fresh profile is refused persistent storage. One test asks for that, and the warning that follows.
      await context.addInitScript(() => {
        if (!('storage' in navigator)) return;
        navigator.storage.persist = navigator.storage.persisted = async () => !('refusesStorage' in window);
      });
      await use();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Loads the editor and waits for its first model. */
export async function openEditor(page: Page, url = '/') {
  await page.goto(url);
  await expect(page.locator('[data-ready=true]')).toBeVisible();
}

/** Runs a command through the palette, by its exact title. */
export async function runCommand(page: Page, title: string) {
  await page.keyboard.press('ControlOrMeta+k');
  const palette = page.getByRole('dialog', { name: 'Commands and search' });
  await palette.getByRole('combobox').fill(title);
  await palette
    .getByRole('option')
    .filter({ has: page.getByText(title, { exact: true }) })
    .first()
    .click();
  await expect(palette).toBeHidden();
}

export async function downloadOf(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString('utf8') };
}

/** The text of the file that Save downloads. */
export async function saved(page: Page) {
  return (await downloadOf(page, () => page.keyboard.press('ControlOrMeta+s'))).text;
}

export async function expectAccessible(page: Page) {
  // The editor has no frames, for which axe would open a second page, and only violations need their details.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
}

/** Chooses an event in the picker of this label. */
export async function pickEvent(page: Page, label: string, caption: string) {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  const choices = page.getByRole('dialog', { name: `Choices for ${label}` });
  await choices.getByRole('combobox').fill(caption);
  await choices.getByRole('option').first().click();
  await expect(choices).toBeHidden();
}

/** Answers the file chooser that an action opens. */
export async function chooseFile(
  page: Page,
  action: () => Promise<unknown>,
  name: string,
  content: string | Buffer,
) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

/** Starts a blank tree, and fills it from indented lines. */
export async function drawOutline(page: Page, lines: string[]) {
  await runCommand(page, 'New blank tree');
  await runCommand(page, 'Add an outline…');
  await page.getByLabel('Indented lines').fill(lines.join('\n'));
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}
