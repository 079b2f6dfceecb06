import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: ['src/**/*.test.ts'] } },
      { extends: true, test: { name: 'built', include: ['e2e/**/*.test.ts'] } },
    ],
    // By default one core is left free, which on two cores is half of them.
    maxWorkers: '100%',
    setupFiles: ['src/model/testing/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
