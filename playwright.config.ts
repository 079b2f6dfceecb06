import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser';
import { Z3_FLAGS } from './src/worker/z3Flags';

export default defineConfig({
  testDir: 'e2e',
  // What needs no browser is named `*.test.ts`, and Vitest runs it.
  testMatch: '*.spec.ts',
  globalSetup: './e2e/support/globalSetup.ts',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  // One more than the cores, as tests often wait. A browser can take 1 GB, so a large machine gets no more.
  workers: Math.min(availableParallelism() + 1, 4),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: process.env.FAULTLINE_URL,
    viewport: { width: 1440, height: 900 },
    // A click can miss a box that is about to glide.
    contextOptions: { reducedMotion: 'reduce' },
    // Caching Z3 for offline use in every test would be slow. The offline tests allow it again.
    serviceWorkers: 'block',
    launchOptions: await launchOptions(`--js-flags=${Z3_FLAGS}`),
  },
});
