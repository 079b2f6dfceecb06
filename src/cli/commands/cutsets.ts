import type { Command } from 'commander';
import type { CutSet, CutSetSort } from '../../analysis/bdd/types';
import { faultText } from '../../analysis/check/wording';
import { isLatentIn, isLatentSet, matterText, PARTIAL_LIST } from '../../analysis/latent/cutSets';
import { NEEDS_REVEALING } from '../../analysis/latent/wording';
import { formatShare, hasShares, shareNotes, shareOf } from '../../analysis/numbers/shares';
import { headerRow, scopeNote, setRows } from '../../analysis/numbers/table';
import type { CutSetResult } from '../../analysis/numbers/types';
import { countText, cutSetNotes, unfinishedText } from '../../analysis/numbers/wording';
import { cutSetsOfGoals, DEFAULT_LISTED, type CutSetsOptions } from '../../api/numbers/goals';
import { cutSetsResult } from '../../api/numbers/result';
import { writeTable } from '../../formats';
import { InputError } from '../../model/errors';
import { probabilityColumn } from '../../model/numberColumns';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { isSameFile, loadModel, writeOutput } from '../files';
import { choiceFlag, numberFlag, wholeNumber, type AnalysisOptions } from '../options';
import { EXIT, printJson, printParagraphs, warn } from '../output';
import { analyseModel } from '../run';
import { type TableFlags } from '../tables';
import { columns, footnotes, heading, numbersCommand } from './numbers';

interface Flags extends AnalysisOptions, TableFlags, CutSetsOptions {
  readonly sort: CutSetSort;
  readonly csv?: string;
}

function eventsCell(result: CutSetResult, set: CutSet): string {
  const events = set.events.map((event) => (isLatentIn(result, event) ? `${event} (latent)` : event));
  return (events.join(', ') || '(no fault is needed)') + (isLatentSet(result, set) ? '  [latent set]' : '');
}

function latentLines(model: Model, { latent }: CutSetResult): string[] {
  if (!latent) return [];
  const rows = latent.faults.map(({ event, sets }) => [
    sets.toLocaleString('en-US'),
    faultText(model, event),
  ]);
  return [
    '',
    `  ${matterText(latent)}.${rows.length > 0 ? ` ${NEEDS_REVEALING}` : ''}`,
    ...(latent.complete ? [] : [`  ${PARTIAL_LIST}`]),
    ...(rows.length > 0 ? ['', ...columns([['Latent sets', 'Latent fault'], ...rows])] : []),
  ];
}

function setLines(result: CutSetResult): string[] {
  const { sets, count } = result;
  if (sets.length === 0) return [];
  const format = probabilityColumn(sets.map(({ probability }) => probability));
  const ifShared = (cell: string): string[] => (hasShares(result) ? [cell] : []);
  const rows = sets.map((set) => [
    String(set.events.length),
    set.probability === undefined ? 'unknown' : format(set.probability),
    ...ifShared(formatShare(shareOf(set, result))),
    eventsCell(result, set),
  ]);
  const rest = count - BigInt(sets.length);
  return [
    '',
    ...columns([['Order', 'Probability', ...ifShared('Share'), 'Events'], ...rows]),
    ...(rest > 0n ? [`  … and ${counted(rest, 'more set')}, past --limit.`] : []),
    ...footnotes(shareNotes(result, sets)),
  ];
}

function goalLines(model: Model, result: CutSetResult, withSets: boolean): string[] {
  const orders = result.byOrder.map(({ order, count }) => [String(order), count.toLocaleString('en-US'), '']);
  return [
    heading(model, result.top),
    ...[`${countText(result)}.`, ...cutSetNotes(result)].map((line) => `  ${line}`),
    ...(orders.length > 0 ? ['', ...columns([['Order', 'Sets', ''], ...orders])] : []),
    ...latentLines(model, result),
    ...(withSets ? setLines(result) : []),
  ];
}

function csvOf(model: Model, results: readonly CutSetResult[], sort: CutSetSort): string {
  const header = headerRow(results);
  const rows = results.flatMap((result) => {
    const { sets, count } = result;
    return setRows(header, result, sets, 0, scopeNote(model, result, { sort }, count, sets.length));
  });
  return writeTable([header, ...rows]);
}

async function cutSets(files: string[], options: Flags): Promise<void> {
  const { sort, csv } = options;
  if (csv !== undefined && files.some((file) => isSameFile(file, csv)))
    throw new InputError('This is also an input. Choose another name for the cut sets.', { file: csv });
  const read = await loadModel(files, options);
  const [model, results] = await analyseModel(read, options.timeout, (model, context) =>
    cutSetsOfGoals(model, options, context),
  );
  if (options.json) printJson(cutSetsResult(results));
  else printParagraphs(results.map((result) => goalLines(model, result, csv === undefined)));
  if (csv !== undefined) writeOutput(csv, csvOf(model, results, sort));

  for (const result of results.filter(({ complete }) => !complete)) {
    process.exitCode = EXIT.unfinished;
    warn(`${result.top}: ${unfinishedText(result) ?? `${countText(result)}.`}`);
    if (result.stop?.cause === 'memory')
      warn('A tighter truncation needs less memory: try --max-order or --cut-off, or raise --memory.');
  }
}

export function addCutSets(program: Command): void {
  numbersCommand(program, 'cutsets', 'count and list the minimal cut sets')
    .addOption(choiceFlag('--engine <engine>', 'find them with this engine', ['z3', 'bdd']))
    .option('--max-order <count>', 'keep only sets of at most this many faults', wholeNumber)
    .option(
      '--cut-off <probability>',
      'keep only sets of at least this probability',
      numberFlag('a probability from 0 to 1', (value) => value >= 0 && value <= 1),
    )
    .option('--limit <count>', 'list at most this many sets; 0 only counts', wholeNumber, DEFAULT_LISTED)
    .addOption(
      choiceFlag('--sort <key>', 'list the smallest or the likeliest sets first', [
        'order',
        'probability',
      ]).default('order'),
    )
    .option('--csv <file>', 'write the listed sets to this file')
    .action(cutSets);
}
