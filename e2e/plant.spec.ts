import type { Page } from '@playwright/test';
import { and, basic, or, tree } from '../src/model/testing/build';
import type { Model } from '../src/model/types';
import { diagram, expectDrawn, keys, litEvents, node, nodes, selectEvent } from './support/canvas';
import { check, exportedSvg, openModel, outcome, verdicts, violations } from './support/check';
import { expect, expectAccessible, openEditor, pickEvent, runCommand, test } from './support/editor';

const UNITS = [1, 2, 3, 4, 5, 6, 7, 8];

/** Each unit needs its own pump and the shared power to fail, but the last is lost with the cooling alone. */
const PLANT: Model = {
  ...tree([
    ...UNITS.map((n) => (n < 8 ? and(`unit ${n}`, `pump ${n}`, 'power') : or('unit 8', 'cooling'))),
    and('power', 'grid', 'diesel'),
    or('cooling', 'water', 'fans'),
    or('water', 'valve'),
    and('fans', 'fan A', 'fan B'),
    { ...basic('fan A'), label: 'Fan stops' },
    { ...basic('fan B'), label: 'Fan stops' },
  ]),
  trees: [
    ...UNITS.slice(0, 7).map((n) => ({ name: `U${n}`, top: `unit ${n}` })),
    { name: 'AC', top: 'power', label: 'Station blackout', group: 'Support' },
    { name: 'CCW', top: 'cooling', group: 'Support' },
    { name: 'SW', top: 'water' },
    { name: 'HVAC', top: 'fans' },
  ],
};

const entries = (page: Page) => page.getByRole('tree', { name: 'Trees' }).locator('[aria-level="2"]');
const entry = (page: Page, name: string) =>
  entries(page).filter({ has: page.getByText(name, { exact: true }) });
const openTree = (page: Page) =>
  page.getByRole('navigation', { name: 'Breadcrumbs' }).locator('[aria-current]');

test.use({ viewport: { width: 1366, height: 1000 } });

test('a plant is found one tree at a time, each with its verdict', async ({ page }) => {
  await openEditor(page);
  await openModel(page, PLANT);
  await expectDrawn(page, 'unit 1 [AND]', '  pump 1', '  power [AND, tree]');
  await diagram(page).getByRole('button', { name: 'Open the tree AC' }).click();
  await expectDrawn(page, 'power [AND]', '  grid', '  diesel');

  const use = page.getByRole('complementary', { name: 'Inspector' }).getByRole('button', { name: /in U2/ });
  await expect(use).toBeInViewport();
  await use.click();
  await expect(openTree(page)).toHaveText('U2');
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(openTree(page)).toHaveText('AC');

  await check(page);
  await expect(entry(page, 'U1')).toHaveText('U1Safe');
  await expect(entry(page, 'unit 8')).toContainText('Violated');
  await expect(entry(page, 'SW')).toContainText('Violated');
  await expect(entry(page, 'AC')).toHaveText('ACSafeStation blackout');
  await expect(entry(page, 'HVAC')).toContainText('Safe as drawn, 1 doubt');
  await expectAccessible(page);

  // A tree that is no goal has its own results: in the panel, on the diagram and in an export.
  const details = page.getByRole('region', { name: 'The chosen goal' });
  await entry(page, 'HVAC').click();
  await expect(details).toContainText(/^fans.*1 doubt/);
  await page.getByRole('listbox', { name: 'Doubts' }).getByRole('option').click();
  await expect.poll(() => litEvents(page)).toContain('fan A');
  expect(await exportedSvg(page)).toContain('Safe as drawn, 1 doubt');
  await entry(page, 'SW').click();
  await expect(details).toContainText(/^waterViolated/);
  await expect(node(page, 'valve')).toContainText(/1, 2/);
  expect(await exportedSvg(page)).toContain('Violation 2');
  await check(page);
  await expect(outcome(page)).toContainText('1 of 8 goals violated');
  await violations(page).click();
  await expect.poll(() => litEvents(page)).toEqual(['valve', 'water']);
  await expect(openTree(page)).toHaveText('SW');

  await verdicts(page).first().click();
  await expect(openTree(page)).toHaveText('U1');

  await entry(page, 'unit 8').click();
  await expectDrawn(page, 'unit 8 [OR]', '  cooling [OR, tree]');
  await violations(page).first().click();
  await expect.poll(() => litEvents(page)).toEqual(['cooling', 'unit 8', 'valve', 'water']);

  const search = page.getByLabel('Find a tree');
  await search.fill('diesel');
  await expect(entries(page)).toHaveText([/AC.*Has “diesel”/]);
  await search.press('Enter');
  await expect(node(page, 'diesel')).toHaveAttribute('aria-selected', 'true');
  await page.getByLabel('Live check').uncheck();
  await selectEvent(page, 'power');
  await keys(page, '{Alt+o}');
  await expect(entry(page, 'AC')).toContainText('Stale');
  await page.getByLabel('Live check').check();
  await expect(entry(page, 'AC')).toContainText('Violated');
  await search.clear();
  await entry(page, 'U1').click();
  await diagram(page).getByRole('button', { name: 'Open the tree AC' }).click();
  await expect(details).toContainText(/^unit 1Safe.*The open tree, “AC”, is not single-fault safe/);
  await details.getByRole('button', { name: 'Show its results' }).click();
  await expect(violations(page)).toHaveCount(2);

  await runCommand(page, 'HVAC');
  await expect(openTree(page)).toHaveText('HVAC');

  await runCommand(page, 'Add a goal');
  await expect(diagram(page).getByRole('textbox')).toBeFocused();
  await keys(page, 'Unit 9{Enter}Leak{Enter}{Escape}');
  await expectDrawn(page, 'Unit 9 [OR]', '  Leak');
});

