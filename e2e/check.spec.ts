import type { Locator, Page, Worker } from '@playwright/test';
import { conflictsOnChain, endless, range } from '../src/analysis/check/testing/models';
import { and, or, tree } from '../src/model/testing/build';
import { addInput, captionsOf, diagram, litEvents, node, selectEvent } from './support/canvas';
import { check, exportedSvg, openModel, outcome, verdicts, violations } from './support/check';
import { expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

const details = (page: Page): Locator => page.getByRole('region', { name: 'The chosen goal' });

async function solverWorker(page: Page): Promise<Worker> {
  for (const worker of page.workers()) if (await worker.evaluate(() => self.name === 'check')) return worker;
  throw new Error('The solver has no worker.');
}

test.use({ warmsZ3: true });

test.beforeEach(({ page }) => openEditor(page));

test('a working measure lets one leak through, and its chain lights up', async ({ page }) => {
  await check(page);
  await expect(verdicts(page)).toHaveText(['Blood lossViolated', 'HypoxiaSafe']);
  await expect(outcome(page)).toContainText('0 violations with conflicts ignored, 1 with them');
  await expect(violations(page)).toHaveText([
    /^1LeakCaused by a conflict"Blood loss" ←.* ∧ ¬"Oxygenation supervision fails"$/,
  ]);
  await expect(details(page)).toContainText('confirmed by decision diagrams');
  await expect
    .poll(() => litEvents(page))
    .toEqual([
      'blood_loss',
      'leak',
      'leak_detection_fails',
      'leak_detection_overruled',
      'leak_not_contained',
    ]);
  expect(await captionsOf(page, 'working')).toEqual(['Oxygenation supervision fails']);
  await expectAccessible(page);

  await diagram(page).getByLabel('Minimal tree').check();
  await expect(node(page, 'Cannula slips')).toBeHidden();
  await verdicts(page).last().click();
  await expect(details(page)).toContainText('Safe: no single fault reaches the goal');
  await expect.poll(() => litEvents(page)).toEqual([]);
});

test('any gate can be checked, and the arrow keys choose its violations', async ({ page }) => {
  await selectEvent(page, 'Oxygenation supervision fails');
  await runCommand(page, 'Check this gate');
  await expect(verdicts(page)).toHaveText([/^Oxygenation.*Violated/, /^Blood loss/, 'HypoxiaSafe']);
  await expect(outcome(page)).toContainText('Not single-fault safe: 1 of 2 goals violated');
  await expect.poll(() => captionsOf(page, 'fault')).toEqual(['Flow controller hangs']);
  await page.getByRole('listbox', { name: 'Violations' }).press('ArrowDown');
  await expect.poll(() => captionsOf(page, 'fault')).toEqual(['Oximeter fails']);
  await page.getByRole('button', { name: 'Stop checking this gate' }).click();
  await expect(verdicts(page)).toHaveCount(2);
});

test('an edit of the logic makes the results stale, and keeps them out of exports', async ({ page }) => {
  await check(page);
  await page.getByLabel('Live check').uncheck();
  await expect(verdicts(page).last()).toHaveText('HypoxiaSafe');
  await selectEvent(page, 'Hypoxia');
  await page.getByLabel('Label', { exact: true }).fill('Too little oxygen');
  await expect(verdicts(page).last()).toHaveText('Too little oxygenSafe');
  expect(await exportedSvg(page)).toContain('Safe: no single fault');

  await page.getByLabel('Type', { exact: true }).selectOption('or');
  expect(await verdicts(page).allTextContents()).toEqual(['Blood lossStale', 'Too little oxygenStale']);
  await expect.poll(() => litEvents(page)).toEqual([]);
  expect(await exportedSvg(page)).not.toMatch(/Safe:|Violated:/);

  await page.getByRole('button', { name: 'Check again' }).click();
  await expect(verdicts(page).last()).toHaveText('Too little oxygen3 newViolated');
});

test('the live check shows what an edit adds and removes, and a status outlasts both', async ({ page }) => {
  await check(page);
  const review = page.getByRole('region', { name: 'Review of the violation' });
  await review.getByRole('radio', { name: 'Accepted' }).click();
  await expect(review).toContainText('It stays open until you give a reason.');
  await expect(violations(page)).not.toContainText('Accepted');
  await review.getByLabel('Reason').fill('A nurse is always present');
  await expect(violations(page)).toContainText('AcceptedA nurse is always present');
  await expect(verdicts(page).first()).toHaveText('Blood lossViolated');
  expect(await exportedSvg(page)).toContain('A nurse is always present');

  await addInput(page, 'Blood loss', 'Tube bursts');
  await expect(violations(page)).toHaveText([/^2Tube burstsNew/, /^1LeakCaused by a conflictAccepted/]);
  await addInput(page, 'Leak not contained', 'Clamp fails');
  await expect(violations(page)).toHaveText([/^1Tube bursts"/, /^LeakGone/]);
  await expect(outcome(page)).toContainText('0 new, 1 gone');
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(violations(page).first()).toHaveText(/^1LeakNewCaused by a conflictAccepted/);
});

test('cancelling keeps what was found, and calls nothing safe', async ({ page }) => {
  await openModel(page, endless());
  await check(page);
  await expect(verdicts(page)).toHaveText(['easyViolated', 'hardChecking']);
  await outcome(page).getByRole('button', { name: 'Cancel' }).click();
  await expect(verdicts(page)).toHaveText(['easyViolated', 'hardUnknown']);
  await expect(outcome(page)).toContainText('The check did not finish.');
  await expect(violations(page)).toHaveCount(1);

  await runCommand(page, 'Open example: Lung assist');
  await expect(page.getByText('Can one fault alone reach a goal?')).toBeVisible();
  await check(page);
  await expect(verdicts(page)).toHaveText(['Blood lossViolated', 'HypoxiaSafe']);
});

test('a crashed worker is reported and replaced, and a wrong "safe" is caught', async ({ page }) => {
  await check(page);
  await expect(details(page)).toContainText('confirmed by decision diagrams');
  await (
    await solverWorker(page)
  ).evaluate(() => {
    TextEncoder.prototype.encode = () => {
      throw new RangeError('out of memory');
    };
  });
  await check(page);
  await expect(outcome(page)).toContainText('The solver stopped unexpectedly: out of memory');
  await expect(verdicts(page)).toHaveText(['Blood lossUnknown', 'HypoxiaUnknown']);
  await page.getByRole('button', { name: 'Check again' }).click();
  await expect(verdicts(page)).toHaveText(['Blood lossViolated', 'HypoxiaSafe']);

  await (
    await solverWorker(page)
  ).evaluate(() => {
    const send = self.postMessage.bind(self);
    self.postMessage = (reply: { update?: object }) =>
      send({ ...reply, update: { ...reply.update, verdict: 'safe', violations: [] } });
  });
  await check(page);
  await expect(verdicts(page)).toHaveText(['Blood lossEngines disagree', 'HypoxiaSafe']);
  await expect(details(page)).toContainText(
    'Decision diagrams find that the fault "leak" reaches the goal, but Z3 does not.',
  );
});

test('long lists scroll, and what is cut short, unfinished or absent says so', async ({ page }) => {
  const { events, dependencies } = conflictsOnChain(8);
  const others = [or('wide', ...range(2000).map((i) => `f${i}`)), and('blocked', 'x', 'empty'), or('empty')];
  await openModel(page, tree([...events.values(), ...others], { dependencies: dependencies.values() }));
  await check(page);
  await expect(verdicts(page)).toHaveText(['goalViolated', 'wideViolated', 'blockedNot checked']);
  await expect(details(page)).toContainText('The list is cut short');

  await verdicts(page).nth(1).click();
  await page.getByRole('listbox', { name: 'Violations' }).press('End');
  await expect(violations(page).last()).toHaveText(/^2101f1999/);
  expect(await violations(page).count()).toBeLessThan(50);
  await verdicts(page).last().click();
  await expect(details(page)).toContainText('"empty" has no inputs.');

  await runCommand(page, 'New blank tree');
  await check(page);
  await expect(page.getByText('There is no goal to check')).toBeVisible();
});
