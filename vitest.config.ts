import { defineConfig } from 'vitest/config';
import { Z3_FLAGS } from './src/worker/z3Flags.ts';

/** These layers keep no state between calls, so their tests share a process and its compiled code. */
const STATELESS = 'src/{model,analysis,formats,diagram,derive,report}/**/!(limits).test.ts';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: [STATELESS], isolate: false } },
      // A test that replaces a module, as `limits.test.ts` does, needs a process of its own too.
      { extends: true, test: { name: 'unit-isolated', include: ['src/**/*.test.ts'], exclude: [STATELESS] } },
      { extends: true, test: { name: 'built', include: ['e2e/**/*.test.ts'], isolate: false } },
    ],
    // By default one core is left free, which on two cores is half of them.
    maxWorkers: '100%',
    execArgv: Z3_FLAGS.split(' '),
    setupFiles: ['src/model/testing/seed.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
