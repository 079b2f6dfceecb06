import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Model, RunOptions } from '../../src/api';
import { parseXml, type XmlElement } from '../../src/formats/xml/parse';

export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** What a tool finds for one goal. */
export interface Figures {
  readonly top: string;
  readonly count: number;
  readonly probability: number;
}

export function run(command: string, args: readonly string[]): Run {
  const result = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 600_000 });
  if (result.error) throw new Error(`${command} could not be run: ${result.error.message}`);
  return result;
}

export function succeeded(result: Run, what: string): Run {
  if (result.status === 0) return result;
  throw new Error(
    `${what} ended with ${result.status}: ${(result.stderr || result.stdout).trim().slice(0, 600)}`,
  );
}

/** The built library. A start of the command line for each question would take three times as long. */
export const faultline = (await import(
  pathToFileURL('dist/cli/index.js').href
)) as typeof import('../../src/api');

export function open(files: readonly string[], options?: RunOptions): Promise<Model> {
  return faultline.openModel(
    files.map((name) => ({ name, content: readFileSync(name) })),
    options,
  );
}

const known = new Map<string, Promise<Figures[]>>();

/** Found once for each model, as SCRAM's examples are compared both as they are and as exported. */
export function ourFigures(files: readonly string[], maxOrder: number): Promise<Figures[]> {
  const key = JSON.stringify([files, maxOrder]);
  if (!known.has(key)) known.set(key, askFigures(files, maxOrder));
  return known.get(key)!;
}

async function askFigures(files: readonly string[], maxOrder: number): Promise<Figures[]> {
  const model = await open(files);
  const counts = await faultline.cutSets(model, { engine: 'bdd', limit: 0, maxOrder });
  const probabilities = await faultline.quantify(model);
  return counts.goals.map(({ top, count, complete }) => {
    const { probability } = probabilities.goals.find((goal) => goal.top === top)!;
    if (!complete || probability === null) throw new Error(`Faultline did not finish ${top}`);
    return { top, count: Number(count), probability };
  });
}

/** For each top gate. Results for the sequences of event trees are left out. */
export function scramFigures(files: readonly string[], maxOrder: number, folder: string): Figures[] {
  const report = join(folder, 'report.xml');
  const flags = ['--bdd', '--probability', 'true', '--ccf', 'true', '--cut-off', '0', '-l', String(maxOrder)];
  succeeded(run('scram', [...files, ...flags, '--no-indent', '-o', report]), 'scram');
  const results = parseXml({ name: report, text: readFileSync(report, 'utf8') }).children.find(
    ({ tag }) => tag === 'results',
  );
  const isForGate = ({ tag, attributes }: XmlElement): boolean =>
    tag === 'sum-of-products' && !attributes['initiating-event'];
  return (results?.children ?? []).filter(isForGate).map(({ attributes }) => ({
    top: attributes.name!,
    count: Number(attributes.products),
    probability: Number(attributes.probability),
  }));
}

/** SCRAM prints six digits. */
export function agree(ours: Figures, theirs: Figures): boolean {
  return (
    ours.count === theirs.count &&
    Math.abs(ours.probability - theirs.probability) <= 1e-5 * theirs.probability + 1e-15
  );
}
