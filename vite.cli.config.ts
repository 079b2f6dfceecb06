import { defineConfig } from 'vite';
import { notices } from './vite.notices.ts';

// The command line and the library for Node are bundled whole, so that an installed package needs only Z3 beside it.
export default defineConfig({
  plugins: [notices()],
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true, external: ['z3-solver'] },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    // Parsing is a fifth of a short command's time.
    minify: true,
    rolldownOptions: {
      input: {
        faultline: 'src/cli/main.ts',
        index: 'src/api/index.ts',
        process: 'src/worker/nodeProcess.ts',
        worker: 'src/worker/nodeWorker.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
