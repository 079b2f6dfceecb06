import { readFileSync } from 'node:fs';
import { and, or, tree } from '../src/model/testing/build';
import { newBlankTree, nodes, selectEvent } from './support/canvas';
import { downloadOf, expect, expectAccessible, openEditor, runCommand, test } from './support/editor';
import {
  expectTitle,
  openAsFile,
  retitle,
  saveStatus,
  showModels,
  takeSnapshot,
  titleField,
} from './support/storage';

const pumps = tree([and('no_flow', 'pump_a', 'pump_b')], { title: 'Pumps' });

test('opening something else keeps the open model, and untouched ones are not listed', async ({ page }) => {
  await openEditor(page);
  await expect(saveStatus(page)).toHaveText('Unedited');
  await newBlankTree(page);
  await runCommand(page, 'Open example: Redundant cooling');
  await expectTitle(page, 'Redundant cooling');
  await page.reload();
  await expectTitle(page, 'Redundant cooling');
  await titleField(page).fill('My cooling');
  for (let i = 0; i < 2; i++) {
    await openAsFile(page, pumps);
    await expect(saveStatus(page)).toHaveText('Saved');
    await newBlankTree(page);
  }

  const { titles, choose, press } = await showModels(page);
  await expect(titles).toHaveText(['Pumps', 'My cooling']);
  await choose('My cooling');
  await press('Open');
  await expectTitle(page, 'My cooling');
  await page.reload();
  await expectTitle(page, 'My cooling');
});

test('a model is duplicated, downloaded, opened by keyboard, and deleted only when confirmed', async ({
  page,
}) => {
  await openEditor(page);
  await openAsFile(page, pumps);
  const { dialog, titles, choose, press } = await showModels(page);
  await press('Duplicate');
  await expect(titles).toHaveText(['Pumps (copy)', 'Pumps']);
  await choose('Pumps (copy)');
  const file = await downloadOf(page, () => press('Download'));
  expect(JSON.parse(file.text)).toMatchObject({ title: 'Pumps (copy)', events: { length: 3 } });
  await dialog.getByRole('combobox').fill('copy');
  await page.keyboard.press('Enter');
  await expectTitle(page, 'Pumps (copy)');

  await showModels(page);
  await press('Delete…');
  await expectAccessible(page);
  await press('Keep it');
  await expect(titles).toHaveCount(2);
  await press('Delete…');
  await press('Delete for good');
  await expect(titles).toHaveText(['Pumps']);
  await press('Close');
  await expectTitle(page, 'Untitled');
});

test('restoring a snapshot keeps what it replaces, and can be undone', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openEditor(page);
  await retitle(page, 'First');
  await takeSnapshot(page, 'For the review');
  await titleField(page).fill('Second');
  const { snapshots } = await showModels(page);
  const restore = (name: string) =>
    snapshots.filter({ hasText: name }).getByRole('button', { name: 'Restore' }).click();
  await expect(snapshots.filter({ hasText: 'For the review' })).toBeVisible();
  await expectAccessible(page);
  await restore('For the review');
  await expectTitle(page, 'First');
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expectTitle(page, 'Second');
  await page.getByRole('button', { name: 'Redo' }).click();

  await page.reload();
  await expectTitle(page, 'First');
  await showModels(page);
  await restore('Before a restore');
  await expectTitle(page, 'Second');
});

test('snapshots are taken before the first edit and before a large deletion', async ({ page }) => {
  await openEditor(page);
  await openAsFile(page, tree([or('top', 'train', 'x'), and('train', 'a', 'b', 'c')], { title: 'As read' }));
  await expect(saveStatus(page)).toHaveText('Saved');
  await retitle(page, 'Edited');
  await retitle(page, 'Edited again');
  await selectEvent(page, 'train');
  await page.keyboard.press('Delete');
  const { snapshots } = await showModels(page);
  await expect(snapshots).toHaveCount(2);
  const titles: unknown[] = [];
  for (const button of await snapshots.getByRole('button', { name: 'Download the snapshot' }).all())
    titles.push(JSON.parse((await downloadOf(page, () => button.click())).text));
  expect(titles).toMatchObject([
    { title: 'Edited again', events: { length: 6 } },
    { title: 'As read', events: { length: 6 } },
  ]);
});

interface Layout {
  version: number;
  stores: {
    name: string;
    keyPath: string | string[] | null;
    records: { key?: string[]; value: unknown }[];
  }[];
  localStorage: Record<string, string>;
}

test('what layout 1 stored still opens', async ({ page }) => {
  const sample = JSON.parse(readFileSync('src/store/storage/samples/layout-1.json', 'utf8')) as Layout;
  await page.goto('/icon.svg');
  await page.evaluate(async (layout) => {
    Object.assign(localStorage, layout.localStorage);
    const request = indexedDB.open('faultline', layout.version);
    request.onupgradeneeded = () => {
      for (const { name, keyPath, records } of layout.stores) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const { key, value } of records) store.put(value, key);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, sample);

  await openEditor(page);
  await expectTitle(page, 'Pumps');
  await expect(nodes(page, 'pump_c')).toHaveCount(1);
  const { titles, snapshots } = await showModels(page);
  await expect(titles).toHaveText(['Valves', 'Pumps']);
  await snapshots.filter({ hasText: 'Two pumps' }).getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByText('is restored')).toBeVisible();
  await expect(nodes(page, 'pump_b')).toHaveCount(1);
  await expect(nodes(page, 'pump_c')).toHaveCount(0);
});
