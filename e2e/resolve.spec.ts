import { check } from './support/check';
import { expect, openEditor, runCommand, test } from './support/editor';

test('Resolve mends what priorities can in one undo step, and shows the chain of what they cannot', async ({
  page,
}) => {
  await openEditor(page);
  await runCommand(page, 'Examples…');
  await page.getByRole('dialog').getByText('Networked lung assist').click();
  await expect(page.getByText('Leak guard fails').first()).toBeVisible();
  await check(page);
  await page
    .getByRole('region', { name: 'The chosen goal' })
    .getByRole('button', { name: 'Resolve' })
    .click();

  const pane = page.getByRole('region', { name: 'Resolve' });
  await expect(pane.getByRole('list', { name: 'Priorities to add' }).getByRole('listitem')).toHaveText([
    /“Leak guard” over “Oxygen control”mends “Blood loss” by “Leak”/,
    /“Battery takeover” over “Blood warming”/,
    /“Pump restart” over “Blood warming”/,
  ]);
  await expect(pane).toContainText('“Blood overheats” is violated after a latent fault');
  await pane.getByRole('button', { name: 'Apply 3 priorities' }).click();
  await expect(pane).toContainText('No ranking can remove it while it keeps the priorities that are set.');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(pane).not.toContainText('No ranking');
  await pane.getByRole('button', { name: 'Resolve' }).click();
  await expect(pane).toContainText('3 priorities leave 1.');
  await pane.getByRole('button', { name: /^Show the chain of “Thrombosis”/ }).click();
  await expect(page.getByRole('note').filter({ hasText: 'is overruled by “Bubble guard”' })).toBeVisible();
});
