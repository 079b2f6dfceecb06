import type { Page } from '@playwright/test';
import { writeLink } from '../src/formats/link/link';
import { hashText } from '../src/model/hash';
import { or, tree } from '../src/model/testing/build';
import { check, openModel, outcome, violations } from './support/check';
import { expect, expectAccessible, openEditor, runCommand, test } from './support/editor';
import { expectTitle, retitle, saveStatus, showModels } from './support/storage';

const MODEL = tree([or('top', 'confidential_pump', 'confidential_valve')]);

const lit = (page: Page) => violations(page).and(page.getByRole('option', { selected: true }));

test('a link opens as a copy, lights its violation, and reaches no server', async ({ page, context }) => {
  const sent: Promise<string>[] = [];
  context.on('request', (request) =>
    sent.push(
      request.allHeaders().then(
        (headers) => JSON.stringify([request.url(), headers, request.postData()]),
        () => request.url(),
      ),
    ),
  );
  await openEditor(page);
  await openModel(page, MODEL);
  await check(page);
  await violations(page).filter({ hasText: 'confidential_valve' }).click();
  await runCommand(page, 'Share by link…');
  const dialog = page.getByRole('dialog', { name: 'Share by link' });
  await expect(dialog).toContainText('Anyone who has the link has the whole model');
  await expect(dialog).toContainText('Others cannot open this link');
  await expectAccessible(page);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await dialog.getByRole('button', { name: 'Copy link' }).click();
  await expect(dialog).toContainText('The link is copied.');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(saveStatus(page)).toHaveText('Saved');

  await page.goto('about:blank');
  await openEditor(page, link);
  await expect(lit(page)).toContainText('confidential_valve');
  expect(page.url()).not.toContain('#');
  await retitle(page, 'My copy');
  await page.reload();
  await expectTitle(page, 'My copy');
  await expect((await showModels(page)).titles).toHaveText(['My copy', 'Under test']);

  const requests = (await Promise.all(sent)).join('\n');
  expect(requests).toContain('assets/');
  for (const part of ['confidential', new URL(link).hash.slice(9, 40)]) expect(requests).not.toContain(part);
});

test('a link that is cut short, names no real violation or cannot be made is told of', async ({ page }) => {
  const violation = { goal: 'top', fault: 'no such fault', conflicts: [] };
  const link = writeLink({ model: { ...MODEL, title: 'Linked' }, violation });
  await openEditor(page, `/${link.slice(0, -20)}`);
  await expect(page.getByText('This link is cut short')).toBeVisible();

  // Only the fragment differs, so no page is loaded.
  await page.goto(`/${link}`);
  await expectTitle(page, 'Linked');
  await expect(page.getByText('The fresh check did not find the violation')).toBeVisible();
  await expect(outcome(page)).toContainText('Not single-fault safe');
  await expect(lit(page)).toHaveCount(0);

  const other = writeLink({ model: { ...MODEL, title: 'Pasted' } });
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  }, `http://localhost/${other}`);
  await expectTitle(page, 'Pasted');

  const description = Array.from({ length: 2000 }, (_, i) => hashText(String(i))).join(' ');
  await openModel(page, { ...MODEL, description });
  await runCommand(page, 'Share by link…');
  await expect(page.getByRole('dialog')).toContainText(/too large for a link.*the limit is 64,000/);
});
