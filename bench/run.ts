// Usage: npm run bench -- [SUITE…] [--models FOLDER]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Suite } from './measure';

const SUITES = ['check', 'latent', 'measures', 'scram', 'compare', 'derive', 'dcca', 'files', 'editor'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { models: { type: 'string' } },
});
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : SUITES) {
  console.log(`\n## ${name}\n`);
  const { run } = (await import(`./${name}.ts`)) as { run: Suite };
  await run({ models: values.models });
}