test('trees are named and grouped, and unused events are listed', async ({ page }) => {
  await openEditor(page);
  await openModel(page, tree([and('top', 'a', 'sub'), or('sub', 'b'), basic('x'), basic('y'), basic('z')]));
  await expectDrawn(page, 'top [AND]', '  a', '  sub [OR]', '    b');
  expect(await exportedSvg(page)).toContain('3 unused events');

  await selectEvent(page, 'sub');
  await runCommand(page, 'Name the tree…');
  await page.getByRole('dialog').getByLabel('Name').fill('Feed');
  await keys(page, '{Enter}');
  await expectDrawn(page, 'top [AND]', '  a', '  sub [OR, tree]');
  await entry(page, 'Feed').click();
  await page.getByRole('button', { name: 'Group 1 tree…' }).click();
  await page.getByRole('dialog').getByLabel('Group', { exact: true }).fill('Water');
  await keys(page, '{Enter}');
  await expect(page.getByRole('treeitem', { name: /Water/ })).toBeVisible();
  await page.getByRole('button', { name: 'Rename…' }).click();
  await page.getByRole('button', { name: 'Remove the name' }).click();
  await expect(entries(page)).toHaveCount(0);
  await runCommand(page, 'Undo');
  await expect(entry(page, 'Feed')).toBeVisible();

  await page.getByRole('tab', { name: /Problems/ }).click();
  await page.getByRole('button', { name: '3 events are not an input of any gate.' }).click();
  const unused = page.getByRole('listbox', { name: 'Unused events' }).getByRole('option');
  await expect(unused).toHaveText(['x', 'y', 'z']);
  await expect(nodes(page, 'x')).toHaveCount(0);
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await page.getByRole('button', { name: 'Put under a gate…' }).click();
  await pickEvent(page, 'As an input of', 'sub');
  await page.getByRole('button', { name: 'Connect', exact: true }).click();
  await expectDrawn(page, 'sub [OR]', '  b', '  y');

  await runCommand(page, 'Detach from its gate');
  await expectDrawn(page, 'sub [OR]', '  b', 'y');
  await runCommand(page, 'Put away among the unused events');
  await expectDrawn(page, 'sub [OR]', '  b');
  await expect(unused).toHaveText(['y', 'z']);
});
