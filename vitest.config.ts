import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: ['src/model/testing/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
