import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { addGoal, addInput, captionsOf, drawnOutline, litEvents, newBlankTree } from './support/canvas';
import { check, verdicts } from './support/check';
import { chooseFile, downloadOf, expect, openEditor, pickEvent, runCommand, test } from './support/editor';

test.use({ warmsZ3: true });

test('from a blank page to an exported violation, and back', async ({ page }) => {
  await openEditor(page);
  await newBlankTree(page);
  await addGoal(page, 'Vessel bursts', 'AND gate');
  await addInput(page, 'Vessel bursts', 'Pressure rises');
  await addInput(page, 'Vessel bursts', 'Relief fails', 'OR gate');
  await addInput(page, 'Relief fails', 'Valve sticks');
  await addGoal(page, 'Gas escapes', 'AND gate');
  await addInput(page, 'Gas escapes', 'Vent pipe cracks');
  await addInput(page, 'Gas escapes', 'Isolation fails', 'OR gate');
  await addInput(page, 'Isolation fails', 'Gas detector fails');
  await check(page);
  await expect(verdicts(page)).toHaveText([/Vessel bursts\s*Safe/, /Gas escapes\s*Safe/]);

  await page.getByRole('button', { name: 'Add conflict…' }).click();
  await pickEvent(page, 'Interrupting measure', 'Isolation fails');
  await pickEvent(page, 'Interrupted measure', 'Relief fails');
  await expect(page.getByRole('combobox', { name: 'The interrupted measure guards against' })).toHaveText(
    'Pressure rises',
  );
  await page.getByRole('button', { name: 'Add conflict', exact: true }).click();
  await check(page);
  await expect(verdicts(page)).toHaveText([/Vessel bursts.*Violated/, /Gas escapes\s*Safe/]);
  await expect
    .poll(() => captionsOf(page, 'lit'))
    .toEqual(['Pressure rises', 'Relief fails', 'Relief interrupted by Isolation', 'Vessel bursts']);
  expect(await captionsOf(page, 'working')).toEqual(['Isolation fails']);

  const drawn = await drawnOutline(page);
  await runCommand(page, 'Export SVG…');
  const svg = await downloadOf(page, () => page.getByRole('button', { name: 'Export SVG' }).click());
  expect(svg.text).toContain('Violated');
  const saved = await downloadOf(page, () => runCommand(page, 'Save'));

  await newBlankTree(page);
  await chooseFile(page, () => runCommand(page, 'Open or import…'), svg.name, svg.bytes);
  await expect.poll(() => drawnOutline(page)).toEqual(drawn);
  expect((await downloadOf(page, () => runCommand(page, 'Save'))).text).toBe(saved.text);
});

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

test('the build runs the check from a sub-folder of a plain static server', async ({ page }) => {
  const server = createServer((request, response) => {
    const file =
      /^\/tools\/faultline\/([\w./-]*)$/.exec(request.url ?? '')?.[1]?.replace(/^$/, 'index.html') ??
      'missing';
    readFile(join('dist/web', file)).then(
      (body) =>
        response
          .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await openEditor(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/tools/faultline/`);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
    await check(page);
    await expect(verdicts(page)).toHaveText([/Blood loss\s*Violated/, /Hypoxia\s*Safe/]);
    await expect
      .poll(() => litEvents(page))
      .toEqual([
        'blood_loss',
        'leak',
        'leak_detection_fails',
        'leak_detection_overruled',
        'leak_not_contained',
      ]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
