import type { BrowserContext, Page } from '@playwright/test';
import { and, tree } from '../src/model/testing/build';
import { newBlankTree } from './support/canvas';
import { downloadOf, expect, openEditor, runCommand, test } from './support/editor';
import {
  expectTitle,
  openAsFile,
  retitle,
  saveStatus,
  showModels,
  takeSnapshot,
  titleField,
} from './support/storage';

async function newTab(context: BrowserContext) {
  const page = await context.newPage();
  await openEditor(page);
  return page;
}

/** Keeps every save waiting, as a slow disk would, until the function that it gives is called. */
async function stallStorage(page: Page) {
  const stall = await page.evaluateHandle(async () => {
    const request = indexedDB.open('faultline');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('texts', 'readwrite').objectStore('texts');
    const state = { held: true };
    const hold = () => state.held && store.count().addEventListener('success', hold);
    hold();
    return state;
  });
  return () => stall.evaluate((state) => void (state.held = false));
}

/** Changes a digit in these copies of the autosave, which leaves it a valid file. */
async function damage(page: Page, slots: string[]) {
  await page.goto('/icon.svg');
  await page.evaluate(async (damaged) => {
    const request = indexedDB.open('faultline');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction('texts', 'readwrite');
    const walk = transaction.objectStore('texts').openCursor();
    walk.onsuccess = () => {
      const cursor = walk.result;
      if (cursor && damaged.includes((cursor.key as string[])[1]!))
        cursor.update({ ...cursor.value, text: cursor.value.text.replace('0.002', '0.009') });
      cursor?.continue();
    };
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, slots);
  await openEditor(page);
}

async function downloaded(page: Page) {
  const button = page.getByRole('button', { name: 'Download the model' }).first();
  return JSON.parse((await downloadOf(page, () => button.click())).text) as unknown;
}

test('an edit is not called saved before it is, and survives a reload even so', async ({ page }) => {
  await openEditor(page);
  await retitle(page, 'Saved');
  await stallStorage(page);
  await titleField(page).fill('Under way');
  await expect(saveStatus(page)).toHaveText('Saving');
  await page.reload();
  await expectTitle(page, 'Under way');
  await expect(saveStatus(page)).toHaveText('Saved');
  await expect((await showModels(page)).titles).toHaveText(['Under way']);
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('unsaved'))),
  ).toEqual([]);
});

test('a killed tab loses no saved edit', async ({ page, context }) => {
  await openEditor(page);
  await retitle(page, 'Before the crash');
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;
  await expectTitle(await newTab(context), 'Before the crash');
});

test('two tabs on one model follow each other, and a deletion in one spares the other', async ({
  page,
  context,
}) => {
  await openEditor(page);
  await retitle(page, 'From the first');
  const other = await newTab(context);
  await other.getByLabel('Revision').fill('B');
  await expect(page.getByLabel('Revision')).toHaveValue('B');
  await expect(page.getByText('open in another tab too')).toBeVisible();
  await retitle(page, 'From the first again');
  await expectTitle(other, 'From the first again');
  await expect(other.getByLabel('Revision')).toHaveValue('B');

  const { titles, press } = await showModels(other);
  await expect(titles).toHaveCount(1);
  await press('Delete…');
  await press('Delete for good');
  await expect(saveStatus(page)).toHaveText('Not saved');
  await page.getByRole('button', { name: 'Save it again' }).click();
  await expect(titles).toHaveText(['From the first again']);
});

test('two tabs that edit at once keep both versions', async ({ page, context }) => {
  await openEditor(page);
  await retitle(page, 'Common');
  const other = await newTab(context);
  const resume = await stallStorage(page);
  await titleField(page).fill('Mine');
  await titleField(other).fill('Theirs');
  await resume();
  for (const tab of [page, other]) await expect(saveStatus(tab)).toHaveText('Saved');
  const warnings = await Promise.all(
    [page, other].map((tab) => tab.getByText('edited in two tabs at once').count()),
  );
  expect(warnings.toSorted()).toEqual([0, 1]);
  await Promise.all([page.reload(), other.reload()]);
  await expectTitle(page, 'Mine');
  await expectTitle(other, 'Theirs');
  await expect((await showModels(page)).titles).toHaveCount(2);
});

