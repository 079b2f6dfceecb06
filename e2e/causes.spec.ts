import { and, tree } from '../src/model/testing/build';
import { expectDrawn, node } from './support/canvas';
import { check, openModel, verdicts } from './support/check';
import { expect, openEditor, pickEvent, test } from './support/editor';

test('a fault that also causes the failure of its guard makes a safe goal violated', async ({ page }) => {
  await openEditor(page);
  await openModel(page, tree([and('Harm', 'Mains fails', 'Alarm is silent')]));
  await check(page);
  await expect(verdicts(page)).toContainText(['Safe']);

  await node(page, 'Alarm is silent').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Also caused by…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Also caused by' });
  await pickEvent(page, 'Cause', 'Harm');
  await expect(dialog).toContainText('would make a cycle');
  await expect(dialog.getByRole('combobox', { name: 'Cause' })).toBeFocused();
  await page.keyboard.type('Mains');
  await expect(page.getByPlaceholder('Type a label or a name')).toHaveValue('Mains');
  await page.keyboard.press('Enter');
  await dialog.getByRole('button', { name: 'Add the cause' }).click();
  await expect(page.getByText('“Mains fails” now also causes “Alarm is silent”.').first()).toBeVisible();
  await expect(verdicts(page)).toContainText(['Violated']);

  await page.keyboard.press('ControlOrMeta+z');
  await expectDrawn(page, 'Harm [AND]', '  Mains fails', '  Alarm is silent');
});
