import type { Page } from '@playwright/test';
import { and, atLeast, basic, or, tree } from '../src/model/testing/build';
import { node, selectEvent } from './support/canvas';
import { expect, expectAccessible, openEditor, runCommand, test } from './support/editor';
import { openAsFile } from './support/storage';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const plant = tree(
  [
    or('top', 'vote', 'valve'),
    atLeast('vote', 2, 'p10', 'p2', 'p1'),
    basic('p10', 0.3),
    basic('p2', 0.1),
    basic('p1'),
    basic('valve', 0.2),
  ],
  { title: 'Plant' },
);

async function openTable(page: Page, model = plant) {
  await openEditor(page);
  await openAsFile(page, model);
  await runCommand(page, 'Show Events');
  const grid = page.getByRole('grid', { name: 'Events' });
  const row = (name: string) =>
    grid
      .getByRole('row')
      .filter({ has: page.locator('[data-column=name]', { hasText: new RegExp(`^${name}$`) }) });
  return {
    grid,
    row,
    column: (column: string) => grid.locator(`[data-column=${column}]`),
    cell: (name: string, column: string) => row(name).locator(`[data-column=${column}]`),
    press: async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    },
    paste: async (text: string) => {
      await page.evaluate((it) => navigator.clipboard.writeText(it), text);
      await page.keyboard.press('ControlOrMeta+v');
    },
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
  };
}

test('cells are edited by keyboard, and a bad value is refused in place', async ({ page }) => {
  const { grid, cell, press } = await openTable(page);
  await grid.focus();
  await press('ArrowDown', 'ArrowDown');
  await press(...'pumps'.split(''), 'Tab', ...'Too few pumps'.split(''), 'Tab', 'Tab', '3', 'Enter');
  await expect(cell('pumps', 'k')).toHaveText('3 of 3');
  await expect(node(page, 'Too few pumps')).toBeVisible();
  await expect(cell('p10', 'uses')).toHaveText('pumps');

  await press('ArrowRight', '2', 'Enter');
  await expect(page.getByRole('alert')).toContainText('must be from 0 to 1');
  await press('Escape', 'ArrowLeft', 'ArrowLeft', 'u');
  await expect(page.getByRole('option', { name: 'Undeveloped event', selected: true })).toBeVisible();
  await expectAccessible(page);
  await press('Tab', 'Tab', 'Tab', 'w', 'Enter');
  const dialog = page.getByRole('dialog', { name: 'Weibull model for p10' });
  await expect(dialog.getByLabel('Scale')).toBeFocused();
  await press('8', '7', '6', '0', 'Tab', '2', 'Tab', '0', 'Enter');
  await expect(cell('p10', 'type')).toHaveText('Undeveloped event');
  await expect(cell('p10', 'value')).toHaveText('6.32e-1');
  await expect(cell('p10', 'shape')).toHaveText('2');
  await expect(grid).toBeFocused();
});

test('sorts and filters, and an edited row keeps its place', async ({ page }) => {
  const { grid, cell, column, press } = await openTable(page);
  await page.getByLabel('Events to show').selectOption('Faults');
  await grid.getByRole('columnheader', { name: 'Probability' }).click();
  await expect(column('name')).toHaveText(['p2', 'valve', 'p10', 'p1']);
  await cell('p2', 'value').dblclick();
  await grid.getByRole('textbox').fill('0,9');
  await cell('valve', 'label').click();
  await expect(column('value')).toHaveText(['9.00e-1', '2.00e-1', '3.00e-1', '']);
  await page.getByRole('button', { name: 'Sort and filter again' }).click();
  await expect(column('name')).toHaveText(['valve', 'p10', 'p2', 'p1']);

  // The selected valve is hidden, and so is not cleared.
  await cell('valve', 'value').click();
  await cell('p10', 'value').click({ modifiers: ['Shift'] });
  await page.getByLabel('Filter the events').fill('p1');
  await grid.focus();
  await press('Delete');
  await page.getByLabel('Filter the events').fill('');
  await page.getByLabel('Events to show').selectOption('Faults with no probability');
  await expect(column('name')).toHaveText(['p10', 'p1']);
});

