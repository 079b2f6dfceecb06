import type { Command } from 'commander';
import { inconsistencyCaveat } from '../../analysis/compare/difference';
import { compareModels, type CompareOptions } from '../../api/compare/compareModels';
import { compareResult } from '../../api/compare/result';
import { DEFAULT_LISTED } from '../../api/numbers/goals';
import { readPairs } from '../../formats/pairs';
import { comparisonText } from '../comparisonText';
import { loadModel, readSource } from '../files';
import { analysisCommand, wholeNumber, type AnalysisOptions } from '../options';
import { EXIT, printJson, printParagraphs, warn } from '../output';
import { analyse } from '../run';

interface Flags extends AnalysisOptions, CompareOptions {
  readonly map?: string;
}

async function compare(originalFile: string, newFile: string, options: Flags): Promise<void> {
  const [original, revised] = [await loadModel([originalFile]), await loadModel([newFile])];
  const pairs = options.map === undefined ? undefined : readPairs(readSource(options.map));
  const result = await analyse(options.timeout, (context) =>
    compareModels(original, revised, { ...options, pairs }, context),
  );
  const { compared } = result;
  const difference = 'unfinished' in compared ? undefined : compared;
  if (options.json) {
    const caveat = difference && inconsistencyCaveat(difference);
    if (caveat) warn(`warning: ${caveat}`);
    printJson(compareResult(result, options.limit));
  } else printParagraphs(comparisonText(result, options.limit ?? DEFAULT_LISTED));
  if (!difference) process.exitCode = EXIT.unfinished;
  else process.exitCode = difference.relation === 'identical' ? EXIT.done : EXIT.finding;
}

export function addCompare(program: Command): void {
  analysisCommand(
    program,
    'compare <original> <new>',
    'list how two trees differ: cut sets, probability, verdict and every change',
  )
    .option(
      '--map <file>',
      'a table of two columns, original and new, that pairs events of different names; it replaces saved pairs',
    )
    .option('--top <gate>', "the original's gate; needed where it has several goals")
    .option('--new-top <gate>', "the new tree's gate (default: that of --top, or else its only goal)")
    .option(
      '--limit <n>',
      'list at most this many sets or changes of each kind; the counts are always whole',
      wholeNumber,
      DEFAULT_LISTED,
    )
    .action(compare);
}
