// Installs and builds whatever is missing or out of date, so that a fresh clone needs no other step.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function fingerprint(paths) {
  const hash = createHash('sha256');
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true }).map((file) => join(path, file))
      : [path],
  );
  for (const file of files.sort((a, b) => a.localeCompare(b))) {
    if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function whenChanged(inputs, stamp, command) {
  const current = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  console.error(`> ${command}`);
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, current);
}

const configs = readdirSync('.').filter((file) => /^(vite\..*ts|package(-lock)?\.json)$/.test(file));

// npm calls this after its own install, and twice over for an install from git.
if (!process.argv.includes('--no-install'))
  whenChanged(
    ['package-lock.json'],
    'node_modules/.installed',
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline',
  );
// The stamp lies among the outputs, so that any other build removes it.
whenChanged(
  ['src', 'public', 'docs', 'README.md', 'scripts/library', 'scripts/manual', 'index.html', ...configs],
  'dist/cli/.built',
  'npm run build',
);
