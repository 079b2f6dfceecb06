import type { Page } from '@playwright/test';
import { and, basic, or, tree } from '../src/model/testing/build';
import type { Model } from '../src/model/types';
import { node } from './support/canvas';
import { check, openModel } from './support/check';
import { chooseFile, expect, openEditor, runCommand, test } from './support/editor';
import { misfits } from './support/fit';

const PLACES = ['below the diagram', 'beside the diagram', 'fill the window'];

const LONG = 'Loss of the emergency feedwater supply to both steam generators during a station blackout';

const PLANT: Model = {
  ...tree([
    { ...or('top', 'supply', 'valve'), label: LONG },
    and('supply', 'pump A', 'pump B'),
    { ...basic('valve'), label: `${LONG}, by its valve` },
    { ...basic('spare'), label: `${LONG}, by a spare` },
  ]),
  trees: [
    { name: 'EFW-STATION-BLACKOUT', top: 'top', group: LONG },
    { name: 'SUPPLY', top: 'supply' },
  ],
};

/** These open the browser's own chooser. */
const CHOOSES_A_FILE = /^(Open|Save as|Import)/;

/** Gives what measures a screen. FIT_PICTURES names a folder for a picture of each. */
function surveyor(page: Page, pointer: string) {
  return async (screen: string) => {
    // Measuring work under way would make the outcome depend on the machine's speed.
    await expect(page.locator('.numbers-wait, progress, button:text-is("Stop")'), screen).toHaveCount(0);
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    expect.soft(await misfits(page), screen).toEqual([]);
    const folder = process.env.FIT_PICTURES;
    if (folder) await page.screenshot({ path: `${folder}/${pointer} ${screen.replace(/\W+/g, ' ')}.png` });
  };
}

type Look = ReturnType<typeof surveyor>;

async function openExample(page: Page, title: RegExp) {
  await runCommand(page, 'Examples…');
  await page.getByRole('dialog').getByRole('button', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

async function lookAtDialog(page: Page, look: Look, title: string, open: () => Promise<void>) {
  await open();
  await expect(page.getByRole('dialog'), title).toBeVisible();
  await look(`Dialog ${title}`);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
}

const lookBehindButton = (page: Page, look: Look, name: string) =>
  lookAtDialog(page, look, name, () => page.getByRole('button', { name }).first().click());

async function lookAtResults(page: Page, look: Look) {
  for (const place of PLACES) {
    await page.getByRole('button', { name: `Results ${place}` }).click();
    for (const tab of await page.getByRole('tablist', { name: 'Results and lists' }).getByRole('tab').all()) {
      await tab.click();
      await expect(page.getByRole('tabpanel').locator('> *').first()).toBeVisible();
      const title = `${await tab.innerText()} ${place}`;
      const violation = page.getByRole('listbox', { name: 'Violations' }).getByRole('option').first();
      if (place === 'beside the diagram' && (await violation.isVisible())) await violation.click();
      await look(title);
    }
  }
  await page.getByRole('button', { name: `Results ${PLACES[0]}` }).click();
}

/** Every menu, and every dialog that an item of one opens. */
async function lookAtMenus(page: Page, look: Look) {
  for (const button of await page.locator('.top-bar [aria-haspopup=menu]').all()) {
    await button.click();
    await look(`Menu ${await button.innerText()}`);
    const titles = await page.locator('[role=menuitem]:not([aria-disabled=true]) > .grow').allInnerTexts();
    await page.keyboard.press('Escape');
    for (const title of titles.filter((it) => /…$|shortcuts/.test(it) && !CHOOSES_A_FILE.test(it))) {
      await button.click();
      await lookAtDialog(page, look, title, () =>
        page.getByRole('menuitem').getByText(title, { exact: true }).click(),
      );
    }
  }
}

async function lookAtPlant(page: Page, look: Look) {
  await openModel(page, PLANT);
  await page.getByRole('button', { name: 'Show the outline' }).click();
  await check(page);
  await page.getByRole('tab', { name: 'Violations' }).click();
  await expect(page.getByRole('listbox', { name: 'Violations' })).toBeVisible();
  for (const list of await page
    .getByRole('radiogroup', { name: 'List', exact: true })
    .getByRole('radio')
    .all()) {
    await list.click();
    await look(`Plant ${await list.innerText()}`);
  }
  await page.getByRole('radio', { name: 'Trees' }).click();
  await page.getByRole('tree', { name: 'Trees' }).getByText('EFW-STATION-BLACKOUT').click();
  await page.getByRole('listbox', { name: 'Violations' }).getByRole('option').first().click();
  await look('One tree of a plant');
  await runCommand(page, 'Go to Compare');
  const choose = () => page.getByRole('button', { name: 'From a file…' }).first().click();
  await chooseFile(
    page,
    choose,
    'an earlier revision of the plant.dft',
    'toplevel top; top and valve spare; valve prob=0.1; spare prob=0.1;',
  );
  await expect(page.getByRole('region', { name: 'Comparison' }).getByRole('radio').first()).toBeVisible();
  await look('Changes since a file');
}

async function lookAtViews(page: Page, look: Look) {
  const goTo = (name: string) =>
    page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name }).click();
  const withAndWithoutManual = async (view: string) => {
    await look(view);
    await goTo('Manual');
    await expect(page.getByRole('article')).toBeVisible();
    await look(`${view} beside the manual`);
    await page.getByRole('button', { name: 'Close the manual' }).click();
  };
  await withAndWithoutManual('Tree');
  await goTo('Measures');
  await look('No measures');
  await openExample(page, /Networked/);
  await goTo('Measures');
  await page.getByRole('textbox', { name: 'Demand of measure 1', exact: true }).fill('flow at most 1 l/min');
  await expect(page.getByRole('region', { name: 'Conflicts' })).toContainText('6 conflicts');
  await look('A mistake in a demand');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('region', { name: 'Conflicts' })).toContainText('9 conflicts');
  await withAndWithoutManual('Measures');
  await openExample(page, /ESFAS/);
  await goTo('Design');
  await expect(page.locator('.svg-paper')).toHaveCount(2);
  await withAndWithoutManual('Design');
  await page.getByRole('button', { name: 'Derive tree' }).click();
  await expect(page.locator('.tree-view')).toBeVisible();
  await goTo('Compare');
  await expect(page.getByRole('region', { name: 'Comparison' }).getByRole('radio').first()).toBeVisible();
  await withAndWithoutManual('Compare');
  await lookBehindButton(page, look, 'Pair events…');
  await openExample(page, /crossing/);
  await goTo('Behaviour');
  await page.getByRole('button', { name: /^Find/ }).click();
  await page.getByRole('main').getByRole('listbox').getByRole('option').first().click();
  await expect(page.getByRole('region', { name: 'Run' }).locator('svg').first()).toBeVisible();
  await withAndWithoutManual('Behaviour');
  for (const tab of await page.getByRole('radiogroup', { name: 'Result' }).getByRole('radio').all()) {
    await tab.click();
    await look(`Behaviour ${await tab.innerText()}`);
  }
}