test('each edit in bulk is one undo step', async ({ page }) => {
  const { cell, column, press } = await openTable(page);
  await page.getByRole('button', { name: 'Show more rows' }).click();
  await cell('p10', 'value').hover();
  await page.mouse.down();
  await cell('p1', 'value').hover();
  await page.mouse.up();
  await press('ControlOrMeta+d');
  await expect(column('value')).toHaveText(['', '', '3.00e-1', '3.00e-1', '3.00e-1', '2.00e-1']);
  await press('.', '5', 'ControlOrMeta+Enter');
  await expect(column('value')).toHaveText(['', '', '5.00e-1', '5.00e-1', '5.00e-1', '2.00e-1']);

  await cell('p2', 'value').click({ modifiers: ['ControlOrMeta'] });
  await page.getByRole('button', { name: 'Edit selected…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Edit 2 events' });
  await dialog.getByLabel('Model').selectOption('Exponential');
  await dialog.getByLabel('Rate').fill('1e-6');
  await press('Enter');
  await expect(column('rate')).toHaveText(['', '', '1.00e-6', '', '1.00e-6', '']);
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Delete 2 events' }).click();
  await expect(column('name')).toHaveText(['top', 'vote', 'p2', 'valve']);

  for (let i = 0; i < 4; i++) await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(column('value')).toHaveText(['', '', '3.00e-1', '1.00e-1', '', '2.00e-1']);
  await expect(page.getByRole('banner').getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('copies to a spreadsheet and pastes from one', async ({ page }) => {
  const { cell, column, press, paste, clipboard } = await openTable(page);
  await cell('p10', 'label').click();
  await paste('=1+1\tbasic\t\t1,5E-03\r\n"two\nlines"\tundeveloped\t\t\r\n');
  await expect(cell('p10', 'label')).toHaveText('=1+1');
  await expect(column('value')).toHaveText(['', '', '1.50e-3', '', '', '2.00e-1']);
  await press('Shift+ArrowDown', 'Shift+ArrowRight', 'ControlOrMeta+c');
  expect(await clipboard()).toMatch(/^'=1\+1\tBasic event\r?\n"two\r?\nlines"\tUndeveloped event\r?\n$/);

  await paste('a\tbasic\t\t0.5\nb\tbasic\t\tmany\n');
  await expect(page.getByRole('alert')).toContainText(
    '"p2": The probability "many" is not a number. Nothing was changed.',
  );
  await press('ControlOrMeta+z');
  await expect(column('value')).toHaveText(['', '', '3.00e-1', '1.00e-1', '', '2.00e-1']);

  await press('Escape');
  await page.getByRole('button', { name: 'Copy with headers' }).click();
  await expect(page.getByText('Copied 6 rows')).toBeVisible();
  const [header, ...rows] = (await clipboard()).trimEnd().split(/\r?\n/);
  await cell('top', 'note').click();
  await paste([header, ...rows.toReversed()].join('\n').replace('0.1', '0.7'));
  await expect(column('value')).toHaveText(['', '', '3.00e-1', '7.00e-1', '', '2.00e-1']);
});

test('the selection follows the diagram, and the diagram the table', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const { row, cell, press } = await openTable(page);
  await selectEvent(page, 'valve');
  await expect(row('valve')).toHaveAttribute('aria-selected', 'true');
  await expect(row('valve')).toBeInViewport();
  await cell('p1', 'label').click();
  await press('Shift+ArrowUp');
  for (const name of ['p1', 'p2']) await expect(node(page, name)).toHaveAttribute('aria-selected', 'true');
  await expect(node(page, 'valve')).toHaveAttribute('aria-selected', 'false');
  await expectAccessible(page);
});

test('draws only the rows in view of thousands, and edits them all at once', async ({ page }) => {
  const trains = Array.from({ length: 500 }, (_, i) =>
    and(`g${i}`, ...Array.from({ length: 9 }, (_, j) => `e${i * 9 + j}`)),
  );
  const { grid, cell, press, paste } = await openTable(
    page,
    tree([or('top', ...trains.map(({ name }) => name)), ...trains]),
  );
  await expect(grid).toHaveAttribute('aria-rowcount', '5002');
  await cell('top', 'note').click();
  await press('ControlOrMeta+Space');
  await paste('Reviewed');
  await press('ControlOrMeta+ArrowDown');
  await expect(cell('e4499', 'note')).toBeInViewport();
  await expect(cell('e4499', 'note')).toHaveText('Reviewed');
  expect(await grid.getByRole('row').count()).toBeLessThan(30);
});
