import { readFaultline } from '../src/formats/faultline/read';
import { and, basic, tree } from '../src/model/testing/build';
import { exportedSvg, openModel } from './support/check';
import { expect, expectAccessible, openEditor, runCommand, saved, test } from './support/editor';
import { saveStatus } from './support/storage';

test('a sign-off is given for a document, lapses with its numbers, and comes back with an undo', async ({
  page,
}) => {
  await openEditor(page);
  await openModel(page, tree([and('top', 'pump', 'valve'), basic('pump', 0.1)]));
  await page.getByRole('button', { name: 'Document control…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Document control' });
  const press = (name: string) => dialog.getByRole('button', { name }).click();
  const status = dialog.getByRole('status', { name: 'Sign-off of the approver' });
  await dialog.getByLabel('Document number').fill('FTA-7');
  await press('Add a revision');
  await page.keyboard.type('First issue');
  await press('Add an assumption');
  await page.keyboard.type('Serviced yearly.');
  await press('Sign off as approver');
  await expect(dialog.getByRole('alert')).toHaveText('Enter the approver’s name first.');
  await dialog.getByRole('textbox', { name: 'Approver' }).fill('Safety manager');
  await expect(status).toHaveText('Safety manager. Not signed off.');
  await press('Sign off as approver');
  await expect(status).toHaveText(/^Safety manager\. Signed off [\d-]+, revision A\.$/);
  await expect(dialog).toContainText('a record, not a digital signature');
  await expectAccessible(page);
  await press('Done');

  const inTopBar = page.getByRole('banner').getByRole('button', { name: /sign(ed |-)off/i });
  await expect(page.getByRole('textbox', { name: 'Revision' })).toHaveValue('A');
  await page.getByLabel('Mission time (h)').fill('24');
  await page.keyboard.press('Enter');
  await expect(inTopBar).toHaveText('Sign-off lapsed');
  expect(await exportedSvg(page)).toMatch(/FTA-7[^]*Lapsed[^]*Serviced yearly\.[^]*First issue/);
  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  await expect(inTopBar).toHaveText('1 of 3 signed off');

  await runCommand(page, 'pump');
  await page.getByRole('textbox', { name: 'Source of data' }).fill('Handbook');
  await expect(saveStatus(page)).toHaveText('Saved');
  await page.reload();
  await expect(inTopBar).toHaveText('1 of 3 signed off, reworded since');
  expect(readFaultline(await saved(page)).events.get('pump')!.source).toBe('Handbook');
});