test('full storage keeps the last save, says so, and saves once there is room', async ({
  page,
  context,
  baseURL,
}) => {
  const browser = await context.newCDPSession(page);
  const origin = new URL(baseURL!).origin;
  await page.goto('/icon.svg');
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 300_000 });
  await openEditor(page);
  await retitle(page, 'Small');
  // The browser compresses what it stores.
  const description = Buffer.from(Array.from({ length: 400_000 }, (_, i) => Math.sin(i * i) * 1e6)).toString(
    'base64',
  );
  await openAsFile(page, tree([and('top', 'a', 'b')], { title: 'Large', description }));
  await expect(saveStatus(page)).toHaveText('Not saved');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(await downloaded(page)).toMatchObject({ title: 'Large', description });
  await expectTitle(await newTab(context), 'Small');

  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(saveStatus(page)).toHaveText('Saved');
  await expect(page.getByText('storage is full')).toBeHidden();
});

test('with storage blocked, models stay in the tab, and leaving asks first', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get });
  });
  await openEditor(page);
  await expect(page.getByText('storage is blocked')).toBeVisible();
  await titleField(page).fill('Only here');
  await expect(saveStatus(page)).toHaveText('Not saved');
  await newBlankTree(page);
  await expect(page.getByRole('alert')).toContainText('1 other model');
  const { titles, press } = await showModels(page);
  await expect(titles).toHaveText(['Only here']);
  await press('Open');
  expect(await downloaded(page)).toMatchObject({ title: 'Only here' });

  const asking = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asking).type()).toBe('beforeunload');
  await (await asking).dismiss();
  await expectTitle(page, 'Only here');
});

test('storage that a newer release has upgraded is left alone', async ({ page }) => {
  await openEditor(page);
  await retitle(page, 'Old release');
  await page.evaluate(
    () => new Promise((resolve) => (indexedDB.open('faultline', 1000).onsuccess = resolve)),
  );
  await titleField(page).fill('Still here');
  await expect(page.getByRole('alert')).toContainText('A newer Faultline');
  expect(await downloaded(page)).toMatchObject({ title: 'Still here' });
});

test('a damaged autosave falls back on its spare copy, then on a snapshot', async ({ page }) => {
  await openEditor(page);
  await retitle(page, 'Earlier');
  await takeSnapshot(page, 'Checked');
  await retitle(page, 'Latest');
  await damage(page, ['current']);
  await expect(page.getByText('nothing is lost')).toBeVisible();
  await expectTitle(page, 'Latest');
  await expect(saveStatus(page)).toHaveText('Saved');
  await damage(page, ['spare']);
  await expectTitle(page, 'Latest');
  await retitle(page, 'Last');

  await damage(page, ['current', 'spare']);
  await expect(page.getByRole('alert')).toContainText('was damaged. Its snapshot of');
  await expectTitle(page, 'Latest');
  const { snapshots } = await showModels(page);
  const remains = snapshots.filter({ hasText: 'Damaged autosave' }).getByRole('button', { name: 'Download' });
  expect((await downloadOf(page, () => remains.click())).text).toContain('"title": "Last"');
});

test('a damaged autosave with nothing to fall back on is reported and kept', async ({ page }) => {
  await openEditor(page);
  await retitle(page, 'Only save');
  await damage(page, ['current', 'spare']);
  await expect(page.getByRole('alert')).toContainText('“Only save” could not be opened');
  await expectTitle(page, 'Lung assist');
  await expect((await showModels(page)).snapshots).toHaveText([/Damaged autosave/]);
});

test('a part that fails to load leaves the rest working, and the model downloadable', async ({ page }) => {
  await page.route('**/EventsPanel-*.js', (route) => route.abort());
  await openEditor(page);
  await runCommand(page, 'Show Events');
  await expect(page.getByRole('alert')).toContainText('could not be shown');
  await retitle(page, 'Still editable');
  expect(await downloaded(page)).toMatchObject({ title: 'Still editable' });
});

test('a rendering error in the whole screen leaves the model downloadable', async ({ page }) => {
  await openEditor(page);
  await page.evaluate(() =>
    Object.defineProperty(document, 'title', {
      set(title: string) {
        if (title.startsWith('Fatal')) throw new Error('The title cannot be drawn.');
      },
    }),
  );
  await titleField(page).fill('Fatal');
  await expect(page.getByRole('alert')).toContainText('The title cannot be drawn.');
  expect(await downloaded(page)).toMatchObject({ title: 'Fatal', events: { length: 14 } });
  await page.getByRole('button', { name: 'Undo the last edit' }).click();
  await expectTitle(page, 'Lung assist');
});
