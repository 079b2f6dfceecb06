import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { diagram, litEvents, node, selectEvent } from './support/canvas';
import { check, exportedSvg, violations } from './support/check';
import { faultline } from './support/cli';
import { expect, openEditor, runCommand, test } from './support/editor';

function marks(page: Page) {
  return diagram(page)
    .locator('[data-violations]')
    .evaluateAll((found) =>
      found.map(({ dataset }) => `${dataset.event} ${dataset.violations} ${dataset.tone}`),
    );
}

function converted(extension: string) {
  const folder = mkdtempSync(join(tmpdir(), 'faultline-'));
  const file = join(folder, `tank.${extension}`);
  faultline('convert', 'public/examples/pressure-tank.faultline', file);
  const text = readFileSync(file, 'utf8');
  rmSync(folder, { recursive: true });
  return text.replace(/<metadata.*<\/metadata>/s, '');
}

const textOf = (svg: string) => svg.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');

test('every violation of the tank is marked, whichever is chosen, and alike in every export', async ({
  page,
}) => {
  await openEditor(page);
  await runCommand(page, 'Examples…');
  await page.getByRole('dialog').getByText('Pressure tank').click();
  await expect(node(page, 'Pump runs for more than 60 s')).toHaveAccessibleName(/probability 3.00e-5/);
  await check(page);
  await expect(page.getByText('confirmed by decision diagrams')).toBeVisible();
  await violations(page).filter({ hasText: 'design limits' }).click();
  await expect.poll(() => marks(page)).toEqual(['T 2 fault', 'T2 3 violated', 'K2 1 violated']);
  await expect(node(page, 'Pump runs for more than 60 s')).toHaveAttribute('data-tone', 'violated');

  const chosen = await exportedSvg(page);
  expect(textOf(chosen)).toMatch(
    /Violation 1 .*\(K2\).*Status: Open Violation 2 .*\(T\), highlighted.*Violation 3 .*\(T2\)/,
  );
  expect(chosen).toContain('data-tone="dim"');
  expect(chosen).not.toMatch(/<(g|text)[^>]* opacity=/);

  await page.getByRole('button', { name: 'Clear the highlight' }).click();
  await expect.poll(() => litEvents(page)).toEqual([]);
  expect(await exportedSvg(page)).toBe(converted('svg'));
  const sheets = converted('html').split('The fault tree</h2>')[1]!;
  for (const mark of [
    'data-event="K2" data-violations="1"',
    'data-event="T2" data-violations="3"',
    '>1.60e-8<',
  ])
    expect(sheets).toContain(mark);

  await page.getByRole('tab', { name: 'What if' }).click();
  await expect.poll(() => marks(page)).toEqual([]);
  await page.getByRole('tab', { name: 'Violations' }).click();
  await selectEvent(page, 'Pump runs for more than 60 s');
  await page.keyboard.press('Space');
  await expect.poll(() => marks(page)).toContain('E2 1 violated');
  await page.getByLabel('Live check').uncheck();
  await page.getByLabel('Type', { exact: true }).selectOption({ label: 'AND gate' });
  await expect.poll(() => marks(page)).toEqual([]);
});

test('a conflict says why it needs no second fault, and why its numbers do not multiply', async ({
  page,
}) => {
  await openEditor(page);
  await check(page);
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(page.getByRole('note')).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('never changes the verdict')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('note')).toContainText(
    '“Oxygenation supervision fails” does not occur: that measure works',
  );
  await expect(node(page, 'Oxygenation supervision fails')).toContainText('Does not occur');
  await expect(node(page, 'Pump kept fast by oxygenation supervision')).toContainText('0.002if C1,unless I1');
  await expect(node(page, 'Leak not contained')).toContainText('0.002sharedcause');
  await selectEvent(page, 'Leak not contained');
  await expect(page.getByText('not 5.99e-6, because its inputs are not independent: “Leak”')).toBeVisible();
  await selectEvent(page, 'Pump kept fast by oxygenation supervision');
  await expect(page.getByText('This is no fault, and needs no data.')).toBeVisible();
  await selectEvent(page, 'Flow sensor fails');
  await expect(page.getByRole('textbox', { name: 'Probability' })).toBeInViewport({ ratio: 1 });
});
