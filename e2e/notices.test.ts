import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NOTICES } from '../vite.notices';

const noticesOf = (build: string) => readFileSync(`dist/${build}/${NOTICES}`, 'utf8');

const packagesOf = (build: string) => noticesOf(build).match(/(?<=^=+\n)\S+(?= \d)/gm);

test('every build has notices', () => {
  const builds = readdirSync('dist', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  expect(builds).toEqual(expect.arrayContaining(['browser', 'cli', 'web']));
  for (const build of builds) expect(packagesOf(build)).toContain('zod');
});

test.each([
  ['the page', 'react', 'LICENSE'],
  ['a part that loads later', '@codemirror/view', 'LICENSE'],
  ['a dependency of a dependency', 'scheduler', 'LICENSE'],
  ['a worker', 'z3-solver', 'LICENSE.txt'],
  ['a font', '@fontsource-variable/inter', 'LICENSE'],
  ["the bundler's helpers", 'rolldown', 'LICENSE'],
])("the editor's notices hold the whole licence of %s", (_, name, file) => {
  expect(packagesOf('web')).toContain(name);
  expect(noticesOf('web')).toContain(readFileSync(`node_modules/${name}/${file}`, 'utf8').trim());
});

test('a build names only what it holds', () => {
  expect(packagesOf('cli')).toContain('commander');
  expect(packagesOf('web')).not.toContain('commander');
  for (const name of ['react', 'z3-solver', 'vitest']) expect(packagesOf('cli')).not.toContain(name);
});

test("the editor's notices are kept for offline use", () => {
  expect(readFileSync('dist/web/serviceWorker.js', 'utf8')).toContain(NOTICES);
});
