import { readFileSync } from 'node:fs';
import { readFaultline } from '../src/formats/faultline/read';
import { writeLink } from '../src/formats/link/link';
import { check, openModel, outcome, violations } from './support/check';
import { expect, openEditor, test } from './support/editor';
import { saveStatus } from './support/storage';

const MODEL = readFaultline(readFileSync('public/examples/networked-lung-assist.faultline', 'utf8'));

test('a link opens lit on an overruling, which is found after it has opened', async ({ page }) => {
  const violation = {
    goal: 'circulation_stops',
    fault: 'mains_fails',
    conflicts: ['pump_restart[overruled]'],
  };
  await openEditor(page, `/${writeLink({ model: MODEL, violation })}`);
  await expect(violations(page).and(page.getByRole('option', { selected: true }))).toContainText(
    '"Pump restart fails" ← "Pump restart overruled',
  );
});

test('the search is waited for, is retried by the check, and is no edit', async ({ page, context }) => {
  let release = (): void => undefined;
  const held = new Promise<void>((resolve) => (release = resolve));
  await context.route(/\.wasm$/, (route) => held.then(() => route.continue()).catch(() => undefined));
  await context.addInitScript(() => Object.assign(window, { refusesStorage: true }));
  await openEditor(page);
  await openModel(page, MODEL);
  await page.getByRole('tab', { name: 'Cut sets' }).click();
  const panel = page.getByRole('tabpanel', { name: 'Cut sets' });
  await expect(panel).toContainText('Searching for conflicts');
  await panel.getByRole('button', { name: 'Cancel' }).click();
  await expect(panel).toContainText('It was cancelled.');

  await check(page);
  await page.getByLabel('Live check').uncheck();
  release();
  await expect(outcome(page)).toContainText(
    '1 latent set, and 4 violations by a single fault (0 with conflicts ignored).',
  );
  await expect(saveStatus(page)).toHaveText('Saved');
  await expect(page.getByRole('button', { name: 'Keep a file' })).toBeHidden();
});
