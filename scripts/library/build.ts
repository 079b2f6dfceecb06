// What the package exports besides the library for Node: the one for bundlers, the types and the JSON Schema.
// It runs after the editor's build, whose copy of Z3 it shares.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { build, type Plugin } from 'vite';
import { faultlineJsonSchema } from '../../src/formats/faultline/jsonSchema';
import { notices } from '../../vite.notices.ts';
import { writeTypes } from './types';

const OUT = 'dist/browser';
const EMPTY = '\0empty';

/** Leaves each file that is loaded by address as `new URL(…, import.meta.url)`, which every bundler follows. */
function forBundlers(): Plugin {
  const z3Files = readdirSync('dist/web/assets').filter((file) => file.startsWith('z3-built-'));
  return {
    name: 'for-bundlers',
    enforce: 'pre',
    // Z3's loader names Node's modules, and uses them only there.
    resolveId: (id) => (isBuiltin(id) ? EMPTY : undefined),
    load(id) {
      if (id === EMPTY) return 'export default {};';
      if (id.endsWith('/worker/node.ts'))
        return `import { browserQueue } from './browser'; export const nodeQueue = () => browserQueue('faultline');`;
      const extension = /z3-built(\.\w+)\?url$/.exec(id)?.[1];
      const file = extension && z3Files.find((name) => name.endsWith(extension));
      return file && `export default new URL('../web/assets/${file}', import.meta.url).href;`;
    },
    transform: (code, id) =>
      id.endsWith('/worker/browser.ts') ? code.replace('./browserWorker.ts', './worker.js') : undefined,
  };
}

rmSync(OUT, { recursive: true, force: true });
const plugins = [forBundlers(), notices()];
for (const [name, entry] of Object.entries({
  index: 'src/api/index.ts',
  worker: 'src/worker/browserWorker.ts',
}))
  await build({
    configFile: false,
    plugins,
    publicDir: false,
    logLevel: 'warn',
    // Only a build for a server leaves those addresses alone.
    ssr: { noExternal: true, target: 'webworker' },
    build: {
      ssr: true,
      outDir: OUT,
      emptyOutDir: false,
      target: 'es2023',
      // By default, a bundler cannot split a worker.
      rolldownOptions: { input: { [name]: entry }, output: { codeSplitting: false } },
    },
  });

writeFileSync('dist/faultline.schema.json', `${JSON.stringify(faultlineJsonSchema(), null, 2)}\n`);
writeTypes();
