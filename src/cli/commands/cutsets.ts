import { Option, type Command } from 'commander';
import type { CutSetSort } from '../../analysis/bdd/types';
import { headerRow, scopeNote, setRows } from '../../analysis/numbers/table';
import type { CutSetResult, Engine } from '../../analysis/numbers/types';
import { countText, cutSetNotes, truncationText, unfinishedText } from '../../analysis/numbers/wording';
import { findCutSets } from '../../api/numbers/findCutSets';
import { writeTable } from '../../formats';
import { InputError } from '../../model/errors';
import { formatProbability } from '../../model/probability';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { isSameFile, loadModel, writeOutput } from '../files';
import { numberFlag, wholeNumber } from '../options';
import { EXIT, printJson, printParagraphs, showProgress, warn } from '../output';
import { analyseGoals, columns, heading, numbersCommand, type NumbersOptions } from './numbers';

/** A listing is held in memory, and this is about what a spreadsheet can open. */
const MOST_LISTED = 1_000_000;

interface CutSetOptions extends NumbersOptions {
  readonly engine?: Engine;
  readonly maxOrder?: number;
  readonly cutOff?: number;
  readonly limit: number;
  readonly sort: CutSetSort;
  readonly csv?: string;
}

function setLines({ sets, count }: CutSetResult): string[] {
  if (sets.length === 0) return [];
  const rows = sets.map(({ events, probability }) => [
    String(events.length),
    probability === undefined ? 'unknown' : formatProbability(probability),
    events.join(', ') || '(no fault is needed)',
  ]);
  const rest = count - BigInt(sets.length);
  return [
    '',
    ...columns([['Order', 'Probability', 'Events'], ...rows]),
    ...(rest > 0n ? [`  … and ${counted(rest, 'more set')}, past --limit.`] : []),
  ];
}

function goalLines(model: Model, result: CutSetResult, withSets: boolean): string[] {
  const orders = result.byOrder.map(({ order, count }) => [String(order), count.toLocaleString('en-US'), '']);
  return [
    heading(model, result.top),
    ...[`${countText(result)}.`, ...cutSetNotes(result)].map((line) => `  ${line}`),
    ...(orders.length > 0 ? ['', ...columns([['Order', 'Sets', ''], ...orders])] : []),
    ...(withSets ? setLines(result) : []),
  ];
}

function goalJson(result: CutSetResult): object {
  const { top, complete, count, byOrder, sets, engine, check, truncation, leftOut, bounds } = result;
  return {
    top,
    complete,
    // Zero would say that nothing can cause the goal.
    count: complete || count > 0n ? count : null,
    byOrder: Object.fromEntries(byOrder.map((entry) => [entry.order, entry.count])),
    cutSets: sets.map(({ events }) => events),
    probabilities: sets.map(({ probability }) => probability ?? null),
    engine,
    crossCheck: check.status,
    truncation: truncationText(result)
      ? { maxOrder: truncation.maxOrder ?? null, cutOff: truncation.cutOff ?? null, leftOut: leftOut ?? null }
      : null,
    bounds: bounds ?? null,
    notes: cutSetNotes(result),
  };
}

function csvOf(model: Model, results: readonly CutSetResult[], sort: CutSetSort): string {
  const header = headerRow(results);
  const rows = results.flatMap((result) => {
    const { top, sets, count } = result;
    return setRows(header, top, sets, 0, scopeNote(model, result, { sort }, count, sets.length));
  });
  return writeTable([header, ...rows]);
}

async function cutSets(files: string[], options: CutSetOptions): Promise<void> {
  const { engine, maxOrder, cutOff, sort, csv } = options;
  const limit = Math.min(options.limit, MOST_LISTED);
  if (csv !== undefined && files.some((file) => isSameFile(file, csv)))
    throw new InputError('This is also an input. Choose another name for the cut sets.', { file: csv });
  const model = loadModel(files);
  const results = await analyseGoals<CutSetResult>(model, files[0], options, (queues, subject, watcher) => {
    const query = { ...subject, truncation: { maxOrder, cutOff } };
    const onResult = (soFar: CutSetResult): void => showProgress(`${soFar.top}: ${countText(soFar)}`);
    return findCutSets(queues, { query, limit, sort, engine }, { ...watcher, onResult });
  });
  if (options.json) printJson({ goals: results.map(goalJson) });
  else printParagraphs(results.map((result) => goalLines(model, result, csv === undefined)));
  if (csv !== undefined) writeOutput(csv, csvOf(model, results, sort));

  if (options.limit > limit && results.some(({ count }) => count > limit))
    warn(`warning: At most ${counted(limit, 'set')} of a goal are listed.`);
  for (const result of results.filter(({ complete }) => !complete)) {
    process.exitCode = EXIT.unfinished;
    warn(`${result.top}: ${unfinishedText(result) ?? `${countText(result)}.`}`);
    if (result.stop?.cause === 'memory')
      warn('A tighter truncation needs less memory: try --max-order or --cut-off, or raise --memory.');
  }
}

export function addCutSets(program: Command): void {
  numbersCommand(program, 'cutsets', 'count and list the minimal cut sets')
    .addOption(new Option('--engine <engine>', 'find them with this engine').choices(['z3', 'bdd']))
    .option('--max-order <count>', 'keep only sets of at most this many faults', wholeNumber)
    .option(
      '--cut-off <probability>',
      'keep only sets of at least this probability',
      numberFlag('a probability from 0 to 1', (value) => value >= 0 && value <= 1),
    )
    .option('--limit <count>', 'list at most this many sets; 0 only counts', wholeNumber, 1000)
    .addOption(
      new Option('--sort <key>', 'list the smallest or the likeliest sets first')
        .choices(['order', 'probability'])
        .default('order'),
    )
    .option('--csv <file>', 'write the listed sets to this file')
    .action(cutSets);
}
