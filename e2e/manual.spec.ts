import { node, selectEvent } from './support/canvas';
import { expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

test('the manual opens at the right section beside the work, and is searched and followed', async ({
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.emulateMedia({ colorScheme: 'dark' });
  await openEditor(page);
  const manual = page.getByRole('complementary', { name: 'Manual' });
  const heading = (name: string) => manual.getByRole('heading', { name, exact: true });
  await selectEvent(page, 'Leak');
  expect(fetched.filter((url) => /Manual|webp/.test(url))).toEqual([]);

  await page.getByRole('tab', { name: 'Problems' }).click();
  await page.locator('.bottom-tabs').getByRole('button', { name: 'Help' }).click();
  await expect(heading('Problems')).toBeFocused();
  await expect(heading('Problems')).toBeInViewport();
  // A key pressed while reading leaves the selected event alone.
  await page.keyboard.press('x');
  await page.keyboard.press('Delete');
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeDisabled();
  await expect(node(page, 'Leak')).toHaveAttribute('aria-selected', 'true');

  await manual.getByRole('searchbox').pressSequentially('common causes');
  await page.keyboard.press('Enter');
  await expect(heading('Common causes')).toBeInViewport();
  await manual.getByRole('button', { name: 'Contents' }).click();
  await manual.getByRole('link', { name: /^Terms/ }).click();
  await expectAccessible(page);
  await manual.getByRole('link', { name: 'the chain', exact: true }).click();
  await expect(heading('Chains')).toBeInViewport();
  await manual.getByRole('button', { name: 'Back' }).click();
  await expect(manual.getByRole('link', { name: 'the chain', exact: true })).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(manual).toBeHidden();

  const label = page.getByRole('textbox', { name: 'Label', exact: true });
  await label.press('F1');
  await expect(heading('The inspector and the outline')).toBeInViewport();
  await page.keyboard.press('F1');
  await expect(label).toBeFocused();

  await runCommand(page, 'Add an outline…');
  await page.getByLabel('Indented lines').fill('Half typed');
  await page.keyboard.press('F1');
  await expect(heading('Pasting an outline')).toBeInViewport();
  await manual.getByRole('button', { name: 'Contents' }).click();
  await page.keyboard.press('Escape');
  await expect(manual).toBeHidden();
  await expect(page.getByLabel('Indented lines')).toHaveValue('Half typed');
  await page.keyboard.press('Escape');

  await runCommand(page, 'Go to Design');
  await page.keyboard.press('F1');
  await expect(heading('From a design to its fault tree')).toBeInViewport();
  await page.goto('/#manual/check/what-if');
  await expect(heading('What if')).toBeInViewport();
});
