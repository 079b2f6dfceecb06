import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The last resort, so that the tests run on a Linux machine that has only Node, and without root. */
async function packagedBrowser(): Promise<string> {
  console.warn(
    'No Chrome or Chromium is installed, so the third-party build in @sparticuz/chromium is used. ' +
      "Install your system's Chromium, or set FAULTLINE_BROWSER, to use that instead.",
  );
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** The browser named by FAULTLINE_BROWSER, else an installed one, else the one that comes as an npm package. */
async function findBrowser(): Promise<string> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return (
    process.env.FAULTLINE_BROWSER ||
    [...onPath, ...INSTALLED].find((path) => existsSync(path)) ||
    packagedBrowser()
  );
}

export async function launchOptions() {
  return {
    executablePath: await findBrowser(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  };
}
