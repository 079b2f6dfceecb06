// Installs the committed project in the two ways that users do, outside the checkout, and tries each:
// `npx tsx scripts/package.ts`. It needs a build, git and the npm registry.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser';
import { serve } from '../e2e/support/server';
import { usesLibrary } from './package/library';

const folder = mkdtempSync(join(tmpdir(), 'faultline-package-'));

function run(command: string, args: readonly string[], cwd: string): void {
  execFileSync(command, args, { cwd, stdio: 'pipe', timeout: 900_000 });
}

function npm(args: readonly string[], cwd: string): void {
  run('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], cwd);
}

function checksModels(faultline: string, cwd: string): void {
  for (const [example, status, verdict] of [
    ['redundant-cooling', 0, 'safe'],
    ['lung-assist', 1, 'violated'],
  ] as const) {
    copyFileSync(`public/examples/${example}.faultline`, join(cwd, 'model.faultline'));
    const result = spawnSync(faultline, ['check', 'model.faultline', '--json'], { cwd, encoding: 'utf8' });
    assert.equal(result.status, status, `Checking ${example}: ${result.error?.message ?? result.stderr}`);
    const { goals } = JSON.parse(result.stdout) as { goals: { verdict: string }[] };
    assert.ok(
      goals.some((goal) => goal.verdict === verdict),
      `${example} should be ${verdict}`,
    );
  }
}

async function servesEditor(faultline: string, cwd: string): Promise<void> {
  const { url, stop } = await serve(faultline, ['serve'], cwd);
  const browser = await chromium.launch(await launchOptions());
  try {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    page.setDefaultTimeout(120_000);
    await page.goto(url);
    await page.locator('[data-ready=true]').waitFor();
    await page.getByRole('button', { name: 'Check single-fault safety' }).first().click();
    await page.getByText('Violated').first().waitFor();
  } finally {
    stop();
    await browser.close();
  }
}

/** Gives the project in which the package is now installed. */
async function tryInstalling(title: string, source: string): Promise<string> {
  const project = join(folder, title.replaceAll(' ', '-'));
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"private": true}');
  npm(['install', source], project);
  const faultline = join(project, 'node_modules/.bin/faultline');
  checksModels(faultline, project);
  await servesEditor(faultline, project);
  console.log(`ok  ${title}: checks a model, and serves an editor that checks one`);
  return project;
}

try {
  // A clone, so that the checkout's build is left alone.
  const clone = join(folder, 'clone');
  run('git', ['clone', '--quiet', '.', clone], '.');
  // The install from git builds afresh, so the tarball takes the last build. npm 10 builds it again even so.
  cpSync('dist', join(clone, 'dist'), { recursive: true });
  symlinkSync(resolve('node_modules'), join(clone, 'node_modules'), 'junction');
  npm(['pack', '--ignore-scripts', '--pack-destination', folder], clone);
  const tarball = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  );
  execFileSync('node_modules/.bin/publint', ['run', tarball, '--strict'], { stdio: 'inherit' });
  await usesLibrary(await tryInstalling('from a tarball', tarball));
  await tryInstalling('from a git URL', `git+${pathToFileURL(clone).href}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
