import type { Page } from '@playwright/test';
import { tangle, trains } from '../src/analysis/numbers/testing/models';
import { and, basic, or, tree } from '../src/model/testing/build';
import { captionsOf, diagram, litEvents, node, selectEvent } from './support/canvas';
import { cutSetSummary, openModel } from './support/check';
import { downloadOf, expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

const show = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const figures = (page: Page) => page.getByRole('group', { name: 'Probability of the gate' });
const sets = (page: Page) => page.getByRole('listbox', { name: 'Minimal cut sets' }).getByRole('option');

async function enter(page: Page, label: string, text: string) {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function pick(page: Page, label: string, text: string) {
  await page.getByRole('combobox', { name: label }).click();
  await page.getByPlaceholder('Type a label or a name').fill(text);
  await page.keyboard.press('Enter');
}

test('lists few cut sets with Z3, lights one through a conflict, and marks them stale after an edit', async ({
  page,
}) => {
  await page.clock.install();
  await openEditor(page);
  await show(page, 'Cut sets');
  await expect(cutSetSummary(page)).toContainText('2 minimal cut setsComplete');
  await expect(cutSetSummary(page)).toContainText('proved complete by Z3; confirmed by decision diagrams');
  await expect(cutSetSummary(page)).toContainText('worst case');
  await sets(page).first().click();
  await expect.poll(() => litEvents(page)).toHaveLength(5);
  await expect(node(page, 'Pump kept fast by oxygenation supervision')).toHaveAttribute('data-lit', 'true');
  expect(await captionsOf(page, 'fault')).toEqual(['Leak']);
  expect(await captionsOf(page, 'working')).toEqual(['Oxygenation supervision fails']);
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'Minimal tree alone' }).check();
  await expect(node(page, 'Cannula slips')).toBeHidden();
  await page.getByRole('checkbox', { name: 'Minimal tree alone' }).uncheck();

  await selectEvent(page, 'Bleeding goes unnoticed');
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.getByRole('combobox', { name: 'Type' }).selectOption('OR gate');
  await expect(page.getByText('The model has changed since this result.')).toBeVisible();
  await expect(button(page, 'Export CSV')).toBeDisabled();
  await page.clock.resume();
  await expect(cutSetSummary(page)).toContainText('3 minimal cut setsComplete');
  expect(await litEvents(page)).toEqual([]);

  await pick(page, 'Goal or gate', 'Oxygenation supervision fails');
  await expect(sets(page)).toHaveText([/Oximeter fails|Flow controller/, /Oximeter fails|Flow controller/]);
});

test('pages, sorts, filters, truncates and exports ten billion cut sets', async ({ page }) => {
  await openEditor(page);
  await openModel(page, trains(10, 10));
  await show(page, 'Cut sets');
  await expect(cutSetSummary(page)).toContainText('10,000,000,001 minimal cut setsComplete');
  await expect(cutSetSummary(page)).toContainText('Z3 confirmed a sample of 50');
  await expect(page.getByRole('img', { name: 'Cut sets by order' })).toContainText('10B');
  await expect(sets(page).first()).toContainText('alone');

  await page.getByRole('radio', { name: 'Likeliest' }).click();
  await expect(sets(page).first()).toContainText('1.00e-100.01%t0_0t1_0');
  await button(page, 'Last page').click();
  await expect(sets(page)).toHaveText([/^10,000,000,001101.00e-20<0.01%t0_9t1_9/]);
  await pick(page, 'Only sets with the event', 't3_7');
  await expect(page.getByText('of 1,000,000,000', { exact: true })).toBeVisible();
  await enter(page, 'Go to set', '500,000,000');
  await expect(sets(page).first()).toContainText(/^500,000,000.*t3_7/);

  await button(page, 'Export CSV').click();
  await page.getByRole('combobox', { name: 'Rows' }).selectOption('10000');
  const many = await downloadOf(page, () =>
    page.getByRole('dialog').getByRole('button', { name: 'Export CSV' }).click(),
  );
  const rows = many.text.trimEnd().split('\r\n').slice(1);
  expect(new Set(rows.map((row) => row.split(',').slice(4, 14).join())).size).toBe(10_000);
  expect(rows.filter((row) => !row.includes('t3_7'))).toEqual([]);
  expect(rows[0]).toContain('Only the first 10,000 by probability are listed.');

  await button(page, 'Clear the filter').click();
  await button(page, 'Limits…').click();
  await enter(page, 'Cut-off', '5e-11');
  const stated = 'Truncated to probability 5e-11 or more: 9,999,999,990 sets left out.';
  await expect(cutSetSummary(page)).toContainText('11 minimal cut setsTruncated');
  await expect(cutSetSummary(page)).toContainText(stated);
  expect((await downloadOf(page, () => button(page, 'Export CSV').click())).text).toContain(stated);
});

