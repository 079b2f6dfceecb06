import { measured, real } from '../src/analysis/measures/testing/models';
import { openModel } from './support/check';
import { expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

test('a conflict shows why, takes a priority, follows typing, and leads to the tree', async ({ page }) => {
  const pane = page.getByRole('region', { name: 'Conflicts', exact: true });
  const conflicts = pane.getByRole('option');
  const demand = (n: number) => page.getByRole('textbox', { name: `Demand of measure ${n}`, exact: true });
  const controls = [real('flow'), real('oxygen', 500)];
  await openEditor(page);
  await openModel(
    page,
    measured(controls, ['oxygen = 55 * flow'], ['flow <= 1', 'oxygen >= 150', 'flow > 10']),
  );
  await runCommand(page, 'Go to Measures');

  await expect(conflicts).toHaveCount(2);
  await expect(pane.getByRole('img', { name: /^No possible value of flow/ })).toBeVisible();
  await pane.getByRole('listbox').press('ArrowRight');
  await expect(pane.getByRole('img', { name: /oxygen >= 150, so .*2\.73.* by the law/ })).toBeVisible();
  await expect(pane).toContainText('Law 1: oxygen = 55 * flow');

  await pane.getByRole('button', { name: 'm0 wins' }).click();
  await expect(conflicts.last()).toHaveAccessibleName(/“m0” wins, and “m1” is overruled/);
  await pane.getByRole('button', { name: 'm1 wins' }).click();
  await expect(conflicts.last()).toHaveAccessibleName(/“m1” wins, and “m0” is overruled/);
  await expectAccessible(page);
  await runCommand(page, 'Undo');
  await expect(pane.getByRole('button', { name: 'm0 wins' })).toHaveAttribute('aria-pressed', 'true');

  await pane.getByRole('button', { name: 'Show in the tree' }).last().click();
  await expect(page.getByRole('heading', { name: 'Overruled measure' })).toBeVisible();
  await runCommand(page, 'Go to Measures');

  await demand(3).fill('flow >');
  await demand(2).fill('oxygen >= 50');
  await expect(pane.getByRole('status')).toHaveText('Not known');
  await demand(3).fill('flow > 0');
  await expect(pane.getByRole('status')).toHaveText('No conflict');
});