for (const pointer of ['mouse', 'touch']) {
  test.describe(() => {
    test.use({ viewport: { width: 1024, height: 768 }, hasTouch: pointer === 'touch' });

    test(`at 1024 × 768 with ${pointer}, nothing is clipped or too small to press`, async ({ page }) => {
      test.slow();
      const look = surveyor(page, pointer);
      await openEditor(page);
      await look('Start');
      await page.getByRole('button', { name: 'Show the outline' }).click();
      await check(page);
      await expect(page.getByRole('listbox', { name: 'Violations' })).toBeVisible();
      await node(page, 'Blood loss').click({ position: { x: 10, y: 5 } });
      await look('Conflict');
      await node(page, 'Blood loss').click({ button: 'right', position: { x: 10, y: 5 } });
      await look('Menu of an event');
      await page.keyboard.press('Escape');
      await node(page, 'Leak').click({ position: { x: 10, y: 15 } });
      await look('A fault in the inspector');
      await node(page, 'Blood loss').click({ position: { x: 10, y: 5 } });
      await lookAtMenus(page, look);
      await page.getByRole('button', { name: 'Fold the outline' }).click();

      await openExample(page, /tank/i);
      await check(page);
      await lookAtResults(page, look);
      await page.getByRole('tab', { name: 'Cut sets' }).click();
      await lookBehindButton(page, look, 'Limits…');
      await page.getByRole('tab', { name: 'Events' }).click();
      await page.getByRole('gridcell', { name: 'E1', exact: true }).first().click();
      await lookBehindButton(page, look, 'Edit selected…');
      const table = 'Item,Sort of thing,Made of\ntop,OR,a b\na,basic,\nb,basic,\n';
      await chooseFile(page, () => page.keyboard.press('ControlOrMeta+o'), 'table.csv', table);
      await expect(page.getByRole('dialog').getByRole('table')).toBeVisible();
      await look('Dialog for a table');
      await page.keyboard.press('Escape');
      await lookAtViews(page, look);
      await lookAtPlant(page, look);
    });
  });
}

test('the measure finds what is clipped, covered, overflowing or small', async ({ page }) => {
  await page.setContent(`<style>button { width: 60px; height: 30px }</style>
    <div style="width: 30px; overflow: hidden"><button>A</button></div>
    <button style="height: 20px">B</button>
    <div style="width: 30px; overflow: auto"><button>C</button></div>
    <p style="width: 10px">Spilling</p>
    <button>D</button><button style="margin-left: -60px">E</button>`);
  expect((await misfits(page)).map((fault) => fault.replace(/^\S+ /, ''))).toEqual([
    '"A" is clipped',
    '"B" is 60 × 20',
    '"C" scrolls sideways',
    '"Spilling" spills out of its box',
    '"D" is covered',
  ]);
});