test('can be cancelled, and at the memory budget offers a truncated analysis with bounds', async ({
  page,
}) => {
  await openEditor(page);
  await openModel(page, tangle());
  await show(page, 'Cut sets');
  await button(page, 'Cancel').click();
  await expect(cutSetSummary(page)).toContainText('Unfinished. It was cancelled.');

  await button(page, 'Limits…').click();
  await page.getByRole('combobox', { name: 'Memory budget' }).selectOption('16');
  await button(page, 'Analyse').click();
  await expect(cutSetSummary(page)).toContainText(
    'Unfinished. The decision diagram does not fit in its memory budget.',
  );
  await expect(sets(page).first()).toContainText('ab');
  await button(page, 'Truncated analysis…').click();
  await enter(page, 'Highest order', '2');
  await expect(cutSetSummary(page)).toContainText('1 minimal cut setTruncated');
  await expect(cutSetSummary(page)).toContainText('how many sets that leaves out is not known');
  await expect(cutSetSummary(page)).toContainText(/probability of the whole goal is between \S+ and \S+/, {
    timeout: 90_000,
  });
});

test('shows probability and importance in the panel and on the diagram', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openEditor(page);
  await openModel(
    page,
    tree([or('top', 'a', 'both'), and('both', 'b', 'c'), basic('a', 0.1), basic('b', 0.5), basic('c', 0.4)]),
  );
  await expect(node(page, 'top')).toContainText('0.28');
  await runCommand(page, 'Gate probabilities');
  await expect(node(page, 'top')).not.toContainText('0.28');

  await show(page, 'Importance');
  await expect(figures(page)).toContainText(
    '2.80000e-1Rare-event sum3.00000e-1Min-cut upper bound2.80000e-1',
  );
  const table = page.getByRole('table', { name: 'Importance' });
  await expect(table.getByRole('rowheader')).toHaveText(['b', 'c', 'a']);
  await button(page, 'Birnbaum').click();
  await expect(table.getByRole('rowheader')).toHaveText(['a', 'c', 'b']);
  await expect(table.getByRole('row').nth(1).getByRole('cell')).toHaveText([
    '1.00e-1',
    '0.286',
    '0.800',
    '3.571',
    '1.400',
  ]);
  await expect(page.getByRole('img', { name: 'Birnbaum' })).toContainText('0.45');
  await page.getByRole('checkbox', { name: 'Heat on the diagram' }).check();
  await expect(node(page, 'c')).toContainText('0.45');
  await expectAccessible(page);
  await node(page, 'top').click();
  await page.getByRole('textbox', { name: 'Label', exact: true }).fill('No flow');
  await expect(diagram(page).getByText('Birnbaum for "No flow"')).toBeVisible();

  await table.getByRole('button', { name: 'a', exact: true }).click();
  await enter(page, 'Probability', '');
  await expect(page.getByText('No probability is given for "a".')).toBeVisible();
  await expect(node(page, 'c')).not.toContainText('0.45');
  await page.getByRole('combobox', { name: 'Event model' }).selectOption('Exponential');
  await enter(page, 'Failure rate (/h)', '-1');
  await expect(page.getByRole('alert')).toContainText('must not be negative');
  await enter(page, 'Failure rate (/h)', '1e-4');
  await expect(figures(page)).toContainText((1 - 0.8 * Math.exp(-0.876)).toExponential(5));
  await page.getByRole('radio', { name: 'Over time' }).click();
  await expect(page.getByRole('img', { name: 'Probability over mission time' })).toBeVisible();

  await diagram(page)
    .locator('.react-flow__pane')
    .click({ position: { x: 3, y: 3 } });
  await enter(page, 'Mission time (h)', '1000');
  await expect(figures(page)).toContainText((1 - 0.8 * Math.exp(-0.1)).toExponential(5));
});

