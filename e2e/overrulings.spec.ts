import { twoRivals } from '../src/model/testing/twoRivals';
import { captionsOf, diagram, drag, litEvents, node, selectEvent, spotOf } from './support/canvas';
import { check, exportedSvg, openModel } from './support/check';
import { expect, expectAccessible, openEditor, test } from './support/editor';
import { notices } from './support/habits';

test('being overruled is drawn, explained, lit and tried out, and cannot be edited', async ({ page }) => {
  await openEditor(page);
  await openModel(page, twoRivals());
  const box = node(page, 'a overruled by b');
  await selectEvent(page, 'a overruled by b');
  await expect(page.getByText('flow <= 1 l/min against flow >= 3 l/min')).toBeVisible();
  await expect(diagram(page).locator('[data-arrows]')).toHaveAttribute('data-arrows', '2');

  for (const key of ['q', 'Backspace', 'F2', 'Delete', 'Alt+B', 'Alt+Shift+ArrowLeft', 'ControlOrMeta+x'])
    await page.keyboard.press(key);
  await box.dblclick();
  await drag(page, await spotOf(box), await spotOf(node(page, 'goal_b'), 0.5, 0.2));
  await expect(notices(page)).toHaveText([/change those in the Measures view/]);
  await expect(page.getByRole('banner').getByRole('button', { name: 'Undo' })).toBeDisabled();
  await expectAccessible(page);

  await check(page);
  await expect.poll(() => litEvents(page)).toEqual(['a[overruled]', 'a_fails', 'b_call', 'goal_a', 'x']);
  await expect.poll(() => captionsOf(page, 'working')).toEqual(['b_fails']);
  expect(await exportedSvg(page)).toContain('M1 overruled');

  await page.getByRole('tab', { name: 'What if' }).click();
  await diagram(page).getByRole('button', { name: 'Zoom to fit' }).click();
  await node(page, 'x').click();
  const consequences = page.getByRole('list', { name: 'Consequences' });
  await expect(consequences).toContainText('“a” (called by “x”) is overruled by “b”');
  await page.getByRole('button', { name: 'Next state' }).click();
  await expect(consequences).toContainText('“b” (called by “b_call”) is overruled by “a”');

  await page.getByRole('button', { name: 'Show in the Measures view' }).click();
  await expect(diagram(page)).toBeHidden();
});
