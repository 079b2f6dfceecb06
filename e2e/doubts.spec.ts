import type { Page } from '@playwright/test';
import { and, basic, dependent, gate, house, or, tree } from '../src/model/testing/build';
import { diagram, node } from './support/canvas';
import { check, exportedSvg, openModel, outcome, verdicts } from './support/check';
import { expect, expectAccessible, openEditor, pickEvent, runCommand, saved, test } from './support/editor';
import { TWO_TRAINS } from './support/models';

const doubts = (page: Page) => page.getByRole('listbox', { name: 'Doubts' }).getByRole('option');
const green = (page: Page) => page.getByRole('tabpanel').locator('.tone-success');
const offer = (page: Page, name: string) =>
  page.getByRole('region', { name: 'Closing the doubt' }).getByRole('button', { name });

async function relabel(page: Page, name: string, label: string) {
  await diagram(page).locator(`[data-event="${name}"]`).click();
  await page.getByRole('complementary', { name: 'Inspector' }).getByLabel('Label').fill(label);
}

test('a goal is not green until its doubt is answered, and the answer lapses with its events', async ({
  page,
}) => {
  await openEditor(page);
  await openModel(page, TWO_TRAINS);
  await page.evaluate(() => {
    new MutationObserver(() => {
      if (document.querySelector('.bottom-content .tone-success')) document.body.dataset.wasGreen = 'true';
    }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['class'] });
  });
  await check(page);
  await expect(verdicts(page)).toHaveText([/Safe as drawn, 1 doubt/]);
  await expect(outcome(page)).toContainText('Safe as drawn, 1 doubt');
  await doubts(page).click();
  await expect(page.getByText('Doubt: One fault, drawn twice?')).toBeVisible();
  await expectAccessible(page);
  expect(await exportedSvg(page)).toMatch(/Safe as drawn, 1 doubt[^]*Doubt 1[^]*E1 and E2 have one label/);
  await expect(page.locator('body')).not.toHaveAttribute('data-was-green');

  await page.getByLabel('Answer').pressSequentially(' Two feeders.');
  await expect(outcome(page)).toContainText('Single-fault safe');
  await expect(page.locator('body')).toHaveAttribute('data-was-green');
  expect(await exportedSvg(page)).toMatch(/No cooling: Safe: [^]*Answered doubt 1[^]*Answer: Two feeders/);
  expect(await saved(page)).toContain('"reason": " Two feeders."');

  await relabel(page, 'E1', 'Mains lost!');
  await expect(doubts(page)).toContainText('Answer lapsed');
  await expect(green(page)).toHaveCount(0);
  await offer(page, 'The answer still holds').click();
  await expect(outcome(page)).toContainText('Single-fault safe');

  await offer(page, 'Merge them').click();
  await expect(verdicts(page)).toHaveText([/Violated/]);
});

test('a label that is typed after the check raises a doubt, with the live check off too', async ({
  page,
}) => {
  await openEditor(page);
  await openModel(page, tree([and('top', 'a', 'b')]));
  await check(page);
  await expect(outcome(page)).toContainText('Single-fault safe');
  await page.getByLabel('Live check').uncheck();
  await relabel(page, 'b', 'A');
  await expect(outcome(page)).toContainText('Safe as drawn, 1 doubt');
  await runCommand(page, 'Undo');
  await expect(outcome(page)).toContainText('Single-fault safe');
});

test('each kind of doubt offers its way out', async ({ page }) => {
  const undeveloped = (name: string) => ({ kind: 'undeveloped', name }) as const;
  await openEditor(page);
  await openModel(
    page,
    tree([
      or('overdose', 'idle', 'pair'),
      and('idle', 'running', 'motor'),
      and('pair', 'motor', 'clamp'),
      house('running', false),
      and('bleeding', 'leak', 'undetected'),
      basic('undetected', 1),
      and('never', 'x', 'not x'),
      gate('not x', 'not', 'x'),
      and('heat', 'left', 'right'),
      undeveloped('left'),
      undeveloped('right'),
      basic('power'),
    ]),
  );
  await check(page);
  const all = page.getByRole('button', { name: /^\d doubts$/ });
  const choose = async (text: string) => {
    await all.click();
    await doubts(page).filter({ hasText: text }).click();
  };
  await expect(all).toHaveText('5 doubts');

  await choose('Safe only in this mode?');
  await offer(page, 'What if').click();
  await expect(page.getByRole('region', { name: 'Failed events' })).toContainText(
    'running (switched to true)',
  );
  await expect(page.getByRole('listitem').filter({ hasText: 'overdose' })).toHaveText('Reachedoverdose');
  await page.getByRole('tab', { name: 'Violations' }).click();

  await choose('cannot happen');
  await expect(page.getByText('at least two faults')).toHaveCount(0);
  await offer(page, 'Show what blocks it').click();
  await expect(page.getByRole('complementary', { name: 'Inspector' }).getByLabel('Name')).toHaveValue(
    'never',
  );

  await choose('that is certain');
  await offer(page, 'Make it a house event').click();
  await expect(verdicts(page).filter({ hasText: 'bleeding' })).toContainText('Violated');

  await choose('A shared cause?');
  await offer(page, 'Develop them').click();
  await page.getByLabel('Label of the new event').fill('Pump seizes');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await expect(all).toHaveText('3 doubts');

  await choose('A lost input?');
  await offer(page, 'Connect…').click();
  await pickEvent(page, 'As an input of', 'overdose');
  await page.getByRole('dialog').getByRole('button', { name: 'Connect' }).click();
  await expect(verdicts(page).filter({ hasText: 'overdose' })).toContainText('Violated');
});

test('tagging a goal asks whether it stays one, and no answer leaves a doubt', async ({ page }) => {
  await openEditor(page);
  await openModel(
    page,
    tree(
      [
        or('hazard', 'leak'),
        and('other', 'x', 'y', 'guard'),
        or('guard', 'acts', 'd'),
        or('acts', 'z'),
        dependent('d', 'dep', 'x'),
      ],
      { dependencies: [{ name: 'dep', independent: 'acts' }] },
    ),
  );
  await check(page);
  const question = page.getByRole('dialog', { name: 'Is it still a goal?' });
  const tag = async () => {
    await node(page, 'hazard').click();
    await page.getByRole('button', { name: 'Covered…' }).click();
    await page.getByRole('menuitem', { name: 'D1 d' }).click();
    await expect(question).toContainText('hazard');
  };

  await tag();
  await question.getByRole('button', { name: 'Yes, keep checking it' }).click();
  expect(await saved(page)).toContain('"goal": true');
  await expect(verdicts(page)).toHaveText([/hazard.*Violated/, /other.*Safe$/]);
  await runCommand(page, 'Undo');
  await runCommand(page, 'Undo');

  // One Enter too many must not end the goal, and answer the doubt about that as well.
  await tag();
  await page.keyboard.press('Enter');
  await expect(question).toBeHidden();
  expect(await saved(page)).toContain('"goal": true');
  await runCommand(page, 'Undo');
  await runCommand(page, 'Undo');

  await tag();
  await question.getByRole('button', { name: 'No, stop checking it' }).click();
  await expect(outcome(page)).toContainText('Single-fault safe: 1 of 1');
  await runCommand(page, 'Undo');
  await runCommand(page, 'Undo');

  await tag();
  await page.keyboard.press('Escape');
  await expect(outcome(page)).toContainText('Safe as drawn, 1 doubt');
  await doubts(page).click();
  await offer(page, 'Check it as a goal').click();
  await expect(outcome(page)).toContainText('1 of 2 goals violated');
});