test('makes a common cause group of selected events, whose cause is one fault', async ({ page }) => {
  await openEditor(page);
  await openModel(page, tree([and('top', 'a', 'b')]));
  await show(page, 'Cut sets');
  await selectEvent(page, 'a');
  await node(page, 'b').click({ position: { x: 20, y: 8 }, modifiers: ['Shift'] });
  await button(page, 'New group of these 2 events').click();
  await expect(page.getByText('"top" cannot be analysed yet')).toBeVisible();
  await enter(page, 'Beta factor', '0.1');
  await expect(sets(page)).toHaveText([
    /1.00e-392.51%Common cause: a, b/,
    /8.10e-57.49%a \(alone\)b \(alone\)/,
  ]);
  await sets(page).first().click();
  await expect.poll(() => captionsOf(page, 'fault')).toEqual(['a', 'b']);

  await page.getByRole('combobox', { name: 'Common cause model' }).selectOption('Alpha factor');
  await enter(page, 'α1', '0.75');
  await enter(page, 'α2', '0.25');
  await expect(sets(page).first()).toContainText(/4.00e-3.*%Common cause/);
  await expectAccessible(page);
  await button(page, 'Delete the group').click();
  await expect(sets(page)).toHaveText([/1.00e-4100.00%ab/]);
});

test('takes a periodic test in detail, and phi factors', async ({ page }) => {
  await openEditor(page);
  await openModel(page, tree([and('top', 'a', 'b')]));
  await selectEvent(page, 'a');
  const eventModel = page.getByRole('combobox', { name: 'Event model' });
  await eventModel.selectOption('Periodic test');
  await enter(page, 'Failure rate (/h)', '1e-4');
  await enter(page, 'Test interval (h)', '720');
  await enter(page, 'First test (h)', '100');
  await eventModel.selectOption('Periodic test with repair');
  await enter(page, 'Repair rate (/h)', '0.1');
  await expect(page.getByText('Probability 0.0113 at')).toBeVisible();

  await eventModel.selectOption('Periodic test in detail');
  await enter(page, 'Rate during test (/h)', '1e-4');
  await enter(page, 'Test duration (h)', '800');
  await expect(page.getByRole('alert')).toContainText('does not fit in its interval');
  await enter(page, 'Test duration (h)', '24');
  await page.getByRole('combobox', { name: 'Available in test' }).selectOption('No');
  await show(page, 'Cut sets');
  // The mission ends 20 hours into a test.
  await expect(sets(page)).toHaveText([/1.00e-2100.00%ab/]);
  await expectAccessible(page);

  await node(page, 'b').click({ position: { x: 20, y: 8 }, modifiers: ['Shift'] });
  await button(page, 'New group of these 2 events').click();
  await page.getByRole('combobox', { name: 'Common cause model' }).selectOption('Phi factor');
  await enter(page, 'Probability', '0.01');
  await enter(page, 'φ1', '0.75');
  await enter(page, 'φ2', '0.2');
  await expect(page.getByText('This group needs factors that add up to 1, not to 0.95.')).toBeVisible();
  await enter(page, 'φ2', '0.25');
  await expect(sets(page).first()).toContainText(/2.50e-3.*%Common cause/);
});
