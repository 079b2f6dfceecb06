// Holds the built library to SCRAM and to Debian's Z3: `npx tsx scripts/peers.ts [MODEL…]`.
// Any models that are named are exported and compared too.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ARITHMETIC_HEADING } from '../src/analysis/measures/script';
import { messageOf } from '../src/model/errors';
import { filesUnder, generatedModels, measuredModels, scramExamples } from './peers/models';
import {
  agree,
  faultline,
  open,
  ourFigures,
  run,
  scramFigures,
  succeeded,
  type Figures,
} from './peers/tools';

const folder = mkdtempSync(join(tmpdir(), 'faultline-peers-'));

/** SCRAM has to list cut sets to count them, and this example has 130 million. */
function orderLimit(files: readonly string[]): number {
  return files.some((file) => file.includes('CEA9601')) ? 4 : 1000;
}

function expectSame(ours: readonly Figures[], theirs: readonly Figures[], byName: boolean): string {
  const left = [...theirs];
  for (const goal of ours) {
    const at = left.findIndex((other) => agree(goal, other) && (!byName || other.top === goal.top));
    if (at === -1)
      throw new Error(`Faultline gives ${JSON.stringify(goal)}, but SCRAM ${JSON.stringify(theirs)}`);
    left.splice(at, 1);
  }
  if (left.length > 0) throw new Error(`Only SCRAM has ${JSON.stringify(left)}`);
  return ours.map(({ count, probability }) => `${count} sets, P = ${probability.toPrecision(6)}`).join('; ');
}

async function importsAsScramDoes(files: readonly string[]): Promise<string> {
  const messages: string[] = [];
  const model = await open(files, { onMessage: ({ level, text }) => messages.push(`${level}: ${text}`) });
  await faultline.writeModel(model, 'opened.faultline');
  if (!hasGates(files)) return 'opens; it has no fault tree';
  const unsupported = /^warning: (Read but not used: .*(substitution|alignment).*)$/m.exec(
    messages.join('\n'),
  );
  if (unsupported) return `says so: ${unsupported[1]}`;
  return expectSame(
    await ourFigures(files, orderLimit(files)),
    scramFigures(files, orderLimit(files), folder),
    true,
  );
}

function hasGates(files: readonly string[]): boolean {
  return files.some((file) => readFileSync(file, 'utf8').includes('<define-gate'));
}

async function scramSolvesExport(files: readonly string[]): Promise<string> {
  const exported = join(folder, 'exported.xml');
  writeFileSync(exported, await faultline.writeModel(await open(files), exported));
  succeeded(run('scram', ['--validate', exported]), 'scram --validate');
  if (/"covered-event"|"faultline-measure-/.test(readFileSync(exported, 'utf8')))
    return 'valid; SCRAM knows no conflicts';
  // Names may have been replaced, so goals are paired by their figures.
  return expectSame(await ourFigures(files, 1000), scramFigures([exported], 1000, folder), false);
}

const expectedIn = (script: string): string[] =>
  [...script.matchAll(/^\(.*; expected: (\w+)$/gm)].map(([, answer]) => answer!);

async function z3AgreesWithVerdicts(files: readonly string[]): Promise<string> {
  const model = await open(files);
  const { goals } = await faultline.check(model);
  const script = join(folder, 'check.smt2');
  writeFileSync(script, await faultline.writeModel(model, script));
  const answers = succeeded(run('z3', [script]), 'z3')
    .stdout.trim()
    .split('\n');
  const [trees = '', arithmetic = ''] = readFileSync(script, 'utf8').split(`\n${ARITHMETIC_HEADING}\n`);
  const sections = trees.split(/^\(push 1\)$/m).slice(1);
  if (sections.length !== goals.length)
    throw new Error(`The script has ${sections.length} of ${goals.length} goals`);
  goals.forEach(({ top, verdict }, i) => {
    const expected = expectedIn(sections[i]!);
    const given = answers.splice(0, expected.length);
    if (given.join() !== expected.join())
      throw new Error(`For ${top}, Z3 answers ${given.join()}, not ${expected.join()}`);
    // Can the goal be reached with one fault, or with none? If not, does every fault have a state?
    // The last query lifts the limit on faults, and so says nothing of the verdict.
    // The queries about latent faults follow, and the first of them asks for a latent set.
    const [single = '', latent = ''] = sections[i]!.split('(push 1) ; The same goal after latent faults');
    const count = expectedIn(single).length;
    const [reached, faultless, ...states] = given.slice(0, count - 1).map((answer) => answer === 'sat');
    let implied =
      states.includes(false) || latent.includes('; These sets have no state') ? 'inconsistent' : 'safe';
    if (latent && given[count] === 'sat') implied = 'violated-after-latent';
    if (reached) implied = faultless ? 'fails-without-fault' : 'violated';
    if (implied !== verdict) throw new Error(`${top} is ${verdict}, but Z3's answers make it ${implied}`);
  });
  if (answers.join() !== expectedIn(arithmetic).join() || arithmetic.includes('\n; NOT PROVED'))
    throw new Error('Z3 does not prove that the conflicts are those listed');
  return goals.map(({ verdict }) => verdict).join(', ');
}

let [passed, failed] = [0, 0];

async function compare(
  title: string,
  models: readonly (readonly string[])[],
  check: (files: readonly string[]) => Promise<string>,
): Promise<void> {
  console.log(`\n${title}`);
  if (models.length === 0) throw new Error('There is nothing to compare.');
  for (const files of models) {
    const name = files.map((file) => basename(file)).join(' + ');
    try {
      console.log(`  ok      ${name}: ${await check(files)}`);
      passed++;
    } catch (error) {
      console.log(`  FAILED  ${name}: ${messageOf(error)}`);
      failed++;
    }
  }
}

try {
  const examples = scramExamples();
  const small = examples.filter(
    (files) => hasGates(files) && orderLimit(files) > 4 && !/Chinese.*prob/.test(files.join()),
  );
  const trees = filesUnder('public/examples', '.faultline').filter((file) =>
    readFileSync(file, 'utf8').includes('"kind": "gate"'),
  );
  const ours = [...trees, ...filesUnder('src/formats/samples', '.faultline'), ...process.argv.slice(2)];
  const alone = (files: string[]): string[][] => files.map((file) => [file]);
  const conflicting = generatedModels(folder, 12, true);
  await compare("SCRAM's examples give SCRAM's figures", examples, importsAsScramDoes);
  await compare(
    'SCRAM solves our exports to our figures',
    [...small, ...alone([...ours, ...generatedModels(folder, 20, false)])],
    scramSolvesExport,
  );
  await compare(
    'Z3 agrees with our verdicts',
    alone([...ours, ...conflicting, ...measuredModels(folder, 4)]),
    z3AgreesWithVerdicts,
  );
  console.log(`\n${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}
