import type { Command } from 'commander';
import type { Goal } from '../../analysis/bdd/types';
import {
  CHANGE_WORDS,
  describeDifference,
  inconsistencyCaveat,
  type Difference,
} from '../../analysis/compare/difference';
import { failedBy, faultsOf, pairFaults, type Pairs } from '../../analysis/compare/pairing';
import { readPairs } from '../../formats/pairs';
import { InputError } from '../../model/errors';
import { loadModel, readSource } from '../files';
import { chosenTops, listed, requireFinished, warnOfProblems } from '../goals';
import { analysisCommand, wholeNumber, type AnalysisOptions } from '../options';
import { EXIT, print, printJson, showProgress, warn } from '../output';
import { queue, valueOf } from '../run';

interface Options extends AnalysisOptions {
  readonly map?: string;
  readonly top?: string;
  readonly newTop?: string;
  readonly limit: number;
}

/** The gate that `flag` names, else `usual` where the file has it, else the only goal. */
function goalIn(file: string, flag: string, named: string | undefined, usual?: string): Goal {
  const model = loadModel([file]);
  const fallback = usual !== undefined && model.events.get(usual)?.kind === 'gate' ? usual : undefined;
  const tops = chosenTops(model, named ?? fallback, file);
  if (tops.length > 1)
    throw new InputError(`There are ${tops.length} goals. Choose one with ${flag}: ${listed(tops)}.`, {
      file,
    });
  requireFinished(model, tops[0]!, file);
  warnOfProblems(model);
  return { model, top: tops[0]! };
}

function warnOfLeftovers(original: Goal, revised: Goal, pairs: Pairs): void {
  const faults = faultsOf(original);
  const { paired, onlyOriginal, onlyNew } = pairFaults(faults, faultsOf(revised), pairs);
  const used = new Set([
    ...paired.keys(),
    ...faults.filter(({ name }) => paired.has(name)).flatMap(failedBy),
  ]);
  const unused = [...pairs].filter(([from]) => !used.has(from)).map((pair) => pair.join(' = '));
  if (unused.length > 0) warn(`warning: These pairs do not name a fault of each goal: ${listed(unused)}.`);
  if (onlyOriginal.length > 0)
    warn(`note: Only in the original: ${listed(onlyOriginal.map(({ name }) => name))}.`);
  if (onlyNew.length > 0) warn(`note: Only in the new tree: ${listed(onlyNew.map(({ name }) => name))}.`);
}

function printText(difference: Difference): void {
  print(describeDifference(difference));
  for (const change of ['newWays', 'extended', 'removed'] as const) {
    const { count, sets } = difference[change];
    if (count === 0n) continue;
    const listing = sets.length < count ? ` (${sets.length} listed)` : '';
    print(['', `${CHANGE_WORDS[change].title}: ${count}${listing}`]);
    for (const set of sets) print(`  {${set.join(', ')}}`);
  }
}

function toJson(difference: Difference, limit: number): object {
  const { relation, common, newWays, extended, removed, inconsistent } = difference;
  const caveat = inconsistencyCaveat(difference);
  if (caveat) warn(`warning: ${caveat}`);
  const added = [...newWays.sets, ...extended.sets].slice(0, limit);
  const addedCount = newWays.count + extended.count;
  return {
    relation,
    common: common.count,
    added,
    removed: removed.sets,
    addedCount,
    removedCount: removed.count,
    newWaysCount: newWays.count,
    truncated: added.length < addedCount || removed.sets.length < removed.count,
    inconsistent,
  };
}

const UNFINISHED = {
  relation: 'unknown',
  common: null,
  added: [],
  removed: [],
  addedCount: null,
  removedCount: null,
  newWaysCount: null,
  truncated: true,
  inconsistent: null,
};

async function compare(originalFile: string, newFile: string, options: Options): Promise<void> {
  const original = goalIn(originalFile, '--top', options.top);
  const revised = goalIn(newFile, '--new-top', options.newTop, options.top);
  const pairs = options.map === undefined ? new Map<string, string>() : readPairs(readSource(options.map));
  warnOfLeftovers(original, revised, pairs);
  const { limit, timeout: timeoutSeconds } = options;
  const job = queue.run(
    'compare',
    'compare',
    { original, revised, pairs, limit },
    { timeoutSeconds, onUpdate: ({ phase }) => showProgress(`Comparing: ${phase}`) },
  );
  const answer = valueOf(await job);
  if (!answer || 'unfinished' in answer) {
    if (answer) warn(`unfinished: ${answer.unfinished}`);
    if (options.json) printJson(UNFINISHED);
    process.exitCode = EXIT.unfinished;
    return;
  }
  if (options.json) printJson(toJson(answer, limit));
  else printText(answer);
  process.exitCode = answer.relation === 'identical' ? EXIT.done : EXIT.finding;
}

export function addCompare(program: Command): void {
  analysisCommand(
    program,
    'compare <original> <new>',
    "list the difference between two trees' minimal cut sets",
  )
    .option('--map <file>', 'a table of two columns, original and new, that pairs events of different names')
    .option('--top <gate>', "the original's gate; needed where it has several goals")
    .option('--new-top <gate>', "the new tree's gate (default: that of --top, or else its only goal)")
    .option(
      '--limit <n>',
      'list at most this many added and removed sets; the counts are always whole',
      wholeNumber,
      1000,
    )
    .action(compare);
}
