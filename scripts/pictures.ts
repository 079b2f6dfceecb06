// Makes every picture in docs/pictures with the built product: `npm run pictures`.
import { statSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser';
import { startEditor } from '../e2e/support/server';
import { markedTree, overruledTree, symbolSheet } from './pictures/drawings';
import { behaviourView, checkedExample, designView, reportPages } from './pictures/screens';

function save(name: string, content: string | Buffer): void {
  const path = `docs/pictures/${name}`;
  writeFileSync(path, content);
  console.log(`${path}: ${Math.round(statSync(path).size / 1000)} kB`);
}

save('symbols.svg', symbolSheet());
save('marks.svg', markedTree());
save('overruled.svg', overruledTree());

const SCREENS = { check: checkedExample, design: designView, behaviour: behaviourView, report: reportPages };

const options = await launchOptions();
// Text with coloured fringes looks blurred once it is scaled, and makes the files larger.
const browser = await chromium.launch({ ...options, args: [...options.args, '--disable-lcd-text'] });
const editor = await startEditor();
try {
  for (const [name, take] of Object.entries(SCREENS)) {
    const page = await browser.newPage({
      baseURL: editor.url,
      viewport: { width: 1440, height: 900 },
      colorScheme: 'light',
      reducedMotion: 'reduce',
    });
    save(`${name}.webp`, await take(page));
    await page.close();
  }
} finally {
  editor.stop();
  await browser.close();
}
