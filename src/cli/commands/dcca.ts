import { basename, extname, resolve } from 'node:path';
import type { Command } from 'commander';
import { nothingProved } from '../../derive/behaviour/result';
import { runLines } from '../../derive/behaviour/runText';
import { splitExpressions } from '../../derive/behaviour/smv/annotations';
import { generateTree } from '../../derive/behaviour/tree/build';
import { hazardGoal } from '../../derive/behaviour/tree/pairing';
import type { Dcca, DccaRequest, Run, TreeCheck } from '../../derive/behaviour/types';
import { noticeText, searchText, setText, sizeTitle, treeText } from '../../derive/behaviour/wording';
import { decodeText, writeModel } from '../../formats';
import { MODEL_EXTENSIONS } from '../../formats/write';
import { InputError, placed } from '../../model/errors';
import { goalsOf } from '../../model/graph';
import { createModel } from '../../model/model';
import type { Model } from '../../model/types';
import { loadModel, readSource, warnOf, writeOutput } from '../files';
import { chosenTops, listed, requireFinished } from '../goals';
import { analysisCommand, type AnalysisOptions } from '../options';
import { EXIT, print, printJson, showProgress, warn } from '../output';
import { queue, valueOf } from '../run';

interface DccaOptions extends AnalysisOptions {
  readonly hazard?: string;
  readonly faults?: string;
  readonly tree?: string;
  readonly top?: string;
  readonly output?: string;
  readonly witnesses?: boolean;
}

/** Of each list of sets, and of each run's steps, in the text. */
const MOST_PRINTED = 500;
const MOST_ERROR_STEPS = 40;
/** Holding the tree to the sets found so far is worth a moment past the time limit. */
const LEAST_TREE_SECONDS = 2;

function requestOf(file: string, options: DccaOptions): DccaRequest {
  const faults = options.faults === undefined ? undefined : splitExpressions(options.faults);
  const { hazard } = options;
  if (['.faultline', '.svg'].includes(extname(file).toLowerCase())) {
    const { behaviour } = loadModel([file]);
    if (!behaviour) throw new InputError('This model has no behaviour.', { file });
    return {
      file: `${file} (state machine)`,
      source: behaviour.source,
      hazard: hazard ?? behaviour.hazard,
      faults: faults ?? behaviour.faults,
    };
  }
  const { text, notices } = decodeText(readSource(file));
  warnOf(notices);
  return { file, source: text, hazard, faults };
}

function goalOf(model: Model, file: string, top: string | undefined, hazard: string): string {
  const [first] = chosenTops(model, top, file);
  const goal = top === undefined ? hazardGoal(model, hazard) : first;
  if (goal === undefined)
    throw new InputError(`Say with --top which goal stands for the hazard: ${listed(goalsOf(model))}.`, {
      file,
    });
  requireFinished(model, goal, file);
  return goal;
}

async function search(request: DccaRequest, timeoutSeconds: number | undefined): Promise<Dcca> {
  let latest = nothingProved(request.hazard ?? '', request.faults ?? []);
  const outcome = await queue.run('behaviour', 'search', request, {
    timeoutSeconds,
    onUpdate({ activity, result }) {
      latest = result ?? latest;
      showProgress(`${activity}; ${latest.criticalSets.length} found`);
    },
  });
  if (outcome.status === 'done') return outcome.value;
  if (outcome.status === 'refused') throw outcome.error;
  if (outcome.status === 'crashed') warn(outcome.message);
  return { ...latest, stopped: outcome.status };
}

function setLines(sets: readonly (readonly string[])[], runs?: ReadonlyMap<string, Run>): string[] {
  const lines = sets.slice(0, MOST_PRINTED).flatMap((set) => {
    const run = runs?.get(JSON.stringify(set));
    return [
      `  - ${setText(set)}`,
      ...(run ? runLines(run, MOST_PRINTED).map((line) => `      ${line}`) : []),
    ];
  });
  return sets.length > MOST_PRINTED
    ? [...lines, `  … and ${sets.length - MOST_PRINTED} more, which --json lists.`]
    : lines;
}

function printText(dcca: Dcca, tree: TreeCheck | undefined, runs: ReadonlyMap<string, Run>): void {
  const section = (title: string, lines: readonly string[]): void => {
    if (lines.length > 0) print([title, ...lines, '']);
  };
  print([`Hazard: ${dcca.hazard}`, `Faults: ${dcca.faults.join(', ') || 'none'}`, '']);
  for (const size of new Set(dcca.criticalSets.map(({ length }) => length))) {
    section(
      sizeTitle(size),
      setLines(
        dcca.criticalSets.filter(({ length }) => length === size),
        runs,
      ),
    );
  }
  print(searchText(dcca));
  if (!tree) return;
  print('');
  section(`Missing from ${tree.goal}`, setLines(tree.missing));
  section(`Needless in ${tree.goal}`, setLines(tree.needless.map(({ faults }) => faults)));
  print(treeText(tree));
}

