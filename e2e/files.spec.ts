import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { downloadOf, expect, expectAccessible, openEditor, runCommand, saved, test } from './support/editor';
import { startEditor } from './support/server';

const SAMPLES = 'src/formats/samples';
const sample = (name: string) => ({ name, text: readFileSync(`${SAMPLES}/${name}`, 'utf8') });
type TextFile = ReturnType<typeof sample>;

async function choose(page: Page, ...files: TextFile[]) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    runCommand(page, 'Open or import…'),
  ]);
  await chooser.setFiles(files.map(({ name, text }) => ({ name, mimeType: '', buffer: Buffer.from(text) })));
}

async function drop(page: Page, ...files: TextFile[]) {
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const { name, text } of dropped) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeHidden();
}

test('every format opens as the same model, by the menu or by a drop', async ({ page }) => {
  await openEditor(page);
  const models = new Set<string>();
  for (const name of ['cooling.xml', 'cooling.dft', 'cooling.ftp', 'cooling.csv']) {
    await choose(page, sample(name));
    await expect(page.getByText(`Read all of ${name}: 1 goal, 2 gates and 4 basic events.`)).toBeVisible();
    models.add(await saved(page));
  }
  await drop(page, ...['cooling.BEI', 'cooling.FTL', 'cooling.BED', 'cooling.GTD'].map(sample));
  await expect(page.getByText('Read all of 4 files')).toBeVisible();
  const sorted = (text: string) => text.replaceAll(/,$/gm, '').split('\n').sort();
  // Only SAPHIRE's sample is divided into trees.
  const undivided = (await saved(page)).replace(/\n  "trees": \[[^\]]*\],?/, '');
  expect([...models].map(sorted)).toEqual([sorted(undivided)]);
  await expect(page).toHaveTitle(/^cooling/);
});

test('an exported SVG reopens with every field', async ({ page }) => {
  await openEditor(page);
  for (const version of [1, 2]) {
    await runCommand(page, 'New blank tree');
    await drop(page, sample(`version-${version}.svg`));
    await expect(page).toHaveTitle(/^Infusion pump <draft>/);
    expect(await saved(page)).toBe(
      sample(`version-${version}.faultline`).text.replace('"version": 1', '"version": 2'),
    );
  }
});

test('an import shows what was read and what was not', async ({ page }) => {
  await openEditor(page);
  const text = sample('cooling.xml').text.replace(
    '<model-data>',
    '<define-substitution name="s"/><model-data>',
  );
  await choose(page, { name: 'plant.xml', text });
  const dialog = page.getByRole('dialog', { name: 'What was read, and what was not' });
  await expect(dialog.getByRole('region', { name: 'Read', exact: true })).toContainText(
    '2 gates and 4 basic events',
  );
  await expect(dialog.getByRole('region', { name: 'Could change a result' })).toContainText('1 substitution');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Continue' }).click();
  await expect(dialog).toBeHidden();
});

test('a bad file names its line, and leaves the open model alone', async ({ page }) => {
  await openEditor(page);
  const before = await saved(page);
  await drop(page, { name: 'spare.dft', text: 'toplevel t;\nt wsp a b;' });
  await expect(page.getByRole('alert')).toContainText('spare.dft, line 2: "t" is a wsp gate');
  expect(await saved(page)).toBe(before);
});

