import type { Page } from '@playwright/test';
import { and, basic, oneWayConflict, or, tree } from '../src/model/testing/build';
import { selectEvent } from './support/canvas';
import { check, openModel, outcome, verdicts, violations } from './support/check';
import { downloadOf, expect, expectAccessible, openEditor, test } from './support/editor';

const show = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const sets = (page: Page) => page.getByRole('listbox', { name: 'Minimal cut sets' }).getByRole('option');
const analysed = (page: Page) => page.getByRole('combobox', { name: 'Goal or gate' });
const labelled = (name: string, value: number, label: string) => ({ ...basic(name, value), label });

test('tells events with like labels apart, and gives each cut set its share', async ({ page }) => {
  const long = `${'The emergency feedwater pump of the first loop '.repeat(4)}fails to`;
  await openEditor(page);
  await openModel(
    page,
    tree([
      or('top', 'leaks', 'FS', 'FR'),
      and('leaks', 'SG1', 'SG2'),
      labelled('SG1', 0.1, 'Leak'),
      labelled('SG2', 0.1, 'Leak'),
      labelled('FS', 1e-4, `${long} start`),
      labelled('FR', 1e-4, `${long} run`),
    ]),
  );
  await show(page, 'Cut sets');
  await expect(sets(page).last()).toHaveText(/1\.00e-298\.06%Leak \(SG1\)Leak \(SG2\)/);
  await expect(sets(page).first()).toContainText('1.00e-40.98%');
  await expect(page.getByText('the shares can add up to more than 100%')).toBeVisible();
  const { text } = await downloadOf(page, () => page.getByRole('button', { name: 'Export CSV' }).click());
  expect(text).toMatch(/Event 2,Share,Note.*SG1,SG2,0\.980/s);

  await show(page, 'Importance');
  const table = page.getByRole('table', { name: 'Importance' });
  for (const name of ['(SG1)', '(FS)']) {
    await expect(table.getByText(name)).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('img', { name: 'Fussell-Vesely' })).toContainText(name);
  }

  await check(page);
  const title = page.getByRole('group', { name: 'Highlight' }).getByText(/fails to run$/);
  expect(await title.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});

test('the panels follow the selected goal, and say why an importance is negative', async ({ page }) => {
  await openEditor(page);
  await openModel(page, oneWayConflict());
  await check(page);
  await expect(violations(page)).toHaveCount(1);

  await selectEvent(page, 'x');
  await expect(verdicts(page).first()).toHaveAttribute('aria-selected', 'true');
  await expect(violations(page)).toHaveCount(0);
  await expect(outcome(page)).toContainText('Not single-fault safe: 1 of 2 goals violated');
  await show(page, 'Cut sets');
  await expect(analysed(page)).toHaveText('goal_a');

  await selectEvent(page, 'b_broken');
  await expect(analysed(page)).toHaveText('goal_b');
  await show(page, 'Importance');
  const negative = page.getByRole('row').filter({ hasText: 'a_broken' });
  await expect(negative).toContainText('It makes this goal less likely: it can cause "a_fails"');
  await expectAccessible(page);
  await negative.getByRole('button').click();
  await expect(analysed(page)).toHaveText('goal_b');

  await show(page, 'What if');
  await expect(page.getByRole('list', { name: 'Consequences' }).getByRole('listitem').first()).toContainText(
    'goal_b',
  );
});
