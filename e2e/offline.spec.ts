import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, openEditor, runCommand, test as base } from './support/editor';
import { expectTitle, retitle, titleField } from './support/storage';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

const FOLDER = '/tools/faultline/';

/** A static host with the editor in a sub-folder. It lets the browser's own cache keep nothing. */
async function startHost() {
  const host = { url: '', release: 1, refused: /$^/, requests: [] as string[], stop: () => {} };
  // A later release is the same build with its scripts under other names, and the earlier ones gone.
  const released = (text: string) =>
    host.release === 1 ? text : text.replace(/(-[\w-]{8})\.js/g, '$1.2.js');
  const read = async (path: string) => {
    if (path.startsWith('opened/')) return readFile('public/examples/redundant-cooling.faultline');
    const built = path.replace('.2.js', '.js');
    if (released(built) !== path || host.refused.test(path)) throw new Error('Not found');
    const bytes = await readFile(join('dist/web', built));
    if (!/\.(js|html)$/.test(path)) return bytes;
    return released(String(bytes)).replaceAll('"revision":"', `"revision":"${host.release}`);
  };
  const server = createServer((request, response) => {
    const asked = new URL(request.url!, host.url).pathname.slice(FOLDER.length);
    host.requests.push(asked);
    if (asked === 'index.html') return void response.writeHead(301, { location: FOLDER }).end();
    const path = asked || 'index.html';
    const headers = {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      'cache-control': 'no-store',
    };
    read(path).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
  host.stop = () => server.close().closeAllConnections();
  return host;
}

const test = base.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
  host: async ({ context: _context }, provide) => {
    const host = await startHost();
    await provide(host);
    host.stop();
  },
});

test.use({ serviceWorkers: 'allow', warmsZ3: true });

const offlineButton = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function expectReady(page: Page) {
  await expect(offlineButton(page, 'Ready for offline use')).toBeVisible({ timeout: 90_000 });
}

async function expectWorking(page: Page) {
  await runCommand(page, 'Open example: Lung assist');
  await expectTitle(page, 'Lung assist');
  await runCommand(page, 'Check single-fault safety');
  await expect(page.getByRole('tabpanel')).toContainText(/violated/i);
  await runCommand(page, 'Show Events');
  await expect(page.getByRole('grid', { name: 'Events' })).toBeVisible();
  await page.getByRole('button', { name: 'Manual', exact: true }).click();
  const picture = page.getByRole('article').getByRole('img').first();
  await expect.poll(() => picture.evaluate((it: HTMLImageElement) => it.naturalWidth)).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Close the manual' }).click();
}

function cachedFiles(page: Page) {
  return page.evaluate(async () =>
    (await (await caches.open((await caches.keys())[0]!)).keys()).map(({ url }) => url),
  );
}

test('after one visit, the editor, its examples and Z3 work with the host gone', async ({
  page,
  context,
  host,
}) => {
  host.refused = /\.png$/;
  await openEditor(page, host.url);
  await offlineButton(page, 'Not ready for offline use').click({ timeout: 90_000 });
  host.refused = /$^/;
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectReady(page);
  const { errors, data } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect({ errors, manifest: JSON.parse(data!) as unknown }).toMatchObject({
    errors: [],
    manifest: { start_url: './' },
  });
  // This tab, and its solver's worker, began before there was a service worker.
  host.refused = /./;
  await expectWorking(page);
  await openEditor(page, `${host.url}?open=cooling.faultline`);
  await expectTitle(page, 'Redundant cooling');
  await expectReady(page);

  host.stop();
  await page.close();
  const later = await context.newPage();
  await openEditor(later, host.url);
  await expectTitle(later, 'Redundant cooling');
  await expectReady(later);
  await expectWorking(later);
  const served = () =>
    fetch('opened/cooling.faultline').then(
      () => 'cached',
      () => 'not cached',
    );
  expect(await later.evaluate(served)).toBe('not cached');
});

test('an update waits to be asked for, and a tab on the old version keeps working', async ({
  page,
  context,
  host,
}) => {
  const isNew = (tab: Page) => tab.locator('script[src$=".2.js"]');
  await openEditor(page, host.url);
  await expectReady(page);
  await retitle(page, 'Mine');
  const old = await context.newPage();
  await openEditor(old, host.url);
  await expectReady(old);

  host.release = 2;
  host.requests = [];
  await titleField(page).focus();
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(page.getByText('A new version of Faultline is ready')).toBeVisible();
  await expect(titleField(page)).toBeFocused();
  await expect(isNew(page)).toHaveCount(0);
  await titleField(page).fill('Typed meanwhile');
  await page.getByRole('button', { name: 'Reload', exact: true }).click();
  await expect(isNew(page)).toHaveCount(1);
  await expectTitle(page, 'Typed meanwhile');
  await expectReady(page);
  expect(host.requests.filter((path) => path.endsWith('.wasm'))).toEqual([]);

  await expect(offlineButton(old, 'A new version is ready')).toBeVisible();
  await expectWorking(old);
  await expect(isNew(old)).toHaveCount(0);
  await old.close();
  await page.reload();
  await expect
    .poll(async () => (await cachedFiles(page)).filter((url) => /(?<!\.2)\.js$/.test(url)))
    .toEqual([]);
});