test('reading can be cancelled, and the next file still opens', async ({ page, context }) => {
  await openEditor(page);
  const before = await saved(page);
  // With the reader's code held back, the job lasts for as long as the test needs.
  await context.route('**/assets/files-*.js', () => {});
  await choose(page, sample('cooling.xml'));
  await expect(page.getByRole('progressbar', { name: 'Reading cooling.xml' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('progressbar', { name: 'Reading cooling.xml' })).toBeHidden();
  expect(await saved(page)).toBe(before);
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await choose(page, sample('cooling.xml'));
  await expect(page).toHaveTitle(/^cooling/);
});

test('a pasted table, a design and a state machine amend the open model, one undo step each', async ({
  page,
}) => {
  await openEditor(page);
  await choose(page, sample('cooling.xml'));
  await expect(page).toHaveTitle(/^cooling/);
  const before = await saved(page);
  await runCommand(page, 'Paste a table…');
  await page.getByRole('textbox', { name: 'Table' }).fill('name\tprobability\nvalve\t0,125');
  await page.getByRole('button', { name: 'Import' }).click();
  await expect(page.getByRole('list', { name: '1 change' })).toContainText('→ 0.125');
  await page.getByRole('button', { name: 'Import' }).click();
  await expect(page.getByText('data for 1 event')).toBeVisible();
  const views = page.getByRole('navigation', { name: 'Views' });
  for (const [name, view] of [
    ['a.interactors', 'Design'],
    ['a.smv', 'Behaviour'],
  ] as const) {
    await drop(page, { name, text: `-- ${view}` });
    await expect(views.getByRole('button', { name: view })).toHaveAttribute('aria-current', 'page');
  }
  const after = await saved(page);
  expect(after).toContain('"value": 0.125');
  expect(JSON.parse(after)).toMatchObject({
    design: { source: ['-- Design'] },
    behaviour: { source: ['-- Behaviour'] },
  });
  for (let step = 0; step < 3; step++) await runCommand(page, 'Undo');
  expect(await saved(page)).toBe(before);
});

test('exports are downloaded, or refused with the reason', async ({ page }) => {
  await openEditor(page);
  const exported = (title: string) => downloadOf(page, () => runCommand(page, `Export ${title}`));
  await runCommand(page, 'Export Galileo (.dft)');
  await expect(page.getByRole('alert')).toContainText('Galileo cannot hold conflicts');
  expect((await exported('SMT-LIB (.smt2)')).text).toContain('; expected: sat');
  expect((await exported('Open-PSA (.xml)')).text).toContain('"covered-event"');
  await expect(page.getByRole('dialog')).toContainText(
    'other tools see each dependent event as a basic event',
  );
  await page.getByRole('button', { name: 'Continue' }).click();

  await choose(page, sample('cooling.xml'));
  await expect(page).toHaveTitle(/^cooling/);
  expect(await exported('Galileo (.dft)')).toMatchObject({
    name: 'cooling.dft',
    text: expect.stringContaining('"pumps" 2of3'),
  });
  expect(await exported('FTAP (.ftp)')).toMatchObject({
    name: 'cooling.ftp',
    text: expect.stringContaining('pumps 2 pump_a'),
  });
  expect(await exported('table (.csv)')).toMatchObject({
    name: 'cooling.csv',
    text: expect.stringContaining('Kühlventil'),
  });
});

test('Save writes back to a .faultline file, unless it has changed, and never to an import', async ({
  page,
}) => {
  // The pickers are stood in for, but their handles are real ones, in the browser's private file system.
  await page.addInitScript(() => {
    const picked = async () =>
      (await navigator.storage.getDirectory()).getFileHandle(window.name, { create: true });
    addEventListener('DOMContentLoaded', () =>
      Object.assign(window, { showOpenFilePicker: async () => [await picked()], showSaveFilePicker: picked }),
    );
  });
  const pick = (name: string) => page.evaluate((next) => void (window.name = next), name);
  const disk = (name: string, text?: string) =>
    page.evaluate(
      async (file) => {
        const handle = await (
          await navigator.storage.getDirectory()
        ).getFileHandle(file.name, { create: true });
        if (file.text !== undefined)
          await new Blob([file.text]).stream().pipeTo(await handle.createWritable());
        return (await handle.getFile()).text();
      },
      { name, text },
    );
  await openEditor(page);
  const xml = await disk('plant.xml', sample('cooling.xml').text);
  await pick('plant.xml');
  await runCommand(page, 'Open or import…');
  await expect(page).toHaveTitle(/^cooling/);
  await pick('plant.faultline');
  await runCommand(page, 'Save');
  await expect(page.getByText('Saved to plant.faultline.')).toBeVisible();
  expect(await disk('plant.xml')).toBe(xml);

  const pump = await disk('pump.faultline', sample('version-2.faultline').text);
  await pick('pump.faultline');
  await runCommand(page, 'Open or import…');
  await expect(page).toHaveTitle(/^Infusion pump/);
  await pick('elsewhere.faultline');
  await drop(page, { name: 'data.csv', text: 'name,probability\nmotor,0.25' });
  await page.getByRole('button', { name: 'Import' }).click();
  await expect(page.getByText('data for 1 event')).toBeVisible();
  await runCommand(page, 'Save');
  await expect(page.getByText('Saved to pump.faultline.')).toBeVisible();
  const edited = pump.replace('1e-7', '0.25');
  expect(await disk('pump.faultline')).toBe(edited);

  await disk('pump.faultline', 'merged by someone else');
  await runCommand(page, 'Save');
  await expect(page.getByRole('dialog', { name: 'pump.faultline has changed on disk' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Save as…' })).toBeFocused();
  await page.getByRole('button', { name: 'Save as…' }).click();
  await expect(page.getByText('Saved to elsewhere.faultline.')).toBeVisible();
  expect([await disk('pump.faultline'), await disk('elsewhere.faultline')]).toEqual([
    'merged by someone else',
    edited,
  ]);
});

test('faultline serve FILE opens that file, with its companions', async ({ page }) => {
  const { url, stop } = await startEditor(`${SAMPLES}/cooling.FTL`);
  try {
    await openEditor(page, url);
    await expect(page).toHaveTitle(/^cooling/);
    expect(page.url()).not.toContain('open=');
    expect(await saved(page)).toContain('"value": 0.025');
  } finally {
    stop();
  }
});
