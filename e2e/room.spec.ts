import type { Page } from '@playwright/test';
import { diagram, node, spotOf, typeLabel, type Spot } from './support/canvas';
import { expect, expectAccessible, openEditor, runCommand, test } from './support/editor';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

const frameOf = async (page: Page) => (await page.locator('.canvas-frame').boundingBox())!;

/** The events whose boxes are wholly in the frame. */
function inView(page: Page) {
  return page.locator('.canvas-frame').evaluate((frame) => {
    const room = frame.getBoundingClientRect();
    return [...frame.querySelectorAll<HTMLElement>('[data-event]')].flatMap((event) => {
      const { left, right, top, bottom } = event.getBoundingClientRect();
      const inside = left >= room.left && right <= room.right && top >= room.top && bottom <= room.bottom;
      return inside ? [event.dataset.event] : [];
    });
  });
}

test('panels fold and results move, the diagram keeps its view, and a reload keeps the choices', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await openEditor(page);
  expect((await frameOf(page)).width).toBeGreaterThanOrEqual(1000);
  await expect(node(page, 'Blood loss')).toBeVisible();
  const [seen, top] = [await inView(page), await node(page, 'Blood loss').boundingBox()];

  await press(page, 'Show the outline');
  await expect(page.getByRole('button', { name: 'Fold the outline' })).toBeFocused();
  await expect.poll(async () => (await frameOf(page)).width).toBeLessThan(800);
  await expect.poll(() => inView(page)).toEqual(expect.arrayContaining(seen));
  await press(page, 'Fold the outline');
  await expect.poll(() => node(page, 'Blood loss').boundingBox()).toEqual(top);

  await press(page, 'Fold the inspector');
  await expect(page.getByRole('complementary', { name: 'Inspector' })).toBeHidden();
  await press(page, 'Results beside the diagram');
  await expect.poll(async () => (await frameOf(page)).height).toBeGreaterThan(660);
  await expect.poll(() => inView(page)).toEqual(expect.arrayContaining(seen));
  await expectAccessible(page);

  await openEditor(page);
  await expect(page.getByRole('button', { name: 'Results beside the diagram', pressed: true })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Show the inspector' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+i');
  await expect(page.getByRole('textbox', { name: 'Title' })).toBeFocused();
});

test('what is chosen in results that fill the window is shown on the diagram', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await openEditor(page);
  await runCommand(page, 'Open example: Pressure tank');
  await press(page, 'Check single-fault safety');
  await press(page, 'Results fill the window');
  const violations = page.getByRole('listbox', { name: 'Violations' }).getByRole('option');
  await expect(violations).toHaveCount(3);
  await press(page, 'Results fill the window');
  await expect(diagram(page)).toBeHidden();
  await violations.filter({ hasText: 'damaged from outside' }).click();
  await expect.poll(() => inView(page)).toContain('T2');

  await page.getByRole('tab', { name: 'Cut sets' }).click();
  await expect(diagram(page)).toBeHidden();
  await page
    .getByRole('listbox', { name: 'Minimal cut sets' })
    .getByText(/timer relay/)
    .click();
  await expect.poll(() => inView(page)).toContain('R');

  await page.getByRole('tab', { name: 'Events' }).click();
  await page.getByRole('gridcell', { name: 'K2', exact: true }).click();
  await page.keyboard.press('ArrowDown');
  await expect(diagram(page)).toBeHidden();
  await page.getByRole('tab', { name: 'What if' }).click();
  await expect(diagram(page)).toBeVisible();
  await openEditor(page);
  await expect(page.getByRole('button', { name: 'Results fill the window', pressed: true })).toBeVisible();
  await runCommand(page, 'New blank tree');
  await expect(diagram(page)).toBeVisible();
});

test.describe(() => {
  test.use({ viewport: { width: 1024, height: 768 }, hasTouch: true });

  test('fingers select, add, fold, pan, pinch and size a panel', async ({ page, context }) => {
    await openEditor(page);
    const screen = await context.newCDPSession(page);
    const swipe = async (...fingers: [from: Spot, across: number, down: number][]) => {
      for (let step = 0; step <= 4; step++) {
        const touchPoints = fingers.map(([{ x, y }, across, down], id) => ({
          id,
          x: x + (across * step) / 4,
          y: y + (down * step) / 4,
        }));
        await screen.send('Input.dispatchTouchEvent', {
          type: step ? 'touchMove' : 'touchStart',
          touchPoints,
        });
      }
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    const goal = node(page, 'Blood loss');
    const box = async () => (await goal.boundingBox())!;
    await goal.tap({ position: { x: 20, y: 8 } });
    await goal.getByRole('button', { name: 'Fold' }).tap();
    await goal.getByRole('button', { name: /^Unfold/ }).tap();
    await goal.getByRole('button', { name: /^Add an input/ }).tap();
    await typeLabel(page, 'Tube bursts');
    await expect(node(page, 'Tube bursts')).toBeVisible();
    await page.keyboard.press('Escape');

    const before = await box();
    await swipe([await spotOf(goal, 0.5, 0.2), 60, 40]);
    await expect.poll(async () => (await box()).x).toBeGreaterThan(before.x + 30);
    const { x, y } = await spotOf(goal, 0.5, 0.2);
    await swipe([{ x: x - 30, y }, -30, 0], [{ x: x + 30, y }, 30, 0]);
    await expect.poll(async () => (await box()).width).toBeGreaterThan(1.5 * before.width);

    const { height } = await frameOf(page);
    const edge = await spotOf(page.getByRole('separator', { name: 'Height of the results' }));
    await swipe([{ x: edge.x, y: edge.y - 35 }, 0, -80]);
    await expect.poll(async () => (await frameOf(page)).height).toBeCloseTo(height - 80, -1);

    await page.getByRole('button', { name: 'More gates' }).tap();
    await page.getByRole('menuitem', { name: /^XOR/ }).tap();
    await expect(diagram(page).getByRole('textbox')).toBeFocused();
  });
});
