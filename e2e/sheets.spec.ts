import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { writeFaultline } from '../src/formats/faultline/write';
import { and, or, tree } from '../src/model/testing/build';
import { node, openFile, selectEvent } from './support/canvas';
import { downloadOf, expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

const trains = Array.from({ length: 30 }, (_, i) =>
  or(`train_${i}`, `pump_${i}`, `valve_${i}`, `motor_${i}`),
);
const plant = writeFaultline(
  tree([and('top', ...trains.map(({ name }) => name)), ...trains], { title: 'Plant' }),
);

/** The forms that the clipboard holds, and the size of its picture. */
function clipboard(page: Page) {
  return page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const { width, height } = await createImageBitmap(await item!.getType('image/png'));
    return { width, height, html: await (await item!.getType('text/html')).text() };
  });
}

test.beforeEach(async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openEditor(page);
});

test('a large tree is previewed, copied and saved as numbered sheets', async ({ page }) => {
  await openFile(page, 'plant.faultline', plant);
  await expect(node(page, 'top')).toBeVisible();
  await runCommand(page, 'Export sheets…');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: 'Whole tree' })).toBeChecked();
  // The dialog answers a choice before it lays out the sheets.
  const atOnce = await dialog.getByRole('radio', { name: 'Letter' }).evaluate(async (radio: HTMLElement) => {
    radio.click();
    await Promise.resolve();
    const submit = document.querySelector<HTMLButtonElement>('[role=dialog] [type=submit]')!;
    return [document.querySelector('.export-preview')!.textContent, submit.disabled];
  });
  expect(atOnce).toEqual(['Drawing…', false]);
  await dialog.getByRole('button', { name: 'Next sheet' }).click();
  const count = Number(/\d+$/.exec(await dialog.getByText(/^Sheet 2 of/).innerText()));
  await dialog.getByRole('button', { name: 'Copy this sheet' }).click();
  await expect(dialog).toContainText('Copied as a picture');
  const { width, height } = await clipboard(page);
  expect([Math.min(width, height), Math.max(width, height)]).toEqual([8.5 * 192, 11 * 192]);
  await expectAccessible(page);

  const { name, bytes } = await downloadOf(page, () =>
    dialog.getByRole('button', { name: `Export ${count} sheets` }).click(),
  );
  const files = Object.entries(unzipSync(bytes));
  expect([name, files.length, files[1]![0]]).toEqual(['plant.zip', count, 'plant-02.svg']);
  files.forEach(([, content], i) => {
    expect(strFromU8(content)).toMatch(new RegExp(`215.9mm[^]*>${i + 1} of ${count}<[^]*Not checked`));
    expect(strFromU8(content).includes('<metadata>')).toBe(i === 0);
  });
});

test('the diagram and a branch are copied as pictures, or the editor says why not', async ({ page }) => {
  await runCommand(page, 'Copy the diagram as a picture');
  await expect(page.getByText(/^Copied/).first()).toBeVisible();
  const whole = await clipboard(page);
  expect(whole.html).toMatch(/<img src="data:image\/png[^>]*alt="Fault tree: Lung assist" width="640"/);
  await selectEvent(page, 'Hypoxia');
  await runCommand(page, 'Copy the branch as a picture');
  // A read that meets the write throws.
  await expect(async () => expect((await clipboard(page)).width).toBeLessThan(whole.width)).toPass();

  await page.evaluate(() => {
    navigator.clipboard.write = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
  });
  await runCommand(page, 'Copy the diagram as a picture');
  await expect(page.getByText('The browser refused access to the clipboard.').first()).toBeVisible();

  const inputs = Array.from({ length: 200 }, (_, i) => `e${i}`);
  await openFile(page, 'wide.faultline', writeFaultline(tree([or('top', ...inputs)])));
  await expect(node(page, 'top')).toBeVisible();
  await runCommand(page, 'Copy the diagram as a picture');
  await expect(page.getByText('This is too large to copy').first()).toBeVisible();
});
