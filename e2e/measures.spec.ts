import type { Page } from '@playwright/test';
import { and, basic, house, or, tree } from '../src/model/testing/build';
import type { Model, TreeEvent } from '../src/model/types';
import { litEvents, selectEvent } from './support/canvas';
import { check, openModel, verdicts, violations } from './support/check';
import { expect, expectAccessible, openEditor, pickEvent, runCommand, saved, test } from './support/editor';
import { notices } from './support/habits';

const labelled = (event: TreeEvent, label: string): TreeEvent => ({ ...event, label });

const SAFE = tree([
  labelled(and('bleeding', 'leak', 'guard'), 'Blood loss'),
  labelled(and('hypoxia', 'need', 'supply'), 'Hypoxia'),
  labelled(or('guard', 'sensor'), 'Leak guard fails'),
  labelled(or('supply', 'oximeter'), 'Oxygen control fails'),
  labelled(basic('leak'), 'Leak'),
  labelled(house('running', true), 'Therapy runs'),
]);

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const stored = async (page: Page) =>
  JSON.parse(await saved(page)) as Pick<Model, 'controls' | 'laws' | 'measures'>;

test('two demands break a safe tree, and a priority makes it safe again', async ({ page }) => {
  const { keyboard } = page;
  await openEditor(page);
  await openModel(page, SAFE);
  await check(page);
  await expect(verdicts(page)).toHaveText([/Safe/i, /Safe/i]);

  await selectEvent(page, 'Leak guard fails');
  await runCommand(page, 'This is a safety measure');
  await expect(field(page, 'Demand of measure 1')).toBeFocused();
  await expect(field(page, 'Measure 1')).toHaveValue('Leak guard');
  await expect(page.getByRole('combobox', { name: 'What calls measure 1' })).toHaveText('Leak');
  await keyboard.type('flow at most 1 l/min');
  await button(page, 'Add the control flow').press('Enter');
  await expect(field(page, 'Demand of measure 1')).toHaveValue('flow <= 1');

  await keyboard.press('Alt+Enter');
  await pickEvent(page, 'What calls measure 2', 'Therapy runs');
  await pickEvent(page, 'Failure of measure 2', 'Oxygen control fails');
  await field(page, 'Demand of measure 2').pressSequentially('fl');
  await keyboard.press('Tab');
  await keyboard.type(' between 2,5 and 5 l/min');
  await expect(field(page, 'Demand of measure 2')).toHaveAccessibleDescription('Read as 2.5 <= flow <= 5');
  await expect(page.getByRole('region', { name: 'Conflicts' })).toContainText('flow <= 1 l/min');
  await expect(field(page, 'Demand of measure 2')).toBeFocused();
  await expectAccessible(page);

  await check(page);
  await expect(verdicts(page).filter({ hasText: 'Blood loss' })).toContainText(/Violated/i);
  await violations(page).first().click();
  await expect
    .poll(() => litEvents(page))
    .toEqual(['bleeding', 'guard', 'leak', 'measure_1[overruled]', 'running']);
  await expect(page.getByRole('tabpanel')).toContainText('is overruled by “Oxygen control”');

  await runCommand(page, 'Go to Measures');
  await page.getByRole('region', { name: 'Resolve' }).getByRole('button', { name: 'Resolve' }).click();
  await button(page, 'Apply the priority').click();
  await expect(page.getByRole('combobox', { name: 'What measure 1 outranks' })).toHaveText('Oxygen control');
  await check(page);
  await expect(verdicts(page)).toHaveText([/Safe/i, /Safe/i]);
});

test('the tables keep what is typed, follow new names, and are where problems lead', async ({ page }) => {
  const { keyboard } = page;
  const demand = field(page, 'Demand of measure 1');
  await openEditor(page);
  await openModel(page, {
    ...SAFE,
    controls: [{ name: 'flow', type: 'real', unit: 'l/min' }],
    laws: ['flow >= 0'],
    measures: [{ name: 'slow', fails: 'guard', when: 'leak', demands: 'flow <= 1' }],
  });
  await selectEvent(page, 'Leak');
  await button(page, 'It calls “slow”').click();
  await expect(demand).toBeFocused();

  await keyboard.type('00 ml/min');
  await keyboard.press('Alt+ArrowUp');
  await keyboard.press('ControlOrMeta+z');
  await expect(demand).toHaveValue('flow <= 1');
  await keyboard.press('ControlOrMeta+Shift+z');
  await runCommand(page, 'Show Problems');
  await button(page, /^The demand of “slow”/).click();
  await expect(demand).toBeFocused();
  await expect(demand).toHaveValue('flow <= 100 ml/min');
  await expect(demand).toHaveAccessibleDescription(/is in l\/min, not in "ml\/min"/);
  await expect(page.locator('.formula mark')).toHaveText('ml/min');
  await demand.fill('flow ≤ 0,1');

  await field(page, 'Name of control 1').fill('blood flow');
  await keyboard.press('Enter');
  await button(page, 'More for measure 1').click();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await expect(field(page, 'Measure 2')).toBeFocused();
  await expect(page.getByText('“slow” has the same failure')).toBeVisible();
  await pickEvent(page, 'Failure of measure 2', 'Hypoxia');
  await button(page, 'Yes, keep checking it').click();
  await button(page, 'Put an OR gate round it').click();
  await expect(field(page, 'Demand of measure 2')).toBeFocused();
  expect(await stored(page)).toMatchObject({
    laws: ['"blood flow" >= 0'],
    measures: [{ demands: '"blood flow" <= 0.1' }, { name: 'measure_1', fails: 'G1' }],
  });

  await button(page, 'Delete the control blood flow').click();
  await expect(notices(page).filter({ hasText: 'It is still named by “slow”' })).toBeVisible();
  await keyboard.press('ControlOrMeta+z');

  await runCommand(page, 'Go to Tree');
  await selectEvent(page, 'Blood loss');
  await button(page, 'This is a safety measure').click();
  await button(page, 'Yes, keep checking it').click();
  await expect(field(page, 'Demand of measure 3')).toBeFocused();
});
