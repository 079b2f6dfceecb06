import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { manual } from './vite.manual.ts';
import { notices } from './vite.notices.ts';
import { offline } from './vite.pwa.ts';

const webNotices = notices();

export default defineConfig({
  // Relative addresses let the build run from any folder of a static host.
  base: './',
  plugins: [react(), manual(), webNotices, offline([webNotices])],
  worker: { format: 'es' },
  optimizeDeps: { include: ['z3-solver', 'z3-solver/build/z3-built.js'] },
  build: { outDir: 'dist/web', target: 'es2023', reportCompressedSize: false, chunkSizeWarningLimit: 1200 },
});
