import type { Page } from '@playwright/test';
import { BOX_WIDTH } from '../src/diagram/geometry';
import {
  diagram,
  drawnOutline,
  litEvents,
  newBlankTree,
  node,
  openFile,
  selectEvent,
  typeLabel,
} from './support/canvas';
import {
  downloadOf,
  drawOutline,
  expect,
  expectAccessible,
  openEditor,
  runCommand,
  test,
} from './support/editor';

async function exportImage(page: Page, format: 'SVG' | 'PNG', part: string) {
  await runCommand(page, `Export ${format}…`);
  await page.getByRole('radio', { name: part }).click();
  await expect(page.getByRole('img', { name: 'Preview of the export' })).toBeVisible();
  return downloadOf(page, () => page.getByRole('button', { name: `Export ${format}` }).click());
}

/** As the browser's XML parser reads it. */
function readSvg(page: Page, svg: string) {
  return page.evaluate((source) => {
    const image = new DOMParser().parseFromString(source, 'image/svg+xml');
    const all = (selector: string) => [...image.querySelectorAll(selector)];
    return {
      text: all('text')
        .map(({ textContent }) => textContent)
        .join(' '),
      events: all('[data-event]').map((element) => element.getAttribute('data-event')),
      foreign: all('script, foreignObject, image, use, parsererror').length,
    };
  }, svg);
}

test.beforeEach(({ page }) => openEditor(page));

test('a label stays inside its box in a wider font, on the canvas and in an SVG', async ({ page }) => {
  await page.addStyleTag({ content: 'text { font-family: monospace !important }' });
  const widest = () =>
    page
      .locator('[data-event] text')
      .evaluateAll((texts: SVGTextElement[]) => Math.max(...texts.map((text) => text.getBBox().width)));
  await drawOutline(page, ['Primary circuit relief valve sticks in its initial position', '  Seal fails']);
  const onCanvas = await widest();
  await page.setContent((await exportImage(page, 'SVG', 'Whole tree')).text);
  await page.addStyleTag({ content: 'text { font-family: monospace !important }' });
  for (const width of [onCanvas, await widest()]) {
    expect(width).toBeGreaterThan(BOX_WIDTH / 2);
    expect(width).toBeLessThan(BOX_WIDTH);
  }
});

test('an SVG holds the verdicts and the chain, but never stale ones', async ({ page }) => {
  await page.getByRole('button', { name: 'Check single-fault safety' }).click();
  await expect.poll(() => litEvents(page)).toContain('leak');
  await expect(page.getByRole('listbox', { name: 'Verdicts' })).toContainText(/Hypoxia\s*Safe/);
  await page.getByRole('radio', { name: 'Mitigated' }).click();
  const whole = await readSvg(page, (await exportImage(page, 'SVG', 'Whole tree')).text);
  for (const words of [
    'Blood loss: Violated',
    'Hypoxia: Safe',
    '"Blood loss" ← "Leak not contained"',
    'Status: Mitigated',
  ])
    expect(whole.text).toContain(words);
  const chain = await readSvg(page, (await exportImage(page, 'SVG', 'Minimal tree')).text);
  expect(chain.events).toContain('supervision_fails');
  expect(chain.events).not.toContain('hypoxia');

  await page.getByLabel('Live check').uncheck();
  await selectEvent(page, 'Hypoxia');
  await page.keyboard.press('Alt+o');
  const stale = await readSvg(page, (await exportImage(page, 'SVG', 'Branch')).text);
  expect(stale.events[0]).toBe('hypoxia');
  expect(stale.text).toContain('Not checked');
  expect(stale.text).not.toMatch(/Safe|Violated/);
});

test('markup in a label stays text, on the canvas and in an SVG that reopens', async ({ page }) => {
  const label = '</text><script>';
  await node(page, 'Leak').dblclick();
  await typeLabel(page, label);
  await expect(diagram(page).getByText(label)).toBeVisible();
  const drawn = await drawnOutline(page);
  const { name, text } = await exportImage(page, 'SVG', 'Whole tree');
  expect(await readSvg(page, text)).toMatchObject({ text: expect.stringContaining(label), foreign: 0 });

  await newBlankTree(page);
  await openFile(page, name, text);
  await expect.poll(() => drawnOutline(page)).toEqual(drawn);
});

test('a PNG is light in the dark theme, and twice the size of the SVG', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const width = Number(/width="(\d+)"/.exec((await exportImage(page, 'SVG', 'Whole tree')).text)?.[1]);
  const { name, bytes } = await exportImage(page, 'PNG', 'Whole tree');
  expect(name).toBe('lung-assist.png');
  const image = await page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')!;
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    return {
      width: bitmap.width,
      corner: [data[0], data[1], data[2], data[3]],
      inked: data.some((value) => value < 80),
    };
  }, bytes.toString('base64'));
  expect(image).toEqual({ width: 2 * width, corner: [255, 255, 255, 255], inked: true });
  await runCommand(page, 'Export PNG…');
  await expect(page.getByRole('img', { name: 'Preview of the export' })).toBeVisible();
  await expectAccessible(page);
});
