import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

const RULE = '='.repeat(80);

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** The folder of the package that a bundled file came from. The bundler's own helpers have no file. */
function packageOf(source: string): string | undefined {
  const bundler = /^\0(vite|rolldown)\//.exec(source)?.[1];
  const path = bundler ? `node_modules/${bundler}/` : normalizePath(source.replace(/^\0/, ''));
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    // Vite goes on to list what it bundles for itself, none of which reaches a build.
    .map((file) => read(file).replace(/\s+# Licenses of bundled dependencies[^]*/, ''));
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
  const by = typeof author === 'object' ? author.name : (author ?? 'its authors');
  const text =
    texts.join('\n\n') ||
    `By ${by}. The package has no licence file: see https://spdx.org/licenses/${license}`;
  return `${RULE}\n${name} ${version} (${license ?? 'see below'})\n${RULE}\n\n${text}\n`;
}

/**
 * Writes the licence of every package in a build beside it. Builds into one folder share one instance.
 * Vite's `build.license` is not used, as it misses what is only in a worker or an asset: Z3 and the font.
 */
export function notices(): Plugin {
  const folders = new Set<string>();
  const generateBundle = (_: unknown, bundle: Rolldown.OutputBundle): void => {
    for (const file of Object.values(bundle))
      for (const source of file.type === 'chunk' ? file.moduleIds : file.originalFileNames) {
        const folder = packageOf(source);
        if (folder) folders.add(resolve(folder));
      }
  };
  return {
    name: 'notices',
    config: () => ({ worker: { plugins: () => [{ name: 'notices-of-worker', generateBundle }] } }),
    generateBundle,
    writeBundle({ dir }) {
      const entries = [...new Set([...folders].map(noticeOf))].sort();
      const heading = 'This build of Faultline includes the following software, under these licences.\n';
      writeFileSync(join(dir!, NOTICES), [heading, ...entries].join('\n'));
    },
  };
}
