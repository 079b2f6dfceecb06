// Uses an installed package as a library: from a Node script, from TypeScript, and from a page through Vite.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { build, createServer, preview } from 'vite';
import { launchOptions } from '../../e2e/support/browser';

const VERDICTS = `
  const model = await openModel([{ name: 'model.faultline', content }]);
  const { goals } = await check(model);
  const verdicts = [...new Set(goals.map(({ verdict, confirmed }) => verdict + ' ' + confirmed))].sort().join();`;

const EXPECTED = 'safe true,violated true';

const FILES = {
  'script.mjs': `
    import { readFileSync } from 'node:fs';
    import { check, openModel } from 'faultline';
    const content = readFileSync('model.faultline');${VERDICTS}
    JSON.parse(readFileSync(new URL(import.meta.resolve('faultline/schema.json')), 'utf8'));
    console.log(verdicts);`,
  'typed.mts': `
    import { check, createModel } from 'faultline';
    const { goals } = await check(createModel({ events: [{ kind: 'basic', name: 'a' }] }));
    // @ts-expect-error: no verdict has this name.
    export const wrong = goals[0]?.verdict === 'fine';`,
  'index.html': '<!doctype html><title>Library</title><script type="module" src="page.js"></script>',
  'page.js': `
    import { check, openModel } from 'faultline';
    import content from './model.faultline?raw';${VERDICTS}
    document.body.append(Object.assign(document.createElement('output'), { textContent: verdicts }));`,
};

async function checksInPages(project: string): Promise<void> {
  const config = { root: project, configFile: false, logLevel: 'error' } as const;
  const address = { host: '127.0.0.1', port: 0 };
  await build(config);
  const servers = [
    await preview({ ...config, preview: address }),
    await (await createServer({ ...config, server: address })).listen(),
  ];
  const browser = await chromium.launch(await launchOptions());
  try {
    for (const server of servers) {
      const page = await browser.newPage();
      const failure = new Promise<never>((_, reject) => page.on('pageerror', reject));
      await page.goto(server.resolvedUrls!.local[0]!);
      const shown = page.locator('output').textContent({ timeout: 120_000 });
      assert.equal(await Promise.race([shown, failure]), EXPECTED);
      await page.close();
    }
  } finally {
    await Promise.all([browser, ...servers].map((it) => it.close()));
  }
}

export async function usesLibrary(project: string): Promise<void> {
  copyFileSync('public/examples/lung-assist.faultline', join(project, 'model.faultline'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  const node = (...args: string[]): string =>
    execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8', timeout: 120_000 });
  assert.equal(node('script.mjs').trim(), EXPECTED);
  node(
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'typed.mts',
  );
  await checksInPages(project);
  console.log('ok  the library: checks a model in Node, and in a page that Vite builds and serves');
}
