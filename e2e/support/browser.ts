import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';

const run = promisify(execFile);

/** The shell draws no window round each page, which halves the cost of a test. */
const SHELL = 'chromium-headless-shell';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The first of these programs that a folder of PATH holds. */
export function onPath(...names: string[]): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

function installed(): string | undefined {
  return (
    onPath(SHELL) ??
    onPath(...NAMES) ??
    [...INSTALLED, chromium.executablePath()].find((path) => existsSync(path))
  );
}

async function fromDebian(): Promise<string | undefined> {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return undefined;
  console.error(`No Chrome or Chromium is installed. Installing Debian's ${SHELL}.`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  try {
    await run('apt-get', ['update', '-qq'], { env });
    await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', SHELL], { env });
  } catch (error) {
    // Ubuntu has apt-get but no such package.
    console.error(String(error));
  }
  return installed();
}

async function fromPlaywright(): Promise<string> {
  console.error("Downloading Playwright's Chromium. Set FAULTLINE_BROWSER to use another.");
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  await run(process.execPath, [playwright, 'install', '--no-shell', 'chromium']);
  return chromium.executablePath();
}

/** The browser named by FAULTLINE_BROWSER, else an installed one, else Debian's, else Playwright's download. */
async function findBrowser(): Promise<string> {
  return process.env.FAULTLINE_BROWSER || installed() || (await fromDebian()) || fromPlaywright();
}

export async function launchOptions(...flags: string[]) {
  return {
    executablePath: await findBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      ...flags,
    ],
  };
}