function treeJson({ goal, verdict, missing, needless, exhaustive }: TreeCheck): object {
  return { top: goal, verdict, exhaustive, missing, needless: needless.map(({ faults }) => faults) };
}

function writeTree(path: string, title: string, { source }: DccaRequest, dcca: Dcca): void {
  if (!dcca.complete)
    return warn(`warning: ${path} is not written, as a tree from an unfinished search would lack causes.`);
  const { hazard, faults } = dcca;
  const { model, goal } = generateTree(createModel({ title, behaviour: { source, hazard, faults } }), dcca);
  const written = writeModel({ ...model, behaviour: { ...model.behaviour!, goal } }, path);
  warnOf(written.notices);
  writeOutput(path, written.text);
}

async function analyse(file: string, options: DccaOptions): Promise<void> {
  const { output, tree: treeFile } = options;
  if (options.top !== undefined && treeFile === undefined) throw new InputError('--top needs --tree.');
  if (output !== undefined && [file, treeFile].some((input) => input && resolve(input) === resolve(output))) {
    throw new InputError('This is also an input. Choose another name.', { file: output });
  }
  if (output !== undefined && !MODEL_EXTENSIONS.includes(extname(output).toLowerCase())) {
    throw new InputError(`The extension chooses the format: ${MODEL_EXTENSIONS.join(', ')}.`, {
      file: output,
    });
  }
  const request = requestOf(file, options);
  const drawn = treeFile === undefined ? undefined : loadModel([treeFile]);
  if (drawn) chosenTops(drawn, options.top, treeFile);
  const deadline = performance.now() / 1000 + (options.timeout ?? Infinity);
  const secondsLeft = (): number => deadline - performance.now() / 1000;

  const dcca = await search(request, options.timeout);
  if (dcca.error) {
    const { reason, place, run } = dcca.error;
    const steps = runLines(run, MOST_ERROR_STEPS).map((line) => `  ${line}`);
    warn([`error: ${placed(`${reason} The run:`, place)}`, ...steps]);
    process.exitCode = EXIT.badInput;
    return;
  }
  for (const notice of dcca.notices) warn(`note: ${noticeText(notice, request.file)}`);
  for (const warning of dcca.warnings) warn(`warning: ${warning}`);
  if (!dcca.complete && options.json) warn(`unfinished: ${searchText(dcca)}`);

  let tree: TreeCheck | undefined;
  if (drawn) {
    const input = { model: drawn, goal: goalOf(drawn, treeFile!, options.top, dcca.hazard), dcca };
    tree = valueOf(
      await queue.run('behaviour', 'tree', input, {
        timeoutSeconds: Math.max(LEAST_TREE_SECONDS, secondsLeft()),
      }),
    );
    if (tree?.unpairedEvents.length)
      warn(`warning: No fault stands for these events: ${listed(tree.unpairedEvents)}.`);
  }
  const wanted = options.witnesses ? dcca.criticalSets.slice(0, MOST_PRINTED) : [];
  const runs = new Map<string, Run>();
  for (const set of wanted) {
    const run =
      secondsLeft() > 0 &&
      valueOf(await queue.run('behaviour', 'witness', { request, set }, { timeoutSeconds: secondsLeft() }));
    if (!run) break;
    runs.set(JSON.stringify(set), run);
  }
  if (output !== undefined) writeTree(output, basename(file, extname(file)), request, dcca);

  if (options.json) {
    const { hazard, faults, complete, completeToSize, criticalSets, warnings } = dcca;
    const witnesses = options.witnesses ? [...runs.values()] : undefined;
    printJson({
      hazard,
      faults,
      complete,
      completeToSize,
      criticalSets,
      warnings,
      tree: tree && treeJson(tree),
      witnesses,
    });
  } else printText(dcca, tree, runs);

  const finished = dcca.complete && runs.size === wanted.length && (!drawn || tree?.verdict === 'complete');
  process.exitCode = tree?.verdict === 'incomplete' ? EXIT.finding : finished ? EXIT.done : EXIT.unfinished;
}

export function addDcca(program: Command): void {
  analysisCommand(
    program,
    'dcca <model>',
    'find every minimal critical set of faults in an SMV state machine',
  )
    .option('--hazard <expression>', 'the hazard, in place of the one in a "-- @hazard" comment')
    .option('--faults <a,b>', 'the faults, in place of those in "-- @fault" comments')
    .option('--tree <file>', 'hold this drawn tree to the critical sets')
    .option('--top <gate>', "the tree's gate that stands for the hazard")
    .option('--witnesses', `print a shortest run for each of the first ${MOST_PRINTED} sets`)
    .option('-o, --output <tree>', 'write a tree of the critical sets as .faultline, .xml, .dft or .csv')
    .action(analyse);
}
