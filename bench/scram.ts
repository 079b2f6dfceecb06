import { basename } from 'node:path';
import { probabilityBounds, solveGoal, withinBudget } from '../src/analysis/bdd';
import { independentCopies, tangledTree } from '../src/analysis/bdd/testing/large';
import { goalsOf } from '../src/model/graph';
import type { Model } from '../src/model/types';
import { figure, loadModel, modelFiles, percentile, timed, type Suite } from './measure';
import { scramSeconds } from './scramTime';

const SCRAM_TIMEOUT_SECONDS = 120;
/** No tree is held to less than this, however fast SCRAM is. */
const FLOOR_SECONDS = 0.1;
const RUNS = 5;
/** A tree is run fewer times once its runs have taken this long. */
const ENOUGH_SECONDS = 10;
/** Five runs of a millisecond mostly time the JIT compiler, so the fastest run is sought for this long. */
const LEAST_SECONDS = 0.25;

const count = (model: Model): bigint =>
  goalsOf(model).reduce((sum, top) => sum + solveGoal(model, top).cutSets().count, 0n);

function quantify(model: Model): void {
  for (const top of goalsOf(model)) {
    const solution = solveGoal(model, top);
    solution.probability();
    solution.importance();
  }
}

interface Measured<T> {
  readonly value: T;
  /** The median of the first runs, to set beside SCRAM's one run. */
  readonly seconds: number;
  /** The least disturbed run, for ratios between our own times, some of which are under a millisecond. */
  readonly fastest: number;
}

/** Each run has a model of its own, so that nothing memoised is carried over. */
async function measure<T>(load: () => Model, work: (model: Model) => T): Promise<Measured<T>> {
  const samples: number[] = [];
  for (;;) {
    const model = load();
    const { value, seconds } = await timed(() => work(model));
    samples.push(seconds);
    const total = samples.reduce((a, b) => a + b);
    if ((samples.length >= RUNS && total > LEAST_SECONDS) || total > ENOUGH_SECONDS) {
      return { value, seconds: percentile(samples.slice(0, RUNS), 0.5), fastest: Math.min(...samples) };
    }
  }
}

async function scaling(what: string, load: () => Model): Promise<void> {
  const one = await measure(() => independentCopies(load(), 1), count);
  const ten = await measure(() => independentCopies(load(), 10), count);
  if (ten.value !== 10n * one.value) throw new Error(`Ten copies of ${what} have ${ten.value} cut sets.`);
  figure(`Ten independent copies of ${what} against one`, ten.fastest / one.fastest, 'times as long', 13);
}

interface Row {
  readonly path: string;
  readonly ours: number;
  /** The time for probability and importance, over that for the count. */
  readonly ratio: number;
  readonly scram: Awaited<ReturnType<typeof scramSeconds>>;
  /** Of the process so far, so at least this tree's. */
  readonly peakGigabytes: number;
}

const nameOf = (path: string): string => basename(path, '.xml');
const peakGigabytes = (): number => (process.resourceUsage().maxRSS * 1024) / 1e9;
const shown = (seconds: Row['scram']): string => (typeof seconds === 'number' ? seconds.toFixed(3) : seconds);

function judge(rows: readonly Row[]): void {
  const both = rows.flatMap((row) => (typeof row.scram === 'number' ? [{ ...row, scram: row.scram }] : []));
  const total = (of: readonly number[]): number => of.reduce((a, b) => a + b, 0);
  if (both.length === 0)
    console.log('Skipped, as SCRAM is absent or finished no tree: the comparison with it.');
  else {
    const theirs = total(both.map(({ scram }) => scram));
    figure(`SCRAM, over the ${both.length} trees that both finish`, theirs, 's');
    figure(
      'Faultline, over the same',
      total(both.map(({ ours }) => ours)),
      's',
      Number((theirs / 5).toFixed(2)),
    );
    const share = ({ ours, scram }: (typeof both)[number]): number => ours / Math.max(scram, FLOOR_SECONDS);
    const worst = both.reduce((a, b) => (share(b) > share(a) ? b : a));
    figure(`Closest to SCRAM's time or 100 ms, ${nameOf(worst.path)}`, share(worst), 'of it', 1);
  }
  for (const { path, ours, peakGigabytes } of rows.filter(({ scram }) => scram === 'unfinished')) {
    figure(`${nameOf(path)}, which SCRAM does not finish`, ours, 's', 60);
    figure(`Peak memory up to ${nameOf(path)}`, peakGigabytes, 'GB', 2);
  }
  const dearest = rows.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  figure(
    `Probability and importance against the count, at worst (${nameOf(dearest.path)})`,
    dearest.ratio,
    'times',
    2,
  );
}

async function bound(path: string, seconds: number): Promise<void> {
  figure(`${nameOf(path)} ends unfinished at the memory budget after`, seconds, 's');
  const model = loadModel(path);
  for (const top of goalsOf(model)) {
    const { value, seconds } = await timed(() => probabilityBounds(model, top));
    if (value)
      figure(
        `${top} is bounded from ${value.lower.toPrecision(4)} to ${value.upper.toPrecision(4)} in`,
        seconds,
        's',
      );
  }
  figure('Peak memory', peakGigabytes(), 'GB', 2);
}

export const run: Suite = async ({ models }) => {
  await scaling('a generated tree', () => tangledTree(80, 1));
  // That has warmed up the code that counts. The code for importance gets the same start.
  await measure(() => tangledTree(80, 1), quantify);
  if (!models) return console.log('Skipped, for want of --models FOLDER: the comparison with SCRAM.');

  console.log('\n| Tree | Cut sets | Count (s) | Probability and importance (s) | SCRAM (s) |');
  console.log('| --- | ---: | ---: | ---: | ---: |');
  const rows: Row[] = [];
  const unfinished: { path: string; seconds: number; scram: Row['scram'] }[] = [];
  for (const path of modelFiles(models)) {
    const load = (): Model => loadModel(path);
    const { value, seconds, fastest } = await measure(load, (model) => withinBudget(() => count(model)));
    const scram = await scramSeconds(path, SCRAM_TIMEOUT_SECONDS);
    if (value === undefined) {
      unfinished.push({ path, seconds, scram });
      console.log(`| ${nameOf(path)} | | unfinished | | ${shown(scram)} |`);
      continue;
    }
    const numbers = await measure(load, quantify);
    rows.push({
      path,
      ours: seconds,
      ratio: numbers.fastest / fastest,
      scram,
      peakGigabytes: peakGigabytes(),
    });
    console.log(
      `| ${nameOf(path)} | ${value.toLocaleString('en')} | ${shown(seconds)} | ${shown(numbers.seconds)} | ${shown(scram)} |`,
    );
  }
  console.log();
  if (rows.length > 0) judge(rows);
  figure(
    'Trees that only SCRAM finishes',
    unfinished.filter(({ scram }) => typeof scram === 'number').length,
    'trees',
    1,
  );
  for (const { path, seconds } of unfinished) await bound(path, seconds);
  const [typical] = rows.toSorted((a, b) => Math.abs(a.ours - 0.2) - Math.abs(b.ours - 0.2));
  if (typical) await scaling(nameOf(typical.path), () => loadModel(typical.path));
};
